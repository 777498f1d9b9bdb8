"""Writing claims' rows, in the same transaction as their events."""

from collections.abc import Mapping, Sequence
from functools import cache

from pydantic_core import to_json

from domain.claim import Claim
from domain.decide import Outcome
from store.database import MIGRATIONS, Connection
from store.read_models.claim_rows import Row, payable_alike, rows_of

_KEYS = {"deadlines": "claim_id, party, name, subject", "payments": "id", "work": "claim_id, desk"}


async def project(
    db: Connection, outcome: Outcome, before: Claim | None = None, stamp: str | None = None
) -> None:
    """`before` is the claim that the tables now show, if known, and saves rewriting payments.

    With a `stamp`, a worker has decided it under those rules.
    """
    claim, (row, details) = outcome.claim, rows_of(outcome)
    row |= _decided(stamp) if stamp else {}
    if not await db.fetchval(_upsert_claim(tuple(row)), _as_json([row])):
        return  # a slow writer with nothing to append must not undo a later one's work
    if before and payable_alike(before, claim):
        del details["payments"]
    shapes = tuple((table, tuple(rows[0]) if rows else ()) for table, rows in details.items())
    given = (_as_json(_of(claim, rows)) for rows in details.values() if rows)
    await db.execute(_replace(shapes), claim.claim_id, *given)


async def project_new(
    db: Connection, outcomes: Sequence[Outcome], stamps: Mapping[str | None, str]
) -> None:
    tables: dict[str, list[Row]] = {table: [] for table in ("claims", *_KEYS)}
    for outcome in outcomes:
        row, details = rows_of(outcome)
        tables["claims"].append(row | _decided(stamps[outcome.claim.state]))
        for table, rows in details.items():
            tables[table] += _of(outcome.claim, rows)
    for table, rows in tables.items():
        if rows:
            await db.execute(_insert(table, tuple(rows[0])), _as_json(rows))


def _decided(stamp: str) -> Row:
    return {"decided_under": stamp, "decided_by": max(MIGRATIONS)}


def _of(claim: Claim, rows: list[Row]) -> list[Row]:
    return [{"claim_id": claim.claim_id, **each} for each in rows]


def _as_json(rows: list[Row]) -> str:
    return to_json(rows).decode()


def _given(table: str, place: int) -> str:
    return f"jsonb_populate_recordset(NULL::{table}, ${place}::text::jsonb)"


def _insert(table: str, columns: tuple[str, ...]) -> str:
    names = ", ".join(columns)
    return f"INSERT INTO {table} ({names}) SELECT {names} FROM {_given(table, 1)}"


def _assign(columns: tuple[str, ...]) -> str:
    return ", ".join(f"{column} = excluded.{column}" for column in columns)


@cache
def _upsert_claim(columns: tuple[str, ...]) -> str:
    return f"""
        {_insert("claims", columns)} ON CONFLICT (claim_id) DO UPDATE SET {_assign(columns[1:])}
        WHERE (claims.version, claims.as_of) <= (excluded.version, excluded.as_of) RETURNING true
    """


@cache
def _replace(shapes: tuple[tuple[str, tuple[str, ...]], ...]) -> str:
    """Makes a claim's rows the given ones, in one round trip, and writes only what differs.

    `shapes` has each table with its columns, or with none if it is to have no rows.
    """
    steps, place = [], 1
    for table, columns in shapes:
        key, own = _KEYS[table], f"{table} WHERE claim_id = $1"
        if not columns:
            steps.append(f"gone_{table} AS (DELETE FROM {own})")
            continue
        place += 1
        steps.append(f"""
            given_{table} AS (SELECT * FROM {_given(table, place)}),
            gone_{table} AS (
                DELETE FROM {own} AND ({key}) NOT IN (SELECT {key} FROM given_{table})),
            new_{table} AS (
                INSERT INTO {table} SELECT * FROM given_{table} EXCEPT SELECT * FROM {own}
                ON CONFLICT ({key}) DO UPDATE SET {_assign(columns)})""")
    return f"WITH {', '.join(steps)} SELECT"
