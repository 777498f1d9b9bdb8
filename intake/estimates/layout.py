"""Telling an estimate's lines from its headings, totals and summary, and checking the totals."""

import re
from bisect import bisect
from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import accumulate

from domain.money import ZERO, dollars, total
from domain.refusal import Fault, Refusal
from intake.estimates.lines import MARKUPS, Line, read_line, written_amounts
from intake.tables.cells import Row
from intake.tables.headers import plain
from intake.tables.table import Table

CHECKED = {"rcv": "RCV", "acv": "ACV", "depreciation": "depreciation"}

_TOTAL = re.compile(
    r"^(grand |sub-? ?)?totals?(:| for | - |$)|\b(sub-? ?)?totals?:?$|^(sum|rcv"
    r"|replacement cost( value)?):?$|^total (rcv|replacement|estimate)"
)
_WHOLE = re.compile(r"grand|line items? total")
_SUMMARY = re.compile(
    r"^(less\b|net\b|total (non-?)?(recoverable|depreciation|acv|paid))|^(deductible"
    r"|depreciation|acv|actual cash value|prior payments?)\W*(\(.*\))?$"
)
_MARKUP = re.compile(
    r"^((general |gc )?contractor'?s? |materials? |state |total )*((sales )?tax(es)?|overhead"
    r"|profit|o ?(&|and) ?p)"
    r"( (&|and) profit)?( on materials?)?[^a-z]*$"
)


@dataclass
class Layout:
    lines: list[Line] = field(default_factory=list)
    markups: list[Line] = field(default_factory=list)
    """Tax, overhead and profit that stand on rows of their own, and are in no line."""
    totals_checked: int = 0
    notes: list[str] = field(default_factory=list)


def lay_out(table: Table, depreciate_labor: bool) -> Layout:
    layout, totals, faults = Layout(), list[tuple[Row, dict[str, Decimal]]](), list[Fault]()
    breaks, running = [0], ZERO  # the rows after which a section may begin
    for row in table:
        label = _label(row)
        itemised = bool(re.match(r"\D{0,3}\d", row.text("id") or "") or row.text("unit_price"))
        if not itemised and (_SUMMARY.search(label) or _is_prose(row)):
            breaks.append(row.number)
            if _SUMMARY.search(label):
                layout.notes.append(f"Row {row.number} ({label}) is a summary, and was left out.")
            continue
        written = written_amounts(row)
        may_be_total = not itemised and (
            not label or ("total" in label and not row.text("quantity"))
        )
        if not _MARKUP.search(label) and (
            (not itemised and _TOTAL.search(label))
            or (may_be_total and len(layout.lines) > 1 and written.get("rcv") == running)
        ):
            totals.append((row, written))
            breaks.append(row.number)
            faults += (fault for fault in row.faults if "never calculated" not in fault.message)
            continue
        if _MARKUP.search(label) and not written.keys() & {"rcv", "base"}:
            written = {"rcv": total(written.get(name, ZERO) for name in MARKUPS)}
        line = read_line(row, written, depreciate_labor)
        if line is None and not row.faults and (written or row.text("quantity")):
            row.fault("rcv", "the line has no price; give its RCV, or 0")
        elif line and not (label or itemised):
            row.fault("description", "is empty, and the row is not the sum of those above")
        elif line:
            line.description = line.description or label
            (layout.markups if _MARKUP.search(label) else layout.lines).append(line)
            running += written.get("rcv", line.rcv)
        faults += row.faults
    if faults:
        raise Refusal(faults[:50])
    _settle_markups(layout, totals, breaks)
    return layout


def _label(row: Row) -> str:
    words = (
        str(cell)
        for cell in row.cells
        if isinstance(cell, str) and re.search("[A-Za-z]{3}|&", cell)
    )
    return " ".join((row.text("description") or next(words, "")).lower().split())


def _is_prose(row: Row) -> bool:
    """A section's heading, a page's title or a footnote."""
    if (
        row.faults
        or sum(row.verbatim(name) is not None for name in ("description", "rcv", "acv")) == 3
    ):
        return False
    return not any(
        re.search("[0-9]", str(row.values.get(name, "")))
        for name in ("quantity", "rcv", "acv", "base", "total", "depreciation", *MARKUPS)
    )


def _settle_markups(
    layout: Layout, totals: list[tuple[Row, dict[str, Decimal]]], breaks: list[int]
) -> None:
    """A row that only sums up what the lines hold already must not be added to them again."""
    columns = {
        name: total(line.written.get(name, ZERO) for line in layout.lines) for name in MARKUPS
    }
    recaps = {
        amount for amount in (*columns.values(), columns["overhead"] + columns["profit"]) if amount
    }
    both = total(each.rcv for each in layout.markups if "tax" not in each.description.lower())
    extra = [
        m
        for m in layout.markups
        if m.rcv not in recaps and ("tax" in m.description.lower() or both not in recaps)
    ]
    last_total = max((row.number for row, written in totals if written), default=0)
    before_it = [each for each in extra if each.row.number < last_total]
    attempts = [extra, [each for each in extra if each not in before_it]]
    faults = [_disagreements(layout.lines + markups, totals, breaks) for markups in attempts]
    if all(faults):
        raise Refusal(faults[0])
    kept = attempts[faults.index([])]
    for each in layout.markups:
        if each not in kept:
            layout.notes.append(
                f"Row {each.row.number} ({each.description}) is in the lines already, "
                "and was not added."
            )
    layout.markups, layout.totals_checked = kept, sum(bool(w.keys() & CHECKED) for _, w in totals)


def _disagreements(
    lines: list[Line], totals: list[tuple[Row, dict[str, Decimal]]], breaks: list[int]
) -> list[Fault]:
    """A total must be that of a run of sections next to it, or of one coverage."""
    lines = sorted(lines, key=lambda line: line.row.number)
    rows = [line.row.number for line in lines]
    groups = [line.row.text("group") for line in lines]
    edges = {bisect(rows, number) for number in breaks} | {len(lines)}
    edges |= {place for place in range(1, len(lines)) if groups[place] != groups[place - 1]}
    faults = []
    for name, title in CHECKED.items():
        amounts = [_as_written(line, name) for line in lines]
        sums, by_coverage = [ZERO, *accumulate(amounts)], defaultdict[str, Decimal](Decimal)
        for line, amount in zip(lines, amounts, strict=True):
            by_coverage[plain(line.row.text("coverage"))] += amount
        for row, written in totals:
            at = bisect(rows, row.number)
            whole = sums[at] if at else sums[-1]
            allowed = {whole, sums[-1]}
            if not _WHOLE.search(_label(row)):
                allowed |= {
                    sums[at] - sums[edge] if edge < at else sums[edge] - sums[at]
                    for edge in edges - {at}
                }
                allowed |= set(by_coverage.values())
            if name in written and abs(written[name]) not in set(map(abs, allowed)):
                faults.append(
                    Fault(
                        f"row {row.number}, column {row.headings.get(name, title)}",
                        f"the file's total is {dollars(written[name])}, "
                        f"but the lines above come to {dollars(whole)}; "
                        "a line may be missing or changed",
                    )
                )
    return faults[:50]


def _as_written(line: Line, name: str) -> Decimal:
    worked_out = {"rcv": line.rcv, "acv": line.acv, "depreciation": line.rcv - line.acv}
    return line.written.get(name, worked_out[name])
