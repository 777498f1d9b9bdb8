"""An estimate's lines and markups, once its totals have vouched for them."""

from dataclasses import dataclass, field

from domain.values.money import ZERO, total
from domain.values.refusal import Refusal
from intake.estimates.guessing import cover_named
from intake.estimates.lines import MARKUPS, Line, read_line
from intake.estimates.roles import Part, parts_of
from intake.estimates.totals import CHECKED, StatedTotal, disagreements
from intake.tables.table import Table


@dataclass
class Layout:
    lines: list[Line] = field(default_factory=list)
    markups: list[Line] = field(default_factory=list)
    """Tax, overhead and profit that stand on rows of their own, and are in no line."""
    notes: list[str] = field(default_factory=list)


def lay_out(table: Table, depreciate_labor: bool) -> Layout:
    layout, parts = Layout(), parts_of(list(table))
    _inherit(parts)
    for part in (each for each in parts if each.role in ("line", "markup")):
        row, written = part.row, part.written
        if part.role == "markup" and not written.keys() & {"rcv", "base"}:
            written = {"rcv": total(written.get(name, ZERO) for name in MARKUPS)}
        if line := read_line(row, written, depreciate_labor):
            line.description = line.description or part.label
            (layout.lines if part.role == "line" else layout.markups).append(line)
        elif not row.faults:
            row.fault("rcv", "the line has no price; give its RCV, or 0")
    found = ((part.role, fault) for part in parts for fault in part.row.faults)
    faults = [f for role, f in found if role != "total" or "never calculated" not in f.message]
    if faults:
        raise Refusal(faults[:50])

    totals = [
        StatedTotal(p.row, p.label, p.written)
        for p in parts
        if p.role == "total" and p.written.keys() & CHECKED
    ]
    _drop_counted_markups(
        layout, totals, [p.row.number for p in parts if p.role not in ("line", "markup")]
    )
    if recap := [str(part.row.number) for part in parts if part.role == "recap"]:
        layout.notes.append(
            f"Left out as a summary: row{'s' * (len(recap) > 1)} {', '.join(recap)}."
        )
    layout.notes.append(_vouching(layout, totals))
    return layout


def _inherit(parts: list[Part]) -> None:
    """A line with no coverage or group is under the heading, or the merged cell, above it."""
    above: dict[str, str] = {}
    for part in parts:
        if part.role == "heading" and part.label:
            # "Garage" may be a room of the house, so a heading names a coverage only outright.
            is_cover = (
                cover_named(part.label)
                and len(part.label) < 40
                and part.label not in ("garage", "fence")
            )
            above |= {"coverage": part.label, "group": ""} if is_cover else {"group": part.label}
        elif part.role == "line":
            above |= {"coverage": given} if (given := part.row.text("coverage")) else {}
            part.row.values |= {
                name: text for name, text in above.items() if not part.row.text(name)
            }


def _drop_counted_markups(layout: Layout, totals: list[StatedTotal], breaks: list[int]) -> None:
    """A row that only sums up the lines, or the rows before it, must not be added again."""
    column = {
        name: total(line.written.get(name, ZERO) for line in layout.lines) for name in MARKUPS
    }
    in_lines = {
        True: column["tax"],
        False: column["markup"] + column["overhead"] + column["profit"],
    }
    extra = []
    for is_tax, counted in in_lines.items():
        rows = [each for each in layout.markups if ("tax" in each.description.lower()) == is_tax]
        rows = [each for n, each in enumerate(rows) if not _sums_up(each, rows[:n])]
        extra += rows if total(each.rcv for each in rows) != counted else []
    last_total = max((each.row.number for each in totals), default=0)
    attempts = [extra, [each for each in extra if each.row.number > last_total]]
    faults = [disagreements(layout.lines + markups, totals, breaks) for markups in attempts]
    if all(faults):
        raise Refusal(faults[0])
    kept = attempts[faults.index([])]
    for each in (each for each in layout.markups if each not in kept):
        layout.notes.append(
            f"Row {each.row.number} ({each.description}) is counted already, and was not added."
        )
    layout.markups = [each for each in layout.markups if each in kept]


def _sums_up(row: Line, earlier: list[Line]) -> bool:
    runs = (total(each.rcv for each in earlier[start:]) for start in range(len(earlier)))
    return "total" in row.description.lower() and row.rcv in runs


def _vouching(layout: Layout, totals: list[StatedTotal]) -> str:
    if not totals:
        return "The file has no totals to check the sums against."
    last = max(each.row.number for each in totals)
    if unchecked := sum(line.row.number > last for line in layout.lines + layout.markups):
        return (
            "The file's totals agree with the rows above them, "
            f"but none covers the last {unchecked}."
        )
    return "The sums agree with the file's own totals."
