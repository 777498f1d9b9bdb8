"""What has been paid on a claim, folded from its events."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from typing import Literal

from domain.commands.payments import RecordPriorPayment, RecordRecovery
from domain.events import Event, PaymentCreated, PaymentKind, PaymentReleased
from domain.money import ZERO, Total, total
from domain.policy import Coverage

PaymentStatus = Literal["awaiting_approval", "released", "prior"]


@dataclass(frozen=True, slots=True)
class Payment:
    id: str
    kind: PaymentKind
    amount: Total
    status: PaymentStatus
    on: date
    version: int
    """Where it first stands in the log."""
    split: dict[Coverage, Total] = field(default_factory=dict)
    payees: tuple[str, ...] = ()
    reference: str | None = None

    @property
    def counts_as_paid(self) -> bool:
        return self.status != "awaiting_approval"


@dataclass(frozen=True, slots=True)
class Ledger:
    claim_id: str
    payments: Mapping[str, Payment] = field(default_factory=dict)
    recovered: Decimal = ZERO

    @property
    def paid(self) -> Decimal:
        return total(p.amount for p in self.payments.values() if p.counts_as_paid) - self.recovered

    def paid_under(self, coverage: Coverage) -> Decimal:
        """Prior payments and recoveries name no coverage, so they are not in this."""
        counted = (payment for payment in self.payments.values() if payment.counts_as_paid)
        return total(payment.split.get(coverage, ZERO) for payment in counted)

    def next_id(self) -> str:
        made = sum(payment.kind != "prior" for payment in self.payments.values())
        return f"{self.claim_id}-P{made + 1}"


def post(ledger: Ledger, event: Event) -> Ledger:
    on, version = event.on, event.version
    match event.data:
        case PaymentCreated(payment=id_, kind=kind, amount=amount, split=split, payees=payees):
            payment = Payment(id_, kind, amount, "awaiting_approval", on, version, split, payees)
        case PaymentReleased(payment=id_):
            payment = replace(ledger.payments[id_], status="released")
        case RecordPriorPayment(amount=amount, reference=reference):
            id_ = f"{ledger.claim_id}-prior{version}"
            payment = Payment(id_, "prior", amount, "prior", on, version, reference=reference)
        case RecordRecovery(amount=amount):
            return replace(ledger, recovered=ledger.recovered + amount)
        case _:
            return ledger
    return replace(ledger, payments={**ledger.payments, payment.id: payment})
