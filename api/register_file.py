"""A batch of the payment register as CSV."""

from typing import get_args

from fastapi import Response

from api.downloads import csv_file
from domain.facts.policy import Coverage
from intake.spreadsheets import BYTE_ORDER_MARK, csv_lines
from store.carrier import register
from store.database import Database


async def register_file(db: Database, batch: int) -> Response:
    instructions, known = await register.instructions(db, batch), await register.outcomes(db, batch)
    coverages = get_args(Coverage)
    heading = ["batch", "payment_id", "claim_id", "policy_number", "kind", "released_on"]
    heading += ["payee", "co_payee", "amount", *(f"coverage_{name}" for name in coverages)]
    rows = [
        [
            *(batch, each.payment_id, each.claim_id, each.policy_number, each.kind),
            *(each.released_on, each.payees[0], " and ".join(each.payees[1:]), each.amount),
            *map(each.split.get, coverages),
            *known.get(each.payment_id, ("", "", "")),  # for finance to fill in
        ]
        for each in instructions
    ]
    text = BYTE_ORDER_MARK + csv_lines([[*heading, "status", "reference", "reason"], *rows])
    return csv_file(f"register-{batch}.csv", text)
