"""Running totals over the read models, which triggers keep."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from domain.values.money import ZERO
from store.database import PATIENCE_SECONDS, Database, Pool

_LOCK = 7_401_003
_DIFFERENCE = """
    SELECT name, key, sum(count), sum(amount) FROM (
        SELECT name, key, -count AS count, -amount AS amount FROM tallies
        UNION ALL
        SELECT name, key, 1, amount FROM (SELECT (tallies_of(claims)).* FROM claims) c
        UNION ALL
        SELECT name, key, 1, amount FROM (SELECT (tallies_of(deadlines)).* FROM deadlines) d
    ) parts GROUP BY name, key HAVING sum(count) != 0 OR sum(amount) != 0
"""


@dataclass(frozen=True, slots=True)
class Tally:
    count: int = 0
    amount: Decimal = ZERO

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(self.count + other.count, self.amount + other.amount)


Tallies = defaultdict[str, defaultdict[str, Tally]]
"""By name, then key: `holdback` and `paid` by stage, `task` by kind, each party by last day."""


async def read(db: Database) -> Tallies:
    tallies: Tallies = defaultdict(lambda: defaultdict(Tally))
    query = "SELECT name, key, sum(count)::bigint, sum(amount) FROM tallies GROUP BY name, key"
    for name, key, count, amount in await db.fetch(query):
        if count or amount:
            tallies[name][key] = Tally(count, amount)
    return tallies


async def fold(pool: Pool) -> None:
    async with pool.acquire() as db, db.transaction():
        if await db.fetchval("SELECT pg_try_advisory_xact_lock($1)", _LOCK):
            await db.execute(
                """
                WITH gone AS (
                    DELETE FROM tallies
                    WHERE (name, key) IN (SELECT name, key FROM tallies WHERE NOT folded)
                    RETURNING *
                )
                INSERT INTO tallies SELECT name, key, sum(count), sum(amount), true FROM gone
                GROUP BY name, key HAVING sum(count) != 0 OR sum(amount) != 0
                """
            )


async def recount(pool: Pool) -> None:
    """Adds the difference from a fresh count. Both are of one snapshot, so no writer need wait."""
    await pool.execute(f"INSERT INTO tallies {_DIFFERENCE}", timeout=PATIENCE_SECONDS)
    await fold(pool)


async def wrong(db: Database) -> list[tuple[str, str]]:
    return [row[:2] for row in await db.fetch(_DIFFERENCE, timeout=PATIENCE_SECONDS)]
