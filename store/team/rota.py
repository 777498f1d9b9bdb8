"""Giving each new claim to whoever has the fewest open."""

import asyncio
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from store.database import Database, Pool
from store.people import staff
from store.read_models import tallies


async def open_claims(db: Database) -> dict[str, int]:
    """Of each person who takes new claims."""
    names = await staff.taking_claims(db)
    found = (await tallies.read(db, "open"))["open"] if names else {}
    return {name: found[name].count for name in names}


def fewest(loads: dict[str, int]) -> str | None:
    return min(loads, key=loads.__getitem__, default=None)


class Rota:
    """It counts the claims that this process is still opening, so that a burst is shared."""

    def __init__(self, pool: Pool) -> None:
        self._pool = pool
        self._opening = Counter[str]()
        self._one_at_a_time = asyncio.Lock()

    @asynccontextmanager
    async def next_owner(self) -> AsyncIterator[str | None]:
        """Leave it once the claim is stored, or refused."""
        owner = None
        if await staff.taking_claims(self._pool):
            async with self._one_at_a_time:
                opening, stored = self._opening.copy(), await open_claims(self._pool)
                owner = fewest({name: count + opening[name] for name, count in stored.items()})
        self._opening[owner or ""] += 1
        try:
            yield owner
        finally:
            self._opening[owner or ""] -= 1
