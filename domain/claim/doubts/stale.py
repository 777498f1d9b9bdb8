"""A payment that has not left, and is no longer owed."""

from collections.abc import Iterator
from decimal import Decimal

from domain.claim.calculation import Calculation
from domain.claim.doubts.doubt import Doubt
from domain.payments.payment import Payment
from domain.values.money import ZERO, dollars, total


def unowed(now: Calculation) -> Iterator[tuple[Payment, Decimal]]:
    """The newest unsent payments, each with how much of it is not owed."""
    if unsent := now.claim.unsent:
        ledger = now.claim.ledger
        left = total(each.amount for each in ledger.made if each not in unsent)
        never_returned = max(ZERO, ledger.recovered - left)  # only what has left can come back
        excess = {
            True: ledger.paid + never_returned - now.settlement.payable,
            False: now.interest_overpaid,
        }
        for payment in reversed(unsent):
            if (over := min(payment.amount, excess[payment.for_the_loss])) > 0:
                excess[payment.for_the_loss] -= over
                yield payment, over


def stale_payments(now: Calculation) -> Iterator[Doubt]:
    for payment, over in unowed(now):
        rest = "it is no longer owed. Void it."
        if over < payment.amount:
            rest = f"{dollars(over)} of it is no longer owed. Void it, and reissue it for the rest."
        text = f"Payment {payment.id} of {dollars(payment.amount)} has not left, and {rest}"
        # Unlike `over`, this stays the same when another payment leaves.
        overpaid = now.claim.ledger.paid - now.settlement.payable if payment.for_the_loss else over
        yield Doubt("stale_payment", f"{payment.id}, by {overpaid}", payment.id, text, over)
