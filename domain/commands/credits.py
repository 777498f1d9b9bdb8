"""Money that moved outside this service: paid elsewhere, or returned."""

from dataclasses import replace
from datetime import date
from typing import Annotated, Literal

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.events import Event
from domain.commands.base import BaseCommand
from domain.commands.payments import CHECK_NUMBER
from domain.payments.ledger import Ledger, Recovery
from domain.payments.payment import Payment
from domain.payments.references import reference_key
from domain.settlement import settle
from domain.values.actors import COMMANDERS, Actor
from domain.values.money import ZERO, Money, dollars
from domain.values.record import Name
from domain.values.refusal import refuse


class RecordPriorPayment(BaseCommand):
    """Money paid outside this service. It is never paid again."""

    recorded_as = "prior_payment_recorded"
    while_closed = True
    legal_act = "paid"
    title = "Record money paid elsewhere"
    about = "It will not be paid again."

    type: Literal["record_prior_payment"] = "record_prior_payment"
    amount: Money
    reference: Annotated[Name, CHECK_NUMBER]

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        for payment in claim.ledger.payments.values():
            if payment.kind == "prior" and payment.reference == self.reference:
                stands = f"a prior payment with this reference stands at version {payment.version}"
                advice = "retract that one, or give this one its own reference"
                raise refuse("reference", f"{stands}; {advice}", "conflict")
        for payment in claim.ledger.made:
            if payment.is_known_as(self.amount, self.reference):
                raise refuse("reference", f"this is {payment.id}, which counts already", "conflict")

    def apply_to_ledger(self, ledger: Ledger, event: Event) -> Ledger:
        id_ = f"{ledger.claim_id}-prior{event.version}"
        payment = Payment(id_, "prior", self.amount, "prior", event.on, event.version)
        return ledger.with_payment(replace(payment, reference=self.reference))


class RecordRecovery(BaseCommand):
    """Money that came back against an overpayment."""

    recorded_as = "recovery_recorded"
    roles = COMMANDERS
    while_closed = True
    title = "Record money returned"
    about = "Up to the amount overpaid."
    suggested_for = "overpayment"

    type: Literal["record_recovery"] = "record_recovery"
    amount: Money
    reference: Annotated[Name, CHECK_NUMBER]

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        ledger, unsent = now.claim.ledger, now.claim.unsent
        return ledger.paid > now.settlement.payable and any(p not in unsent for p in ledger.made)

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        for other in claim.ledger.recoveries:
            if reference_key(other.reference) == reference_key(self.reference):
                stands = f"a recovery with this reference stands at version {other.version}"
                raise refuse("reference", f"{stands}; money that came back counts once", "conflict")
        overpaid = max(ZERO, claim.ledger.paid - settle(claim.facts, on).payable)
        if self.amount > overpaid:
            message = f"only {dollars(overpaid)} is overpaid; a recovery cannot be more"
            raise refuse("amount", message, "conflict")

    def apply_to_ledger(self, ledger: Ledger, event: Event) -> Ledger:
        recovery = Recovery(event.version, self.amount, self.reference)
        return replace(ledger, recoveries=(*ledger.recoveries, recovery))
