"""Every claim's events in one order, which a reader can follow without missing any.

Serial numbers commit out of order, so a reader who kept one would skip events. Here positions are
given only to events that have committed, by one process at a time.
"""

from pydantic import BaseModel

from domain.values.refusal import refuse
from store.database import Pool
from store.log.event_rows import COLUMNS, EventRow, LoggedEvent
from store.paging import Paging

_LOCK = 7_401_002
MOST_AT_ONCE = 10_000


class Feed(BaseModel):
    items: list[LoggedEvent]
    next_cursor: str
    """Always given: keep it, and ask again later."""
    more: bool
    """Whether there are events beyond this page already."""


async def publish(pool: Pool) -> int:
    """Moves events from the outbox to the feed, and says how many."""
    if not await pool.fetchval("SELECT EXISTS (SELECT FROM outbox)"):
        return 0
    async with pool.transaction() as db:
        await db.execute("SELECT pg_advisory_xact_lock($1)", _LOCK)
        done = await db.execute(
            """
            WITH moved AS (
                DELETE FROM outbox
                WHERE number = ANY(ARRAY(SELECT number FROM outbox ORDER BY number LIMIT $1))
                RETURNING *
            )
            INSERT INTO feed (position, claim_id, version)
            SELECT (SELECT coalesce(max(position), 0) FROM feed)
                       + row_number() OVER (ORDER BY number),
                   claim_id, version
            FROM moved
            """,
            MOST_AT_ONCE,
        )
    return int(done.rpartition(" ")[2])


def read_position(cursor: str | None) -> int:
    if cursor and not (cursor.isascii() and cursor.isdecimal() and len(cursor) < 19):
        raise refuse("cursor", "is not from the feed; start again without it")
    return int(cursor or 0)


async def read(pool: Pool, paging: Paging) -> Feed:
    after = read_position(paging.cursor)
    await publish(pool)
    rows = await pool.fetch(
        f"SELECT position, {COLUMNS} FROM feed JOIN events USING (claim_id, version)"
        " WHERE position > $1 ORDER BY position LIMIT $2",
        after,
        paging.limit + 1,
    )
    page = rows[: paging.limit]
    return Feed(
        items=[EventRow(*row[1:]).logged() for row in page],
        next_cursor=str(page[-1]["position"] if page else after),
        more=len(rows) > len(page),
    )
