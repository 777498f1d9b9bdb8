"""What a claim needs from a person."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from itertools import takewhile
from typing import Literal

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.decisions import DiaryDue
from domain.claim.doubts.doubt import Doubt, DoubtKind
from domain.claim.stage import WAITING_STAGES, last_worked, stage_of
from domain.claim.validation import percentages_as_dollars
from domain.facts import Facts
from domain.facts.coverages import COVERAGE_TITLES
from domain.facts.handling import Handling
from domain.facts.repairs import ExtensionRequest
from domain.facts.submissions import SUBMISSION_TITLES
from domain.forms import FORMS
from domain.payments.payment import Payment
from domain.settlement import Settlement
from domain.settlement.functional import item_ids
from domain.settlement.valuing import marked_otherwise
from domain.values.money import dollars

TaskKind = Literal[
    DoubtKind,
    "missed_duty",
    "interest",
    "approval",
    "sent_back",
    "payment_hold",
    "failed_payment",
    "returned_payment",
    "overpayment",
    "open_advance",
    "extension_request",
    "missing_documents",
    "diary",
    "earthquake_cover",
    "recoverable_differs",
    "small_deductible",
    "follow_up",
    "overdue_follow_up",
    "submission",
]


@dataclass(slots=True)
class Task:
    kind: TaskKind
    text: str


def tasks_of(calculation: Calculation, doubts: list[Doubt]) -> list[Task]:
    claim, settlement = calculation.claim, calculation.settlement
    about_money = [*_legal_tasks(calculation), *_payment_tasks(calculation)]
    to_look_at = (Task(each.kind, each.text) for each in doubts)
    return [
        *about_money,
        *to_look_at,
        *_cover_tasks(claim.facts),
        *_repair_tasks(claim, settlement),
        *_submissions(claim.handling),
        *_follow_ups(claim.handling, settlement.as_of),
    ]


def unanswered_requests(facts: Facts) -> list[ExtensionRequest]:
    granted = FORMS[facts.policy.form].granted_extension(facts)
    return [each for each in facts.extension_requests if not each.answer and each is not granted]


def _legal_tasks(calculation: Calculation) -> Iterator[Task]:
    for duty in calculation.duties:
        if duty.status == "missed":
            yield Task("missed_duty", f"Overdue since {duty.due_on}: {duty.act} ({duty.citation}).")
    if calculation.interest and (owed := calculation.interest.owed):
        yield Task("interest", f"Late-payment interest of {dollars(owed)} is owed.")
    elif calculation.interest and calculation.interest.provisional:
        text = "Money was late, and the rate of its interest is not set"
        yield Task("interest", f"{text} ({calculation.interest.setting}).")


def _payment_tasks(now: Calculation) -> Iterator[Task]:
    ledger = now.claim.ledger
    for payment in ledger.payments.values():
        if payment.status == "awaiting_approval":
            yield Task("approval", f"{_named(payment)} awaits a supervisor's approval.")
        elif payment.status == "sent_back":
            yield Task("sent_back", f"{_named(payment)} was sent back: {payment.reason}")
        elif payment.return_reported:
            text = "had cleared, and is now said to have failed. Ask the bank which is true."
            yield Task("returned_payment", f"{_named(payment)} {text}")
        elif payment.status == "failed" or payment.awaits_reissue:
            outcome = "failed" if payment.status == "failed" else "was voided"
            text = f"{_named(payment)} {outcome}, and awaits reissue."
            or_not = " If it is no longer wanted, void it." * (payment.kind == "advance")
            yield Task("failed_payment", text + or_not)
    if ledger.hold:
        yield Task("payment_hold", f"Payments are on hold: {ledger.hold}")
    if overpaid := now.balance.overpaid:
        yield Task("overpayment", f"{dollars(overpaid)} was paid above what is payable.")
    for coverage, amount in now.balance.advanced.items():
        if stage_of(now.claim, now.settlement) not in WAITING_STAGES:
            text = f"{dollars(amount)} advanced under {COVERAGE_TITLES[coverage]} is not accounted"
            yield Task("open_advance", f"{text} for. Add its lines to the estimate, or close it.")


def _named(payment: Payment) -> str:
    return f"Payment {payment.id} of {dollars(payment.amount)}"


def _cover_tasks(facts: Facts) -> Iterator[Task]:
    if facts.closure:
        return
    if facts.loss.peril == "earthquake" and facts.policy.earthquake_deductible is None:
        yield Task(
            "earthquake_cover",
            "Earthquake cover is bought separately, and the policy shows no deductible for it. "
            "Amend the policy with that deductible, or deny the claim.",
        )
    for fault in percentages_as_dollars(facts.policy):  # an earlier release took them
        name = fault.field.removeprefix("policy.").replace("_", " ")
        yield Task("small_deductible", f"Amend the {name}: it {fault.message}.")
    for marked, items in marked_otherwise(facts).items():
        said, does = ("recoverable", "does not pay") if marked else ("non-recoverable", "pays")
        yield Task(
            "recoverable_differs",
            f"The estimate marks depreciation as {said} on {item_ids(items)}, but the policy "
            f"{does} it, and the policy decides. Check the line's kind, or correct the mark.",
        )


def _repair_tasks(claim: Claim, settlement: Settlement) -> Iterator[Task]:
    if not claim.facts.closure and (requests := unanswered_requests(claim.facts)):
        text = f"Answer the extension request mailed on {requests[0].mailed_on}."
        yield Task("extension_request", text)
    for release in settlement.releases:
        if release.repaired:
            acts = ". ".join(need.act for need in release.needs)
            text = f"Repairs are done, and {dollars(release.amount)} for {release.subject} waits."
            yield Task("missing_documents", f"{text} {acts}.")
    worked_at = last_worked(claim).version
    for event in takewhile(lambda each: each.version > worked_at, reversed(claim.events)):
        if isinstance(event.data, DiaryDue):
            yield Task("diary", f"Nothing has happened since {event.data.since}. Follow up.")
            return


def _submissions(handling: Handling) -> Iterator[Task]:
    for each in handling.waiting_submissions:
        text = f"From the insured on {each.received_on}: {SUBMISSION_TITLES[each.kind].lower()}."
        yield Task("submission", f"{text} Accept or close it.")


def _follow_ups(handling: Handling, today: date) -> Iterator[Task]:
    for each in (each for each in handling.diary if each.due_on <= today):
        whose = f"{handling.person_for(each)}'s follow-up"
        if each.due_on == today:
            yield Task("follow_up", f"{whose} is due today: {each.text}")
        else:
            yield Task("overdue_follow_up", f"{whose} was due on {each.due_on}: {each.text}")
