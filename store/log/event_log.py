"""The event log: loading a claim, and appending to it under an expected version."""

from collections import OrderedDict
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass
from functools import reduce

from domain.claim import Claim, evolve, fold
from domain.commands.payments import recalled
from domain.decide import Outcome
from domain.values.refusal import Refusal, refuse
from store.carrier import handoffs
from store.database import Connection, Database, Pool
from store.log.event_rows import COLUMNS, EventRow, to_rows
from store.read_models import projection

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


async def read_rows(db: Database, claim_id: str, from_version: int = 1) -> list[EventRow]:
    query = f"SELECT {COLUMNS} FROM events WHERE claim_id = $1 AND version >= $2 ORDER BY version"
    return [EventRow(*row) for row in await db.fetch(query, claim_id, from_version)]


class EventLog:
    def __init__(self, pool: Pool) -> None:
        self.pool = pool
        self._recent: OrderedDict[str, Stored] = OrderedDict()

    async def load(self, claim_id: str) -> Stored | None:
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
        return fold(claim_id, stored.claim.events[:version])

    @asynccontextmanager
    async def appending(self, before: Stored | None, outcome: Outcome) -> AsyncIterator[Connection]:
        """One transaction, which the caller may add to. It raises if another writer came first."""
        claim, earlier = outcome.claim, before.claim if before else None
        rows = to_rows(claim.claim_id, outcome.events, before.hash if before else b"")
        async with self.pool.acquire() as db, db.transaction():
            await db.executemany(_APPEND, rows)
            await handoffs.withhold(db, recalled(earlier, outcome.events))
            await projection.project(db, outcome, earlier)
            yield db
        if rows:
            self._remember(Stored(claim, rows[-1].hash))

    def _remember(self, stored: Stored) -> Stored:
        self._recent[stored.claim.claim_id] = stored
        self._recent.move_to_end(stored.claim.claim_id)
        if len(self._recent) > CACHED_CLAIMS:
            self._recent.popitem(last=False)
        return stored
