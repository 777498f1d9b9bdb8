"""An event's details, in words."""

from dashboard import words
from domain.claim.decisions import ClaimOpened
from domain.claim.events import Event
from domain.commands.corrections import AmendClaim
from domain.commands.estimates import RecordEstimate
from domain.values.money import total

_UNSHOWN = {"type", "on", "split", "rules_version", "needs_approval", "act"}
_IDENTIFIERS = {"name", "kind", "status", "stage", "deadline", "documents", "part"}


def details_of(event: Event) -> list[tuple[str, str]]:
    match data := event.data:
        case ClaimOpened():
            return [("Policy", f"{data.policy.number}, {data.policy.form}")]
        case RecordEstimate():
            cost = total(item.replacement_cost for item in data.items)
            return [("Lines", f"{len(data.items):,}"), ("Replacement cost", words.money(cost))]
        case AmendClaim():
            return [("Reason", data.reason)]
    shown = (
        (name, value) for name, value in data if name not in _UNSHOWN and value not in (None, ())
    )
    return [(words.title(name), _text(name, value)) for name, value in shown]


def _text(name: str, value: object) -> str:
    if isinstance(value, tuple):
        return ", ".join(_text(name, each) for each in value[:20]) + ", ..." * (len(value) > 20)
    return words.title(str(value)) if name in _IDENTIFIERS else words.value(value)
