"""Commands about money that has moved, or is about to."""

from typing import Literal

from domain.commands.base import BaseCommand
from domain.money import Money
from domain.record import Name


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
