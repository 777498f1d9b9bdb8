"""What a change changed, in words."""

from collections.abc import Sequence

from dashboard import words
from domain.claim.changes import Change

MOST_LINES = 25
_IDENTIFIERS = {"kind", "peril", "roofing", "role", "documents", "deductible_order"}
_FIELDS = {"number": "Policy number", "id": "Name", "lines": "Lines covered"}


def worded(changes: Sequence[Change], most: int = MOST_LINES) -> list[str]:
    rest = [f"And {words.count(len(changes) - most, 'more change')}."] * (len(changes) > most)
    return [*(_whole(each) for each in changes[:most]), *rest]


def of_field(change: Change) -> str:
    name = change.field or ""
    before, after = (_shown(name, each) for each in (change.before, change.after))
    return f"{_FIELDS.get(name) or words.title(name)}: {before} to {after}"


def _whole(change: Change) -> str:
    kind = {"line": "Line ", "completion": "The repairs of entry "}.get(change.part, "")
    subject = kind + (change.subject or "")
    subject = subject[:1].upper() + subject[1:]
    if change.field is None:
        given = change.before if change.after is None else change.after
        return f"{subject} {'removed' if change.after is None else 'added'}: {words.value(given)}"
    text = of_field(change)
    return (
        f"{subject}, {text if text[1].isupper() else text[0].lower() + text[1:]}"
        if subject
        else text
    )


def _shown(name: str, value: object) -> str:
    if isinstance(value, tuple):
        return (
            ", ".join(_shown(name, each) for each in value[:20]) + ", ..." * (len(value) > 20)
            or "none"
        )
    if value is None:
        return "none"
    if name == "time_zone":
        return words.zone(str(value))
    return words.title(str(value)).lower() if name in _IDENTIFIERS else words.value(value)
