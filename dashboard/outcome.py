"""Saying what a command did."""

from collections.abc import Iterator

from dashboard import words
from domain.claim import Claim
from domain.claim.decisions import PaymentRecalled, PaymentReleased, PaymentTerms
from domain.claim.events import EventData
from domain.commands.base import BaseCommand
from domain.commands.follow_ups import SetFollowUp
from domain.commands.ownership import AssignClaim


def outcome_of(claim: Claim) -> str:
    """`claim` is as it stood just after the command."""
    last = claim.events[-1]
    events = (each.data for each in claim.events if each.recorded_at == last.recorded_at)
    return " ".join(dict.fromkeys(text for data in events for text in _said(claim, data)))


def paid_since(claim: Claim, version: int) -> str:
    later = (each.data for each in claim.events[version:])
    paying = (data for data in later if not isinstance(data, BaseCommand))
    return " ".join(text for data in paying for text in _said(claim, data))


def _said(claim: Claim, data: EventData) -> Iterator[str]:
    match data:
        case AssignClaim():
            yield f"Assigned to {data.owner}."
        case SetFollowUp():
            yield f"Follow-up set for {words.day(data.due_on)}."
        case BaseCommand():
            yield f"{words.title(data.recorded_as)}."
        case PaymentRecalled():
            yield f"Payment {data.payment} was stopped."
        case PaymentReleased():
            payees = " and ".join(claim.ledger.payments[data.payment].payees)
            yield f"{words.money(data.amount)} was released to {payees.removesuffix('.')}."
        case PaymentTerms():
            status = claim.ledger.payments[data.payment].status
            if status == "awaiting_approval":
                yield f"{words.money(data.amount)} waits for a supervisor's approval."
            elif status == "held":
                yield f"{words.money(data.amount)} is on hold, and has not been released."
