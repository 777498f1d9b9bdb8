"""What has been paid on a claim, folded from its events."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from domain import events
from domain.commands import payments as commands
from domain.events import Event
from domain.payments.payment import CONFIRMABLE_FROM, PAID, WAITING, Payment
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


def post(ledger: Ledger, event: Event) -> Ledger:
    match data := event.data:
        case commands.RecordRecovery():
            return replace(ledger, recovered=ledger.recovered + data.amount)
        case commands.HoldPayments():
            return replace(ledger, hold=data.reason)
        case commands.LiftHold():
            return replace(ledger, hold=None)
        case commands.RecordPriorPayment():
            id_ = f"{ledger.claim_id}-prior{event.version}"
            payment = Payment(id_, "prior", data.amount, "prior", event.on, event.version)
            payment = replace(payment, reference=data.reference)
        case events.PaymentCreated():
            payment = Payment(
                id=data.payment,
                kind=data.kind,
                amount=data.amount,
                status="awaiting_approval" if data.needs_approval else "held",
                on=event.on,
                version=event.version,
                split=data.split,
                payees=data.payees,
                caused_by=(event.actor.name,),
                replaces=data.replaces,
            )
        case commands.PaymentCommand() | events.PaymentDecision() if (
            data.payment in ledger.payments
        ):
            payment = _advance(ledger.payments[data.payment], event)
        case _:
            return ledger
    return replace(ledger, payments={**ledger.payments, payment.id: payment})


def _advance(payment: Payment, event: Event) -> Payment:
    reissuable = payment.kind != "interest"  # voided interest is simply owed, and approved, again
    match data := event.data:
        case events.PaymentRevised():
            raised_by = (event.actor.name,) if data.amount > payment.amount else ()
            return replace(
                payment,
                kind=data.kind,
                amount=data.amount,
                split=data.split,
                status="awaiting_approval" if data.needs_approval else "held",
                caused_by=tuple(dict.fromkeys(payment.caused_by + raised_by)),
                approved_by=None,
            )
        case commands.ApprovePayment():
            return replace(payment, status="held", approved_by=event.actor.name)
        case events.PaymentReleased():
            return replace(payment, status="released", on=event.on)
        case events.PaymentCancelled() if payment.status in WAITING:
            return replace(payment, status="cancelled")
        case events.PaymentCancelled() | commands.ReissuePayment():
            return replace(payment, status="voided", awaits_reissue=False)
        case commands.VoidPayment():
            return replace(payment, status="voided", awaits_reissue=reissuable, reason=data.reason)
        case commands.ConfirmPayment() if payment.status in CONFIRMABLE_FROM[data.status]:
            return replace(
                payment,
                status="released" if data.status == "accepted" else data.status,
                acknowledged=True,
                awaits_reissue=reissuable and data.status == "voided",
                reference=data.reference or payment.reference,
                reason=data.reason,
            )
    return payment
