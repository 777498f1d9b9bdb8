"""A table in a file. It is read once for its habits and its size, and then streamed."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import BinaryIO

from domain.values.refusal import refuse, suggest
from intake.tables.cells import Habits, Row, tidy
from intake.tables.delimited import SEPARATORS, delimited_rows
from intake.tables.headers import Columns, plain
from intake.tables.options import ReadingOptions
from intake.tables.workbook import Cell, Workbook
from intake.text import CODE_PAGES, encoding_of

HEADER_WITHIN_ROWS = 50
LEAST_HEADINGS = 2
MOST_PHYSICAL_ROWS = 2_000_000

Source = Callable[[], Iterable[Sequence[Cell]]]


class Table:
    def __init__(
        self, file: BinaryIO, columns: Columns, options: ReadingOptions, most_rows: int
    ) -> None:
        self.notes: list[str] = []
        self.habits = Habits(options)
        self._columns = columns
        self._source, self._header_at = self._choose(file, options)
        self.header = [
            str(tidy(cell)) for cell in next(islice(self._source(), self._header_at, None))
        ]
        self.places = columns.locate(self.header)
        self.headings = {name: self.header[place] for name, place in self.places.items()}
        self.unused = columns.unused(self.header, self.places)
        self.size, self._usual_width = self._survey(most_rows)

    def __iter__(self) -> Iterator[Row]:
        """Blank rows and repeated headers are left out."""
        width = len(self.header)
        for number, cells in self._data():
            values = {
                name: cells[place] for name, place in self.places.items() if place < len(cells)
            }
            row = Row(number, cells, values, self.headings, self.habits)
            if (
                self._is_text
                and len(cells) > width
                and (any(cells[width:]) or len(cells) != self._usual_width)
            ):
                row.fault(
                    None,
                    "has more cells than the header; put quotes round any that holds the separator",
                )
            if self._is_text and any(_swallowed_rows(str(cell), width) for cell in cells):
                row.fault(None, "a quotation mark is never closed, and takes in the rows below")
            yield row

    def _data(self) -> Iterator[tuple[int, list[Cell]]]:
        first = min(self.places.values())
        heading = plain(self.header[first])
        for number, raw in enumerate(self._source(), 1):
            if number > MOST_PHYSICAL_ROWS:
                raise refuse("", f"a file can have at most {MOST_PHYSICAL_ROWS:,} rows")
            cells = [tidy(cell) for cell in raw]
            if number <= self._header_at + 1 or all(cell == "" for cell in cells):
                continue
            repeats = any(
                len(str(c)) < 60 and plain(c) == heading for c in cells[first : first + 1]
            )
            if repeats and self._columns.recognised(cells) >= LEAST_HEADINGS:
                if self._columns.locate(cells) != self.places:
                    raise refuse(
                        f"row {number}",
                        "is a second header, with other columns; split the file here",
                    )
                continue
            yield number, cells

    def _survey(self, most_rows: int) -> tuple[int, int]:
        amounts = [self.places[name] for name in self._columns.amounts & self.places.keys()]
        days = [self.places[name] for name in self._columns.days & self.places.keys()]
        size, widths = 0, Counter[int]()
        for size, (_, cells) in enumerate(self._data(), 1):
            if size > most_rows:
                raise refuse("", f"the file can have at most {most_rows:,} rows; split it")
            widths[len(cells)] += 1
            for place in amounts:
                self.habits.notice_amount(cells[place] if place < len(cells) else "")
            for place in days:
                self.habits.notice_date(cells[place] if place < len(cells) else "")
        return size, max(widths, key=lambda width: (widths[width], -width), default=0)

    def _choose(self, file: BinaryIO, options: ReadingOptions) -> tuple[Source, int]:
        """The sheet, or the separator, under which a header can be found."""
        file.seek(0)
        magic = file.read(4)
        if magic in (b"\xd0\xcf\x11\xe0", b"%PDF"):
            raise refuse("", "this is a PDF, or an old or locked workbook; save it as XLSX or CSV")
        self._is_text = magic != b"PK\x03\x04"
        sources = self._separators(file, options) if self._is_text else _sheets(file, options)
        headers = {name: self._best_header(source) for name, source in sources.items()}
        found = {name: best for name, best in headers.items() if best[0] >= LEAST_HEADINGS}
        if not found:
            some = ", ".join(names[0] for names in islice(self._columns.headings.values(), 5))
            raise refuse("", f"no header row was found; it should name columns such as {some}")
        best = max(found, key=lambda name: found[name][0])
        if (
            not self._is_text
            and len(rivals := [n for n in found if 2 * found[n][0] > found[best][0]]) > 1
        ):
            raise refuse("sheet", f"several sheets have data; name one of: {', '.join(rivals)}")
        if not self._is_text and len(sources) > 1:
            self.notes.append(f"Only the sheet {best!r} was read.")
        return sources[best], found[best][1]

    def _separators(self, file: BinaryIO, options: ReadingOptions) -> dict[str, Source]:
        encoding = encoding_of(file, options.encoding)
        if encoding in CODE_PAGES and not options.encoding:
            self.notes.append(
                f"The file is not UTF-8, and was read as {encoding}. Check any accents."
            )
        return {each: partial(delimited_rows, file, encoding, each) for each in SEPARATORS}

    def _best_header(self, source: Source) -> tuple[int, int]:
        scores = [self._columns.recognised(row) for row in islice(source(), HEADER_WITHIN_ROWS)]
        return max(scores, default=0), scores.index(max(scores)) if scores else 0


def _sheets(file: BinaryIO, options: ReadingOptions) -> dict[str, Source]:
    workbook = Workbook(file)
    if options.sheet and options.sheet not in workbook.sheets:
        raise refuse(
            "sheet", f"the workbook has no such sheet; {suggest(options.sheet, workbook.sheets)}"
        )
    chosen = (name for name in workbook.sheets if options.sheet in (None, name))
    return {name: partial(workbook.rows, name) for name in chosen}


def _swallowed_rows(cell: str, width: int) -> bool:
    lines = cell.splitlines()[1:] if len(cell) > width else ()
    return any(line.count(each) >= max(width - 2, 2) for line in lines for each in SEPARATORS[:4])
