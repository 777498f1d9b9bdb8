"""How to ask for a record's fields, from their names, their types and any `Ask`."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import Any, Literal, get_args, get_origin

from pydantic.fields import FieldInfo

from dashboard.forms.fields import Field, Kind, Options, choices
from dashboard.words import title
from domain.facts.parties import Address
from domain.forms import name_forms
from domain.values.record import Ask, Record

_KINDS: dict[type, Kind] = {date: "date", Decimal: "money", int: "number", str: "text"}
_LONG_TEXT = 1_000  # characters


def fields_of(record: type[Record], under: str = "", **options: Options) -> dict[str, Field]:
    """`options` are choices, by field. Inner records and open lists are left out."""
    asked = (_field(name, info, under, options) for name, info in record.model_fields.items())
    return {field.name: field for field in asked if field}


def unassumed(record: type[Record]) -> list[str]:
    asks = ((name, each) for name, info in record.model_fields.items() for each in info.metadata)
    return [name for name, each in asks if isinstance(each, Ask) and each.unassumed]


def address_fields(under: str) -> list[Field]:
    """In the order of an envelope."""
    fields = fields_of(Address, under)
    fields[f"{under}country"] = fields.pop(f"{under}country")
    return [*fields.values()]


def short_first(*fields: Field) -> list[Field]:
    return sorted(fields, key=lambda field: field.kind in ("long", "check", "checks"))


def _field(name: str, info: FieldInfo, under: str, known: Mapping[str, Options]) -> Field | None:
    parts = [*_parts(info.annotation), *info.metadata]
    ask = next((each for each in parts if isinstance(each, Ask)), Ask())
    literals = [choices(each) for each in parts if get_origin(each) is Literal]
    options, start = known.get(name) or next(iter(literals), ()), ask.usually
    kind = next((kind for each, kind in _KINDS.items() if each in parts), None)
    if ask.hidden:
        kind, options = "hidden", ()
    elif ask.staff:
        kind, options = "staff", [("", ask.blank)]
    elif many := {tuple, list, set, frozenset, dict}.intersection(map(get_origin, parts)):
        kind = "checks" if options and dict not in many else None
    elif bool in parts and (info.default is None or ask.unassumed):
        kind, options = "flag", [("", ask.blank), *choices(["yes", "no"])]
    elif bool in parts:
        kind, start = "check", "yes" if info.default is True else ""
    elif options:
        kind, start = "select", info.default if isinstance(info.default, str) else start
        options = [("", ask.blank), *options] if ask.blank and not start else options
    elif any((getattr(each, "max_length", 0) or 0) >= _LONG_TEXT for each in parts):
        kind = "long"
    optional = not (info.is_required() or ask.expected or ask.unassumed or start)
    label, hint = ask.label or title(name), name_forms(ask.hint)
    return kind and Field(under + name, label, kind, hint, options, optional, start, int in parts)


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from _parts(argument)
