"""Holding all of a claim's payments."""

from dataclasses import replace
from datetime import date
from typing import Literal

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.events import Event
from domain.commands.base import BaseCommand
from domain.payments.ledger import Ledger
from domain.values.actors import HANDLERS, SUPERVISORS, Actor
from domain.values.record import Reason
from domain.values.refusal import refuse


class HoldPayments(BaseCommand):
    """Nothing more is released or sent on this claim until the hold is lifted."""

    recorded_as = "payments_held"
    roles = HANDLERS
    while_closed = True
    retractable = False
    about = "Nothing more leaves until a supervisor lifts the hold."
    day_label = None

    type: Literal["hold_payments"] = "hold_payments"
    reason: Reason

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return not now.claim.ledger.hold

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        if claim.ledger.hold:
            raise refuse("type", "payments are already on hold", "conflict")

    def apply_to_ledger(self, ledger: Ledger, event: Event) -> Ledger:
        return replace(ledger, hold=self.reason)


class LiftHold(BaseCommand):
    """A supervisor ends a payment hold."""

    recorded_as = "hold_lifted"
    roles = SUPERVISORS
    while_closed = True
    retractable = False
    title = "Lift the payment hold"
    about = "Payments that waited only for this are released."
    day_label = None
    suggested_for = "payment_hold"

    type: Literal["lift_hold"] = "lift_hold"
    reason: Reason

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return bool(now.claim.ledger.hold)

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        if not claim.ledger.hold:
            raise refuse("type", "payments are not on hold", "conflict")

    def apply_to_ledger(self, ledger: Ledger, event: Event) -> Ledger:
        return replace(ledger, hold=None)
