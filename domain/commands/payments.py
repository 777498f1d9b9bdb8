"""One payment: approving it, hearing what became of it, voiding and reissuing it."""

from dataclasses import replace
from datetime import date
from typing import Annotated, Literal, Self

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.draft import Draft
from domain.claim.events import Event, PaymentEvent
from domain.commands.base import BaseCommand
from domain.payments.authority import require_second_person
from domain.payments.payment import CONFIRMABLE_FROM, Payment, PaymentStatus
from domain.values.actors import FINANCE, HANDLERS, SUPERVISORS, Actor
from domain.values.money import Money, dollars
from domain.values.record import Ask, Label, Name, Reason
from domain.values.refusal import Refusal, refuse, suggest

Confirmed = Literal["accepted", "issued", "cleared", "failed", "voided"]

CHECK_NUMBER = Ask(hint="Such as a check's number.")


class PaymentCommand(PaymentEvent, BaseCommand):
    """Other systems act on these at once, so taking one back is a command of its own."""

    while_closed = True
    retractable = False
    day_label = None

    payment: Annotated[Label, Ask(hidden=True)]
    """The payment's id."""

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return False  # it is offered beside a payment

    @classmethod
    def trial(cls, payment: Payment, sent: bool) -> Self | None:
        """It is offered beside the payment if this passes its check."""
        return cls(type=cls.name(), payment=payment.id)

    def require_status(self, claim: Claim, done: str, *statuses: PaymentStatus) -> Payment:
        payment = claim.ledger.payments.get(self.payment)
        if payment is None:
            known = suggest(self.payment, claim.ledger.payments)
            raise refuse("payment", f"the claim has no payment {self.payment!r}; {known}")
        if payment.status not in statuses:
            status = payment.status.replace("_", " ")
            raise refuse("payment", f"{payment.id} is {status}, so it cannot be {done}", "conflict")
        if self.on and self.on < payment.on:
            raise refuse("on", f"{self.on} is before the payment's own day, {payment.on}")
        return payment


class ApprovePayment(PaymentCommand):
    """A supervisor who did not cause a waiting payment lets it go."""

    recorded_as = "payment_approved"
    roles = SUPERVISORS
    about = "You approve exactly the amount shown."
    suggested_for = "approval"

    type: Literal["approve_payment"] = "approve_payment"
    amount: Annotated[Money | None, Ask(hidden=True)] = None
    """The amount that the supervisor saw. If it has changed since, the approval is refused."""

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        payment = self.require_status(claim, "approved", "awaiting_approval")
        if self.amount not in (None, payment.amount):
            message = f"the payment is now {dollars(payment.amount)}; look at it again"
            raise refuse("amount", message, "conflict")
        require_second_person(payment, actor)

    def apply_to_payment(self, payment: Payment, event: Event) -> Payment:
        return replace(payment, status="held", approved_by=event.actor.name)


class ConfirmPayment(PaymentCommand):
    """What the carrier's payment system says has become of a payment."""

    recorded_as = "payment_confirmed"
    roles = FINANCE
    is_work = False
    title = "Record outcome"
    about = "What the payment system says became of it."

    type: Literal["confirm_payment"] = "confirm_payment"
    status: Annotated[Confirmed, Ask("Outcome", usually="issued")]
    """`accepted` means that the system has it, and will say later whether it was issued."""
    reference: Annotated[Name | None, CHECK_NUMBER] = None
    """Such as a check's number."""
    reason: Reason | None = None

    @classmethod
    def trial(cls, payment: Payment, sent: bool) -> Self | None:
        return cls(payment=payment.id, status="issued")

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        # A word that contradicts a void is refused, not ignored, so that a person hears of it.
        voided: list[PaymentStatus] = ["voided"] if self.status in ("failed", "voided") else []
        sent: list[PaymentStatus] = ["released", "issued", "cleared", "failed"]
        if self.status == "voided":
            sent.remove("cleared")
        self.require_status(claim, f"confirmed as {self.status}", *sent, *voided)

    def apply_to_payment(self, payment: Payment, event: Event) -> Payment:
        if payment.status not in CONFIRMABLE_FROM[self.status]:
            return payment
        return replace(
            payment,
            status="released" if self.status == "accepted" else self.status,
            acknowledged=True,
            awaits_reissue=payment.reissuable and self.status == "voided",
            reference=self.reference or payment.reference,
            reason=self.reason,
        )


class VoidPayment(PaymentCommand):
    """Voids a payment that failed, or that the payment system has not been given yet."""

    recorded_as = "payment_voided"
    roles = HANDLERS
    about = "Its money is not paid again until someone reissues it."

    type: Literal["void_payment"] = "void_payment"
    reason: Reason

    @classmethod
    def trial(cls, payment: Payment, sent: bool) -> Self | None:
        stoppable = not sent or payment.status == "failed"
        return cls(payment=payment.id, reason="a trial") if stoppable else None

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        payment = claim.ledger.payments.get(self.payment)
        if payment and payment.acknowledged and payment.status in ("released", "issued"):
            raise already_sent(payment.id)
        self.require_status(claim, "voided", "released", "failed")

    def apply_to_payment(self, payment: Payment, event: Event) -> Payment:
        again = payment.reissuable
        return replace(payment, status="voided", awaits_reissue=again, reason=self.reason)


class ReissuePayment(PaymentCommand):
    """Replaces a failed or voided payment with a new one, for what is still owed."""

    recorded_as = "payment_reissued"
    roles = HANDLERS
    while_closed = False
    about = "A new payment replaces it, for what is still owed."
    suggested_for = "failed_payment"

    type: Literal["reissue_payment"] = "reissue_payment"

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        payment = self.require_status(claim, "reissued", "failed", "voided")
        if not payment.reissuable:
            message = "interest is not reissued; void it, and approve the interest again"
            raise refuse("payment", message, "conflict")
        if payment.status == "voided" and not payment.awaits_reissue:
            raise refuse("payment", "it was already reissued, or is no longer owed", "conflict")

    def apply_to_payment(self, payment: Payment, event: Event) -> Payment:
        return replace(payment, status="voided", awaits_reissue=False)

    def once_recorded(self, before: Claim, draft: Draft) -> None:
        draft.reissuing = self.payment


def already_sent(payment_id: str) -> Refusal:
    message = f"the payment system has {payment_id} and may have paid it; void it there"
    return refuse("payment", f"{message}, then send confirm_payment with voided", "conflict")


def recalled(before: Claim | None, events: list[Event]) -> list[str]:
    """Payments voided on the belief that they were never sent, which only the store can confirm."""
    released = {p.id for p in before.ledger.made if p.status == "released"} if before else set()
    voided = (event.data.payment for event in events if isinstance(event.data, VoidPayment))
    return [payment for payment in voided if payment in released]
