"""What has been paid on a claim, folded from its events."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from typing import Literal

from domain.facts.coverages import Coverage, Split
from domain.facts.parties import Address
from domain.payments.payment import PAID, WAITING, Payment, number_of
from domain.values.money import ZERO, total


@dataclass(frozen=True, slots=True)
class Recovery:
    version: int
    amount: Decimal
    reference: str
    split: Split = field(default_factory=dict)
    """Of the amount, what is known to be each coverage's."""
    vendor: str | None = None


@dataclass(frozen=True, slots=True)
class Order:
    """A person's request to pay an amount that the settlement did not set."""

    version: int
    kind: Literal["advance", "outside_policy"]
    amount: Decimal
    by: str
    coverage: Coverage | None = None
    payees: tuple[str, ...] = ()
    address: Address | None = None
    purpose: str | None = None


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
    orders: Mapping[int, Order] = field(default_factory=dict)
    """By version."""
    advances_closed_at: Mapping[Coverage, int] = field(default_factory=dict)
    from_third_parties: tuple[Recovery, ...] = ()
    undated: frozenset[str] = frozenset()
    """Prior payments that were recorded without their day."""

    @property
    def made(self) -> list[Payment]:
        return [each for each in self._for_the_loss() if each.status in PAID]

    @property
    def found(self) -> list[Payment]:
        return [each for each in self.made if each.was_found]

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

    @property
    def paid_outside_policy(self) -> Decimal:
        made = (each for each in self.outside_the_loss if each.status in PAID)
        return total(each.amount for each in made if each.kind == "outside_policy")

    @property
    def net_cost(self) -> Decimal:
        """All that the claim has cost the carrier."""
        apart = total(each.amount for each in self.outside_the_loss if each.status in PAID)
        return self.paid + apart - total(each.amount for each in self.from_third_parties)

    @property
    def spoken_for(self) -> list[Payment]:
        """The settlement must not pay this money again. A voided payment waits for a person."""
        return self.made + self.to_reissue + [each for each in self.waiting if each.is_advance]

    @property
    def unfilled_orders(self) -> list[Order]:
        filled = {each.ordered_at for each in self.payments.values()} if self.orders else ()
        return [order for version, order in self.orders.items() if version not in filled]

    def order_for(self, payment: Payment) -> Order:
        """One that was found in the bank's books has none on record."""
        coverage = next(iter(payment.split), None)
        made_up = Order(payment.version, "advance", payment.amount, "", coverage)
        return self.orders.get(payment.ordered_at or 0, made_up)

    def is_closed(self, advance: Payment) -> bool:
        closed_at = max(self.advances_closed_at.get(name, 0) for name in advance.split)
        return closed_at > (advance.ordered_at or advance.version)

    def is_open_advance(self, payment: Payment) -> bool:
        """Until it is closed, or until its coverage has needed an ordinary payment after it."""
        if not payment.is_advance or self.is_closed(payment):
            return False
        # Reading: a prior payment with no day of its own came before ours.
        day = date.min if payment.id in self.undated else payment.on
        later = (p for p in self.made if (p.on, p.version) > (day, payment.version))
        used_up = any(not p.is_advance and p.split.keys() & payment.split for p in later)
        return payment.status in WAITING or not used_up

    def with_advances_closed(self, coverages: Iterable[Coverage], version: int) -> "Ledger":
        closed = {**self.advances_closed_at, **dict.fromkeys(coverages, version)}
        return replace(self, advances_closed_at=closed)

    def with_order(self, order: Order) -> "Ledger":
        return replace(self, orders={**self.orders, order.version: order})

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
        if payment.status in WAITING:
            return self.with_payment(replace(payment, status="cancelled", reason=reason))
        recalled = self.recalled | {payment_id} if payment.status == "released" else self.recalled
        return replace(self.with_payment(payment.voided(reason, awaits_reissue)), recalled=recalled)
