"""CSV for spreadsheets, in which people's text stays text."""

import csv
import io
from collections.abc import Iterable
from typing import get_args

from fastapi import Response

from api.downloads import attachment
from domain.policy import Coverage
from store.handoffs import Instruction

MEDIA_TYPE = "text/csv; charset=utf-8"
BYTE_ORDER_MARK = "\ufeff"  # without it, Excel reads UTF-8 as a Windows code page


def csv_lines(rows: Iterable[Iterable[object]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows(map(_inert, row) for row in rows)
    return text.getvalue()


def _inert(cell: object) -> object:
    """A spreadsheet runs a cell that begins like a formula."""
    if isinstance(cell, str) and (cell.lstrip()[:1] in tuple("=+-@") or cell[:1] in ("\t", "\r")):
        return f"'{cell}"
    return cell


def register_file(batch: int, instructions: list[Instruction]) -> Response:
    coverages = get_args(Coverage)
    heading = ["batch", "payment_id", "claim_id", "policy_number", "kind", "released_on"]
    heading += ["payee", "co_payee", "amount", *(f"coverage_{name}" for name in coverages)]
    rows = [
        [
            *(batch, each.payment_id, each.claim_id, each.policy_number, each.kind),
            *(each.released_on, each.payees[0], " and ".join(each.payees[1:]), each.amount),
            *map(each.split.get, coverages),
            *("", "", ""),  # for finance to fill in
        ]
        for each in instructions
    ]
    text = BYTE_ORDER_MARK + csv_lines([[*heading, "status", "reference", "reason"], *rows])
    return Response(text, media_type=MEDIA_TYPE, headers=attachment(f"register-{batch}.csv"))
