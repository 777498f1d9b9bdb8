"""What each row of an estimate is: a line, a heading, a total, a markup or part of a recap."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import takewhile
from typing import Literal

from domain.values.money import ZERO, total
from intake.estimates.lines import MARKUPS, written_amounts
from intake.estimates.totals import WHOLE
from intake.tables.cells import Row

Role = Literal["line", "doubtful", "heading", "total", "markup", "recap"]

_TOTAL = re.compile(
    r"^(grand |sub-? ?)?totals?(:| for | - |$)|\b(sub-? ?)?totals?:?$|(carried|brought) forward"
    r"|^(sum|rcv|replacement cost( value)?):?$|^total (rcv|replacement|estimate|claim)"
)
_SUMMARY = re.compile(
    r"^(less|net)\b|deductible|depreciation|amount due|\b(payments?|paid)\b|^(total )?(acv"
    r"|actual cash value)"
)
_MARKUP = re.compile(r"([a-z']+ ){0,3}(tax(es)?|overhead|profit|o ?(&|and) ?p)( on materials?)?")
_PRICES = ("rcv", "acv", "base", "total", "depreciation", *MARKUPS)


@dataclass(slots=True, eq=False)
class Part:
    row: Row
    label: str
    role: Role
    written: dict[str, Decimal] = field(default_factory=dict)

    @property
    def price(self) -> Decimal:
        return self.written.get("rcv", self.written.get("base", ZERO))


def parts_of(rows: list[Row]) -> list[Part]:
    # Where lines carry a number or a quantity, a row with neither is probably something else.
    numbered, counted = any(map(_number, rows)), any(map(_quantity, rows))
    parts = [_by_its_words(row, numbered or counted) for row in rows]
    last_itemised = max(
        (n for n, row in enumerate(rows) if _number(row) or _quantity(row)), default=None
    )
    so_far, markups, ended = ZERO, ZERO, None
    for place, part in enumerate(parts):
        if "total" in part.label and markups and part.price == so_far + markups:
            part.role = "total"  # such as "Total with tax"
        if last_itemised is None or place > last_itemised:
            if part.role == "heading" and re.search("recap|summary", part.label) and so_far:
                ended = "recap"
            if ended == "recap" or (
                ended and last_itemised is not None and part.role == "doubtful"
            ):
                part.role = part.role if part.role in ("heading", "markup") else "recap"
            elif ended and part.role in ("line", "doubtful"):
                part.row.fault(
                    None, "follows the file's total; remove it, or move it up among the lines"
                )
        if part.role == "doubtful":
            part.role = _by_its_sum(part, parts, place, so_far, numbered)
        if part.role == "total" and part.price == so_far != 0:
            conclusive = (
                WHOLE.search(part.label) or last_itemised is not None or place == _last_total(parts)
            )
            ended = ended or ("total" if conclusive and place > (last_itemised or 0) else None)
        so_far += part.price if part.role == "line" else ZERO
        markups += part.price if part.role == "markup" and "total" not in part.label else ZERO
    return parts


def _by_its_words(row: Row, itemised_file: bool) -> Part:
    words = (
        cell for cell in row.cells if isinstance(cell, str) and re.search("[A-Za-z]{3}|&", cell)
    )
    label = " ".join((row.text("description") or next(words, "")).lower().split())
    priced = [str(row.values[name]) for name in _PRICES if row.text(name)]
    if not (
        row.faults
        or _quantity(row)
        or (priced and row.text("description"))
        or re.search("[0-9]", "".join(priced))
    ):
        return Part(row, label, "heading")
    itemised = _number(row) or _quantity(row)
    if _MARKUP.fullmatch(" ".join(re.sub(r"[^a-z&' ]", " ", label).split())):
        role: Role = "markup"
    elif not itemised and _SUMMARY.search(label):
        return Part(row, label, "recap")
    elif (
        _TOTAL.search(label)
        and not row.text("unit_price")
        and not (_number(row) and _quantity(row))
    ):
        role = "total"
    else:
        suspect = itemised_file or "total" in label or not row.text("description")
        role = "doubtful" if suspect and not itemised else "line"
    return Part(row, label, role, written_amounts(row))


def _by_its_sum(part: Part, parts: list[Part], place: int, so_far: Decimal, numbered: bool) -> Role:
    """A row that equals the lines beside it is their subtotal, whatever it is called."""
    called_so = numbered or "total" in part.label or not part.row.text("description")
    before = (parts[n] for n in range(place - 1, -1, -1))
    after = (parts[n] for n in range(place + 1, len(parts)))
    for side in (before, after):
        run = list(takewhile(lambda each: each.role == "line", side))
        if len(run) >= (1 if called_so else 2) and total(each.price for each in run) == part.price:
            return "total"
    if called_so and part.price == so_far != 0:
        return "total"
    if numbered or not part.row.text("description"):
        part.row.fault(
            None,
            "has no line number or description of its own, "
            "and is not the sum of the lines beside it; give it them, or remove it",
        )
    return "line"


def _last_total(parts: list[Part]) -> int | None:
    """Where the only plain "Total" is, if it is the last total too."""
    totals = [place for place, part in enumerate(parts) if part.role == "total"]
    return totals[-1] if re.fullmatch("totals?:?", parts[totals[-1]].label) else None


def _number(row: Row) -> bool:
    return bool(re.match(r"\D{0,3}\d", row.text("id") or ""))


def _quantity(row: Row) -> bool:
    return bool(re.search("[0-9]", f"{row.text('quantity') or ''}{row.text('unit_price') or ''}"))
