"""What refuses a command about money that has moved."""

from datetime import date

from domain.claim import Claim
from domain.commands import payments
from domain.money import ZERO, dollars
from domain.refusal import refuse
from domain.settlement import settle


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
