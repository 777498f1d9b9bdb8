"""Which commands to offer a person, given the form, the claim and their role."""

from datetime import date

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.commands import COMMAND_TYPES
from domain.commands.base import BaseCommand
from domain.commands.checks import check_available, check_command
from domain.commands.corrections import Retract
from domain.commands.payments import PaymentCommand
from domain.values.actors import Actor
from domain.values.refusal import Refusal


def for_claim(now: Calculation, actor: Actor) -> list[str]:
    offered = []
    for name, command in COMMAND_TYPES.items():
        try:
            check_available(now.claim, command, actor)
        except Refusal:
            continue
        if command.offered(now):
            offered.append(name)
    return offered


def for_payment(claim: Claim, payment: str, actor: Actor, today: date) -> list[str]:
    commands = (each for each in COMMAND_TYPES.values() if issubclass(each, PaymentCommand))
    trials = (each.trial(claim.ledger.payments[payment]) for each in commands)
    return sorted(each.type for each in trials if each and _passes(claim, each, actor, today))


def may_retract(claim: Claim, version: int, actor: Actor, today: date) -> bool:
    return _passes(claim, Retract(version=version, reason="a trial"), actor, today)


def _passes(claim: Claim, command: BaseCommand, actor: Actor, today: date) -> bool:
    try:
        check_command(claim, command, today, actor)
    except Refusal:
        return False
    return True
