"""Numbers that say whether work is getting done."""

from store.database import Database

VITALS = {
    "overdue_timers": (
        "Claims whose timer should have fired more than five minutes ago.",
        "SELECT count(*) FROM claims WHERE alarm_at < now() - interval '5 minutes'",
    ),
}


async def measure(db: Database) -> dict[str, float]:
    columns = ", ".join(f"({query})::float AS {name}" for name, (_, query) in VITALS.items())
    (row,) = await db.fetch(f"SELECT {columns}")
    return dict(row)
