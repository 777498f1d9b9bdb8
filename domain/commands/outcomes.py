"""What became of a payment, as the payment system tells it."""

from dataclasses import replace
from datetime import date
from typing import Annotated, Literal, Self

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.decisions import PaymentRecalled
from domain.claim.doubts.stale import unowed
from domain.claim.draft import Draft
from domain.claim.events import Event
from domain.claim.paying import pay
from domain.commands.checks import require_after_loss, require_by_receipt
from domain.commands.payments import CHECK_NUMBER, PaymentCommand
from domain.facts.coverages import Coverage
from domain.payments.ledger import Ledger
from domain.payments.outcomes import UNPAID, SaidOutcome
from domain.payments.payment import (
    OUTSIDE_THE_LOSS,
    PAID,
    OwnKind,
    Payment,
    PaymentStatus,
    number_of,
)
from domain.values.actors import FINANCE, RECONCILERS, Actor
from domain.values.days import Day
from domain.values.money import Money
from domain.values.record import Ask, Name, Reason
from domain.values.refusal import Fault, Refusal, refuse


class Contradiction(Refusal):
    """The payment system may have money out that the log does not count."""

    @classmethod
    def over(cls, message: str) -> Self:
        advice = "If so, finance or a supervisor must send reconcile_payment"
        return cls([Fault("payment", f"{message} {advice}")], "conflict")


class ConfirmPayment(PaymentCommand):
    """What the carrier's payment system says has become of a payment."""

    recorded_as = "payment_confirmed"
    roles = FINANCE
    is_work = changes_claim = False
    title = "Record outcome"
    about = "What the payment system says became of it."

    type: Literal["confirm_payment"] = "confirm_payment"
    status: Annotated[SaidOutcome, Ask("Outcome", usually="issued")]
    """`accepted` means that the system has it, and will say later whether it was issued."""
    reference: Annotated[Name | None, CHECK_NUMBER] = None
    """Such as a check's number."""
    reason: Reason | None = None

    @classmethod
    def trial(cls, payment: Payment) -> Self | None:
        return cls(payment=payment.id, status="issued")

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        done, payment = f"confirmed as {self.status}", claim.ledger.payments.get(self.payment)
        if payment and payment.status == "voided" and self.status not in UNPAID:
            message = f"{payment.id} is voided, so it cannot be {done}. Was it paid all the same?"
            raise Contradiction.over(message)
        cleared: list[PaymentStatus] = [] if self.status == "voided" else ["cleared"]
        self.require_status(claim, done, "released", "issued", "failed", "voided", *cleared)

    def apply_to_payment(self, payment: Payment, event: Event) -> Payment:
        return payment.on_hearing(self.status, self.reference, self.reason)

    def is_news(self, claim: Claim) -> bool:
        """For the answer to a post, which a later word, or a restore, may have overtaken."""
        payment, said = (
            claim.ledger.payments.get(self.payment),
            f"the payment system answered {self.status}",
        )
        if payment is None or self.payment not in claim.context.left:
            raise Contradiction.over(
                f"{said} about {self.payment}, which the log never sent. Was it paid?"
            )
        opposed = (payment.status in UNPAID) != (self.status in UNPAID)
        if (
            opposed
            and payment.acknowledged
            and (payment.status, self.status) != ("failed", "accepted")
        ):
            raise Contradiction.over(f"{said}, but {payment.id} is {payment.status}. Was it paid?")
        return payment.on_hearing(self.status, self.reference, self.reason) != payment


class ResolveReturn(PaymentCommand):
    """A person says what became of a payment that had cleared, and was then said to have failed."""

    recorded_as = "return_resolved"
    roles = RECONCILERS
    title = "Confirm or reject the return"
    about = "Ask the bank first. Once it is failed, it can be reissued."
    suggested_for = "returned_payment"

    type: Literal["resolve_return"] = "resolve_return"
    status: Annotated[Literal["failed", "cleared"], Ask("What the bank says")]
    """`failed` if the money came back."""
    reason: Reason

    @classmethod
    def trial(cls, payment: Payment) -> Self | None:
        return cls(payment=payment.id, status="failed", reason="a trial")

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        if not self.require_status(claim, "returned", "cleared").return_reported:
            raise refuse("payment", f"no return of {self.payment} was reported", "conflict")

    def apply_to_payment(self, payment: Payment, event: Event) -> Payment:
        reason = self.reason if self.status == "failed" else None
        return replace(payment, status=self.status, reason=reason, return_reported=False)


class ReconcilePayment(PaymentCommand):
    """Makes the log agree with the payment system's books about one payment, whatever it shows."""

    recorded_as = "payment_reconciled"
    roles = RECONCILERS
    legal_act = "paid"
    is_work = changes_claim = False
    title = "Correct from the bank's books"
    about = "What you enter replaces what the log has for this payment."

    type: Literal["reconcile_payment"] = "reconcile_payment"
    status: Annotated[SaidOutcome, Ask("Outcome")]
    amount: Money
    reference: Annotated[Name | None, CHECK_NUMBER] = None
    kind: Annotated[OwnKind | None, Ask(blank="Not known")] = None
    coverage: Annotated[Coverage | None, Ask(blank="Not known, or several")] = None
    """Like `kind`, it counts unless we made the payment ourselves, for this same amount."""
    paid_on: Day | None = None
    """For duties and interest. It counts if it is earlier than the log's own day."""

    @classmethod
    def trial(cls, payment: Payment) -> Self | None:
        return None  # it is offered where the payment system disagrees with us

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        if number_of(self.payment, claim.claim_id) is None:
            raise refuse("payment", f"this claim's payments have ids such as {claim.claim_id}-P1")
        if not self.amount:
            raise refuse("amount", "must be above zero")
        if self.paid_on:
            require_after_loss(claim.facts, "paid_on", self.paid_on)
            require_by_receipt("paid_on", self.paid_on, on)

    def apply_to_ledger(self, ledger: Ledger, event: Event) -> Ledger:
        known = ledger.payments.get(self.payment)
        counted = known is not None and known.amount == self.amount and known.status in PAID
        known = self._as_listed(event, known)
        sent = replace(known, status="released", awaits_reissue=False, return_reported=False)
        sent = replace(sent, on=min(sent.on, self.paid_on or sent.on))
        payment = sent.on_hearing(self.status, self.reference, None)
        if self.status in UNPAID and not counted:  # it only takes up its id
            payment = payment.voided("The payment system did not pay it.", known.awaits_reissue)
        others = {
            id_: each
            for id_, each in ledger.payments.items()
            if not (
                each.kind == "prior"
                and each.is_known_as(self.amount, payment.id, payment.reference)
            )
        }
        recalled = ledger.recalled - {payment.id}
        return replace(ledger, payments=others, recalled=recalled).with_payment(payment)

    def once_paid(self, now: Calculation, draft: Draft) -> None:
        """What was found may be the very money that another payment is about to send."""
        if twice := [payment for payment, _ in unowed(now)]:
            for payment in twice:
                draft.record(PaymentRecalled(payment=payment.id, reason="It was paid already."))
            pay(draft, now.settlement)

    def _as_listed(self, event: Event, other: Payment | None) -> Payment:
        """`other` has its id. With another amount, it is this one only if it was answered for."""
        if other and other.amount == self.amount and other.payees:
            return other
        same = other if other and (other.acknowledged or other.amount == self.amount) else None
        coverages = [self.coverage] if self.coverage else [*same.split] if same else []
        split = dict.fromkeys(coverages, self.amount) if len(coverages) == 1 else {}
        kind = self.kind or (same.kind if same else "found")
        split = {} if kind in OUTSIDE_THE_LOSS else split
        if same:
            return replace(same, kind=kind, amount=self.amount, split=split)
        return Payment(self.payment, kind, self.amount, "released", event.on, event.version, split)
