"""Running a short piece of work against the service's database."""

import asyncio
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from cli.options import settings_in
from cli.output import complain

if TYPE_CHECKING:
    from store.database import Pool

T = TypeVar("T")


def with_database(data_dir: Path | None, work: Callable[["Pool"], Awaitable[T]]) -> T:
    """Works whether or not `holdback serve` is running on the folder."""
    from worker.connections import database
    from worker.embedded.data_dir import database_of

    given = settings_in(data_dir)
    if not (given.database_url or (given.data_dir.expanduser() / "postgres").exists()):
        complain(f"making a new database in {given.data_dir}; --data-dir names another")

    async def run() -> T:
        async with database_of(given) as settings, database(settings) as pool:
            return await work(pool)

    return asyncio.run(run())
