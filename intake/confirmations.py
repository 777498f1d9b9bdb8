"""What finance says became of a batch's payments: the register's own CSV, filled in, or JSON."""

import csv
import io
from typing import Any

from domain.commands.payments import Confirmed
from domain.money import Money
from domain.parsing import Parser, load_json, parse
from domain.record import Label, Name, Reason, Record
from domain.refusal import Fault, Refusal, refuse
from intake.text import as_text


class Confirmation(Record):
    payment_id: Label
    status: Confirmed
    amount: Money | None = None
    """If given, it must be the amount that was exported."""
    reference: Name | None = None
    reason: Reason | None = None


_parse_list = Parser[tuple[Confirmation, ...]](tuple[Confirmation, ...])


def read_confirmations(data: bytes) -> list[Confirmation]:
    text = as_text(io.BytesIO(data)).read()
    found = list(_parse_list(load_json(text))) if text.lstrip()[:1] in "[{" else _rows(text)
    if not found:
        raise refuse("status", "no payment has one; fill in the status of each that has an outcome")
    return found


def _rows(text: str) -> list[Confirmation]:
    found, faults = [], list[Fault]()
    for number, row in enumerate(csv.DictReader(io.StringIO(text)), 2):
        given: dict[str, Any] = {
            k: v.strip() for k in Confirmation.model_fields if (v := row.get(k))
        }
        try:
            if "status" in given:
                found.append(parse(Confirmation, given | {"status": given["status"].lower()}))
        except Refusal as refusal:
            faults += refusal.under(f"row {number}").faults
    if faults:
        raise Refusal(faults)
    return found
