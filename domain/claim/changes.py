"""What an entry in the log changed, field by field."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from domain.claim import Claim, evolve, fold
from domain.facts import Facts
from domain.facts.estimate import Item
from domain.facts.policy import Policy

Part = Literal["policy", "loss", "line", "party", "completion", "claim"]
Fields = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Change:
    part: Part
    subject: str | None
    """Which structure, insured, mortgagee, line, party or completion."""
    field: str | None
    """None if the whole subject was added or removed. Its main figure is then given."""
    before: Any
    after: Any


def changes_by_version(claim: Claim) -> dict[int, list[Change]]:
    """As each entry stood when it was made, even if it has since been retracted."""
    found, before = {}, fold(claim.claim_id, claim.events[:1])
    for event in claim.events[1:]:
        after = evolve(before, event)
        if changed := changes_between(before, after):
            found[event.version] = changed
        before = after
    return found


def changes_between(before: Claim, after: Claim) -> list[Change]:
    """A first estimate or a new invoice changes nothing that stood, and so lists nothing."""
    filed = (
        {"owner": c.handling.owner, "catastrophe": c.handling.catastrophe} for c in (before, after)
    )
    found = [*_in_fields("claim", None, *filed)]
    was, now = before.facts, after.facts
    if was.policy != now.policy:
        found += _in_policy(was.policy, now.policy)
    if was.loss != now.loss:
        found += _in_fields("loss", None, dict(was.loss), dict(now.loss))
    if was.estimate is not None and was.estimate != now.estimate:
        found += _in_lists("line", _lines(was), _lines(now), "replacement_cost")
    if was.estimate is not None:
        found += _in_fields("claim", None, *({"total_loss": f.total_losses} for f in (was, now)))
    if was.parties != now.parties:
        old, new = ({p.name: dict(p) for p in f.parties.values()} for f in (was, now))
        found += (each for each in _in_lists("party", old, new) if each.field)
    if was.completions != now.completions[: len(was.completions)]:
        found += (e for e in _in_lists("completion", _repairs(was), _repairs(now)) if e.field)
    return found


def changes_in_line(was: Item, now: Item) -> list[Change]:
    return list(_in_fields("line", now.id, _line(was), _line(now)))


def _in_policy(was: Policy, now: Policy) -> Iterator[Change]:
    yield from _in_fields("policy", None, _terms(was), _terms(now))
    yield from _in_lists("policy", _named(was), _named(now), "name")


def _terms(policy: Policy) -> Fields:
    lists = {"insured", "insureds", "mortgagee", "mortgagees", "structures", "sublimits", "limits"}
    terms = {name: value for name, value in policy if name not in lists}
    sublimits = {f"{name} sublimit": amount for name, amount in (policy.sublimits or {}).items()}
    return terms | dict(policy.limits) | sublimits


def _named(policy: Policy) -> dict[str, Fields]:
    """People go by their place, so that a corrected name reads as one change."""
    named = {f"structure {each.id}": dict(each) | {"name": each.id} for each in policy.structures}
    for role, parties in (("insured", policy.all_insureds), ("mortgagee", policy.all_mortgagees)):
        named |= {role + f" {n + 1}" * bool(n): dict(each) for n, each in enumerate(parties)}
    return named


def _lines(facts: Facts) -> dict[str, Fields]:
    return {item.id: _line(item) for item in facts.estimate or ()}


def _line(item: Item) -> Fields:
    """However its ACV was given. A functional cost that only follows the other is left out."""
    worked_out = {"id", "actual_cash_value", "depreciation", "depreciation_percent"}
    fields = {name: value for name, value in item if name not in worked_out}
    lower = item.functional_cost if item.functional_cost < item.replacement_cost else None
    return fields | {"functional_cost": lower, "acv": item.acv if item.depreciates else None}


def _repairs(facts: Facts) -> dict[str, Fields]:
    return {
        str(each.version): {
            "completed_on": each.completed_on,
            "spent": each.spent,
            "code_upgrade_spent": each.code_upgrade_spent,
            "lines": tuple(sorted(each.items)),
            "documents": tuple(sorted(each.documents)),
        }
        for each in facts.completions
    }


def _in_lists(
    part: Part, was: Mapping[str, Fields], now: Mapping[str, Fields], main: str = ""
) -> Iterator[Change]:
    for subject in {**was, **now}:
        if subject in was and subject in now:
            yield from _in_fields(part, subject, was[subject], now[subject])
        else:
            yield Change(part, subject, None, *(e.get(subject, {}).get(main) for e in (was, now)))


def _in_fields(part: Part, subject: str | None, was: Fields, now: Fields) -> Iterator[Change]:
    for name in was | now:
        if was.get(name) != now.get(name):
            yield Change(part, subject, name, was.get(name), now.get(name))
