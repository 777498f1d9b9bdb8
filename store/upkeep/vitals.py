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
        "Refused intake events and failed payments.",
        "SELECT count(*) FROM attention",
    ),
    "stuck_payments": (
        "Payments posted for over an hour with no outcome, "
        "or released for over 3 days unconfirmed.",
        "SELECT count(*) FROM payments LEFT JOIN handoffs ON payment_id = id WHERE to_send AND"
        " (day < current_date - 3 OR way = 'url' AND handed_at < now() - interval '1 hour')",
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
