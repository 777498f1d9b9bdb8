"""Where a claim stands, and what it needs from a person."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile
from typing import Literal

from domain.assessment import Assessment
from domain.claim import Claim
from domain.commands.base import BaseCommand
from domain.commands.handling import DenyClaim
from domain.commands.payments import ConfirmPayment
from domain.events import DiaryDue, Event
from domain.learning import unanswered_requests
from domain.money import dollars
from domain.payments.payment import Payment
from domain.settlement import Settlement

Stage = Literal[
    "awaiting_estimate",
    "awaiting_payment",
    "awaiting_repair",
    "repair_contracted",
    "awaiting_proof",
    "settled",
    "holdback_lapsed",
    "repair_declined",
    "denied",
    "withdrawn",
]
WAITING_STAGES = frozenset(
    {
        "awaiting_estimate",
        "awaiting_payment",
        "awaiting_repair",
        "repair_contracted",
        "awaiting_proof",
    }
)
TaskKind = Literal[
    "missed_duty",
    "interest",
    "approval",
    "payment_hold",
    "failed_payment",
    "overpayment",
    "extension_request",
    "missing_documents",
    "diary",
]


@dataclass(slots=True)
class Task:
    kind: TaskKind
    text: str


def stage_of(claim: Claim, settlement: Settlement) -> Stage:
    facts = claim.facts
    if facts.closure:
        return "denied" if isinstance(facts.closure, DenyClaim) else "withdrawn"
    if facts.estimate is None:
        return "awaiting_estimate"
    if settlement.payable > claim.ledger.paid:
        return "awaiting_payment"
    if settlement.holdback:
        if all(release.repaired for release in settlement.releases):
            return "awaiting_proof"
        return "repair_contracted" if facts.contracts else "awaiting_repair"
    if facts.repair_declined:
        return "repair_declined"
    return "holdback_lapsed" if settlement.lapsed else "settled"


def last_worked(claim: Claim) -> Event:
    """The last time that someone told us something about the claim itself."""
    for event in reversed(claim.events):
        if isinstance(event.data, BaseCommand) and not isinstance(event.data, ConfirmPayment):
            return event
    return claim.events[0]


def tasks_of(assessment: Assessment) -> list[Task]:
    claim, settlement = assessment.claim, assessment.settlement
    return [
        *_legal_tasks(assessment),
        *_payment_tasks(claim, settlement),
        *_repair_tasks(claim, settlement),
    ]


def _legal_tasks(assessment: Assessment) -> Iterator[Task]:
    for duty in assessment.duties:
        if duty.status == "missed":
            yield Task("missed_duty", f"Overdue since {duty.due_on}: {duty.act} ({duty.citation}).")
    if assessment.interest and assessment.interest.owed:
        yield Task(
            "interest", f"Late-payment interest of {dollars(assessment.interest.owed)} is owed."
        )


def _payment_tasks(claim: Claim, settlement: Settlement) -> Iterator[Task]:
    ledger = claim.ledger
    for payment in ledger.payments.values():
        if payment.status == "awaiting_approval":
            yield Task("approval", f"{_named(payment)} awaits a supervisor's approval.")
        elif payment.status == "failed" or payment.awaits_reissue:
            outcome = "failed" if payment.status == "failed" else "was voided"
            yield Task("failed_payment", f"{_named(payment)} {outcome}, and awaits reissue.")
    if ledger.hold:
        yield Task("payment_hold", f"Payments are on hold: {ledger.hold}")
    if (overpaid := ledger.paid - settlement.payable) > 0:
        yield Task("overpayment", f"{dollars(overpaid)} was paid above what is payable.")


def _named(payment: Payment) -> str:
    return f"Payment {payment.id} of {dollars(payment.amount)}"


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
