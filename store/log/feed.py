"""Every claim's events in one order, which a reader can follow without missing any.

Serial numbers commit out of order, so a reader who kept one would skip events. Here positions are
given only to events that have committed, by one process at a time.
"""

from contextlib import suppress

from asyncpg import LockNotAvailableError
from pydantic import BaseModel

from domain.values.refusal import refuse
from store.database import Database, Pool
from store.log.event_rows import COLUMNS, EventRow, LoggedEvent
from store.paging import Paging

_LOCK = 7_401_002
MOST_AT_ONCE = 10_000
_CHECKED, _CHECKS = 10**17, 10**6

_FEED = "FROM feed JOIN events USING (claim_id, version) WHERE"
# One message and so one transaction, in which the server never waits for us with the lock held.
_PUBLISH = f"""
    SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
    SET LOCAL lock_timeout = '2s';
    SELECT pg_advisory_xact_lock({_LOCK});
    WITH moved AS (
        DELETE FROM outbox
        WHERE number = ANY(ARRAY(SELECT number FROM outbox ORDER BY number LIMIT {MOST_AT_ONCE}))
        RETURNING *
    )
    INSERT INTO feed (position, claim_id, version)
    SELECT (SELECT coalesce(max(position), 0) FROM feed) + row_number() OVER (ORDER BY number),
           claim_id, version
    FROM moved
"""


class Feed(BaseModel):
    items: list[LoggedEvent]
    next_cursor: str
    """Always given: keep it, and ask again later."""
    more: bool
    """Whether there are events beyond this page already."""


async def publish(pool: Pool) -> None:
    """Moves events from the outbox to the feed."""
    if await pool.fetchval("SELECT EXISTS (SELECT FROM outbox)"):
        await pool.execute(_PUBLISH)


async def read(pool: Pool, paging: Paging) -> Feed:
    with suppress(LockNotAvailableError):  # what is published can still be read
        await publish(pool)
    after = await position_of(pool, paging.cursor)
    query = f"SELECT position, {COLUMNS} {_FEED} position > $1 ORDER BY position LIMIT $2"
    rows = await pool.fetch(query, after, paging.limit + 1)
    page = rows[: paging.limit]
    return Feed(
        items=[EventRow(*row[1:]).logged() for row in page],
        next_cursor=_cursor(page[-1]["position"], page[-1]["hash"])
        if page
        else paging.cursor or "0",
        more=len(rows) > len(page),
    )


async def position_of(db: Database, cursor: str | None) -> int:
    """A restored feed gives its positions again, to other events. A reader must not skip those."""
    if cursor and not (cursor.isascii() and cursor.isdecimal() and len(cursor) < 19):
        raise refuse("cursor", "is not from the feed; start again without it")
    number = int(cursor or 0)
    position = number if number < _CHECKED else (number - _CHECKED) // _CHECKS
    if not position and number < _CHECKED:
        return 0
    hash_ = await db.fetchval(f"SELECT hash {_FEED} position = $1", position)
    if hash_ is None or (number != position and str(number) != _cursor(position, hash_)):
        message = (
            "names an event that this database lacks, as after a restore or a failover; go back to "
            "an earlier cursor, or start again without one"
        )
        raise refuse("cursor", message, "conflict")
    return position


def _cursor(position: int, hash_: bytes) -> str:
    """A 1, the position, and six digits that check the event. Release 1 gave only the position."""
    return str(_CHECKED + position * _CHECKS + int.from_bytes(hash_[:8]) % _CHECKS)
