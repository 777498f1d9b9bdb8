"""Reading one row's cells, by the habits that the whole file shows."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import ROUND_HALF_UP, Decimal
from typing import TypeVar

from domain.values.money import CENT, MOST
from domain.values.refusal import Fault, Refusal
from intake.amounts import DecimalMark, read_amount
from intake.tables.dates import Order, order_shown_by, read_date
from intake.tables.grid import Cell
from intake.tables.options import ReadingOptions

T = TypeVar("T")

ERROR = re.compile(r"(?i)#(n/?a|[a-z_/0]+[!?]|error|getting_data|##+)|err:[0-9]{3}")
_NOTHING = re.compile(r"(?i)n/?a|null|none|nil|nan|unknown|\\n|\$?\s*[-\u2013\u2014]+")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x1a"))
_UNTIDY = re.compile(r"[^ -&(-<>-~]")  # all but printable ASCII, and also ' and =
_PLAIN = re.compile(r"([0-9]{1,9}|[1-9][0-9]{0,2}(,[0-9]{3}){1,2})\.[0-9]{2}")
_EXPONENT = re.compile(r"[0-9]\.([0-9]{1,20})[eE]\+?([0-9]{1,2})")
_CENTS = re.compile(r"([.,])([0-9]{1,2}|[0-9]{4,})[^0-9.,]*$")
_THOUSANDS_OR_NOT = re.compile(r"[^0-9.,]*[1-9][0-9]{0,2}([.,])[0-9]{3}[^0-9.,]*")


def tidy(cell: Cell) -> Cell:
    if not isinstance(cell, str):
        return cell
    is_plain = cell.isascii() and cell.isprintable()
    text = (cell if is_plain else unicodedata.normalize("NFC", cell.translate(_INVISIBLE))).strip()
    if text[:1] in ("'", "=") and (kept := re.fullmatch(r"""="(.*)"|'([-=+@0-9].*)""", text)):
        return kept[1] or kept[2] or ""  # how a spreadsheet is told to keep text as text
    return text


def tidied(cells: list[Cell]) -> list[Cell]:
    """Most rows hold only plain text, which one look at the whole row shows."""
    texts = [cell for cell in cells if type(cell) is str]
    if len(texts) == len(cells) and not _UNTIDY.search("".join(texts)):
        return [text.strip() for text in texts]
    return [tidy(cell) for cell in cells]


@dataclass
class Habits:
    """How this file writes amounts and dates."""

    options: ReadingOptions
    marks: Counter[str] = field(default_factory=Counter)
    orders: frozenset[Order] = frozenset()

    def notice_amount(self, cell: Cell) -> None:
        if isinstance(cell, str) and (found := _CENTS.search(cell)):
            self.marks[found[1]] += 1

    def notice_date(self, cell: Cell) -> None:
        if isinstance(cell, str) and (order := order_shown_by(cell)):
            self.orders |= {order}

    def plain_amount(self, cell: Cell | None) -> Decimal | None:
        """A shortcut for the usual way of writing one."""
        stated = self.options.decimal
        pointed = stated == "point" if stated else "," not in self.marks
        is_plain = pointed and isinstance(cell, str) and _PLAIN.fullmatch(cell)
        return Decimal(str(cell).replace(",", "")) if is_plain else None

    def number(self, cell: Cell) -> Decimal:
        if isinstance(cell, Decimal):
            return cell
        text, stated = str(cell), self.options.decimal
        if text.isascii() and text.isdigit() and len(text) < 20:
            return Decimal(text)
        if (found := _EXPONENT.fullmatch(text)) and len(found[1]) >= int(found[2]):
            return Decimal(text)  # with fewer digits, a spreadsheet may have rounded it
        comma = stated == "comma" if stated else self.marks[","] > self.marks["."]
        mark: DecimalMark = "," if comma else "."
        if not stated and (found := _THOUSANDS_OR_NOT.fullmatch(text)) and found[1] == mark:
            raise ValueError(
                f"{text!r} could be thousands or a fraction; write its cents, "
                "or set decimal to point or comma"
            )
        return read_amount(text, mark)


@dataclass(slots=True)
class Row:
    """Its readers return None for an empty cell, and note what they cannot read in `faults`."""

    number: int
    place: str
    """Such as "row 4", or "page 3, line 12"."""
    cells: list[Cell]
    values: dict[str, Cell]
    headings: dict[str, str]
    habits: Habits
    faults: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What was left out of a row that is still sound."""

    def fault(self, name: str | None, message: str) -> None:
        """A cell's first fault is its only one."""
        column = f", column {self.headings[name]}" if name in self.headings else ""
        fault = Fault(self.place + column, message)
        if not any(each == fault or (column and each.field == fault.field) for each in self.faults):
            self.faults.append(fault)

    def require_sound(self) -> None:
        if self.faults:
            raise Refusal(self.faults)

    def verbatim(self, name: str) -> str | None:
        if type(cell := self.values.get(name, "")) is str:
            return cell or None
        return (f"{cell.normalize():f}" if isinstance(cell, Decimal) else str(cell)) or None

    def text(self, name: str) -> str | None:
        if name not in self.values or (text := self.verbatim(name)) is None:
            return None
        return None if _NOTHING.fullmatch(text) else text

    def read(self, name: str, reader: Callable[[Cell], T]) -> T | None:
        if name not in self.values or self.text(name) is None:
            return None
        try:
            return reader(self.values[name])
        except ValueError as error:
            self.fault(name, str(error))
            return None

    def amount(self, name: str) -> Decimal | None:
        if (cell := self.values.get(name)) is None:
            return None
        if isinstance(cell, str) and len(cell) < 10 and cell.isascii() and cell.isdigit():
            return Decimal(f"{cell}.00")
        if (plain := self.habits.plain_amount(cell)) is not None:
            return plain
        return self.read(
            name, lambda cell: _cents(self.habits.number(cell), isinstance(cell, Decimal))
        )

    def day(self, name: str) -> date | datetime | None:
        options, shown = self.habits.options, self.habits.orders
        return self.read(
            name, lambda c: c if isinstance(c, date) else read_date(str(c), options.dates, shown)
        )

    def quantity(self, name: str) -> Decimal | None:
        """Such as "12 yrs" or "2,5%"."""
        return self.read(name, lambda cell: quantity(cell, self.habits))


def quantity(cell: Cell, habits: Habits) -> Decimal:
    text = re.sub(r"(?i)\s*(%|[a-z]+\.?)$", "", str(cell))
    with suppress(ValueError):
        return habits.number(cell if isinstance(cell, Decimal) else text)
    if re.fullmatch(r"[0-9]{1,9}[.,][0-9]{1,2}", text):
        return Decimal(text.replace(",", "."))
    raise ValueError(f"{str(cell)[:40]!r} is not a number")


def _cents(amount: Decimal, from_workbook: bool) -> Decimal:
    """A workbook's formulas leave fractions of a cent. In text, only a float's noise may."""
    if not amount.is_finite() or abs(amount) > MOST:
        raise ValueError(f"an amount can be at most {MOST:,}")
    cents = amount.quantize(CENT, ROUND_HALF_UP)
    if abs(cents - amount) > Decimal("0.000001") and not from_workbook:
        raise ValueError(f"{amount} is not whole cents; round it to two decimals")
    return cents
