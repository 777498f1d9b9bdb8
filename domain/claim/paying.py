"""Turning what is owed into payments, within the authority of whoever made it owed."""

from domain.claim import Claim
from domain.claim.decisions import PaymentCancelled, PaymentCreated, PaymentReleased, PaymentRevised
from domain.claim.draft import Draft
from domain.payments.authority import above_authority
from domain.payments.payment import Payment, PaymentKind
from domain.payments.splits import Split, by_payees, unpaid
from domain.settlement import RULES_VERSION, Settlement
from domain.values.money import total


def pay(draft: Draft, settlement: Settlement) -> None:
    """Makes the waiting payments equal what is owed, so deciding twice never pays twice."""
    claim, ledger, occasion = draft.claim, draft.claim.ledger, draft.occasion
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
    in_all, limits = ledger.paid + total(owed.values()), occasion.rules.authority
    needs_approval = above_authority(occasion.actor, in_all, limits) and not occasion.what_if
    for payees, split in wanted.items():
        if payees not in waiting or waiting[payees].split != split:
            _propose(draft, settlement, waiting.get(payees), payees, split, needs_approval)
    release(draft)


def release(draft: Draft) -> None:
    for payment in draft.claim.ledger.payments.values():
        if payment.status == "held" and not draft.claim.ledger.hold:
            draft.record(PaymentReleased(payment=payment.id, amount=payment.amount))


def _propose(
    draft: Draft,
    settlement: Settlement,
    waiting: Payment | None,
    payees: tuple[str, ...],
    split: Split,
    needs_approval: bool,
) -> None:
    ledger = draft.claim.ledger
    replaced = ledger.payments[draft.reissuing] if draft.reissuing else None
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
        id_, replaces = ledger.next_id(), draft.reissuing
        draft.record(PaymentCreated(payment=id_, payees=payees, replaces=replaces, **terms))


def _kind(claim: Claim, settlement: Settlement) -> PaymentKind:
    made = claim.ledger.made
    since = max((payment.version for payment in made if payment.kind != "prior"), default=0)
    if settlement.total_loss_by_statute and not made:
        return "advance_and_holdback"
    if settlement.repairs_count and any(e.data.releases_holdback for e in claim.events[since:]):
        return "holdback" if made else "advance_and_holdback"
    return "supplement" if made else "acv_advance"
