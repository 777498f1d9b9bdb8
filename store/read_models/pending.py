"""The claims that need a running workflow."""

from collections.abc import AsyncIterator

from store.database import Database

IDS_AT_ONCE = 2_000


async def pending_claims(
    db: Database, posts_payments: bool
) -> AsyncIterator[list[tuple[str, bool]]]:
    """Each with whether its work is overdue, which a running workflow should not have allowed."""
    after = ""
    while rows := await db.fetch(
        """
        SELECT claim_id, unposted OR coalesce(alarm_at < now() - interval '1 minute', false)
        FROM claims c, LATERAL (
            SELECT $2 AND EXISTS (
                SELECT FROM payments LEFT JOIN handoffs ON payment_id = id
                WHERE claim_id = c.claim_id AND to_send AND coalesce(way, 'url') = 'url'
            ) AS unposted
        ) work
        WHERE claim_id > $1 AND (alarm_at IS NOT NULL OR unposted) ORDER BY claim_id LIMIT $3
        """,
        after,
        posts_payments,
        IDS_AT_ONCE,
    ):
        after = rows[-1][0]
        yield [(claim_id, overdue) for claim_id, overdue in rows]
