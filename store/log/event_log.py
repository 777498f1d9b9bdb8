"""The event log: loading a claim, and appending to it under an expected version."""

from collections import OrderedDict
from collections.abc import AsyncIterator, Sequence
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
from store.log.event_rows import append_rows, read_rows, to_rows
from store.log.stamps import stamps_of
from store.read_models import projection

CACHED_CLAIMS = 256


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
            bears_on_twins = await projecting.lock_twins(db, earlier, claim)
            await append_rows(db, rows)
            recalled = earlier.ledger.recalled if earlier else frozenset()
            await handoffs.withhold(db, claim.ledger.recalled - recalled)
            await projecting.project(db, self.rules, outcome, earlier, self.stamps[claim.state])
            if bears_on_twins:
                await projecting.tell_twins(db, self.rules, earlier, claim)
            yield db
        if rows:
            self._remember(Stored(claim, rows[-1].hash))

    @asynccontextmanager
    async def opening(
        self, outcomes: Sequence[Outcome]
    ) -> AsyncIterator[tuple[Connection, list[Outcome]]]:
        """Like `appending`, for many new claims that were each decided as having no twin.

        It stores and yields only those of which that is true, and whose id is free.
        """
        async with self.pool.transaction() as db:
            opened = await projecting.without_twins(db, outcomes)
            rows = [row for it in opened for row in to_rows(it.claim.claim_id, it.events, b"")]
            await append_rows(db, rows)
            for each in opened:
                await handoffs.withhold(db, each.claim.ledger.recalled)
            await projection.project_new(db, opened, self.stamps)
            yield db, opened

    def _remember(self, stored: Stored) -> Stored:
        self._recent[stored.claim.claim_id] = stored
        self._recent.move_to_end(stored.claim.claim_id)
        if len(self._recent) > CACHED_CLAIMS:
            self._recent.popitem(last=False)
        return stored
