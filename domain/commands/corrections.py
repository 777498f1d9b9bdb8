"""Mending what was recorded. The mistake stays in the log."""

from dataclasses import replace
from datetime import date
from typing import Annotated, Literal, Self

from pydantic import Field, StrictInt, model_validator

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.draft import Draft
from domain.claim.events import Correction
from domain.claim.validation import (
    estimate_faults,
    percentages_as_dollars,
    terms_faults,
    unknown_structure,
)
from domain.claim.window_minimum import under_state_law
from domain.commands.base import BaseCommand
from domain.commands.checks import require_none
from domain.facts import Facts
from domain.facts.loss import Loss
from domain.facts.policy import Policy
from domain.forms import windows_of
from domain.values.actors import Actor
from domain.values.days import days_after, start_of
from domain.values.record import Ask, Reason
from domain.values.refusal import refuse


class Retract(Correction, BaseCommand):
    """The fact recorded at that version was a mistake. It stays in the log and stops counting."""

    recorded_as = "fact_retracted"
    while_closed = True
    retractable = False
    version_field = "version"
    title = "Retract an entry"
    about = "It stays in the audit trail, and stops counting."
    day_label = None

    type: Literal["retract"] = "retract"
    version: Annotated[StrictInt, Field(ge=1), Ask(hidden=True)]
    reason: Reason

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return False  # it is offered beside an entry

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        version = self.version
        if version > claim.version:
            raise refuse("version", f"the log ends at version {claim.version}; give an earlier one")
        event = claim.events[version - 1]
        if version in claim.retracted:
            raise refuse("version", f"version {version} is already retracted", "conflict")
        if version == 1:
            raise refuse("version", "version 1 opened the claim; use amend_claim or withdraw_claim")
        if not isinstance(event.data, BaseCommand):
            message = f"version {version} is {event.type}, a decision; retract the fact behind it"
            raise refuse("version", message)
        if not event.data.retractable:
            message = f"version {version} is {event.type}, which cannot be retracted"
            raise refuse("version", f"{message}; send the command that says what is true now")
        if actor.role not in event.data.roles:
            message = f"only a role that may send {event.data.type} may retract it"
            raise refuse("version", message, "forbidden")

    def retracts(self) -> tuple[int, ...]:
        return (self.version,)

    def once_recorded(self, before: Claim, draft: Draft) -> None:
        _check_correction(before, draft)


class AmendClaim(Correction, BaseCommand):
    """Replaces the policy, the loss or both. The old facts stay in the log."""

    recorded_as = "claim_amended"
    under_mortgage_clause = revalues = True
    title = "Amend the policy or loss"
    about = "The claim is settled again on the new facts."
    day_label = None

    type: Literal["amend_claim"] = "amend_claim"
    policy: Policy | None = None
    loss: Loss | None = None
    reason: Reason

    @model_validator(mode="after")
    def _amends_something(self) -> Self:
        if self.policy is None and self.loss is None:
            raise ValueError("give the whole new policy, the whole new loss, or both")
        return self

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        amended = self.amend(claim.facts)
        require_none(terms_faults(amended.policy, amended.loss))
        require_none(percentages_as_dollars(self.policy) if self.policy else ())

    def amend(self, opening: Facts) -> Facts:
        policy, loss = self.policy or opening.policy, self.loss or opening.loss
        return replace(opening, policy=policy, loss=loss)

    def once_recorded(self, before: Claim, draft: Draft) -> None:
        if self.loss:
            draft.require_past("loss.reported_on", self.loss.reported_on)
        _check_correction(before, draft)


def _check_correction(before: Claim, draft: Draft) -> None:
    """A retraction or an amendment must leave sound facts, and obey the rule on deadlines."""
    after, facts, actor = draft.claim, draft.claim.facts, draft.occasion.actor
    require_none(terms_faults(facts.policy, facts.loss))
    for fault in estimate_faults(facts):
        raise refuse("", f"the estimate would no longer fit ({fault})", "conflict")
    for completion in facts.completions:
        if completion.structure not in facts.policy.structures_by_id:
            unknown = unknown_structure(facts, completion.structure)
            raise refuse("", f"a completion would no longer fit: {unknown}", "conflict")
    if facts.under_mortgage_clause and not facts.policy.all_mortgagees:
        message = "the denial pays the mortgagees, and there would be none; retract it first"
        raise refuse("", message, "conflict")
    for award in (each for each in facts.awards.values() if not each.lines):
        message = f"the award at version {award.version} would have no lines; retract it first"
        raise refuse("", message, "conflict")
    if unknown := next((n for n in facts.awards if n not in facts.policy.structures_by_id), ""):
        message = f"an award would no longer fit: {unknown_structure(facts, unknown)}"
        raise refuse("", message, "conflict")
    acts = [each.completed_on for each in facts.completions]
    acts += [each.contracted_on for each in facts.contracts]
    acts += [each.replaced_on for each in facts.replacements.values()]
    acts += [each.mailed_on for each in facts.extension_requests]
    if acts and min(acts) < facts.loss.occurred_on:
        message = f"an act of {min(acts)} would then come before the loss; retract it first"
        raise refuse("", message, "conflict")
    if after.ledger.recovered_from_nothing > before.ledger.recovered_from_nothing:
        raise refuse("", "more would be recovered than paid; retract the recovery", "conflict")

    # With the same payments, since anyone who may record one may move the minimum that way.
    pair = before, replace(after, ledger=before.ledger)
    was, would_be = (
        _window_ends(under_state_law(e, draft.today, draft.occasion.rules)) for e in pair
    )
    moved = any(was[key] != would_be[key] for key in was.keys() & would_be.keys())
    if (moved or before.facts.policy.form != facts.policy.form) and actor.role != "supervisor":
        raise refuse("", "this moves a deadline, which only a supervisor may do", "forbidden")


def _window_ends(claim: Claim) -> dict[tuple[str, str | None], object]:
    facts = claim.facts
    windows = ((w, each) for w in windows_of(facts.policy) for each in w.subjects(facts))
    last_days = {(window.name, each): window.due_on(facts, each) for window, each in windows}
    return {key: start_of(days_after(day, 1), claim.time_zone) for key, day in last_days.items()}
