"""What each webhook has yet to take. A claim has one row, which keeps its events in order."""

from dataclasses import dataclass
from datetime import timedelta

from pydantic import BaseModel

from domain.values.refusal import refuse, suggest
from store.database import Database, Pool

LEASE = timedelta(seconds=60)
MOST_AT_ONCE = 10_000

_QUEUE = """
    INSERT INTO deliveries AS queued (webhook, claim_id, next_version, last_version)
    SELECT $1, claim_id, min(version), max(version) FROM {} GROUP BY claim_id ORDER BY claim_id
    ON CONFLICT (webhook, claim_id) DO UPDATE SET
        next_version = least(queued.next_version, excluded.next_version),
        last_version = greatest(queued.last_version, excluded.last_version)
"""
_THIS = "webhook = $1 AND claim_id = $2 AND next_version = $3"  # a replay takes the row from us


@dataclass(slots=True)
class Delivery:
    webhook: str
    claim_id: str
    next_version: int
    last_version: int
    failures: int


class Backlog(BaseModel):
    name: str
    waiting_claims: int
    failing_claims: int
    last_error: str | None
    gone: bool
    """Its receiver answered 410, so nothing is sent until it is resumed or its URL changes."""


async def subscribe(db: Database, webhook: str, url: str) -> None:
    """A new webhook starts from now. A replay gives it the past."""
    await db.execute(
        "INSERT INTO webhooks (name, position) SELECT $1, coalesce(max(position), 0) FROM feed"
        " ON CONFLICT (name) DO UPDATE SET gone_from = NULL"
        " WHERE webhooks.gone_from != sha256(convert_to($2, 'UTF8'))",
        webhook,
        url,
    )


async def require(db: Database, webhook: str) -> None:
    if webhook not in (known := [name for (name,) in await db.fetch("SELECT name FROM webhooks")]):
        raise refuse("name", f"there is no such webhook; {suggest(webhook, known)}", "not_found")


async def mark_gone(db: Database, webhook: str, url: str) -> None:
    await db.execute(
        "UPDATE webhooks SET gone_from = sha256(convert_to($2, 'UTF8')) WHERE name = $1",
        webhook,
        url,
    )


async def rest(db: Database, webhook: str, wait: timedelta) -> None:
    change = "resting_until = greatest(resting_until, now() + $2)"
    await db.execute(f"UPDATE webhooks SET {change} WHERE name = $1", webhook, wait)


async def resume(db: Database, webhook: str) -> None:
    await db.execute(
        "WITH resumed AS"
        " (UPDATE webhooks SET gone_from = NULL, resting_until = NULL WHERE name = $1)"
        " UPDATE deliveries SET available_at = now() WHERE webhook = $1 AND failures > 0",
        webhook,
    )


async def follow_feed(pool: Pool, webhook: str) -> None:
    async with pool.transaction() as db:
        row = await db.fetchrow(
            "SELECT position, least(position + $2, newest) FROM webhooks,"
            " (SELECT max(position) AS newest FROM feed) latest"
            " WHERE name = $1 AND position < newest FOR NO KEY UPDATE OF webhooks SKIP LOCKED",
            webhook,
            MOST_AT_ONCE,
        )
        if row:
            await db.execute(
                _QUEUE.format("feed WHERE position > $2 AND position <= $3"), webhook, *row
            )
            await db.execute("UPDATE webhooks SET position = $2 WHERE name = $1", webhook, row[1])


async def replay(db: Database, webhook: str, claim_id: str | None, after: int) -> int:
    """Queues past events again and ends any backoff. Returns the number of claims."""
    source = "feed WHERE position > $2 AND claim_id = coalesce($3, claim_id)"
    done = await db.execute(
        f"{_QUEUE.format(source)}, available_at = now()", webhook, after, claim_id
    )
    return int(done.rpartition(" ")[2])


async def lease(db: Database, webhook: str, most: int) -> list[Delivery]:
    rows = await db.fetch(
        """
        UPDATE deliveries SET available_at = now() + $3 WHERE webhook = $1 AND claim_id = ANY(ARRAY(
            SELECT claim_id FROM deliveries WHERE webhook = $1 AND available_at <= now()
            AND NOT (SELECT gone_from IS NOT NULL OR coalesce(resting_until > now(), false)
                     FROM webhooks WHERE name = $1)
            ORDER BY available_at LIMIT $2 FOR UPDATE SKIP LOCKED
        )) RETURNING webhook, claim_id, next_version, last_version, failures
        """,
        webhook,
        most,
        LEASE,
    )
    return [Delivery(*row) for row in rows]


async def advance(db: Database, delivery: Delivery) -> bool:
    """Notes that the next event was taken, and renews the lease. False if the row is not ours."""
    ours = await db.fetchval(
        "UPDATE deliveries SET next_version = $3 + 1, failures = 0, last_error = NULL,"
        f" available_at = now() + $4 WHERE {_THIS} RETURNING true",
        *_key(delivery),
        LEASE,
    )
    delivery.next_version, delivery.failures = delivery.next_version + 1, 0
    return bool(ours)


async def finish(db: Database, delivery: Delivery) -> None:
    await db.execute(f"DELETE FROM deliveries WHERE {_THIS} AND last_version < $3", *_key(delivery))
    await db.execute(f"UPDATE deliveries SET available_at = now() WHERE {_THIS}", *_key(delivery))


async def postpone(db: Database, delivery: Delivery, error: str, wait: timedelta) -> None:
    await db.execute(
        "UPDATE deliveries SET failures = failures + 1, last_error = $4, available_at = now() + $5"
        f" WHERE {_THIS}",
        *_key(delivery),
        error,
        wait,
    )


async def backlogs(db: Database) -> list[Backlog]:
    rows = await db.fetch(
        "SELECT name, count(claim_id) AS waiting_claims, count(last_error) AS failing_claims,"
        " max(last_error) AS last_error, gone_from IS NOT NULL AS gone"
        " FROM webhooks LEFT JOIN deliveries ON webhook = name GROUP BY name ORDER BY name"
    )
    return [Backlog(**row) for row in rows]


def _key(delivery: Delivery) -> tuple[str, str, int]:
    return delivery.webhook, delivery.claim_id, delivery.next_version
