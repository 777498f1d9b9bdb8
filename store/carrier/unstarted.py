"""Claims that were opened in a batch, and whose workflows have yet to be started."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime, timedelta

from store.carrier.inbox_queue import LEASE
from store.database import Connection, Database

SOON = timedelta(minutes=1)


@dataclass(frozen=True, slots=True)
class Unstarted:
    claim_id: str
    stage: str
    form: str
    next_due_on: date | None


async def add(db: Connection, needed_at: Mapping[str, datetime]) -> None:
    await db.execute(
        "INSERT INTO unstarted (claim_id, needed_at)"
        " SELECT * FROM unnest($1::text[], $2::timestamptz[])",
        list(needed_at),
        list(needed_at.values()),
    )


async def lease(db: Database, most: int, only_urgent: bool) -> list[Unstarted]:
    """Those that are needed soonest."""
    rows = await db.fetch(
        """
        WITH leased AS (
            UPDATE unstarted SET available_at = now() + $2 WHERE claim_id = ANY(ARRAY(
                SELECT claim_id FROM unstarted
                WHERE available_at <= now() AND needed_at <= coalesce(now() + $3, 'infinity')
                ORDER BY needed_at LIMIT $1 FOR UPDATE SKIP LOCKED
            )) RETURNING claim_id, needed_at
        )
        SELECT claim_id, stage, form, next_due_on FROM leased JOIN claims USING (claim_id)
        ORDER BY needed_at
        """,
        most,
        LEASE,
        SOON if only_urgent else None,
    )
    return [Unstarted(*row) for row in rows]


async def remove(db: Database, claim_id: str) -> None:
    await db.execute("DELETE FROM unstarted WHERE claim_id = $1", claim_id)
