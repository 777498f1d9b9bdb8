"""The event log: loading a claim, and appending to it under an expected version."""

from collections import OrderedDict
from dataclasses import dataclass
from functools import reduce

from domain.claim import Claim, evolve, fold
from domain.decide import Outcome
from domain.refusal import Refusal, refuse
from store import read_models, requests
from store.database import Database, Pool
from store.event_rows import COLUMNS, EventRow, to_rows
from store.requests import Request

CACHED_CLAIMS = 256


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

    async def claim(self, claim_id: str, version: int | None = None) -> Claim:
        """The claim now, or as it was at `version`."""
        stored = await self.load(claim_id)
        if stored is None:
            raise no_such_claim(claim_id)
        if version in (None, stored.claim.version):
            return stored.claim
        return fold(claim_id, stored.claim.events[:version])

    async def append(
        self, before: Stored | None, outcome: Outcome, request: Request | None = None
    ) -> None:
        """One transaction. If another writer took the next version or the key, it raises."""
        claim = outcome.claim
        rows = to_rows(claim.claim_id, outcome.events, before.hash if before else b"")
        async with self.pool.acquire() as db, db.transaction():
            await db.executemany(
                f"INSERT INTO events ({COLUMNS}) VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)",
                rows,
            )
            await read_models.project(db, claim, outcome.settlement)
            if request:
                await requests.remember(db, request, claim, outcome.settlement.as_of)
        if rows:
            self._remember(Stored(claim, rows[-1].hash))

    def _remember(self, stored: Stored) -> Stored:
        self._recent[stored.claim.claim_id] = stored
        self._recent.move_to_end(stored.claim.claim_id)
        if len(self._recent) > CACHED_CLAIMS:
            self._recent.popitem(last=False)
        return stored
