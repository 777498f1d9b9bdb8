"""What refuses a command about money."""

from datetime import date

from domain.claim import Claim
from domain.commands import payments
from domain.payments.payment import Payment, PaymentStatus
from domain.settlement import settle
from domain.values.actors import Actor
from domain.values.money import ZERO, dollars
from domain.values.refusal import Refusal, refuse, suggest


def record_prior_payment(claim: Claim, prior: payments.RecordPriorPayment, on: date) -> None:
    for payment in claim.ledger.payments.values():
        if payment.kind == "prior" and payment.reference == prior.reference:
            raise refuse(
                "reference",
                f"a prior payment with this reference stands at version {payment.version}; "
                "retract that one, or give this one its own reference",
                "conflict",
            )


def record_recovery(claim: Claim, recovery: payments.RecordRecovery, on: date) -> None:
    overpaid = max(ZERO, claim.ledger.paid - settle(claim.facts, on).payable)
    if recovery.amount > overpaid:
        message = f"only {dollars(overpaid)} is overpaid; a recovery cannot be more"
        raise refuse("amount", message, "conflict")


def approve_payment(claim: Claim, approval: payments.ApprovePayment, on: date) -> None:
    payment = _payment_in(claim, approval, "approved", "awaiting_approval")
    if approval.amount not in (None, payment.amount):
        message = f"the payment is now {dollars(payment.amount)}; look at it again"
        raise refuse("amount", message, "conflict")


def require_second_person(claim: Claim, approval: payments.ApprovePayment, actor: Actor) -> None:
    if actor.name.casefold() in map(
        str.casefold, claim.ledger.payments[approval.payment].caused_by
    ):
        raise refuse(
            "payment", "you caused this payment; another supervisor must approve it", "forbidden"
        )


def confirm_payment(claim: Claim, word: payments.ConfirmPayment, on: date) -> None:
    # A word that contradicts a void is refused rather than ignored, so that a person hears of it.
    voided: list[PaymentStatus] = ["voided"] if word.status in ("failed", "voided") else []
    sent: list[PaymentStatus] = ["released", "issued", "cleared", "failed"]
    if word.status == "voided":
        sent.remove("cleared")
    _payment_in(claim, word, f"confirmed as {word.status}", *sent, *voided)


def void_payment(claim: Claim, voiding: payments.VoidPayment, on: date) -> None:
    payment = claim.ledger.payments.get(voiding.payment)
    if payment and payment.acknowledged and payment.status in ("released", "issued"):
        raise already_sent(payment.id)
    _payment_in(claim, voiding, "voided", "released", "failed")


def already_sent(payment_id: str) -> Refusal:
    message = f"the payment system has {payment_id} and may have paid it; void it there"
    return refuse("payment", f"{message}, then send confirm_payment with voided", "conflict")


def reissue_payment(claim: Claim, reissue: payments.ReissuePayment, on: date) -> None:
    payment = _payment_in(claim, reissue, "reissued", "failed", "voided")
    if payment.kind == "interest":
        raise refuse(
            "payment",
            "interest is not reissued; void it, and approve the interest again",
            "conflict",
        )
    if payment.status == "voided" and not payment.awaits_reissue:
        raise refuse("payment", "it was already reissued, or is no longer owed", "conflict")


def hold_payments(claim: Claim, hold: payments.HoldPayments, on: date) -> None:
    if claim.ledger.hold:
        raise refuse("type", "payments are already on hold", "conflict")


def lift_hold(claim: Claim, lifting: payments.LiftHold, on: date) -> None:
    if not claim.ledger.hold:
        raise refuse("type", "payments are not on hold", "conflict")


def _payment_in(
    claim: Claim, command: payments.PaymentCommand, done: str, *statuses: PaymentStatus
) -> Payment:
    payment = claim.ledger.payments.get(command.payment)
    if payment is None:
        known = suggest(command.payment, claim.ledger.payments)
        raise refuse("payment", f"the claim has no payment {command.payment!r}; {known}")
    if payment.status not in statuses:
        status = payment.status.replace("_", " ")
        raise refuse("payment", f"{payment.id} is {status}, so it cannot be {done}", "conflict")
    if command.on and command.on < payment.on:
        raise refuse("on", f"{command.on} is before the payment's own day, {payment.on}")
    return payment
