"""Which commands are worth offering to a person, given the form, the stage and their role."""

from collections.abc import Callable
from datetime import date

from domain.actors import Actor
from domain.checks import check, check_available
from domain.claim import Claim
from domain.commands import COMMAND_TYPES, payments
from domain.commands.base import BaseCommand
from domain.commands.handling import Retract
from domain.learning import unanswered_requests
from domain.refusal import Refusal
from domain.settlement import Settlement


def _repairable(claim: Claim, settlement: Settlement) -> bool:
    return bool(settlement.holdback or settlement.lapsed or claim.facts.repair_declined)


def _has_window_to_move(claim: Claim, settlement: Settlement) -> bool:
    return any(deadline.status != "met" for deadline in settlement.deadlines)


_MAKES_SENSE: dict[str, Callable[[Claim, Settlement], object]] = {
    "contract_repair": lambda claim, s: claim.facts.estimate is None or _repairable(claim, s),
    "claim_holdback": lambda claim, s: claim.facts.estimate is None or _repairable(claim, s),
    "document_completion": lambda claim, _: claim.facts.estimate,
    "elect_acv": lambda claim, _: claim.facts.estimate and claim.facts.acv_elected_at is None,
    "decline_repair": lambda claim, _: claim.facts.estimate and not claim.facts.repair_declined,
    "request_extension": _has_window_to_move,
    "agree_extension": lambda claim, s: s.deadlines,
    "refuse_extension": lambda claim, _: unanswered_requests(claim.facts),
    "reopen_claim": lambda claim, _: claim.facts.closure,
    "record_recovery": lambda claim, settlement: claim.ledger.paid > settlement.payable,
    "hold_payments": lambda claim, _: not claim.ledger.hold,
    "lift_hold": lambda claim, _: claim.ledger.hold,
}


def for_claim(claim: Claim, settlement: Settlement, actor: Actor) -> list[str]:
    offered = []
    for name, command in COMMAND_TYPES.items():
        if issubclass(command, payments.PaymentCommand | Retract):
            continue
        try:
            check_available(claim, command, actor)
        except Refusal:
            continue
        if name not in _MAKES_SENSE or _MAKES_SENSE[name](claim, settlement):
            offered.append(name)
    return offered


def for_payment(claim: Claim, payment: str, actor: Actor, today: date, sent: bool) -> list[str]:
    """`sent`: it has been exported or posted, which the log alone does not show."""
    trials: list[BaseCommand] = [
        payments.ApprovePayment(payment=payment),
        payments.ConfirmPayment(payment=payment, status="issued"),
        payments.ReissuePayment(payment=payment),
    ]
    if not sent or claim.ledger.payments[payment].status == "failed":
        trials.append(payments.VoidPayment(payment=payment, reason="a trial"))
    return [trial.type for trial in trials if _passes(claim, trial, actor, today)]


def may_retract(claim: Claim, version: int, actor: Actor, today: date) -> bool:
    return _passes(claim, Retract(version=version, reason="a trial"), actor, today)


def _passes(claim: Claim, command: BaseCommand, actor: Actor, today: date) -> bool:
    try:
        check(claim, command, today, actor)
    except Refusal:
        return False
    return True
