"""Turning what is owed into payments, within the authority of whoever made it owed."""

from decimal import Decimal

from domain.claim import Claim
from domain.claim.draft import Draft
from domain.commands import repair
from domain.commands.duties import ApproveInterest, ProveDeductiblePaid
from domain.commands.payments import ReissuePayment, VoidPayment
from domain.events import (
    Event,
    PaymentCancelled,
    PaymentCreated,
    PaymentKind,
    PaymentReleased,
    PaymentRevised,
)
from domain.law.interest import Interest
from domain.payments.payment import Payment
from domain.payments.splits import Split, by_payees, unpaid
from domain.settlement import RULES_VERSION, Settlement
from domain.values.money import ZERO, dollars, total
from domain.values.refusal import refuse

_RELEASING = (
    repair.DocumentCompletion,
    repair.ContractRepair,
    repair.ClaimHoldback,
    repair.RequestExtension,
    repair.AgreeExtension,
    repair.ReportImprovement,
    ProveDeductiblePaid,
)


def pay(draft: Draft, settlement: Settlement) -> None:
    """Makes the waiting payments equal what is owed, so deciding twice never pays twice."""
    claim, ledger = draft.claim, draft.claim.ledger
    owed: Split = {}
    if claim.facts.closure or settlement.payable <= ledger.paid:
        for voided in ledger.to_reissue:
            draft.record(PaymentCancelled(payment=voided.id))
    else:  # a voided payment's money is not paid again until someone reissues it
        spoken_for = ledger.made + ledger.to_reissue
        owed = unpaid(settlement.payable_by_coverage, spoken_for, ledger.recovered)

    wanted = by_payees(claim.facts.policy, owed)
    waiting = {payment.payees: payment for payment in ledger.waiting}
    for payees, payment in waiting.items():
        if payees not in wanted:
            draft.record(PaymentCancelled(payment=payment.id))
    # Measured on the claim's total, so that paying in slices evades nothing.
    needs_approval = _above_authority(draft, ledger.paid + total(owed.values()))
    for payees, split in wanted.items():
        if payees not in waiting or waiting[payees].split != split:
            _propose(draft, settlement, waiting.get(payees), payees, split, needs_approval)
    _release(draft)


def pay_interest(draft: Draft, interest: Interest | None, approval: ApproveInterest) -> None:
    if interest is None or not interest.owed:
        raise refuse("type", "no interest is owed on this claim", "conflict")
    if interest.provisional:
        raise refuse(
            "type",
            "this interest rests on the judgment rate; set HOLDBACK_JUDGMENT_RATE",
            "conflict",
        )
    if approval.amount not in (None, interest.owed):
        raise refuse(
            "amount", f"the interest is now {dollars(interest.owed)}; look at it again", "conflict"
        )
    draft.record(
        PaymentCreated(
            payment=draft.claim.ledger.next_id(),
            kind="interest",
            amount=interest.owed,
            split={},
            payees=(draft.claim.facts.policy.insured,),
            needs_approval=False,
            rules_version=RULES_VERSION,
        )
    )
    _release(draft)


def _release(draft: Draft) -> None:
    for payment in draft.claim.ledger.payments.values():
        if payment.status == "held" and not draft.claim.ledger.hold:
            draft.record(PaymentReleased(payment=payment.id, amount=payment.amount))


def _above_authority(draft: Draft, claim_total: Decimal) -> bool:
    """The service itself has none: money that only a new rule made owed waits for a person."""
    occasion = draft.occasion
    limit = occasion.rules.authority.get(occasion.actor.role, ZERO)
    return claim_total > limit and not occasion.what_if


def _propose(
    draft: Draft,
    settlement: Settlement,
    waiting: Payment | None,
    payees: tuple[str, ...],
    split: Split,
    needs_approval: bool,
) -> None:
    ledger = draft.claim.ledger
    reissued = [e.data.payment for e in draft.events if isinstance(e.data, ReissuePayment)]
    replaced = ledger.payments[reissued[-1]] if reissued else None
    terms = {
        "kind": replaced.kind if replaced else _kind(draft.claim, settlement),
        "amount": total(split.values()),
        "split": split,
        "needs_approval": needs_approval,
        "rules_version": RULES_VERSION,
    }
    if waiting:
        draft.record(PaymentRevised(payment=waiting.id, **terms))
    else:
        replaces = replaced.id if replaced else None
        draft.record(
            PaymentCreated(payment=ledger.next_id(), payees=payees, replaces=replaces, **terms)
        )


def _kind(claim: Claim, settlement: Settlement) -> PaymentKind:
    made = claim.ledger.made
    since = max((payment.version for payment in made if payment.kind != "prior"), default=0)
    if settlement.total_loss_by_statute and not made:
        return "advance_and_holdback"
    if settlement.repairs_count and any(
        isinstance(event.data, _RELEASING) for event in claim.events[since:]
    ):
        return "holdback" if made else "advance_and_holdback"
    return "supplement" if made else "acv_advance"


def recalled(before: Claim | None, events: list[Event]) -> list[str]:
    """Payments voided on the belief that they were never sent, which only the store can confirm."""
    released = {p.id for p in before.ledger.made if p.status == "released"} if before else set()
    voided = (event.data.payment for event in events if isinstance(event.data, VoidPayment))
    return [payment for payment in voided if payment in released]
