"""Bringing a database up to this release's schema."""

from importlib.resources import files

from store.database import PATIENCE_SECONDS, Pool

_LOCK = 7_401_001


class NewerSchema(Exception):
    pass


def _migrations() -> dict[int, str]:
    scripts = files("store").joinpath("migrations").iterdir()
    return {int(each.name[:4]): each.read_text("utf-8") for each in scripts if each.is_file()}


async def migrate(pool: Pool) -> list[int]:
    """Applies what is missing, all or none. A second process waits here and then finds no work."""
    migrations = _migrations()
    async with pool.transaction() as db:
        await db.execute("SELECT pg_advisory_xact_lock($1)", _LOCK, timeout=PATIENCE_SECONDS)
        if await db.fetchval("SELECT to_regclass('migrations')") is None:
            await db.execute(
                "CREATE TABLE migrations"
                " (version integer PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT now())"
            )
        applied = {row["version"] for row in await db.fetch("SELECT version FROM migrations")}
        if unknown := applied - migrations.keys():
            raise NewerSchema(
                f"the database has migration {max(unknown)}, from a later release; upgrade Holdback"
            )
        missing = sorted(migrations.keys() - applied)
        for version in missing:
            await db.execute(migrations[version], timeout=PATIENCE_SECONDS)
            await db.execute("INSERT INTO migrations (version) VALUES ($1)", version)
    return missing
