"""Who may move how much, and who must agree to more."""

from decimal import Decimal

from domain.payments.ledger import Ledger
from domain.payments.payment import Payment
from domain.values.actors import SUPERVISORS, Actor
from domain.values.money import total
from domain.values.refusal import refuse

AUTHORITY = {
    "intake": Decimal("25000.00"),
    "adjuster": Decimal("25000.00"),
    "supervisor": Decimal("250000.00"),
}


def above_authority(actor: Actor, ledger: Ledger, more: Decimal, limit: Decimal) -> bool:
    if ledger.wants_supervisor and actor.role not in SUPERVISORS:
        return True  # or changing it by a cent would release it
    return claim_total(ledger) + more > limit


def kept_in_new_role(own: Decimal | None, usual: Decimal | None) -> Decimal | None:
    """A person's own limit goes on holding them back, but a raised one ends with the old role."""
    return own if own is not None and usual is not None and own < usual else None


def claim_total(ledger: Ledger) -> Decimal:
    """All that was released and not voided, so that neither slices nor recoveries evade a limit."""
    return total(each.amount for each in ledger.made + ledger.outside_the_loss)


def require_second_person(payment: Payment, approver: Actor) -> None:
    if approver.is_among(payment.caused_by):
        message = "you caused this payment; another supervisor must approve it"
        raise refuse("payment", message, "forbidden")
