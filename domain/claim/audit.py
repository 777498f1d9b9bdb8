"""What must be true of a claim's money after every decision."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from domain.claim import Claim, fold, retracted_in
from domain.claim.decisions import PaymentReleased, SettlementCalculated
from domain.payments.ledger import Ledger
from domain.payments.payment import WAITING
from domain.payments.splits import Payees
from domain.settlement import RULES_VERSION, Settlement
from domain.values.money import ZERO, total


def money_faults(claim: Claim, settlement: Settlement) -> Iterator[str]:
    ledger, decided = claim.ledger, claim.calculated
    payable = decided.payable if decided else ZERO
    if payable != settlement.payable:
        rules = f"rules {decided.rules_version}" if decided else "no decision"
        yield (
            f"payable was decided as {payable} ({rules}), "
            f"but rules {RULES_VERSION} give {settlement.payable}"
        )
    accounted = ledger.paid + total(each.amount for each in ledger.waiting + ledger.to_reissue)
    if accounted < payable and not claim.facts.closure:
        yield f"{payable - accounted} is payable, and no payment stands for it"
    for payment in ledger.payments.values():
        if payment.split and total(payment.split.values()) != payment.amount:
            yield f"the split of {payment.id} does not add up to {payment.amount}"
    yield from _released_beyond_payable(claim)


def handoff_faults(claim: Claim, sent: Mapping[str, tuple[Decimal, Payees]]) -> Iterator[str]:
    """`sent` has the amount and the payees of each payment that left, as they were given out."""
    ledger = claim.ledger
    reconciled = {e.fields()["payment"] for e in claim.events if e.type == "payment_reconciled"}
    for id_, (amount, payees) in sent.items():
        payment, was_sent = ledger.payments.get(id_), f"{id_} was sent for {amount}"
        if payment is None:
            yield f"{was_sent}, but is not in the log"
        elif id_ in ledger.recalled:
            yield f"{was_sent}, but the log voided it as if it had not left"
        elif payment.status in WAITING | {"cancelled"}:
            yield f"{was_sent}, but the log never released it"
        elif id_ not in reconciled and amount != payment.amount:
            yield f"{was_sent}, but the log has {payment.amount}"
        elif id_ not in reconciled and payees != payment.payees:
            yield f"{was_sent}, to other payees than the log has"


def _released_beyond_payable(claim: Claim) -> Iterator[str]:
    """An overpayment may arise later, from a lower estimate, but never from releasing a payment."""
    ledger, payable = Ledger(claim.claim_id), ZERO
    for event in claim.events:
        if isinstance(event.data, SettlementCalculated):
            payable = event.data.payable
        elif retracted_in([event]):
            ledger = fold(claim.claim_id, claim.events[: event.version]).ledger
        before, ledger = ledger.paid, event.data.apply_to_ledger(ledger, event)
        if isinstance(event.data, PaymentReleased) and ledger.paid > max(payable, before):
            yield (
                f"releasing {event.data.payment} brought paid to {ledger.paid}, "
                f"above the {payable} payable"
            )
