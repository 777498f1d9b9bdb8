"""What refuses a correction, or a change to whether the claim is open."""

from datetime import date

from domain.checks.common import require_none
from domain.checks.repair import subjects_of
from domain.claim import Claim
from domain.claim.validation import estimate_faults, terms_faults, unknown_structure
from domain.commands import handling
from domain.commands.base import BaseCommand
from domain.forms import FORMS
from domain.values.actors import Actor
from domain.values.days import days_after, start_of
from domain.values.refusal import refuse


def retract(claim: Claim, retraction: handling.Retract, on: date) -> None:
    version = retraction.version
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


def amend_claim(claim: Claim, amendment: handling.AmendClaim, on: date) -> None:
    facts = claim.facts
    require_none(terms_faults(amendment.policy or facts.policy, amendment.loss or facts.loss))


def reopen_claim(claim: Claim, reopening: handling.ReopenClaim, on: date) -> None:
    if claim.facts.closure is None:
        raise refuse("type", "the claim is neither denied nor withdrawn", "conflict")


def check_correction(before: Claim, after: Claim, actor: Actor) -> None:
    """A retraction or an amendment must leave sound facts, and obey the rule on deadlines."""
    facts = after.facts
    require_none(terms_faults(facts.policy, facts.loss))
    for fault in estimate_faults(facts):
        raise refuse("", f"the estimate would no longer fit ({fault})", "conflict")
    for completion in facts.completions:
        if completion.structure not in facts.policy.structures_by_id:
            unknown = unknown_structure(facts, completion.structure)
            raise refuse("", f"a completion would no longer fit: {unknown}", "conflict")
    acts = [each.completed_on for each in facts.completions]
    acts += [each.contracted_on for each in facts.contracts]
    acts += [each.mailed_on for each in facts.extension_requests]
    if acts and min(acts) < facts.loss.occurred_on:
        message = f"an act of {min(acts)} would then come before the loss; retract it first"
        raise refuse("", message, "conflict")
    if after.ledger.paid < 0:
        raise refuse("", "more would be recovered than paid; retract the recovery", "conflict")

    was, would_be = _window_ends(before), _window_ends(after)
    moved = any(was[key] != would_be[key] for key in was.keys() & would_be.keys())
    if (moved or before.facts.policy.form != facts.policy.form) and actor.role != "supervisor":
        raise refuse("", "this moves a deadline, which only a supervisor may do", "forbidden")


def _window_ends(claim: Claim) -> dict[tuple[str, str | None], object]:
    facts = claim.facts
    return {
        (window.name, subject): start_of(
            days_after(window.due_on(facts, subject), 1), claim.time_zone
        )
        for window in FORMS[facts.policy.form].windows
        for subject in subjects_of(facts, window)
    }
