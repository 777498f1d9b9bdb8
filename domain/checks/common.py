from collections.abc import Iterable
from datetime import date
from itertools import islice

from domain.claim.validation import unknown_structure
from domain.facts import Facts
from domain.values.parsing import MOST_FAULTS
from domain.values.refusal import Fault, Refusal, refuse


def require_none(faults: Iterable[Fault]) -> None:
    if found := list(islice(faults, MOST_FAULTS)):
        raise Refusal(found)


def require_structure(facts: Facts, name: str | None, field: str = "structure") -> None:
    if name is not None and name not in facts.policy.structures_by_id:
        raise refuse(field, unknown_structure(facts, name))


def require_after_loss(facts: Facts, field: str, day: date) -> None:
    if day < facts.loss.occurred_on:
        raise refuse(field, f"{day} is before the loss on {facts.loss.occurred_on}; correct it")


def require_by_receipt(field: str, day: date | None, on: date) -> None:
    if day is not None and day > on:
        raise refuse(field, f"{day} is after the day this was received, {on}; correct it or `on`")
