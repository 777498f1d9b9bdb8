"""Saying no: which field or rule, and how to mend it."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Literal, Self

Ground = Literal["invalid", "forbidden", "not_found", "conflict"]


@dataclass(frozen=True, slots=True)
class Fault:
    field: str
    """A path such as `commands[0].items[2].replacement_cost`; empty for the whole input."""
    message: str

    def __str__(self) -> str:
        return f"{self.field}: {self.message}" if self.field else self.message

    def under(self, path: str) -> "Fault":
        joint = "." if path and self.field and not self.field.startswith("[") else ""
        return Fault(path + joint + self.field, self.message)


class Refusal(Exception):
    """The input was not accepted, and nothing changed."""

    def __init__(self, faults: Iterable[Fault], ground: Ground = "invalid") -> None:
        self.faults = tuple(faults)
        self.ground = ground
        super().__init__("; ".join(map(str, self.faults)))

    def __reduce__(self) -> tuple[object, ...]:  # so that it can pass between processes
        return type(self), (self.faults, self.ground)

    def under(self, path: str) -> Self:
        """The same refusal, for input that was found at `path`."""
        return type(self)((fault.under(path) for fault in self.faults), self.ground)


def refuse(field: str, message: str, ground: Ground = "invalid") -> Refusal:
    return Refusal([Fault(field, message)], ground)


def suggest(given: str, known: Iterable[str]) -> str:
    """The nearest known name if one is near, or else the names to choose from."""
    names = {name.casefold(): name for name in known}
    for nearest in get_close_matches(given.casefold()[:100], names, n=1):
        return f"did you mean {names[nearest]!r}?"
    if not names:
        return "there are none"
    return "use one of: " + ", ".join([*names.values()][:30]) + (", ..." * (len(names) > 30))
