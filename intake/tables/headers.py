"""Finding a table's header row, and which column holds what."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property
from itertools import pairwise, zip_longest

from domain.values.refusal import Fault, Refusal, refuse
from intake.tables.grid import Cell

_NOT_PLAIN = re.compile(r"[^a-z0-9#%]")
_FIGURE = re.compile(r"[-($ ]*[0-9]")


def plain(text: object) -> str:
    """Only its letters and digits, without case or accents."""
    return _NOT_PLAIN.sub("", unicodedata.normalize("NFKD", str(text)).casefold())


def _heading(text: object) -> str:
    aside = r"(?i)[(\[]\s*(\$|usd|us\$|yrs?|years?|optional|required|[mdy/-]{6,})\s*[)\]]"
    return plain(re.sub(aside, "", str(text)))


@dataclass(frozen=True)
class Header:
    cells: Sequence[Cell] = ()
    score: int = 0
    """How many of its headings are known."""
    first_row: int = 0
    written: Sequence[Sequence[Cell]] = ((),)
    """Its one or two rows, as the sheet has them."""

    @property
    def last_row(self) -> int:
        return self.first_row + len(self.written) - 1


@dataclass(frozen=True)
class Columns:
    """The fields that a kind of table has, each with its headings, best first."""

    headings: Mapping[str, Sequence[str]]
    amounts: frozenset[str] = frozenset()
    days: frozenset[str] = frozenset()
    ignored: frozenset[str] = field(default_factory=frozenset)
    """Headings that are known, and mean nothing here."""
    added_up: frozenset[str] = frozenset()
    """The amounts that would count twice if a merged cell gave one to two rows."""

    @cached_property
    def _known(self) -> dict[str, list[str]]:
        return {name: [_heading(each) for each in names] for name, names in self.headings.items()}

    @cached_property
    def _every(self) -> frozenset[str]:
        return frozenset(each for names in self._known.values() for each in names)

    def recognised(self, row: Sequence[object]) -> int:
        return len(self._every.intersection(map(_heading, row)))

    def best_header(self, rows: Sequence[Sequence[Cell]]) -> Header:
        """Of one row, or of two where that makes more headings known, or any longer."""
        found = [(Header(row, self.recognised(row), at, [row]), 0.0) for at, row in enumerate(rows)]
        for at, (upper, lower) in enumerate(pairwise(rows)):
            if all(isinstance(cell, str) and not _FIGURE.match(cell) for cell in (*upper, *lower)):
                cells, joined = self._stacked(upper, lower)
                header = Header(cells, self.recognised(cells), at, [upper, lower])
                found.append((header, 0.5 if joined else -0.5))
        best = max(found, key=lambda each: each[0].score + each[1], default=(Header(), 0))
        return best[0]

    def _stacked(self, upper: Sequence[Cell], lower: Sequence[Cell]) -> tuple[list[Cell], bool]:
        """Such as "Actual Cash" over "Value", or "Depreciation" over both "%" and "Amount"."""
        cells, joined, spanning = list[Cell](), False, ""
        for above, below in zip_longest(map(str, upper), map(str, lower), fillvalue=""):
            spanning = above or spanning
            both = f"{spanning} {below}"
            repeated = below and lower.count(below) > 1  # only the upper row tells them apart
            if (
                spanning
                and below
                and above != below
                and (repeated or _heading(both) in self._every)
            ):
                cells.append(both)
                joined = joined or _heading(both) in self._every
            elif known := [each for each in (below, above) if _heading(each) in self._every]:
                cells.append(known[0])
            else:
                cells.append(below if above == below else f"{above} {below}".strip())
        return cells, joined

    def locate(self, header: Sequence[object]) -> dict[str, int]:
        given, found = [_heading(cell) for cell in header], {}
        for name, headings in self._known.items():
            if (heading := next((each for each in headings if each in given), None)) is not None:
                if given.count(heading) > 1:
                    raise refuse(
                        f"column {header[given.index(heading)]}", "is there twice; keep one"
                    )
                found[name] = given.index(heading)
        if faults := list(self._misspelt(header, found)):
            raise Refusal(faults)
        return found

    def unused(self, header: Sequence[object], found: dict[str, int]) -> list[str]:
        ignored, used = set(map(_heading, self.ignored)), set(found.values())
        cells = (cell for place, cell in enumerate(header) if place not in used)
        return [str(cell) for cell in cells if _heading(cell) and _heading(cell) not in ignored]

    def _misspelt(self, header: Sequence[object], found: dict[str, int]) -> list[Fault]:
        """Skipping a misspelt optional column would change money without a word."""
        unfound = ((name, known) for name, known in self._known.items() if name not in found)
        missing = {each: name for name, known in unfound for each in known if len(each) > 6}
        return [
            Fault(
                f"column {cell}",
                f"is not known; if it means {self.headings[missing[near]][0]!r} call it "
                "that, or else rename it",
            )
            for cell in self.unused(header, found)
            if _heading(cell) not in self._every
            for near in get_close_matches(_heading(cell), missing, n=1, cutoff=0.87)
        ]
