"""Commands about money that has moved, or is about to."""

from typing import Literal

from domain.commands.base import BaseCommand
from domain.values.actors import FINANCE, HANDLERS, SUPERVISORS
from domain.values.money import Money
from domain.values.record import Label, Name, Reason

Confirmed = Literal["accepted", "issued", "cleared", "failed", "voided"]


class RecordPriorPayment(BaseCommand):
    """Money paid outside this service. It is never paid again."""

    recorded_as = "prior_payment_recorded"
    while_closed = True
    type: Literal["record_prior_payment"] = "record_prior_payment"
    amount: Money
    reference: Name


class RecordRecovery(BaseCommand):
    """Money that came back against an overpayment."""

    recorded_as = "recovery_recorded"
    while_closed = True
    type: Literal["record_recovery"] = "record_recovery"
    amount: Money
    reference: Name


class PaymentCommand(BaseCommand):
    """Other systems act on these at once, so taking one back is a command of its own."""

    while_closed = True
    retractable = False
    payment: Label
    """The payment's id."""


class ApprovePayment(PaymentCommand):
    """A supervisor who did not cause a waiting payment lets it go."""

    recorded_as = "payment_approved"
    roles = SUPERVISORS
    type: Literal["approve_payment"] = "approve_payment"
    amount: Money | None = None
    """The amount that the supervisor saw. If it has changed since, the approval is refused."""


class ConfirmPayment(PaymentCommand):
    """What the carrier's payment system says has become of a payment."""

    recorded_as = "payment_confirmed"
    roles = FINANCE
    type: Literal["confirm_payment"] = "confirm_payment"
    status: Confirmed
    """`accepted` means that the system has it, and will say later whether it was issued."""
    reference: Name | None = None
    """Such as a check's number."""
    reason: Reason | None = None


class VoidPayment(PaymentCommand):
    """Voids a payment that failed, or that the payment system has not been given yet."""

    recorded_as = "payment_voided"
    roles = HANDLERS
    type: Literal["void_payment"] = "void_payment"
    reason: Reason


class ReissuePayment(PaymentCommand):
    """Replaces a failed or voided payment with a new one, for what is still owed."""

    recorded_as = "payment_reissued"
    roles = HANDLERS
    while_closed = False
    type: Literal["reissue_payment"] = "reissue_payment"


class HoldPayments(BaseCommand):
    """Nothing more is released or sent on this claim until the hold is lifted."""

    recorded_as = "payments_held"
    roles = HANDLERS
    while_closed = True
    retractable = False
    type: Literal["hold_payments"] = "hold_payments"
    reason: Reason


class LiftHold(BaseCommand):
    """A supervisor ends a payment hold."""

    recorded_as = "hold_lifted"
    roles = SUPERVISORS
    while_closed = True
    retractable = False
    type: Literal["lift_hold"] = "lift_hold"
    reason: Reason
