"""What workers note of their own progress, so that any API can report where it has stopped."""

from datetime import timedelta

from store.database import Database


async def expect_chore(db: Database, name: str, within: timedelta) -> None:
    """A worker that starts does not put off one that is overdue."""
    query = "INSERT INTO chores VALUES ($1, now() + $2) ON CONFLICT DO NOTHING"
    await db.execute(query, name, within)


async def did_chore(db: Database, name: str, again_within: timedelta) -> None:
    await db.execute("UPDATE chores SET due_at = now() + $2 WHERE name = $1", name, again_within)


async def overdue_chores(db: Database) -> dict[str, float]:
    """In seconds."""
    query = "SELECT name, greatest(0, extract(epoch FROM now() - due_at))::float FROM chores"
    return {row[0]: row[1] for row in await db.fetch(query)}


async def step_is_failing(db: Database, claim_id: str) -> None:
    await db.execute(
        "INSERT INTO failing_steps VALUES ($1)"
        " ON CONFLICT (claim_id) DO UPDATE SET tried_at = now()",
        claim_id,
    )


async def step_worked(db: Database, claim_id: str) -> None:
    await db.execute("DELETE FROM failing_steps WHERE claim_id = $1", claim_id)
