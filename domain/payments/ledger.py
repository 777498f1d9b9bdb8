"""What has been paid on a claim, folded from its events."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from domain.payments.payment import PAID, WAITING, Payment, number_of
from domain.values.money import ZERO, total


@dataclass(frozen=True, slots=True)
class Recovery:
    version: int
    amount: Decimal
    reference: str


@dataclass(frozen=True, slots=True)
class Ledger:
    claim_id: str
    payments: Mapping[str, Payment] = field(default_factory=dict)
    recoveries: tuple[Recovery, ...] = ()
    recalled: frozenset[str] = frozenset()
    """Payments voided on the belief that they had not left, which the store must make true."""
    hold: str | None = None
    """Why payments are on hold, if they are."""
    cleared_doubts: frozenset[tuple[str, str]] = frozenset()
    """Each kind and cause."""
    wants_supervisor: bool = False
    """A payment was sent back, or caused with no authority, and none has been released since."""

    @property
    def made(self) -> list[Payment]:
        return [each for each in self._for_the_loss() if each.status in PAID]

    @property
    def found(self) -> list[Payment]:
        """Made under our ids, and known only from the payment system's books."""
        return [each for each in self.made if not each.payees and each.kind != "prior"]

    @property
    def waiting(self) -> list[Payment]:
        return [each for each in self._for_the_loss() if each.status in WAITING]

    @property
    def to_reissue(self) -> list[Payment]:
        return [each for each in self.payments.values() if each.awaits_reissue]

    @property
    def unanswered(self) -> list[Payment]:
        """Released, and the payment system has said nothing of them."""
        released = (each for each in self.payments.values() if each.status == "released")
        return [each for each in released if not each.acknowledged]

    @property
    def recovered(self) -> Decimal:
        """Money comes back only from payments that stand, so voiding one can undo its recovery."""
        recovered = ZERO
        for recovery in self.recoveries:
            earlier = (p for p in self.made if p.version < recovery.version or p in self.found)
            recovered = min(recovered + recovery.amount, total(each.amount for each in earlier))
        return recovered

    @property
    def recovered_from_nothing(self) -> Decimal:
        return total(each.amount for each in self.recoveries) - self.recovered

    @property
    def paid(self) -> Decimal:
        return total(payment.amount for payment in self.made) - self.recovered

    @property
    def outside_the_loss(self) -> list[Payment]:
        """Paid or waiting."""
        others = (each for each in self.payments.values() if not each.for_the_loss)
        return [each for each in others if each.status in PAID | WAITING]

    @property
    def interest_paid(self) -> Decimal:
        return total(each.amount for each in self.outside_the_loss if each.kind == "interest")

    def _for_the_loss(self) -> Iterator[Payment]:
        return (each for each in self.payments.values() if each.for_the_loss)

    def next_id(self) -> str:
        """Above the highest, since reconciling can bring in ids with gaps between them."""
        last = max((number_of(id_, self.claim_id) or 0 for id_ in self.payments), default=0)
        return f"{self.claim_id}-P{last + 1}"

    def with_payment(self, payment: Payment) -> "Ledger":
        return replace(self, payments={**self.payments, payment.id: payment})

    def with_voided(self, payment_id: str, reason: str, awaits_reissue: bool) -> "Ledger":
        """Voided by us, and not by the payment system."""
        if (payment := self.payments.get(payment_id)) is None:
            return self
        recalled = self.recalled | {payment_id} if payment.status == "released" else self.recalled
        return replace(self.with_payment(payment.voided(reason, awaits_reissue)), recalled=recalled)
