"""Letters to the insured, as the log knows them. The file and its delivery are in the store."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Literal

from domain.facts.parties import Address
from domain.values.record import Record

LetterKind = Literal[
    "acknowledgment",
    "acceptance",
    "more_time",
    "denial",
    "time_limit_warning",
    "settlement",
    "reminder",
    "lapse",
    "extension",
]
AutomaticKind = Literal["reminder", "settlement"]

LETTER_TITLES: dict[LetterKind, str] = {
    "acknowledgment": "Acknowledgment",
    "acceptance": "Acceptance",
    "more_time": "More-time notice",
    "denial": "Denial",
    "time_limit_warning": "Time-limit warning",
    "settlement": "Settlement explanation",
    "reminder": "Deadline reminder",
    "lapse": "Lapse notice",
    "extension": "Extension request form",
}


class Addressee(Record):
    names: tuple[str, ...]
    care_of: str | None = None
    """The insured's attorney."""
    address: Address | None = None
    email: str | None = None

    def __str__(self) -> str:
        return ", ".join(filter(None, (" and ".join(self.names), *self.lines[len(self.names) :])))

    @property
    def lines(self) -> list[str]:
        """As on an envelope."""
        lines = [*self.names, self.care_of and f"c/o {self.care_of}"]
        if to := self.address:
            lines += [to.street, to.unit, f"{to.city}, {to.state} {to.postal_code}", to.country]
        return [" ".join(each.split()) for each in lines if each]


@dataclass(frozen=True, slots=True)
class LetterOrder:
    kind: LetterKind
    version: int | None = None
    """Of the command. None for a letter that goes out by itself."""
    reason: str | None = None
    clause: str | None = None
    lines: tuple[str, ...] | None = None
    note: str | None = None
    on_paper: bool = False


@dataclass(frozen=True, slots=True)
class Letter:
    number: int
    """The version at which it was issued."""
    order: LetterOrder
    issued_on: date
    to: Addressee
    signed_by: str | None
    amounts: Mapping[str, Decimal]
    last_days: tuple[date, ...]
    """With `amounts`, what it states that could cease to be true before it leaves."""
    lines: tuple[str, ...]
    """Those that a denial by line denies."""
    withdrawn: bool = False

    @property
    def kind(self) -> LetterKind:
        return self.order.kind

    @property
    def title(self) -> str:
        return LETTER_TITLES[self.kind]

    @property
    def is_automatic(self) -> bool:
        return self.order.version is None
