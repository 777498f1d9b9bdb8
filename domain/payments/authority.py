"""Who may move how much, and who must agree to more."""

from collections.abc import Mapping
from decimal import Decimal

from domain.payments.payment import Payment
from domain.values.actors import Actor
from domain.values.money import ZERO
from domain.values.refusal import refuse

AUTHORITY = {
    "intake": Decimal("25000.00"),
    "adjuster": Decimal("25000.00"),
    "supervisor": Decimal("250000.00"),
}


def above_authority(actor: Actor, claim_total: Decimal, limits: Mapping[str, Decimal]) -> bool:
    """The service itself has none: money that only a new rule made owed waits for a person."""
    return claim_total > limits.get(actor.role, ZERO)


def require_second_person(payment: Payment, approver: Actor) -> None:
    if approver.name.casefold() in map(str.casefold, payment.caused_by):
        message = "you caused this payment; another supervisor must approve it"
        raise refuse("payment", message, "forbidden")
