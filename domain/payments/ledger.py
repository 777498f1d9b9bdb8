"""What has been paid on a claim, folded from its events."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from domain.payments.payment import PAID, WAITING, Payment
from domain.values.money import ZERO, total


@dataclass(frozen=True, slots=True)
class Ledger:
    claim_id: str
    payments: Mapping[str, Payment] = field(default_factory=dict)
    recovered: Decimal = ZERO
    hold: str | None = None
    """Why payments are on hold, if they are."""

    @property
    def made(self) -> list[Payment]:
        return [each for each in self._for_the_loss() if each.status in PAID]

    @property
    def waiting(self) -> list[Payment]:
        return [each for each in self._for_the_loss() if each.status in WAITING]

    @property
    def to_reissue(self) -> list[Payment]:
        return [each for each in self.payments.values() if each.awaits_reissue]

    @property
    def to_send(self) -> list[Payment]:
        released = (each for each in self.payments.values() if each.status == "released")
        return [] if self.hold else [each for each in released if not each.acknowledged]

    @property
    def paid(self) -> Decimal:
        return total(payment.amount for payment in self.made) - self.recovered

    @property
    def interest_paid(self) -> Decimal:
        interest = (each for each in self.payments.values() if each.kind == "interest")
        return total(each.amount for each in interest if each.status in PAID | WAITING)

    def _for_the_loss(self) -> Iterator[Payment]:
        return (each for each in self.payments.values() if each.kind != "interest")

    def next_id(self) -> str:
        made = sum(payment.kind != "prior" for payment in self.payments.values())
        return f"{self.claim_id}-P{made + 1}"

    def with_payment(self, payment: Payment) -> "Ledger":
        return replace(self, payments={**self.payments, payment.id: payment})
