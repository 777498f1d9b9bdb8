"""How to ask for a command's fields, from their names, their types and any `Ask`."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Any, Literal, get_args, get_origin

from pydantic.fields import FieldInfo

from dashboard.forms.fields import Field, Kind, Options, choices, verbatim
from dashboard.words import title
from domain.claim import Claim
from domain.commands.base import Ask, BaseCommand
from domain.forms import FORMS

_KINDS: dict[type, Kind] = {
    date: "date",
    Decimal: "money",
    bool: "check",
    int: "number",
    str: "text",
}
_LONG_FROM = 1_000  # characters


def fields_of(command: type[BaseCommand], claim: Claim) -> dict[str, Field]:
    """Short answers, then the day, then the rest. Records and open lists are left out."""
    own = (each for each in command.model_fields.items() if each[0] not in BaseCommand.model_fields)
    fields = [field for name, info in own if (field := _field(name, info, claim))]
    if command.day_label:
        fields.append(
            Field("on", command.day_label, "date", "Today, if left empty.", optional=True)
        )
    return {f.name: f for f in sorted(fields, key=lambda f: f.kind in ("long", "check", "checks"))}


def _field(name: str, info: FieldInfo, claim: Claim) -> Field | None:
    parts = [*_parts(info.annotation), *info.metadata]
    ask = next((each for each in parts if isinstance(each, Ask)), Ask())
    label, optional, options = ask.label or title(name), info.default is None, list[Any]()
    default = "yes" if info.default is True else ask.usually
    many = any(get_origin(each) is tuple for each in parts)
    kind = next((kind for each, kind in _KINDS.items() if each in parts and not many), None)
    if ask.hidden:
        return Field(name, label, "hidden")
    if on_claim := _on_the_claim(name, claim, optional):
        return Field(name, label, "select", ask.hint, on_claim)
    if literal := next((each for each in parts if get_origin(each) is Literal), None):
        default = info.default if isinstance(info.default, str) else default
        options += choices(literal, None if many or default else "Choose one")
        kind = "checks" if many else "select"
    elif kind == "text" and any((getattr(p, "max_length", 0) or 0) >= _LONG_FROM for p in parts):
        kind = "long"
    return kind and Field(name, label, kind, ask.hint, options, optional, default)


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from _parts(argument)


def _on_the_claim(name: str, claim: Claim, optional: bool) -> Options:
    """A field of one of these names chooses among what the claim has."""
    policy = claim.facts.policy
    match name:
        case "structure":
            return verbatim(policy.structures_by_id, "Every structure" if optional else None)
        case "deadline":
            return choices([window.name for window in FORMS[policy.form].windows])
        case "subject":
            return verbatim([*policy.structures_by_id, *claim.facts.improvements], "All")
    return ()
