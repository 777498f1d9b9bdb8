"""The event log: loading a claim, and appending to it under an expected version."""

from collections import OrderedDict
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass, replace
from functools import reduce

from domain.claim import Claim, evolve, fold
from domain.decide import Outcome
from domain.house_rules import HouseRules
from domain.values.refusal import Refusal, refuse
from store.carrier import handoffs
from store.database import Connection, Pool
from store.log import projecting
from store.log.event_rows import COLUMNS, read_rows, to_rows
from store.log.stamps import stamps_of

CACHED_CLAIMS = 256

_APPEND = f"""
    WITH queued AS (INSERT INTO outbox (claim_id, version) VALUES ($1, $2))
    INSERT INTO events ({COLUMNS}) VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)
"""


@dataclass(frozen=True, slots=True)
class Stored:
    claim: Claim
    hash: bytes
    """Of its last event."""


def no_such_claim(claim_id: str) -> Refusal:
    return refuse("claim_id", f"there is no claim {claim_id!r}", "not_found")


class EventLog:
    def __init__(self, pool: Pool, rules: HouseRules) -> None:
        self.pool = pool
        self.rules = rules
        self.stamps = stamps_of(rules)
        self._recent: OrderedDict[str, Stored] = OrderedDict()

    async def load(self, claim_id: str) -> Stored | None:
        if stored := await self._read(claim_id):
            return replace(stored, claim=await projecting.in_context(self.pool, stored.claim))
        return None

    async def _read(self, claim_id: str) -> Stored | None:
        """Always asks the database, but folds only the events that it has not folded before."""
        if known := self._recent.get(claim_id):
            rows = await read_rows(self.pool, claim_id, known.claim.version)
            if rows and rows[0].hash == known.hash:  # it differs after a restore from backup
                claim = reduce(evolve, (row.event() for row in rows[1:]), known.claim)
                return self._remember(Stored(claim, rows[-1].hash))
        if rows := await read_rows(self.pool, claim_id):
            claim = fold(claim_id, [row.event() for row in rows])
            return self._remember(Stored(claim, rows[-1].hash))
        return None

    async def require(self, claim_id: str) -> None:
        if claim_id not in self._recent:
            await self.claim(claim_id)

    async def claim(self, claim_id: str, version: int | None = None) -> Claim:
        """The claim now, or as it was at `version`."""
        stored = await self.load(claim_id)
        if stored is None:
            raise no_such_claim(claim_id)
        if version in (None, stored.claim.version):
            return stored.claim
        return await projecting.in_context(self.pool, fold(claim_id, stored.claim.events[:version]))

    @asynccontextmanager
    async def appending(self, before: Stored | None, outcome: Outcome) -> AsyncIterator[Connection]:
        """One transaction, which the caller may add to. It raises if another writer came first."""
        claim, earlier = outcome.claim, before.claim if before else None
        rows = to_rows(claim.claim_id, outcome.events, before.hash if before else b"")
        async with self.pool.transaction() as db:
            await db.executemany(_APPEND, rows)
            recalled = earlier.ledger.recalled if earlier else frozenset()
            await handoffs.withhold(db, claim.ledger.recalled - recalled)
            await projecting.project(db, self.rules, outcome, earlier, self.stamps[claim.state])
            yield db
        if rows:
            self._remember(Stored(claim, rows[-1].hash))

    def _remember(self, stored: Stored) -> Stored:
        self._recent[stored.claim.claim_id] = stored
        self._recent.move_to_end(stored.claim.claim_id)
        if len(self._recent) > CACHED_CLAIMS:
            self._recent.popitem(last=False)
        return stored
