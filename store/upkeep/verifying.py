"""Auditing the log, the read models and the money. It changes nothing."""

from collections.abc import AsyncIterator, Iterator
from decimal import Decimal
from typing import Any

from domain.claim import Claim, fold
from domain.claim.audit import handoff_faults, money_faults
from domain.decide import Outcome, as_it_stands
from domain.house_rules import HouseRules
from domain.upgrading import NewerEvent
from store.carrier import inbox
from store.database import PATIENCE_SECONDS, Connection, Pool
from store.log.event_rows import EventRow, read_rows
from store.log.projecting import in_context
from store.mail import outgoing
from store.read_models import tallies
from store.read_models.claim_rows import rows_of
from store.upkeep.rebuilding import READ_MODELS, logged_claims, unlogged

Finding = tuple[str, str]
"""The claim's id, and what differs."""

_UNCOMPARED = {"alarm_at"}  # it follows the reminder settings, which may have changed since


class Audit:
    def __init__(self, pool: Pool, rules: HouseRules) -> None:
        self._pool, self._rules = pool, rules
        self.claims = 0

    async def findings(self) -> AsyncIterator[Finding]:
        async for claim_id in logged_claims(self._pool):
            self.claims += 1
            async with self._pool.transaction(snapshot=True) as db:
                found = await self._claim(db, claim_id)
            for text in found:
                yield claim_id, text
        for table in READ_MODELS:
            query = f"SELECT DISTINCT claim_id {unlogged(table)}"
            for (claim_id,) in await self._pool.fetch(query, timeout=PATIENCE_SECONDS):
                yield claim_id, f"{table} has rows for it, but the log has no such claim"
        for claim_id, version in await self._pool.fetch(
            "SELECT claim_id, min(version) FROM feed f WHERE NOT EXISTS (SELECT FROM events e"
            " WHERE (e.claim_id, e.version) = (f.claim_id, f.version)) GROUP BY claim_id",
            timeout=PATIENCE_SECONDS,
        ):
            yield claim_id, f"version {version} was published, and is gone from the log"
        for claim_id, payment_id, amount in await self._pool.fetch(
            "SELECT instruction ->> 'claim_id', payment_id, instruction ->> 'amount' FROM handoffs"
            " WHERE way != 'withheld' AND NOT EXISTS"
            " (SELECT FROM events WHERE claim_id = instruction ->> 'claim_id')",
            timeout=PATIENCE_SECONDS,
        ):
            yield claim_id, f"{payment_id} was sent for {amount}, but the log has no such claim"
        for name, key in await tallies.wrong(self._pool):
            yield "reports", f"the total {name} for {key} is not that of the claims"

    async def _claim(self, db: Connection, claim_id: str) -> list[str]:
        rows = await read_rows(db, claim_id)
        if broken := list(_chain_faults(rows)):
            return broken
        try:
            claim = await in_context(db, fold(claim_id, [row.event() for row in rows]))
        except (NewerEvent, ValueError) as error:
            return [f"its log cannot be read ({type(error).__name__})"]
        as_of = await db.fetchval("SELECT as_of FROM claims WHERE claim_id = $1", claim_id)
        outcome = as_it_stands(claim, as_of or claim.today(rows[-1].recorded_at), self._rules)
        return [
            *await _read_model_faults(db, outcome),
            *money_faults(outcome.claim, outcome.settlement),
            *handoff_faults(claim, await _sent(db, claim_id)),
            *await _letter_faults(db, claim),
        ]


def _chain_faults(rows: list[EventRow]) -> Iterator[str]:
    previous, expected = b"", 1
    for row in rows:
        if row.version != expected:
            yield f"version {expected} is missing from the log"
        elif row.expected_hash(previous) != row.hash:
            yield f"version {row.version} ({row.type}) does not match its hash"
        previous, expected = row.hash, row.version + 1


async def _read_model_faults(db: Connection, outcome: Outcome) -> list[str]:
    claim, details = rows_of(outcome)
    wanted = {"claims": [claim], **details}
    faults, uncompared = [], _UNCOMPARED
    if await inbox.is_prompted(db, outcome.claim.claim_id):  # its workflow has yet to look
        uncompared = uncompared | {"tasks", "figures"}
        del wanted["work"]
    for table, rows in wanted.items():
        stored = await db.fetch(
            f"SELECT * FROM {table} WHERE claim_id = $1", outcome.claim.claim_id
        )
        found, due = _by_key(stored), _by_key(rows)
        faults += [f"{table} lacks its row {key}".strip() for key in due.keys() - found.keys()]
        faults += [f"{table} has a stray row {key}" for key in found.keys() - due.keys()]
        faults += [
            (
                f"{table}{key and ' '}{key}: {column} is {found[key][column]}, "
                f"but the log gives {value}"
            )
            for key in sorted(due.keys() & found.keys())
            for column, value in due[key].items()
            if column not in uncompared and found[key][column] != value
        ]
    return faults


async def _letter_faults(db: Connection, claim: Claim) -> list[str]:
    kept = {each.number for each in await outgoing.of_claim(db, claim.claim_id)}
    odd = sorted(kept.symmetric_difference(claim.handling.letters))
    return [f"letter {number} is in the log or in letters, but not in both" for number in odd]


def _by_key(rows: list[Any]) -> dict[str, Any]:
    parts = ("id", "party", "name", "subject", "desk")
    return {" ".join(filter(None, map(row.get, parts))): row for row in rows}


async def _sent(db: Connection, claim_id: str) -> dict[str, tuple[Decimal, tuple[str, ...]]]:
    rows = await db.fetch(
        "SELECT payment_id, instruction FROM handoffs WHERE payment_id > $1 || '-P'"
        " AND payment_id < $1 || '-Q' AND instruction ->> 'claim_id' = $1 ORDER BY payment_id",
        claim_id,
    )
    return {id_: (Decimal(it["amount"]), tuple(it.get("payees", ()))) for id_, it in rows}
