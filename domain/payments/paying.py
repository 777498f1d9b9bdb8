"""Turning what is owed into payments."""

from decimal import Decimal

from domain.claim import Claim
from domain.commands import repair
from domain.draft import Draft
from domain.events import PaymentCreated, PaymentKind, PaymentReleased
from domain.money import ZERO, deduct_in_order, total
from domain.policy import Coverage, Policy
from domain.settlement import RULES_VERSION, Settlement

Split = dict[Coverage, Decimal]

_RELEASING = (
    repair.DocumentCompletion,
    repair.ContractRepair,
    repair.ClaimHoldback,
    repair.RequestExtension,
    repair.AgreeExtension,
    repair.ReportImprovement,
)


def pay(draft: Draft, settlement: Settlement) -> None:
    """Pays the difference between payable and paid, so deciding twice never pays twice."""
    claim = draft.claim
    if claim.facts.closure or settlement.payable <= claim.ledger.paid:
        return
    kind = _kind(claim, settlement)
    owed = unpaid(claim, settlement.payable_by_coverage)
    for payees, split in _by_payees(claim.facts.policy, owed).items():
        payment, amount = draft.claim.ledger.next_id(), total(split.values())
        draft.record(
            PaymentCreated(
                payment=payment,
                kind=kind,
                amount=amount,
                split=split,
                payees=payees,
                rules_version=RULES_VERSION,
            )
        )
        draft.record(PaymentReleased(payment=payment, amount=amount))


def unpaid(claim: Claim, due: Split) -> Split:
    """What each coverage still lacks of `due`, which in all is `due` less what was paid."""
    ledger = claim.ledger
    lacking = {name: max(ZERO, amount - ledger.paid_under(name)) for name, amount in due.items()}
    # Prior payments, and money paid under a coverage beyond its due, are credited in order.
    credit = total(lacking.values()) - (total(due.values()) - ledger.paid)
    if credit < 0:  # a recovery made room again under coverages that were paid in full
        room = {name: due[name] - lacking[name] for name in due}
        kept = deduct_in_order(-credit, room)
        lacking = {name: due[name] - kept[name] for name in due}
    left = deduct_in_order(max(ZERO, credit), lacking)
    return {name: amount for name, amount in left.items() if amount}


def _by_payees(policy: Policy, owed: Split) -> dict[tuple[str, ...], Split]:
    """A mortgagee is a co-payee on building money only, so contents are then paid apart."""
    splits: dict[tuple[str, ...], Split] = {}
    for coverage, amount in owed.items():
        mortgagee = policy.mortgagee if coverage != "C" else None
        payees = (policy.insured, mortgagee) if mortgagee else (policy.insured,)
        splits.setdefault(payees, {})[coverage] = amount
    return splits


def _kind(claim: Claim, settlement: Settlement) -> PaymentKind:
    made = [payment for payment in claim.ledger.payments.values() if payment.counts_as_paid]
    since = max((payment.version for payment in made if payment.kind != "prior"), default=0)
    if settlement.repairs_count and any(
        isinstance(event.data, _RELEASING) for event in claim.events[since:]
    ):
        return "holdback"
    return "supplement" if made else "acv_advance"
