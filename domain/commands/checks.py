"""The checks that every command passes, and those that several share."""

from collections.abc import Iterable
from datetime import date
from itertools import islice

from domain.claim import Claim
from domain.claim.validation import unknown_structure
from domain.commands.base import BaseCommand
from domain.facts import Closure, Facts
from domain.facts.coverages import Coverage
from domain.facts.repairs import Completion
from domain.forms import OPTIONS, limit_of
from domain.values.actors import Actor
from domain.values.parsing import MOST_FAULTS
from domain.values.refusal import Fault, Refusal, refuse


def check_available(
    claim: Claim, command: type[BaseCommand], actor: Actor, entailed: bool = False
) -> None:
    """Whether the role, the form and the claim's standing allow this kind of command at all."""
    name, form, closure = command.type_name(), claim.facts.policy.form, claim.facts.closure
    if actor.role not in command.roles:
        roles = " or ".join(sorted(command.roles))
        raise refuse("type", f"{name} needs the role {roles}, not {actor.role}", "forbidden")
    if (only := OPTIONS.get(name)) and form not in only:
        raise refuse("type", f"{form} has no {name}; only {' and '.join(only)} has it")
    for_the_mortgagees = claim.facts.under_mortgage_clause and command.under_mortgage_clause
    if closure and not (command.while_closed or for_the_mortgagees or entailed):
        raise closed(closure)


def closed(closure: Closure) -> Refusal:
    return refuse("type", f"the claim is {closure.outcome}; send reopen_claim first", "conflict")


def check_command(
    claim: Claim, command: BaseCommand, on: date, actor: Actor, entailed: bool = False
) -> None:
    """A closed claim that took a command also takes what that entails."""
    check_available(claim, type(command), actor, entailed)
    if not command.before_loss:
        require_after_loss(claim.facts, "on", on)
    command.check(claim, on, actor)


def require_none(faults: Iterable[Fault]) -> None:
    if found := list(islice(faults, MOST_FAULTS)):
        raise Refusal(found)


def require_structure(facts: Facts, name: str | None, field: str = "structure") -> None:
    if name is not None and name not in facts.policy.structures_by_id:
        raise refuse(field, unknown_structure(facts, name))


def require_coverage(claim: Claim, coverage: Coverage) -> Coverage:
    """The limit that it is paid under, which for A and B may be a blanket one."""
    policy = claim.facts.policy
    if coverage in ("A", "B") and policy.limits.blanket is not None:
        return "blanket"
    if limit_of(policy, coverage) is None:
        raise refuse("coverage", f"policy.limits.{coverage} is missing; add it, or use another")
    return coverage


def require_completion(facts: Facts, field: str, version: int) -> Completion:
    if completion := facts.completion_at(version):
        return completion
    known = ", ".join(str(each.version) for each in facts.completions[:30])
    advice = f"use one of: {known}" if known else "there are none"
    raise refuse(field, f"no completion first stands at version {version}; {advice}")


def require_after_loss(facts: Facts, field: str, day: date) -> None:
    if day < facts.loss.occurred_on:
        raise refuse(field, f"{day} is before the loss on {facts.loss.occurred_on}; correct it")


def require_by_receipt(field: str, day: date | None, on: date) -> None:
    if day is not None and day > on:
        raise refuse(field, f"{day} is after the day this was received, {on}; correct it or `on`")
