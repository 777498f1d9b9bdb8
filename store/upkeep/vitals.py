"""Numbers that say whether work is getting done."""

from collections.abc import Sequence

from store.database import Database

VITALS = {
    "overdue_timers": (
        "Claims whose timer should have fired more than five minutes ago.",
        "SELECT count(*) FROM claims WHERE alarm_at < now() - interval '5 minutes'",
    ),
    "inbox_lag_seconds": (
        "Age of the oldest intake event that waits for a worker, rather than for its claim.",
        "SELECT coalesce(extract(epoch FROM now() - min(waiting_since)), 0) FROM inbox"
        " WHERE status = 'waiting' AND NOT parked",
    ),
    "needs_attention": (
        "Refused events, payments that failed or whose fate is unclear, and letters not sent.",
        "SELECT count(*) FROM attention",
    ),
    "stuck_payments": (
        "Payments posted for over an hour with no answer, or released over 3 days with no outcome.",
        "SELECT count(*) FROM payments LEFT JOIN handoffs ON payment_id = id"
        " WHERE status = 'released' AND stop IS NULL"
        " AND (least(day, handed_at::date) < current_date - 3"
        " OR to_send AND way = 'url' AND handed_at < now() - interval '1 hour')",
    ),
    "payments_paused": (
        "Whether payments are paused for the whole service.",
        "SELECT count(*) FROM pause",
    ),
    "email_lag_seconds": (
        "How long the oldest letter has waited for the mail server.",
        "SELECT coalesce(extract(epoch FROM now() - min(waiting_since)), 0) FROM letters"
        " WHERE status = 'to_email'",
    ),
    "print_lag_seconds": (
        "How long the oldest letter has waited for a print batch.",
        "SELECT coalesce(extract(epoch FROM now() - min(waiting_since)), 0) FROM letters"
        " WHERE status = 'to_print'",
    ),
    "webhook_failing_claims": (
        "Claims whose events a webhook's receiver is refusing.",
        "SELECT count(*) FROM deliveries WHERE failures > 0 AND webhook = ANY($1)",
    ),
    "webhook_lag_seconds": (
        "How long an event has waited for its turn at a webhook, retries aside.",
        """SELECT greatest(0, extract(epoch FROM now() - min(least(
            (SELECT min(available_at) FROM deliveries WHERE webhook = name),
            (SELECT recorded_at FROM feed JOIN events USING (claim_id, version)
             WHERE feed.position = webhooks.position + 1)
        )))) FROM webhooks WHERE name = ANY($1)""",
    ),
    "feed_lag_seconds": (
        "How long the oldest event has waited for its place in the feed.",
        "SELECT coalesce(extract(epoch FROM now() - min(queued_at)), 0)"
        " FROM (SELECT queued_at FROM outbox ORDER BY number LIMIT 1) oldest",
    ),
    "unstarted_workflows": (
        "Claims that were opened in a batch, and whose workflows have yet to be started.",
        "SELECT count(*) FROM unstarted",
    ),
    "start_lag_seconds": (
        "How long a timer, a payment or an email has waited for such a workflow.",
        "SELECT greatest(0, extract(epoch FROM now() - min(needed_at))) FROM unstarted",
    ),
    "failing_steps": (
        "Claims whose workflow has lately been retrying a step that reads or appends to the log.",
        "SELECT count(*) FROM failing_steps WHERE tried_at > now() - interval '3 minutes'",
    ),
    "earlier_release_refusals": (
        "Changes that an earlier release has tried, and that were left to this one. It only rises.",
        "SELECT last_value * is_called::int FROM earlier_release_refusals",
    ),
}


async def measure(db: Database, webhooks: Sequence[str] = ()) -> dict[str, float]:
    """`webhooks` are those in use. One that was removed keeps its backlog."""
    columns = ", ".join(f"({query})::float AS {name}" for name, (_, query) in VITALS.items())
    (row,) = await db.fetch(f"SELECT {columns}", webhooks)
    return dict(row)
