"""What finance says became of a batch's payments: the register's own file, filled in, or JSON."""

import io

from domain.commands.payments import Confirmed
from domain.values.money import Money
from domain.values.parsing import Parser, load_json, parse
from domain.values.record import Label, Name, Reason, Record
from domain.values.refusal import Refusal, refuse
from intake.claim_files import is_json
from intake.tables.headers import Columns
from intake.tables.options import ReadingOptions
from intake.tables.table import Table
from intake.text import text_of

MOST_ROWS = 20_000


class Confirmation(Record):
    payment_id: Label
    status: Confirmed
    amount: Money | None = None
    """If given, it must be the amount that was exported."""
    reference: Name | None = None
    reason: Reason | None = None


_COLUMNS = Columns({name: [name] for name in Confirmation.model_fields}, frozenset({"amount"}))
_parse_list = Parser[tuple[Confirmation, ...]](tuple[Confirmation, ...])


def read_confirmations(data: bytes) -> list[Confirmation]:
    if is_json(file := io.BytesIO(data)):
        with text_of(file) as text:
            found = list(_parse_list(load_json(text.read())))
    else:
        found = _rows(Table(file, _COLUMNS, ReadingOptions(), MOST_ROWS))
    if not found:
        raise refuse("status", "no payment has one; fill in the status of each that has an outcome")
    return found


def _rows(table: Table) -> list[Confirmation]:
    found = []
    for row in table:
        if status := row.text("status"):
            given = {name: row.text(name) for name in Confirmation.model_fields}
            fields = given | {"status": status.lower(), "amount": row.amount("amount")}
            try:
                found.append(parse(Confirmation, fields))
            except Refusal as refusal:
                for fault in refusal.faults:
                    row.fault(fault.field, fault.message)
        row.require_sound()
    return found
