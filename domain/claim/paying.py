"""Turning what is owed into payments. Every payment of every kind is made and released here."""

from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal

from domain.claim import Claim
from domain.claim.calculation import Calculation, calculate
from domain.claim.decisions import (
    PaymentCancelled,
    PaymentCreated,
    PaymentRecalled,
    PaymentReleased,
    PaymentRevised,
)
from domain.claim.doubts import doubts_of
from domain.claim.draft import Draft
from domain.claim.unsent import misdirected
from domain.facts.coverages import Split
from domain.payments.authority import above_authority
from domain.payments.balance import balance_of, room_for_advances
from domain.payments.directions import by_payees
from domain.payments.ledger import Order
from domain.payments.payment import PAID, UNAPPROVED, WAITING, Payees, Payment, PaymentKind
from domain.settlement import RULES_VERSION, Settlement
from domain.settlement.by_line import money_for_lines
from domain.values.money import total


def pay(draft: Draft, settlement: Settlement) -> None:
    """Makes the waiting payments equal what is owed, so deciding twice never pays twice."""
    _stop_needless_replacements(draft)
    _follow_payees(draft)
    _fill_orders(draft)
    _cancel_unwanted_advances(draft, settlement)
    recall(draft, misdirected(draft.claim, settlement.payable_by_coverage, draft.today))
    _cancel_unowed_reissues(draft, settlement.payable_by_coverage)
    _pay_for_the_loss(draft, settlement)
    for replaced in (each for each in draft.replacing if not each.for_the_loss):
        pay_interest(draft, replaced.amount, replaced)
    draft.replacing.clear()
    _cancel_unowed_interest(draft, settlement)
    release(draft, settlement)


def pay_interest(draft: Draft, amount: Decimal, replaced: Payment | None = None) -> None:
    """It waits for `release`."""
    waiting = total(each.amount for each in draft.claim.ledger.waiting)
    terms = _terms("interest", amount, {}, _needs_approval(draft, waiting + amount))
    _create(draft, draft.claim.addressing(draft.today).payees(None), replaced, terms)


def recall(draft: Draft, payments: Iterable[Payment]) -> None:
    """Each has not left, and is replaced by one to the right payees, as if reissued."""
    for payment in payments:
        draft.replacing.append(payment)
        if payment.status in WAITING:
            draft.record(PaymentCancelled(payment=payment.id))
        else:
            draft.record(PaymentRecalled(payment=payment.id, reason="The payee changed."))


def release(draft: Draft, settlement: Settlement) -> None:
    ledger, occasion = draft.claim.ledger, draft.occasion
    held = [each for each in ledger.payments.values() if each.status == "held"]
    if not held or ledger.hold or occasion.defers_release:
        return
    under_review = occasion.rules.payment_review and not occasion.what_if
    facts = draft.claim.facts
    names_lines = (facts.awards or facts.directions or facts.replacements) and not occasion.what_if
    may_stop = under_review or names_lines or any(p.was_found for p in ledger.payments.values())
    doubts = doubts_of(_now(draft, settlement)) if may_stop else []
    if not any(each.stops_under_review if under_review else each.always_stops for each in doubts):
        for payment in held:
            draft.record(PaymentReleased(payment=payment.id, amount=payment.amount))


def _stop_needless_replacements(draft: Draft) -> None:
    """The bank's books can show that a check which we replaced was paid after all."""
    ledger, unsent = draft.claim.ledger, draft.claim.unsent
    payments = ledger.payments.values()
    left = (each for each in payments if each.status in PAID and each not in unsent)
    filled = {each.ordered_at or each.version for each in left}
    for payment in (each for each in payments if each.ordered_at in filled):
        if payment in unsent:
            draft.record(PaymentRecalled(payment=payment.id, reason="It was paid already."))
        elif payment.status in WAITING or payment.awaits_reissue:
            draft.record(PaymentCancelled(payment=payment.id))


def _follow_payees(draft: Draft) -> None:
    claim, addressing = draft.claim, draft.claim.addressing(draft.today)
    waiting = [each for each in claim.ledger.payments.values() if each.status in WAITING]
    recall(draft, filter(addressing.is_wrong, waiting + claim.unsent))
    # When a direction to pay begins, what has not left is divided afresh.
    for direction in claim.facts.directions.values():
        stoppable = draft.claim.ledger.waiting + draft.claim.unsent
        if older := [p for p in stoppable if p.version < direction.version and not p.is_advance]:
            earned = money_for_lines(direction.before, direction.items)[0]
            recall(draft, [each for each in older if any(map(earned.get, each.split))])


def _fill_orders(draft: Draft) -> None:
    ledger = draft.claim.ledger
    wanted: list[tuple[Order, Payment | None]] = [(each, None) for each in ledger.unfilled_orders]
    for payment in tuple(draft.replacing):
        if payment.kind == "outside_policy" or ledger.is_open_advance(payment):
            draft.replacing.remove(payment)
            wanted.append((ledger.order_for(payment), payment))
    for order, replaced in wanted:
        waiting = total(each.amount for each in draft.claim.ledger.waiting)
        always = order.kind == "outside_policy"
        needs_approval = always or _needs_approval(draft, waiting + order.amount)
        split = {order.coverage: order.amount} if order.coverage else {}
        terms = _terms(order.kind, order.amount, split, needs_approval)
        payees = draft.claim.addressing(draft.today).as_ordered(order)
        _create(draft, payees, replaced, terms, order)


def _cancel_unwanted_advances(draft: Draft, settlement: Settlement) -> None:
    """Those not yet made that were closed, or that their limit no longer has room for."""
    ledger = draft.claim.ledger
    if draft.occasion.what_if:
        return  # the service would have paid each on its own day
    for advance in (
        each for each in reversed(ledger.waiting + ledger.to_reissue) if each.is_advance
    ):
        claim, (coverage,) = draft.claim, advance.split
        room = room_for_advances(
            claim.facts, claim.ledger, settlement.payable_by_coverage, coverage
        )
        if ledger.is_closed(advance) or room < 0:
            draft.record(PaymentCancelled(payment=advance.id))


def _cancel_unowed_reissues(draft: Draft, due: Split) -> None:
    """Not if an unsent check to others is all that covers them, since that one may be stopped."""
    claim, ledger = draft.claim, draft.claim.ledger
    voided = [each for each in ledger.to_reissue if not ledger.is_open_advance(each)]
    if not voided or balance_of(claim.facts, ledger, due).owed:
        return
    rest = {id_: each for id_, each in ledger.payments.items() if each not in voided}
    if not misdirected(replace(claim, ledger=replace(ledger, payments=rest)), due, draft.today):
        for payment in voided:
            draft.record(PaymentCancelled(payment=payment.id))


def _pay_for_the_loss(draft: Draft, settlement: Settlement) -> None:
    facts, ledger, due = draft.claim.facts, draft.claim.ledger, settlement.payable_by_coverage
    owed = balance_of(facts, ledger, due, ledger.spoken_for).owed

    wanted = by_payees(draft.claim.addressing(draft.today), ledger, owed)
    waiting = {each.addressed_to: each for each in ledger.waiting if not each.is_advance}
    for payees, payment in waiting.items():
        if payees not in wanted:
            draft.record(PaymentCancelled(payment=payment.id))
    advances = total(each.amount for each in ledger.waiting if each.is_advance)
    needs_approval = _needs_approval(draft, total(owed.values()) + advances)
    for payees, split in wanted.items():
        if payees in waiting and waiting[payees].split == split:
            continue
        replaced = _replaced_by(draft, split)
        inherits = replaced and not replaced.is_advance
        kind = replaced.kind if replaced and inherits else _kind(draft.claim, settlement)
        terms = _terms(kind, total(split.values()), split, needs_approval)
        if payees in waiting:
            draft.record(PaymentRevised(payment=waiting[payees].id, **terms))
        else:
            _create(draft, payees, replaced, terms)


def _cancel_unowed_interest(draft: Draft, settlement: Settlement) -> None:
    for payment in reversed(draft.claim.ledger.outside_the_loss):
        waits = payment.kind == "interest" and payment.status in WAITING
        if waits and _now(draft, settlement).interest_overpaid:
            draft.record(PaymentCancelled(payment=payment.id))


def _needs_approval(draft: Draft, more: Decimal) -> bool:
    occasion = draft.occasion
    above = above_authority(occasion.actor, draft.claim.ledger, more, occasion.authority)
    return above and not occasion.what_if


def _terms(
    kind: PaymentKind, amount: Decimal, split: Split, needs_approval: bool
) -> dict[str, object]:
    terms = {"kind": kind, "amount": amount, "split": split, "needs_approval": needs_approval}
    return terms | {"rules_version": RULES_VERSION}


def _create(
    draft: Draft,
    payees: Payees,
    replaced: Payment | None,
    terms: dict[str, object],
    order: Order | None = None,
) -> None:
    causers = replaced.caused_by if replaced and replaced.status in UNAPPROVED else ()
    causers += (order.by,) if order and order.by not in ("", draft.occasion.actor.name) else ()
    created = PaymentCreated(
        payment=draft.claim.ledger.next_id(),
        payees=payees.names,
        replaces=replaced.id if replaced else None,
        also_caused_by=causers or None,
        mail_to=payees.mail_to,
        mortgagees=None if payees.mortgagees == payees.names[1:] else payees.mortgagees,
        loan_numbers=payees.loan_numbers or None,
        vendor=payees.vendor,
        purpose=order.purpose if order else None,
        ordered_at=order.version if order else None,
        **terms,
    )
    draft.record(created)


def _replaced_by(draft: Draft, split: Split) -> Payment | None:
    """One of the same coverage, if there is one."""
    candidates = [each for each in draft.replacing if each.for_the_loss]
    return min(candidates, key=lambda each: split.keys().isdisjoint(each.split), default=None)


def _kind(claim: Claim, settlement: Settlement) -> PaymentKind:
    made = [each for each in claim.ledger.made if each.kind != "advance"]
    since = max((payment.version for payment in made if payment.kind != "prior"), default=0)
    if settlement.total_loss_by_statute and not made:
        return "advance_and_holdback"
    if settlement.repairs_count and any(e.data.releases_holdback for e in claim.events[since:]):
        return "holdback" if made else "advance_and_holdback"
    return "supplement" if made else "acv_advance"


def _now(draft: Draft, settlement: Settlement) -> Calculation:
    return calculate(draft.claim, settlement.as_of, draft.occasion.rules, settlement)
