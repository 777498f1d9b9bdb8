"""A table on a sheet. It is read once for its habits and its size, and then streamed."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import BinaryIO, Self

from domain.values.refusal import refuse
from intake.tables.cells import ERROR, Habits, Row, tidied, tidy
from intake.tables.delimited import SEPARATORS
from intake.tables.grid import SheetRow
from intake.tables.headers import Columns, plain
from intake.tables.options import ReadingOptions
from intake.tables.sheets import LEAST_HEADINGS, Book, Found

MOST_PHYSICAL_ROWS = 2_000_000


class Table:
    def __init__(
        self, sheet: Found, columns: Columns, options: ReadingOptions, most_rows: int, at: str = ""
    ) -> None:
        """`at` names the sheet in each fault, where several are read."""
        self.notes: list[str] = []
        self.name, self.habits = sheet.name, Habits(options)
        self._sheet, self._columns, self._at = sheet, columns, at
        self.header = [str(tidy(cell)) for cell in sheet.header.cells]
        self.places = columns.locate(self.header)
        self.headings = {name: self.header[place] for name, place in self.places.items()}
        self.unused = columns.unused(self.header, self.places)
        self.titles = [
            title
            for row in islice(sheet.rows(), sheet.header.first_row)
            if (title := " ".join(str(tidy(cell)) for cell in row.cells).strip())
        ]
        """The text of each row above the header."""
        self.footers: list[str] = []
        """The rows at the end that hold one text each."""
        self.concealed: list[int] = []
        self.size, self._usual_width = self._survey(most_rows)
        self._require_a_choice(options)

    @classmethod
    def of(cls, file: BinaryIO, columns: Columns, options: ReadingOptions, most_rows: int) -> Self:
        """The only one in the file."""
        book = Book(file, columns, options)
        table = cls(book.only(), columns, options, most_rows)
        table.notes[:0] = book.notes
        return table

    def __iter__(self) -> Iterator[Row]:
        """Blank rows and repeated headers are left out."""
        return self.rows(self.habits.options.hidden_rows == "take")

    def rows(self, with_concealed: bool) -> Iterator[Row]:
        for number, (cells, concealed, merged) in self._data():
            if with_concealed or not concealed:
                values = {n: cells[place] for n, place in self.places.items() if place < len(cells)}
                place = f"{self._at}row {number}"
                row = Row(number, place, cells, values, self.headings, self.habits)
                self._check(row, merged)
                yield row

    def _check(self, row: Row, merged: frozenset[int]) -> None:
        cells, width = row.cells, len(self.header)
        whole = "".join(map(str, cells))
        if self._sheet.is_text:
            if len(cells) > width and (any(cells[width:]) or len(cells) != self._usual_width):
                advice = "put quotes round any that holds the separator"
                row.fault(None, f"has more cells than the header; {advice}")
            if not whole.isprintable() and any(_swallowed_rows(str(c), width) for c in cells):
                row.fault(None, "a quotation mark is never closed, and takes in the rows below")
        for name, cell in row.values.items() if merged or "#" in whole or ":" in whole else ():
            if isinstance(cell, str) and ERROR.fullmatch(cell):
                row.fault(name, f"{cell} is a spreadsheet's error, not a value; mend the cell")
            elif merged and self.places[name] in merged and name in self._columns.added_up:
                row.fault(name, "one amount is merged over several rows; give each row its own")

    def _data(self) -> Iterator[tuple[int, SheetRow]]:
        first, header = min(self.places.values()), self._sheet.header
        heading = plain(self.header[first])
        for number, raw in enumerate(self._sheet.rows(), 1):
            if number > MOST_PHYSICAL_ROWS:
                raise refuse("", f"a file can have at most {MOST_PHYSICAL_ROWS:,} rows")
            cells = tidied(raw.cells)
            own = [c for n, c in enumerate(cells) if n not in raw.merged] if raw.merged else cells
            if number <= header.last_row + 1 or own.count("") == len(own):
                continue
            if header.last_row > header.first_row and raw.cells in header.written:
                continue
            lead = str(cells[first]) if first < len(cells) else ""
            repeats = len(lead) < 60 and plain(lead) == heading
            if repeats and self._columns.recognised(cells) >= LEAST_HEADINGS:
                if self._columns.locate(cells) != self.places:
                    raise refuse(
                        f"{self._at}row {number}",
                        "is a second header, with other columns; split the file here",
                    )
                continue
            yield number, SheetRow(cells, raw.concealed, raw.merged)

    def _survey(self, most_rows: int) -> tuple[int, int]:
        amounts = [self.places[name] for name in self._columns.amounts & self.places.keys()]
        days = [self.places[name] for name in self._columns.days & self.places.keys()]
        size, widths = 0, Counter[int]()
        for size, (number, (cells, concealed, _)) in enumerate(self._data(), 1):
            if size > most_rows:
                raise refuse("", f"the file can have at most {most_rows:,} rows; split it")
            if concealed and any(cells):
                self.concealed.append(number)
            widths[len(cells)] += 1
            if len(cells) - cells.count("") != 1:
                self.footers = []
            elif len(self.footers) < 10:
                self.footers.append("".join(map(str, cells)))
            for place in amounts:
                self.habits.notice_amount(cells[place] if place < len(cells) else "")
            for place in days:
                self.habits.notice_date(cells[place] if place < len(cells) else "")
        if self.habits.options.hidden_rows == "skip":
            size -= len(self.concealed)
        return size, max(widths, key=lambda width: (widths[width], -width), default=0)

    def _require_a_choice(self, options: ReadingOptions) -> None:
        if not self.concealed:
            return
        rows = self._at + listed("row", self.concealed)
        if not options.hidden_rows:
            raise refuse(
                "hidden_rows",
                f"the file has rows that are hidden, filtered out or struck through ({rows}); "
                "set this to take or skip, or delete them",
            )
        done = "taken" if options.hidden_rows == "take" else "skipped"
        self.notes.append(f"Hidden, filtered or struck-through rows were {done}: {rows}.")


def listed(noun: str, names: list[int] | list[str], most: int = 12) -> str:
    """Such as "rows 2, 3 and 40 more"."""
    more = f" and {len(names) - most:,} more" * (len(names) > most)
    return f"{noun}{'s' * (len(names) > 1)} {', '.join(map(str, names[:most]))}{more}"


def _swallowed_rows(cell: str, width: int) -> bool:
    lines = cell.splitlines()[1:] if len(cell) > width else ()
    return any(line.count(each) >= max(width - 2, 2) for line in lines for each in SEPARATORS[:4])
