"""Which commands are worth offering to a person, given the form, the stage and their role."""

from collections.abc import Callable
from datetime import date

from domain.checks import check, check_available
from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.commands import COMMAND_TYPES, payments
from domain.commands.base import BaseCommand
from domain.commands.handling import Retract
from domain.learning import unanswered_requests
from domain.settlement.by_statute import deductible_proof_rule
from domain.values.actors import Actor
from domain.values.refusal import Refusal


def _awaits_repair(now: Calculation) -> bool:
    facts, settlement = now.claim.facts, now.settlement
    return bool(
        facts.estimate is None or settlement.holdback or settlement.lapsed or facts.repair_declined
    )


def _undone(now: Calculation, *names: str) -> bool:
    return any(duty.name in names and not duty.done_on for duty in now.duties)


def _unsaid(now: Calculation, event_type: str) -> bool:
    standing = (event for event in now.claim.events if event.version not in now.claim.retracted)
    return now.has_state_law and all(event.type != event_type for event in standing)


_MAKES_SENSE: dict[str, Callable[[Calculation], object]] = {
    "contract_repair": _awaits_repair,
    "claim_holdback": _awaits_repair,
    "document_completion": lambda now: now.claim.facts.estimate,
    "elect_acv": lambda now: now.claim.facts.estimate and now.claim.facts.acv_elected_at is None,
    "decline_repair": lambda now: now.claim.facts.estimate and not now.claim.facts.repair_declined,
    "request_extension": lambda now: any(each.status != "met" for each in now.settlement.deadlines),
    "agree_extension": lambda now: now.settlement.deadlines,
    "refuse_extension": lambda now: unanswered_requests(now.claim.facts),
    "reopen_claim": lambda now: now.claim.facts.closure,
    "record_recovery": lambda now: now.claim.ledger.paid > now.settlement.payable,
    "hold_payments": lambda now: not now.claim.ledger.hold,
    "lift_hold": lambda now: now.claim.ledger.hold,
    "acknowledge_claim": lambda now: any(
        d.name == "acknowledge" and d.status != "met" for d in now.duties
    ),
    "finish_investigation": lambda now: _undone(now, "investigate"),
    "record_proof_of_loss": lambda now: now.has_state_law,
    "accept_claim": lambda now: _unsaid(now, "claim_accepted"),
    "notify_more_time": lambda now: _unsaid(now, "claim_accepted"),
    "suspect_arson": lambda now: (
        now.claim.facts.loss.peril in ("fire", "smoke", "explosion")
        and _unsaid(now, "arson_suspected")
    ),
    "designate_catastrophe": lambda now: _unsaid(now, "catastrophe_designated"),
    "prove_deductible_paid": lambda now: (
        deductible_proof_rule(now.claim.facts) and not now.claim.facts.deductible_proved
    ),
    "approve_interest": lambda now: (
        now.interest and now.interest.owed and not now.interest.provisional
    ),
}


def for_claim(now: Calculation, actor: Actor) -> list[str]:
    offered = []
    for name, command in COMMAND_TYPES.items():
        if issubclass(command, payments.PaymentCommand | Retract):
            continue
        try:
            check_available(now.claim, command, actor)
        except Refusal:
            continue
        if name not in _MAKES_SENSE or _MAKES_SENSE[name](now):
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
