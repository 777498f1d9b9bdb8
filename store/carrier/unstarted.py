"""Claims that were opened in a batch, and whose workflows have yet to be started."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from store.carrier.inbox_queue import LEASE
from store.database import Connection, Database

SOON = timedelta(minutes=1)


class Unstarted(NamedTuple):
    claim_id: str
    needed_at: datetime
    status: str | None
    version: int


async def add(db: Connection, claims: Sequence[Unstarted]) -> None:
    if claims:
        await db.execute(
            f"INSERT INTO unstarted ({', '.join(Unstarted._fields)})"
            " SELECT * FROM unnest($1::text[], $2::timestamptz[], $3::text[], $4::int[])",
            *zip(*claims, strict=True),
        )


async def lease(db: Database, most: int, only_urgent: bool) -> dict[str, str | None]:
    """Those that are needed soonest, each with its status if that is still true."""
    rows = await db.fetch(
        """
        WITH leased AS (
            UPDATE unstarted SET available_at = now() + $2 WHERE claim_id = ANY(ARRAY(
                SELECT claim_id FROM unstarted
                WHERE available_at <= now() AND needed_at <= coalesce(now() + $3, 'infinity')
                ORDER BY needed_at LIMIT $1 FOR UPDATE SKIP LOCKED
            )) RETURNING *
        )
        SELECT claim_id, (SELECT leased.status FROM claims WHERE claim_id = leased.claim_id
                          AND version = leased.version)
        FROM leased ORDER BY needed_at, claim_id
        """,
        most,
        LEASE,
        SOON if only_urgent else None,
    )
    return {row["claim_id"]: row["status"] for row in rows}


async def remove(db: Database, claim_ids: Sequence[str]) -> None:
    await db.execute("DELETE FROM unstarted WHERE claim_id = ANY($1)", claim_ids)
