"""The parts that a form is described in. A field's name is its path in the command's JSON."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, get_args

from dashboard.words import title

Kind = Literal[
    "text",
    "long",
    "money",
    "number",
    "date",
    "select",
    "flag",
    "check",
    "checks",
    "hidden",
    "file",
    "files",
    "staff",
]
Options = Sequence[tuple[str, str]]


@dataclass(frozen=True, slots=True)
class Field:
    name: str
    label: str
    kind: Kind = "text"
    hint: str = ""
    options: Options = ()
    optional: bool = False
    default: str = ""
    whole: bool = False
    """It holds a whole number, however it is asked for."""
    tucked: str = ""
    """The heading that it is folded away under, until it holds something."""
    routine: bool = False
    """So often filled that it stays folded away even then."""


@dataclass(frozen=True, slots=True)
class Section:
    title: str
    fields: Sequence[Field]
    rows: str | None = None
    """The path of a list. The fields then repeat for each of its entries."""
    row_name: str = ""
    as_table: bool = False
    least_rows: int = 1
    template: str = ""
    """Draws the section, from `shows`, in place of the usual fields."""
    shows: Any = None
    about: str = ""

    @property
    def in_sight(self) -> list[Field]:
        return [each for each in self.fields if not each.tucked]

    @property
    def folds(self) -> dict[str, list[Field]]:
        found: dict[str, list[Field]] = {}
        for each in (each for each in self.fields if each.tucked):
            found.setdefault(each.tucked, []).append(each)
        return found


def tucked(heading: str, fields: Iterable[Field]) -> list[Field]:
    return [replace(each, tucked=heading) for each in fields]


def choices(values: Any, blank: str | None = None) -> Options:
    """From a `Literal` or any identifiers, in plain words."""
    named: Iterable[str] = get_args(values) or values
    return [*([("", blank)] if blank else []), *((value, title(value)) for value in named)]


def verbatim(values: Iterable[str], blank: str | None = None) -> Options:
    return [*([("", blank)] if blank else []), *((value, value) for value in values)]


def with_staff(sections: Iterable[Section], names: Sequence[str]) -> list[Section]:
    """A field of the kind `staff` becomes a choice among these names."""

    def chosen(field: Field) -> Field:
        options = [*field.options, *verbatim(names)]
        return replace(field, kind="select", options=options) if field.kind == "staff" else field

    return [replace(each, fields=[*map(chosen, each.fields)]) for each in sections]
