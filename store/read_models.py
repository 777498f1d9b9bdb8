"""The tables that lists are read from, written in the same transaction as the events."""

import re
import unicodedata
from functools import cache
from typing import Any

from domain.agenda import next_alarm
from domain.claim import Claim
from domain.money import ZERO
from domain.settlement import Settlement
from domain.standing import stage_of, tasks_of
from store.database import Connection

Row = dict[str, Any]


def search_words(text: str) -> list[str]:
    """Without case, accents or punctuation, so that "maria o" finds "María O'Sample"."""
    bare = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return sorted({word[:100] for word in re.findall(r"[^\W_]+", bare.casefold())})


def claim_row(claim: Claim, settlement: Settlement) -> Row:
    policy, loss, paid = claim.facts.policy, claim.facts.loss, claim.ledger.paid
    alarm = next_alarm(claim, settlement)
    words = search_words(f"{claim.claim_id} {policy.number} {policy.insured}")
    return {
        "claim_id": claim.claim_id,
        "version": claim.version,
        "as_of": settlement.as_of,
        "stage": stage_of(claim, settlement),
        "form": policy.form,
        "state": claim.state,
        "policy_number": policy.number,
        "insured": policy.insured,
        "peril": loss.peril,
        "occurred_on": loss.occurred_on,
        "reported_on": loss.reported_on,
        "payable": settlement.payable,
        "holdback": settlement.holdback,
        "paid": paid,
        "overpaid": max(ZERO, paid - settlement.payable),
        "next_due_on": settlement.next_due_on,
        "tasks": sorted({task.kind for task in tasks_of(claim, settlement)}),
        "words": " ".join(f"'{word}'" for word in words),
        "alarm_at": alarm.at if alarm else None,
        "updated_at": claim.events[-1].recorded_at,
    }


def detail_rows(claim: Claim, settlement: Settlement) -> dict[str, list[Row]]:
    """By table: the rows that belong to the claim."""
    return {
        "deadlines": [
            {"name": d.name, "subject": d.subject or "", "due_on": d.due_on, "status": d.status}
            for d in settlement.deadlines
        ],
    }


async def project(db: Connection, claim: Claim, settlement: Settlement) -> None:
    row = claim_row(claim, settlement)
    if not await db.fetchval(_upsert_claim(tuple(row)), *row.values()):
        return  # a slow writer with nothing to append must not undo a later one's work
    for table, rows in detail_rows(claim, settlement).items():
        await db.execute(f"DELETE FROM {table} WHERE claim_id = $1", claim.claim_id)
        if rows:
            values = [(claim.claim_id, *each.values()) for each in rows]
            await db.executemany(_insert(table, ("claim_id", *rows[0])), values)


@cache
def _insert(table: str, columns: tuple[str, ...]) -> str:
    places = ", ".join(f"${number}" for number in range(1, len(columns) + 1))
    return f"INSERT INTO {table} ({', '.join(columns)}) VALUES ({places})"


@cache
def _upsert_claim(columns: tuple[str, ...]) -> str:
    updates = ", ".join(f"{column} = excluded.{column}" for column in columns[1:])
    return (
        f"{_insert('claims', columns)} ON CONFLICT (claim_id) DO UPDATE SET {updates}"
        " WHERE (claims.version, claims.as_of) <= (excluded.version, excluded.as_of) RETURNING true"
    )
