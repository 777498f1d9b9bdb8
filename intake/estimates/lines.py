"""One row of an estimate, with its money worked out."""

import re
from dataclasses import dataclass, field
from decimal import Decimal

from domain.facts.estimate import straight_line_depreciation
from domain.values.money import CENT, ZERO, dollars, percent, share, total
from intake.tables.cells import Row
from intake.tables.headers import Columns

MARKUPS = ("tax", "markup", "overhead", "profit")

COLUMNS = Columns(
    {
        "description": [
            "Description",
            "Desc",
            "Item Description",
            "Line Description",
            "Line Item",
            "Item",
        ],
        "rcv": [
            "RCV",
            "Replacement Cost",
            "Replacement Cost Value",
            "RCV Amount",
            "RCV Total",
            "Total RCV",
        ],
        "acv": ["ACV", "Actual Cash Value", "ACV Amount", "ACV Total", "Total ACV"],
        "depreciation": [
            "Depreciation",
            "Depreciation Amount",
            "Deprec",
            "Depr",
            "Dep",
            "Dep Amount",
            "Total Depreciation",
            "Less Depreciation",
        ],
        "coverage": ["Coverage", "Cov", "Coverage Type", "Coverage Name"],
        "id": ["#", "Line", "Line #", "Line No", "Line Number", "No", "Item #", "Item No", "Id"],
        "group": ["Group Description", "Group", "Room", "Area", "Location"],
        "trade": ["Cat", "Category", "Trade"],
        "kind": ["Kind", "Item Kind"],
        "structure": ["Structure"],
        "functional": ["Functional Cost", "Functional Replacement Cost", "Functional", "FRC"],
        "repair": ["Repair Cost", "Cost to Repair"],
        "labor": ["Labor", "Labor Cost", "Labor Amount", "Labor Total", "Labour"],
        "kept": ["Recoverable Depreciation"],
        "lost": ["Non-Recoverable Depreciation"],
        "rate": ["Dep %", "Depreciation %", "Depr %", "Deprec %", "Depreciation Percent"],
        "age": ["Age"],
        "life": ["Life", "Useful Life", "Life Expectancy"],
        "age_life": ["Age/Life"],
        "quantity": ["Qty", "Quantity"],
        "unit_price": ["Unit Cost", "Unit Price"],
        "base": ["Item Amount", "Amount", "Subtotal"],
        "total": ["Total", "Line Total"],
        "tax": ["Sales Tax", "Tax Amount", "Material Tax", "Tax"],
        "markup": ["O&P", "GCO&P", "O and P", "Overhead & Profit", "Overhead and Profit"],
        "overhead": ["Overhead"],
        "profit": ["Profit"],
    },
    amounts=frozenset(
        {
            "rcv",
            "acv",
            "depreciation",
            "functional",
            "repair",
            "labor",
            "kept",
            "lost",
            "base",
            "total",
            *MARKUPS,
        }
    ),
    ignored=frozenset(
        {"Unit", "Recoverable", "Depreciation Type", "Sel", "Activity", "Group Code", "Condition"}
    ),
)


@dataclass(slots=True, eq=False)
class Line:
    """Amounts are negative on a credit."""

    row: Row
    description: str
    rcv: Decimal
    acv: Decimal
    functional: Decimal
    labor: Decimal | None
    written: dict[str, Decimal]
    """Its amounts as the file has them, for checking against the file's totals."""
    notes: list[str] = field(default_factory=list)


def written_amounts(row: Row) -> dict[str, Decimal]:
    for name in ("depreciation", "kept", "lost"):  # <angle brackets> only mark it non-recoverable
        if isinstance(cell := row.values.get(name), str):
            row.values[name] = re.sub(r"[<>\[\]*]", "", cell).strip()
    if str(row.values.get("tax")).lower() in ("yes", "no", "y", "n", "true", "false"):
        del row.values["tax"]  # it only says whether the line is taxable
    if str(row.values.get("depreciation", "")).endswith("%"):
        row.values["rate"] = row.values.pop("depreciation")
    found = {name: amount for name in COLUMNS.amounts if (amount := row.amount(name)) is not None}
    if "depreciation" not in found and found.keys() & {"kept", "lost"}:
        found["depreciation"] = abs(found.get("kept", ZERO)) + abs(found.get("lost", ZERO))
    if "rcv" not in found and "total" in found:
        found["rcv"] = found["total"]
    if "depreciation" in found:  # parentheses here mean recoverable, not negative
        found["depreciation"] = abs(found["depreciation"]).copy_sign(
            found.get("rcv") or found.get("base") or 1
        )
    return found


def read_line(row: Row, written: dict[str, Decimal], depreciate_labor: bool) -> Line | None:
    """None if it has no price."""
    base, markups = written.get("base"), total(written.get(name, ZERO) for name in MARKUPS)
    if base is None and (markups or "rcv" not in written):
        count, price = row.quantity("quantity"), row.read("unit_price", row.habits.number)
        base = share(price, count, 1) if count is not None and price is not None else None
    if "rcv" not in written and base is None:
        return None
    rcv = written["rcv"] if "rcv" in written else (base or ZERO) + markups
    description, functional = row.text("description") or "", written.get("functional", rcv)
    line = Line(row, description, rcv, rcv, functional, written.get("labor"), written)
    acv, depreciation = written.get("acv"), written.get("depreciation")

    with_markups = (
        acv is not None and depreciation is not None and _same(acv + depreciation, rcv + markups)
    )
    if markups and "rcv" in written and (with_markups or (base is not None and _same(base, rcv))):
        line.rcv += markups
        line.functional += share(markups, line.functional, rcv) if rcv else markups
        acv = acv if acv is None or with_markups else acv + markups
        line.notes.append("Tax, overhead and profit were not in the RCV, and were added to it")
    elif markups and "rcv" in written:
        line.notes.append("Tax, overhead and profit were taken to be in the RCV already")

    if acv is None:
        acv = line.rcv - (
            _worked_out(line, depreciate_labor) if depreciation is None else depreciation
        )
    elif depreciation is not None and not _same(acv + depreciation, line.rcv):
        left = dollars(line.rcv - depreciation)
        row.fault("acv", f"{dollars(acv)} is not the RCV less the depreciation, {left}")
    line.acv = acv
    for name, part in (("acv", line.acv), ("functional", line.functional)):
        if not min(line.rcv, ZERO) <= part <= max(line.rcv, ZERO):
            row.fault(
                name, f"{dollars(part)} is not between zero and the RCV of {dollars(line.rcv)}"
            )
    return line


def _worked_out(line: Line, depreciate_labor: bool) -> Decimal:
    row, labor = line.row, ZERO if depreciate_labor else line.labor or ZERO
    without = ", leaving labor out" if labor else ""
    if (rate := row.quantity("rate")) is not None:
        if 0 < rate < 1 and "%" not in str(row.values["rate"]):
            row.fault("rate", f"{rate} could be a fraction or a percentage; write it with %")
        line.notes.append(f"Depreciation was computed from the percentage{without}")
        return percent(rate, line.rcv - labor)
    if both := re.fullmatch(
        r"([0-9.,]+[a-z. ]*?)\s*/\s*([0-9.,]+[a-z. ]*|na)", (row.text("age_life") or "").lower()
    ):
        row.values |= {"age": both[1], "life": both[2]}
    age, life = _months(row, "age"), _months(row, "life")
    if age is not None and life and min(age, life) >= 0:
        line.notes.append(f"Depreciation was computed straight-line from age and life{without}")
        return straight_line_depreciation(line.rcv - labor, age, life)
    if age or (row.text("age_life") and not both):
        row.fault("life", "an age needs a life above zero, or give the depreciation")
    line.notes.append("No depreciation was given, so ACV is the RCV")
    return ZERO


def _months(row: Row, name: str) -> Decimal | None:
    number, unit = row.quantity(name), re.sub(r"[^a-z]", "", (row.text(name) or "").lower())
    if number is not None and unit[:1] not in ("", "y", "m"):
        row.fault(name, "give it in years or months")
    return number and number * (1 if unit[:1] == "m" else 12)


def _same(one: Decimal, other: Decimal) -> bool:
    return abs(one - other) <= CENT
