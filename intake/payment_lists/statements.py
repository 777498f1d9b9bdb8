"""The payment system's own list of the payments that it has been given."""

import io
from datetime import datetime
from typing import get_args

from domain.commands.reconciliation import ListedPayment
from domain.payments.payment import OwnKind
from domain.values.parsing import Parser, load_json
from intake.claim_files import is_json
from intake.payment_lists import rows
from intake.tables.cells import Row
from intake.tables.options import ReadingOptions
from intake.text import text_of

MOST_ROWS = 100_000

_parse_list = Parser[tuple[ListedPayment, ...]](tuple[ListedPayment, ...])


def read_statement(data: bytes, options: ReadingOptions) -> list[ListedPayment]:
    """A list with only its headings is sound: the system may have been given nothing."""
    if is_json(file := io.BytesIO(data)):
        with text_of(file) as text:
            return list(_parse_list(load_json(text.read())))
    table = rows.payment_rows(data, options, MOST_ROWS)
    return [each for row in table if (each := _listed(row))]


def _listed(row: Row) -> ListedPayment | None:
    status = rows.status_in(row)
    if status is None and rows.is_marked(row):
        row.require_sound()
        return None
    if row.headings.keys() & {"status", "their_status"}:
        status = status or "accepted"
    day, kind = row.day("paid_on"), (row.text("kind") or "").lower().replace(" ", "_")
    coverages = [name for column, name in rows.COVERAGES.items() if row.amount(column)]
    return rows.parsed(
        row,
        ListedPayment,
        **{name: row.text(name) for name in ("payment_id", "claim_id", "payee", "batch")},
        amount=rows.amount_in(row),
        status=status,
        reference=rows.reference_in(row),
        kind=kind if kind in get_args(OwnKind) else None,
        coverage=coverages[0] if len(coverages) == 1 else None,
        paid_on=day.date() if isinstance(day, datetime) else day,
    )
