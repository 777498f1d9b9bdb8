"""Bringing a database up to this release's schema."""

import asyncio

from asyncpg import DeadlockDetectedError, QueryCanceledError

from store.database import MIGRATIONS, PATIENCE_SECONDS, Connection, Pool

_LOCK = 7_401_001
LOCK_TRIES = 60
LOCK_MILLISECONDS = 500  # less than the second after which a deadlock ends a command


class CannotMigrate(Exception):
    pass


async def migrate(pool: Pool) -> list[int]:
    """Applies what is missing, all or none. A second process waits here and then finds no work."""
    async with pool.transaction() as db:
        await db.execute("SELECT pg_advisory_xact_lock($1)", _LOCK, timeout=PATIENCE_SECONDS)
        if await db.fetchval("SELECT to_regclass('migrations')") is None:
            await db.execute(
                "CREATE TABLE migrations"
                " (version integer PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT now())"
            )
        applied = {row["version"] for row in await db.fetch("SELECT version FROM migrations")}
        if unknown := applied - MIGRATIONS.keys():
            raise CannotMigrate(
                f"the database has migration {max(unknown)}, from a later release; upgrade Holdback"
            )
        missing = sorted(MIGRATIONS.keys() - applied)
        if missing and applied:
            await _lock_every_table(db)
        for version in missing:
            await db.execute(MIGRATIONS[version].read_text("utf-8"), timeout=PATIENCE_SECONDS)
            await db.execute("INSERT INTO migrations (version) VALUES ($1)", version)
    return missing


async def _lock_every_table(db: Connection) -> None:
    """All at once or not at all. Taken one by one, they would deadlock with a running service."""
    tables = await db.fetchval(
        """
        WITH here AS (SELECT * FROM pg_tables WHERE schemaname = current_schema())
        SELECT string_agg(format('%I', tablename), ', '  -- in a command's order, so it seldom waits
                          ORDER BY tablename != 'events', tablename != 'claims')
        FROM here WHERE tableowner = (SELECT tableowner FROM here WHERE tablename = 'migrations')
        """
    )
    await db.execute("SAVEPOINT locking")
    for tries_left in reversed(range(LOCK_TRIES)):
        try:
            await db.execute(f"SET LOCAL statement_timeout = '{LOCK_MILLISECONDS}'")
            await db.execute(f"LOCK {tables}")
            await db.execute("SET LOCAL statement_timeout = 0")
            return
        except (QueryCanceledError, DeadlockDetectedError):
            if not tries_left:
                raise CannotMigrate(
                    "a long transaction, such as a backup, holds its tables; try again later"
                ) from None
            await db.execute("ROLLBACK TO locking")
            await asyncio.sleep(LOCK_MILLISECONDS / 1000)
