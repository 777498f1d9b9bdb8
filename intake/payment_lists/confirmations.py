"""What finance says became of a batch's payments: the register's own file, filled in, or JSON."""

import io

from domain.payments.outcomes import UNPAID, SaidOutcome
from domain.values.money import Money
from domain.values.parsing import Parser, load_json
from domain.values.record import Label, Name, Reason, Record
from domain.values.refusal import refuse
from intake.claim_files import is_json
from intake.payment_lists import rows
from intake.tables.cells import Row
from intake.tables.options import ReadingOptions
from intake.text import text_of

MOST_ROWS = 20_000


class Confirmation(Record):
    payment_id: Label
    status: SaidOutcome
    amount: Money | None = None
    """If given, it must be the amount that was exported."""
    reference: Name | None = None
    reason: Reason | None = None
    payee: Name | None = None
    """If it is not the one that was exported, a person is told."""


_parse_list = Parser[tuple[Confirmation, ...]](tuple[Confirmation, ...])


def read_confirmations(data: bytes) -> list[Confirmation]:
    if is_json(file := io.BytesIO(data)):
        with text_of(file) as text:
            found = list(_parse_list(load_json(text.read())))
    else:
        table = rows.payment_rows(data, ReadingOptions(), MOST_ROWS)
        found = [each for row in table if (each := _confirmation(row))]
    if not found:
        raise refuse("status", "no payment has one; fill in the status of each that has an outcome")
    return found


def _confirmation(row: Row) -> Confirmation | None:
    status, reference = rows.status_in(row), rows.reference_in(row)
    if status is None:
        if (reference or row.text("their_amount")) and not row.faults:
            row.fault("status", "has a reference or an amount paid, but no status; fill it in")
        row.require_sound()
        return None
    if rows.is_marked(row) and status not in UNPAID and not reference:  # as after filling down
        advice = "empty its status, or give its check number if it was paid all the same"
        row.fault("reason", f'says "{rows.DO_NOT_PAY}"; {advice}')
    reason = row.text("reason")
    if reason and reason.startswith((rows.DO_NOT_PAY, rows.CHECK_FIRST)):
        reason = None
    given = {name: row.text(name) for name in ("payment_id", "payee")}
    return rows.parsed(
        row,
        Confirmation,
        **given,
        amount=rows.amount_in(row),
        status=status,
        reference=reference,
        reason=reason,
    )
