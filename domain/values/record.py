"""The base of everything that people send us, and its kinds of text."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from operator import not_
from typing import Annotated, Protocol, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, StrictBool, StringConstraints

_CLAIM_ID = re.compile(r"[A-Za-z0-9._-]{1,64}")


class Record(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", coerce_numbers_to_str=True, use_attribute_docstrings=True
    )


@dataclass(frozen=True, slots=True)
class Ask:
    """Annotates a field with how to ask a person for it, where its name does not say enough."""

    label: str = ""
    hint: str = ""
    blank: str = "Choose one"
    """What leaving a choice empty means."""
    usually: str = ""
    """The choice that a form starts with."""
    expected: bool = False
    """Nearly always given, so not marked as optional."""
    hidden: bool = False
    """What the person was looking at supplies it."""
    staff: bool = False
    """It names a person or a token."""
    unassumed: bool = False
    """A person must answer yes or no, though a program gets the default."""


def _storable(text: str) -> str:
    if "\0" in text:  # PostgreSQL cannot store it
        raise ValueError("holds a NUL character; remove it")
    return text


def _not_blank(text: str) -> str:
    if not text.strip():
        raise ValueError("cannot be blank")
    return _storable(text)


def read_claim_id(text: str) -> str:
    if text in (".", ".."):
        raise ValueError("a claim id of only one or two dots cannot stand in a URL; use another")
    if not _CLAIM_ID.fullmatch(text):
        raise ValueError("a claim id is 1 to 64 letters, digits, dots, dashes and underscores")
    return text


ClaimId = Annotated[
    str,
    AfterValidator(read_claim_id),
    Field(json_schema_extra={"pattern": f"^{_CLAIM_ID.pattern}$"}),
]
Text = Annotated[str, AfterValidator(_not_blank)]
Label = Annotated[str, StringConstraints(max_length=100), AfterValidator(_not_blank)]
Name = Annotated[str, StringConstraints(max_length=300), AfterValidator(_not_blank)]
Reason = Annotated[str, StringConstraints(max_length=10_000), AfterValidator(_not_blank)]
Description = Annotated[str, StringConstraints(max_length=10_000), AfterValidator(_storable)]

UNLESS_EMPTY = Field(exclude_if=not_)
"""For a field added since release 1. A request that does not use it keeps its fingerprint."""
Flag = Annotated[StrictBool, UNLESS_EMPTY]


def require_distinct(ids: Iterable[str], what: str) -> None:
    if len(set(given := list(ids))) < len(given):
        [(repeated, count)] = Counter(given).most_common(1)
        raise ValueError(f"{count} {what} have the id {repeated!r}; give each its own")


class _Identified(Protocol):
    @property
    def id(self) -> str: ...


Items = TypeVar("Items", bound=Sequence[_Identified])


def with_distinct_ids(items: Items) -> Items:
    require_distinct((item.id for item in items), "items")
    return items
