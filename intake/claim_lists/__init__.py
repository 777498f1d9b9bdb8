"""A list of claims, in a table or in JSON, checked and streamed one claim at a time."""

import hashlib
import re
import sqlite3
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from typing import Any, BinaryIO, TypeVar

from domain.claim.draft import Occasion
from domain.commands import ClaimFile, parse_claim_file
from domain.decide import vet
from domain.values.refusal import Fault, Refusal, refuse
from intake.claim_files import Entry, count_claims, is_json, read_claim_files
from intake.claim_lists.columns import PROBLEM, Mapping, first_heading
from intake.claim_lists.rows import claim_data, point_at_columns
from intake.claim_lists.standing import Standing
from intake.envelopes import Envelope
from intake.runs import in_runs, through
from intake.tables.cells import Row
from intake.tables.headers import plain
from intake.tables.options import ReadingOptions
from intake.tables.table import Table

T = TypeVar("T")

MOST_CLAIMS = 500_000
SOURCE = "import"

_TOTAL = re.compile(r"(?i)\b(sub-? ?)?totals?\b|^(sum|count)\b")
_WEIGHTY = {  # by field: headings that may speak of it, and what skipping one would do
    "paid": (r"paid|payment|advance|check am|draft am", "or it would be paid again"),
    "deductible": (r"deductible|\bded\b", "or too much would be paid"),
    "mortgagee": (r"mortgag|lien|co-?insured|payee", "or a payee would be left off"),
}


class ClaimList:
    """What is wrong with the whole file raises here. What is wrong with a claim is in its entry."""

    def __init__(
        self, file: BinaryIO, occasion: Occasion, options: ReadingOptions, mapping: Mapping
    ) -> None:
        self._file, self._occasion, self._options, self._mapping = file, occasion, options, mapping
        self._table = None if is_json(file) else self._open_table()
        self.size = self._table.size if self._table else count_claims(file, MOST_CLAIMS)
        self.notes = self._table.notes if self._table else []

    @property
    def refused_header(self) -> list[str] | None:
        """For a report of refused rows. None when the file is JSON, whose report is JSON Lines."""
        return [PROBLEM, *self._own(self._table.header)] if self._table else None

    def __iter__(self) -> Iterator[Entry]:
        # On disk, so that memory stays flat however long the list is.
        with closing(sqlite3.connect("", check_same_thread=False)) as seen:
            seen.execute("CREATE TABLE claims (id TEXT PRIMARY KEY, place TEXT)")
            for entry in self._rows(self._table) if self._table else self._json():
                key = (entry.claim_id, entry.place)
                if (
                    isinstance(entry.claim, ClaimFile)
                    and not seen.execute("INSERT OR IGNORE INTO claims VALUES (?, ?)", key).rowcount
                ):
                    (first,) = seen.execute(
                        "SELECT place FROM claims WHERE id = ?", key[:1]
                    ).fetchone()
                    entry.claim = refuse(
                        entry.place, f"this claim is also at {first}, which was taken"
                    )
                yield entry

    def _open_table(self) -> Table:
        table = Table.of(self._file, self._mapping.as_columns(), self._options, MOST_CLAIMS)
        if missing := self._mapping.missing_from(table.places):
            advice = "Add each, or name it in a mapping file"
            raise refuse("", f"the file has no column for: {', '.join(missing)}. {advice}")
        if not table.size:
            raise refuse("", "the file holds no claims")
        for name, (pattern, harm) in _WEIGHTY.items():
            for heading in (each for each in table.unused if re.search(pattern, each.lower())):
                if name not in self._mapping.columns:
                    advice = (
                        f"if it matters, put it under {first_heading(name)!r} or another known "
                        f"heading, {harm}"
                    )
                    raise refuse(f"column {heading}", f"is not known: {advice}. If not, remove it")
        if table.unused:
            more = f" and {len(table.unused) - 12} more" * (len(table.unused) > 12)
            table.notes.append(f"Columns not used: {', '.join(table.unused[:12])}{more}.")
        return table

    def _rows(self, table: Table) -> Iterator[Entry]:
        first, times = dict[str, int](), Counter[str]()
        parsed = through(parse_claim_file, self._read(table))
        for row, claim in in_runs(through(partial(vet, occasion=self._occasion), parsed)):
            if isinstance(claim, Refusal) and not row.faults:
                point_at_columns(row, claim)
                claim = Refusal(row.faults)
            yield Entry(row.place, row.verbatim("claim_id"), claim, self._own(row.cells))
            if row.notes:
                first = dict.fromkeys(row.notes, row.number) | first
                times.update(row.notes)
        for note, number in first.items():
            more = f" and {times[note] - 1:,} more" * (times[note] > 1)
            if (text := f"{note} (row {number}{more}).") not in self.notes:
                self.notes.append(text)

    def _read(self, table: Table) -> Iterator[tuple[Row, dict[str, Any] | Refusal]]:
        """Each row that is a claim, with its data or its faults."""
        standing = Standing(table, set(map(plain, (PROBLEM, *self._mapping.ignore))))
        for row in in_runs(table):
            if not _is_claim(row):
                standing.notice_heading(row)
            elif row.faults:
                yield row, Refusal(row.faults)
            else:
                self._mapping.apply(row)
                standing.check(row)
                data = claim_data(row, self._occasion.rules.time_zone)
                yield row, Refusal(row.faults) if row.faults else data

    def _json(self) -> Iterator[Entry]:
        for entry in read_claim_files(self._file, self._options.encoding):
            try:
                if isinstance(entry.claim, Refusal):
                    raise entry.claim
                vet(entry.claim, self._occasion)
            except Refusal as refusal:
                entry.claim = Refusal(
                    Fault(", ".join(filter(None, (entry.place, f.field))), f.message)
                    for f in refusal.faults
                )
            yield entry

    def _own(self, cells: list[T]) -> list[T]:
        """Without the column that an earlier report added."""
        return cells[1:] if self._table and self._table.header[0] == PROBLEM else cells


def envelope_of(claim: ClaimFile) -> Envelope:
    """Its id follows from its content, so importing it again is a duplicate."""
    envelope = Envelope.of(SOURCE, "", claim, claim.claim_id)
    digest = hashlib.sha256(envelope.body.encode()).hexdigest()[:24]
    return envelope._replace(id=f"{claim.claim_id} {digest}")


def _is_claim(row: Row) -> bool:
    """Rather than a total, a section's title or a footnote."""
    if row.faults or row.text("occurred_on") or row.text("peril") or row.text("form"):
        return True
    filled = [str(cell) for cell in row.cells if cell != ""]
    if any(_TOTAL.search(cell) for cell in filled):
        return False
    if row.text("paid") or row.text("replacement_cost"):
        return True
    return bool(row.text("claim_id")) and (
        len(filled) > 1 or bool(re.fullmatch(r"\S*\d\S*", filled[0]))
    )
