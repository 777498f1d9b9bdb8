"""Running totals of the claims' figures, for any mix of owner, state, peril and catastrophe."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from domain.values.money import ZERO
from store.database import PATIENCE_SECONDS, Database, Pool
from store.read_models.figures import Name
from store.read_models.scope import EVERYTHING, Scope

CHANGES_AT_ONCE = 2_000
_LOCK = 7_401_003
_ROOM_TO_ADD_UP = "SET LOCAL work_mem = '256MB'"
_FILTERS = ("owner", "state", "peril", "catastrophe")
_KEY = ", ".join((*_FILTERS, "name", "key"))


def _cube(changes: str) -> str:
    """SQL for what the changes add to each mix of the filters."""
    values = ", ".join(f"'=' || coalesce({each}, '') AS {each}" for each in _FILTERS)
    or_any = ", ".join(f"coalesce({each}, '') AS {each}" for each in _FILTERS)
    return f"""
        SELECT {or_any}, name, key, sum(count) AS count, sum(amount) AS amount FROM (
            SELECT {values}, figure ->> 0 AS name, figure ->> 1 AS key, sum(sign) AS count,
                   sum(sign * (figure ->> 2)::numeric) AS amount
            FROM {changes}, jsonb_array_elements(figures) figure GROUP BY 1, 2, 3, 4, 5, 6
        ) cells WHERE count != 0 OR amount != 0
        GROUP BY CUBE ({", ".join(_FILTERS)}), name, key
    """


_ADD = f"""ON CONFLICT ({_KEY}) DO UPDATE
    SET count = totals.count + excluded.count, amount = totals.amount + excluded.amount"""
_FOLD = f"""
    WITH gone AS (
        DELETE FROM tally_changes
        WHERE ctid = ANY(ARRAY(SELECT ctid FROM tally_changes LIMIT {CHANGES_AT_ONCE})) RETURNING *
    ), added AS (INSERT INTO totals {_cube("gone")} {_ADD})
    SELECT count(*) FROM gone
"""
_UNFOLDED = f"""(
    SELECT {", ".join(_FILTERS)}, figures, 1 AS sign FROM claims
    UNION ALL SELECT {", ".join(_FILTERS)}, figures, -sign FROM tally_changes
) counted"""
_DIFFERENCE = f"""
    SELECT {_KEY}, sum(count), sum(amount) FROM (
        SELECT {_KEY}, -count AS count, -amount AS amount FROM totals UNION ALL {_cube(_UNFOLDED)}
    ) parts GROUP BY {_KEY} HAVING sum(count) != 0 OR sum(amount) != 0
"""
_IN_SCOPE = " AND ".join(
    f"${place} IN ('', '=' || coalesce({each}, ''))" for place, each in enumerate(_FILTERS, 1)
)
_READ = f"""
    SELECT name, key, sum(count)::bigint, sum(amount) FROM (
        SELECT name, key, count, amount FROM totals
        WHERE ({", ".join(_FILTERS)}) = ($1::text, $2::text, $3::text, $4::text) AND name = ANY($5)
        UNION ALL
        SELECT figure ->> 0, figure ->> 1, sign, sign * (figure ->> 2)::numeric
        FROM tally_changes, jsonb_array_elements(figures) figure
        WHERE {_IN_SCOPE} AND figure ->> 0 = ANY($5)
    ) parts GROUP BY name, key HAVING sum(count) != 0 OR sum(amount) != 0
"""


@dataclass(frozen=True, slots=True)
class Tally:
    count: int = 0
    amount: Decimal = ZERO

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(self.count + other.count, self.amount + other.amount)


Tallies = defaultdict[str, defaultdict[str, Tally]]
"""By name, then key, as `figures` gives them."""


def added(tallies: Iterable[Tally]) -> Tally:
    return sum(tallies, Tally())


async def read(db: Database, *names: Name, scope: Scope = EVERYTHING) -> Tallies:
    tallies: Tallies = defaultdict(lambda: defaultdict(Tally))
    for name, key, count, amount in await db.fetch(_READ, *scope.cell, names):
        tallies[name][key] = Tally(count, ZERO + amount)
    return tallies


async def fold(pool: Pool) -> None:
    folded = CHANGES_AT_ONCE
    while folded == CHANGES_AT_ONCE:
        async with pool.transaction() as db:
            if not await db.fetchval("SELECT pg_try_advisory_xact_lock($1)", _LOCK):
                return
            if folded := await db.fetchval(_FOLD, timeout=PATIENCE_SECONDS):
                await db.execute("DELETE FROM totals WHERE count = 0 AND amount = 0")


async def recount(pool: Pool) -> None:
    """Adds the difference from a fresh count. Both are of one snapshot, so no writer need wait."""
    async with pool.transaction() as db:
        await db.execute("SELECT pg_advisory_xact_lock($1)", _LOCK, timeout=PATIENCE_SECONDS)
        await db.execute(_ROOM_TO_ADD_UP)
        await db.execute(f"INSERT INTO totals {_DIFFERENCE} {_ADD}", timeout=PATIENCE_SECONDS)
    await fold(pool)


async def wrong(pool: Pool) -> list[tuple[str, str]]:
    query = f"SELECT DISTINCT name, key FROM ({_DIFFERENCE}) differences ORDER BY 1, 2"
    async with pool.transaction() as db:
        await db.execute(_ROOM_TO_ADD_UP)
        return [(name, key) for name, key in await db.fetch(query, timeout=PATIENCE_SECONDS)]
