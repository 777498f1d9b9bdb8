"""Finding a table's header row, and which column holds what."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property

from domain.values.refusal import Fault, Refusal, refuse


def plain(text: object) -> str:
    """Only its letters and digits, without case or accents."""
    return re.sub(r"[^a-z0-9#%]", "", unicodedata.normalize("NFKD", str(text)).casefold())


def _heading(text: object) -> str:
    aside = r"(?i)[(\[]\s*(\$|usd|us\$|yrs?|years?|optional|required|[mdy/-]{6,})\s*[)\]]"
    return plain(re.sub(aside, "", str(text)))


@dataclass(frozen=True)
class Columns:
    """The fields that a kind of table has, each with its headings, best first."""

    headings: Mapping[str, Sequence[str]]
    amounts: frozenset[str] = frozenset()
    days: frozenset[str] = frozenset()
    ignored: frozenset[str] = field(default_factory=frozenset)
    """Headings that are known, and mean nothing here."""

    @cached_property
    def _known(self) -> dict[str, list[str]]:
        return {name: [_heading(each) for each in names] for name, names in self.headings.items()}

    @cached_property
    def _every(self) -> frozenset[str]:
        return frozenset(each for names in self._known.values() for each in names)

    def recognised(self, row: Sequence[object]) -> int:
        return len(self._every.intersection(map(_heading, row)))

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
