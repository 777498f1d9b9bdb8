"""The claims that need a running workflow."""

from collections.abc import AsyncIterator

from domain.house_rules import HouseRules
from store.database import Database
from store.read_models import stops

IDS_AT_ONCE = 2_000


def to_post(rules: HouseRules) -> str:
    """SQL for the payments that the payment URL is to be given, if there is one."""
    return f"""payments LEFT JOIN handoffs ON payment_id = id
        WHERE coalesce(way, 'url') = 'url' AND {stops.may_leave(rules)}"""


async def pending_claims(
    db: Database, rules: HouseRules, posts_payments: bool
) -> AsyncIterator[list[tuple[str, bool]]]:
    """Each with whether its work is overdue, which a running workflow should not have allowed.

    Those of a storm that wait their turn to be started are left out.
    """
    after = ""
    while rows := await db.fetch(
        f"""
        SELECT claim_id, unsent OR coalesce(alarm_at < now() - interval '1 minute', false)
        FROM claims own, LATERAL (
            SELECT $2 AND EXISTS (SELECT FROM {to_post(rules)} AND claim_id = own.claim_id)
            OR EXISTS (  -- as when payment review has been turned off
                SELECT FROM payments
                WHERE claim_id = own.claim_id AND status = 'held' AND {stops.stop(rules)} IS NULL
            ) OR EXISTS (
                SELECT FROM letters WHERE claim_id = own.claim_id AND status = 'to_email'
            ) AS unsent
        ) work
        WHERE claim_id > $1 AND (alarm_at IS NOT NULL OR unsent)
        AND NOT EXISTS (SELECT FROM unstarted WHERE claim_id = own.claim_id)
        ORDER BY claim_id LIMIT $3
        """,
        after,
        posts_payments,
        IDS_AT_ONCE,
    ):
        after = rows[-1][0]
        yield [(claim_id, overdue) for claim_id, overdue in rows]
