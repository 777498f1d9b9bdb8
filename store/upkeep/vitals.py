"""Numbers that say whether work is getting done."""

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
        "SELECT count(*) FROM deliveries WHERE failures > 0",
    ),
}


async def measure(db: Database) -> dict[str, float]:
    columns = ", ".join(f"({query})::float AS {name}" for name, (_, query) in VITALS.items())
    (row,) = await db.fetch(f"SELECT {columns}")
    return dict(row)
