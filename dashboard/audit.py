"""An event's details, in words."""

from collections.abc import Iterable
from functools import cache

from dashboard import words
from dashboard.forms.asking import fields_of
from domain.claim.decisions import Announcement, ClaimOpened, Key, Withdrawal
from domain.claim.events import Event
from domain.commands.base import BaseCommand
from domain.commands.corrections import AmendClaim
from domain.commands.estimates import AddToEstimate, RecordEstimate
from domain.commands.ownership import AssignClaim, NameCatastrophe
from domain.commands.replacements import ReplacedItem
from domain.facts.estimate import Item
from domain.values.money import total

_UNSHOWN = {
    "type",
    "on",
    "split",
    "rules_version",
    "needs_approval",
    "act",
    "ordered_at",
    "state_law_checked",
    "amounts",
    "files",
}
_LABELS = {
    "submission": "Sent in entry",
    "letter": "Issued in entry",
    "follow_up": "Set in entry",
    "corrects": "Corrects entry",
    "items": "Lines",
}
_IDENTIFIERS = {"name", "kind", "stage", "deadline"}


def details_of(event: Event) -> list[tuple[str, str]]:
    match data := event.data:
        case ClaimOpened():
            owner = [("Owner", data.owner)] if data.owner else []
            return [("Policy", f"{data.policy.number}, {data.policy.form}"), *owner]
        case AssignClaim():
            return (
                [("In place of", data.in_place_of), ("To", data.owner)] if data.in_place_of else []
            )
        case NameCatastrophe():
            return []
        case AddToEstimate(completion=int(version)):
            return [*_lines(data.items), ("In the repairs of", f"entry {version}")]
        case RecordEstimate() | AddToEstimate():
            return _lines(data.items)
        case AmendClaim():
            return [("Reason", data.reason)]
    worded = _IDENTIFIERS
    if isinstance(data, BaseCommand):  # whose `name` is a person's
        worded = worded - {"name"} | _choices(type(data))
    fields = data.model_dump(exclude_none=True).keys() - _UNSHOWN
    shown = (each for each in data if each[0] in fields and each[1] != ())
    return [
        (_LABELS.get(name) or words.title(name), _text(value, name in worded))
        for name, value in shown
    ]


def withdrawn_in(events: Iterable[Event]) -> set[int]:
    """The versions of the lapses and misses that turned out not to have happened."""
    latest, withdrawn = dict[Key, int](), set()
    for event in events:
        if isinstance(event.data, Withdrawal):
            withdrawn.add(latest.get(event.data.withdrawn_key, 0))
        elif isinstance(event.data, Announcement):
            latest[event.data.key] = event.version
    return withdrawn


def _lines(items: tuple[Item, ...]) -> list[tuple[str, str]]:
    cost = total(item.replacement_cost for item in items)
    return [("Lines", f"{len(items):,}"), ("Replacement cost", words.money(cost))]


@cache
def _choices(command: type[BaseCommand]) -> set[str]:
    return {name for name, f in fields_of(command).items() if f.kind in ("select", "checks")}


def _text(value: object, worded: bool) -> str:
    if isinstance(value, tuple):
        return ", ".join(_text(each, worded) for each in value[:20]) + ", ..." * (len(value) > 20)
    if isinstance(value, ReplacedItem):
        return f"{words.money(value.spent)} on line {value.id}"
    return words.title(str(value)) if worded else words.value(value)
