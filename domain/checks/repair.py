"""What refuses a command about the damage, its repair or the windows."""

from dataclasses import replace
from datetime import date

from domain.checks.common import (
    require_after_loss,
    require_by_receipt,
    require_none,
    require_structure,
)
from domain.claim import Claim
from domain.claim.validation import estimate_faults
from domain.commands import repair
from domain.completions import corrected_by, items_in_scope
from domain.facts import Facts
from domain.forms import FORMS
from domain.forms.windows import Window
from domain.learning import unanswered_requests
from domain.values.days import days_after
from domain.values.refusal import refuse, suggest


def record_estimate(claim: Claim, estimate: repair.RecordEstimate, on: date) -> None:
    facts = replace(claim.facts, estimate=estimate.items, total_losses=estimate.total_loss or ())
    require_none(estimate_faults(facts))


def contract_repair(claim: Claim, contract: repair.ContractRepair, on: date) -> None:
    require_structure(claim.facts, contract.structure)
    require_after_loss(claim.facts, "contracted_on", contract.contracted_on)
    require_by_receipt("contracted_on", contract.contracted_on, on)


def document_completion(claim: Claim, said: repair.DocumentCompletion, on: date) -> None:
    facts = claim.facts
    require_structure(facts, said.structure)
    require_after_loss(facts, "completed_on", said.completed_on)
    require_by_receipt("completed_on", said.completed_on, on)
    for other in facts.completions:
        if said.id and other.id == said.id and other.structure != said.structure:
            raise refuse("id", f"completion {said.id!r} is of {other.structure!r}; use another id")
    if said.items:
        _require_free_items(facts, said)


def _require_free_items(facts: Facts, said: repair.DocumentCompletion) -> None:
    known = {item.id for item in facts.estimate or () if item.structure == said.structure}
    for index, item in enumerate(said.items or ()):
        if item not in known:
            message = f"the estimate for {said.structure!r} has no item {item!r}"
            raise refuse(f"items[{index}]", f"{message}; {suggest(item, sorted(known))}")
    scope = items_in_scope(facts, said)
    functional = items_in_scope(facts, said.model_copy(update={"items": None}))
    earlier = corrected_by(facts, said, scope)
    for other in facts.completions:
        # Without an id, only naming all of a completion's items says which amounts to replace.
        corrects = other is earlier and (said.id or other.items & functional <= scope)
        if other.structure == said.structure and not corrects and (taken := other.items & scope):
            raise refuse(
                "items",
                f"item {min(taken)!r} is covered by the completion at version {other.version}; "
                "to correct that one, repeat its id or all of its items, or retract it",
                "conflict",
            )


def request_extension(claim: Claim, request: repair.RequestExtension, on: date) -> None:
    require_after_loss(claim.facts, "mailed_on", request.mailed_on)
    require_by_receipt("mailed_on", request.mailed_on, on)


def agree_extension(claim: Claim, extension: repair.AgreeExtension, on: date) -> None:
    facts, name, subject = claim.facts, extension.deadline, extension.subject
    windows = {window.name: window for window in FORMS[facts.policy.form].windows}
    if name not in windows:
        message = f"{facts.policy.form} has no window {name!r}; {suggest(name, windows)}"
        raise refuse("deadline", message)
    window, subjects = windows[name], subjects_of(facts, windows[name])
    if subject is not None and window.each is None:
        raise refuse("subject", f"{name} is one window for the whole claim; leave out subject")
    if subject is not None and subject not in subjects:
        known = suggest(subject, filter(None, subjects))
        raise refuse("subject", f"the claim has no {window.each} {subject!r}; {known}")
    starts = [window.starts_on(facts, each) for each in ([subject] if subject else subjects)]
    if starts and extension.until <= (own := days_after(min(starts), window.days)):
        raise refuse("until", f"the form itself allows until {own}; give a later date")


def subjects_of(facts: Facts, window: Window) -> list[str | None]:
    if window.each is None:
        return [None]
    return list(
        facts.improvements if window.each == "improvement" else facts.policy.structures_by_id
    )


def refuse_extension(claim: Claim, refusal: repair.RefuseExtension, on: date) -> None:
    if not unanswered_requests(claim.facts):
        raise refuse("type", "no extension request awaits an answer", "conflict")


def report_improvement(claim: Claim, improvement: repair.ReportImprovement, on: date) -> None:
    require_by_receipt("notified_on", improvement.notified_on, on)
