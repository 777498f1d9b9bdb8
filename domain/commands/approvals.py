"""A payment that waits for a supervisor: letting it go, or sending it back."""

from dataclasses import replace
from datetime import date
from typing import Annotated, Literal

from domain.claim import Claim
from domain.claim.draft import Draft
from domain.claim.events import Event
from domain.commands.payments import PaymentCommand
from domain.payments.authority import claim_total, require_second_person
from domain.payments.ledger import Ledger
from domain.payments.payment import Payment
from domain.values.actors import HANDLERS, SUPERVISORS, Actor
from domain.values.money import ZERO, Money, dollars, total
from domain.values.record import Ask, Reason
from domain.values.refusal import refuse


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

    def once_recorded(self, before: Claim, draft: Draft) -> None:
        """A supervisor approves any amount, unless their own authority was set below the role's."""
        occasion, ledger = draft.occasion, draft.claim.ledger
        lowered = occasion.authority < occasion.rules.authority.get(occasion.actor.role, ZERO)
        whole = claim_total(ledger) + total(p.amount for p in ledger.waiting if p.status == "held")
        if lowered and whole > occasion.authority:
            above = f"{dollars(whole)}, above your authority of {dollars(occasion.authority)}"
            message = f"this brings the claim to {above}; another supervisor must approve it"
            raise refuse("payment", message, "forbidden")

    def apply_to_payment(self, payment: Payment, event: Event) -> Payment:
        return replace(payment, status="held", approved_by=event.actor.name, reason=None)


class SendBackPayment(PaymentCommand):
    """A supervisor will not let a waiting payment go as it is."""

    recorded_as = "payment_sent_back"
    roles = SUPERVISORS
    title = "Send back"
    about = "Once it is corrected or resubmitted, it needs a supervisor again."

    type: Literal["send_back_payment"] = "send_back_payment"
    reason: Reason

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        self.require_status(claim, "sent back", "awaiting_approval", "held")

    def apply_to_payment(self, payment: Payment, event: Event) -> Payment:
        return replace(payment, status="sent_back", reason=self.reason, approved_by=None)

    def apply_to_ledger(self, ledger: Ledger, event: Event) -> Ledger:
        return super().apply_to_ledger(replace(ledger, wants_supervisor=True), event)


class ResubmitPayment(PaymentCommand):
    """Asks again for approval of a payment that was sent back, and is right as it stands."""

    recorded_as = "payment_resubmitted"
    roles = HANDLERS
    title = "Resubmit"
    about = "It goes to a supervisor again, unchanged."
    suggested_for = "sent_back"

    type: Literal["resubmit_payment"] = "resubmit_payment"
    reason: Annotated[Reason, Ask("Why it is right")]

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        self.require_status(claim, "resubmitted", "sent_back")

    def apply_to_payment(self, payment: Payment, event: Event) -> Payment:
        both = f"{payment.objection} Resubmitted: {self.reason}"
        return replace(payment, status="awaiting_approval", reason=both)
