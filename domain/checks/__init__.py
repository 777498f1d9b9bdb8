"""Whether a command may be recorded. Each check raises a `Refusal`, or does nothing."""

from collections.abc import Callable
from datetime import date
from typing import Any

from domain.checks import handling, payments, repair
from domain.checks.common import require_after_loss
from domain.claim import Claim
from domain.commands.base import BaseCommand
from domain.commands.handling import Retract
from domain.commands.payments import ApprovePayment
from domain.forms import forms_with
from domain.values.actors import Actor
from domain.values.refusal import refuse

_CHECKS: dict[str, Callable[[Claim, Any, date], None]] = {
    "record_estimate": repair.record_estimate,
    "contract_repair": repair.contract_repair,
    "document_completion": repair.document_completion,
    "request_extension": repair.request_extension,
    "agree_extension": repair.agree_extension,
    "refuse_extension": repair.refuse_extension,
    "report_improvement": repair.report_improvement,
    "retract": handling.retract,
    "amend_claim": handling.amend_claim,
    "reopen_claim": handling.reopen_claim,
    "record_prior_payment": payments.record_prior_payment,
    "record_recovery": payments.record_recovery,
    "approve_payment": payments.approve_payment,
    "confirm_payment": payments.confirm_payment,
    "void_payment": payments.void_payment,
    "reissue_payment": payments.reissue_payment,
    "hold_payments": payments.hold_payments,
    "lift_hold": payments.lift_hold,
}


def check_available(claim: Claim, command: type[BaseCommand], actor: Actor) -> None:
    """Whether the role, the form and the claim's standing allow this kind of command at all."""
    name, form, closure = command.name(), claim.facts.policy.form, claim.facts.closure
    if actor.role not in command.roles:
        roles = " or ".join(sorted(command.roles))
        raise refuse("type", f"{name} needs the role {roles}, not {actor.role}", "forbidden")
    if (only := forms_with(name)) and form not in only:
        raise refuse("type", f"{form} has no {name}; only {' and '.join(only)} has it")
    if closure and not command.while_closed:
        raise refuse("type", f"the claim is {closure.outcome}; send reopen_claim first", "conflict")


def check(claim: Claim, command: BaseCommand, on: date, actor: Actor) -> None:
    check_available(claim, type(command), actor)
    if command.type != "report_improvement":  # the insurer may have heard of one before the loss
        require_after_loss(claim.facts, "on", on)
    if own_check := _CHECKS.get(command.type):
        own_check(claim, command, on)
    if isinstance(command, ApprovePayment):
        payments.require_second_person(claim, command, actor)
    if isinstance(command, Retract):
        fact = claim.events[command.version - 1].data
        if isinstance(fact, BaseCommand) and actor.role not in fact.roles:
            message = f"only a role that may send {fact.type} may retract it"
            raise refuse("version", message, "forbidden")
