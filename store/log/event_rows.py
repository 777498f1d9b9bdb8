"""An event as a row of the `events` table, chained by hash to the one before."""

import hashlib
import json
from datetime import UTC, date, datetime
from typing import Any, NamedTuple

from pydantic import BaseModel

from domain.claim.events import Event
from domain.upgrading import EVENT_FORMAT, read_event_data
from domain.values.actors import Actor
from store.database import Connection, Database


class LoggedEvent(BaseModel):
    claim_id: str
    version: int
    type: str
    format: int
    on: date
    """The day it happened: for a reported fact, the day the insurer received it."""
    recorded_at: datetime
    actor: str
    role: str
    data: dict[str, Any]


class EventRow(NamedTuple):
    claim_id: str
    version: int
    type: str
    format: int
    happened_on: date
    recorded_at: datetime
    actor: str
    role: Any
    data: dict[str, Any]
    hash: bytes

    def expected_hash(self, previous: bytes) -> bytes:
        """Stored hashes depend on this exact layout, so it can never change."""
        recorded_at = self.recorded_at.astimezone(UTC).isoformat(timespec="microseconds")
        content = [*self[:4], self.happened_on.isoformat(), recorded_at, *self[6:9]]
        canonical = json.dumps(content, sort_keys=True, separators=(",", ":"))
        return hashlib.sha256(previous + canonical.encode()).digest()

    def event(self) -> Event:
        data = read_event_data(self.type, self.data, self.format)
        actor = Actor(self.actor, self.role)
        return Event(self.version, self.happened_on, self.recorded_at, actor, data)

    def logged(self) -> LoggedEvent:
        return LoggedEvent(**self._asdict(), on=self.happened_on)


COLUMNS = ", ".join(EventRow._fields)
_APPEND = f"""
    WITH queued AS (
        INSERT INTO outbox (claim_id, version) SELECT * FROM unnest($1::text[], $2::int[])
    )
    INSERT INTO events ({COLUMNS}) SELECT * FROM unnest(
        $1::text[], $2::int[], $3::text[], $4::smallint[], $5::date[], $6::timestamptz[],
        $7::text[], $8::text[], $9::text[]::jsonb[], $10::bytea[])
"""


async def read_rows(db: Database, claim_id: str, from_version: int = 1) -> list[EventRow]:
    query = f"SELECT {COLUMNS} FROM events WHERE claim_id = $1 AND version >= $2 ORDER BY version"
    return [EventRow(*row) for row in await db.fetch(query, claim_id, from_version)]


async def append_rows(db: Connection, rows: list[EventRow]) -> None:
    """Into the log, and in the same order into the feed's outbox."""
    if rows:
        *columns, data, hashes = zip(*rows, strict=True)
        await db.execute(_APPEND, *columns, list(map(json.dumps, data)), hashes)


def to_rows(claim_id: str, events: list[Event], previous: bytes) -> list[EventRow]:
    rows = []
    for event in events:
        row = EventRow(
            claim_id,
            event.version,
            event.type,
            EVENT_FORMAT,
            event.on,
            event.recorded_at,
            event.actor.name,
            event.actor.role,
            event.fields(),
            hash=b"",
        )
        previous = row.expected_hash(previous)
        rows.append(row._replace(hash=previous))
    return rows
