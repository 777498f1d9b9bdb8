"""The claim as the insured may see it. What is not named here never reaches their page."""

from collections.abc import Container, Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Literal

from domain.claim.asked import (
    ExtensionOffer,
    extension_offer,
    may_undo_lapse,
    running_windows,
    window_to_chase,
)
from domain.claim.calculation import Calculation
from domain.claim.doubts.stale import unowed
from domain.claim.view import ClaimView
from domain.facts import Facts
from domain.facts.parties import party_key
from domain.facts.repairs import WindowMinimum
from domain.forms import FORMS
from domain.forms.windows import Deadline
from domain.payments.ledger import Ledger
from domain.settlement.holdback import Release
from domain.values.days import days_after
from domain.values.money import ZERO, total

_STANDINGS = {
    "issued": "Sent",
    "cleared": "Sent",
    "prior": "Paid earlier",
    "released": "Approved for payment",
    "failed": "Could not be sent yet",
}
_PURPOSES = {"interest": "interest, because we paid late", "outside_policy": "outside the policy"}
_PLAINLY = {
    "the insurer": "us",
    "the holdback": "the amount held back",
    "Electing actual cash value terms": "Asking for the depreciated value of what was damaged",
}


@dataclass(frozen=True, slots=True)
class PaymentLine:
    standing: str
    purpose: str | None
    amount: Decimal
    on: date | None
    """None if it was made elsewhere, on a day that is not on record."""
    payees: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Account:
    as_of: date
    closed: str | None
    """`denied` or `withdrawn`, without the reason."""
    is_estimated: bool
    repair_declined: bool
    payable: Decimal
    paid: Decimal
    """Without a payment that has not left and is no longer owed."""
    to_come: Decimal
    """Payable and not yet paid, whatever it waits for."""
    returned: Decimal
    holdback: Decimal
    holdback_to_pay: Decimal
    lapsed: Decimal
    payments: list[PaymentLine]
    releases: list[Release]
    choices: list[str]
    windows: list[Deadline]
    """Those that are running."""
    next_window: Deadline | None
    """The first that the insured has not answered."""
    lapsed_windows: list[Deadline]
    minimum: WindowMinimum | None
    """Where state law gives the last day."""
    extension: ExtensionOffer | None
    more_time: Literal["waiting", "agreed", "refused"] | None
    """What became of the latest request for it."""
    has_asked_by_form: bool
    """A request that counts as our form has yet to be recorded."""
    awaits_our_answer: bool
    """And that answer may undo a lapse."""
    reconsider_by: date | None
    """For an insured who will not repair: the first last day that would bind them if they did."""


def account_of(now: Calculation, view: ClaimView) -> Account:
    facts, settlement, ledger = now.claim.facts, now.settlement, now.claim.ledger
    open_ = (each for each in settlement.deadlines if each.status == "open")
    to_chase = window_to_chase(now)
    stale = {each.id: each.amount for each, _ in unowed(now) if each.for_the_loss}
    return Account(
        as_of=settlement.as_of,
        closed=facts.closure.outcome if facts.closure else None,
        is_estimated=facts.estimate is not None,
        repair_declined=facts.repair_declined,
        payable=view.payable,
        paid=max(ZERO, view.paid - total(stale.values())),
        to_come=ZERO if facts.closure else total(now.balance.owed.values()),
        returned=ledger.recovered,
        holdback=view.holdback,
        holdback_to_pay=view.holdback_to_pay,
        lapsed=view.lapsed,
        payments=list(_payments(facts, ledger, stale)),
        releases=[
            replace(each, needs=[replace(need, act=_plainly(need.act)) for need in each.needs])
            for each in settlement.releases
        ],
        choices=[_plainly(each.text) for each in settlement.choices],
        windows=[*map(_in_plain_words, running_windows(now))],
        next_window=to_chase and _in_plain_words(to_chase),
        lapsed_windows=[_in_plain_words(w) for w in settlement.deadlines if w.status == "lapsed"],
        minimum=next((each.minimum for each in open_ if each.minimum), None),
        extension=extension_offer(now),
        more_time=_more_time(facts),
        has_asked_by_form=any(each.as_our_form for each in now.claim.handling.waiting_submissions),
        awaits_our_answer=may_undo_lapse(now, now.claim.handling.waiting_submissions),
        reconsider_by=settlement.next_due_on if facts.repair_declined else None,
    )


def household_of(facts: Facts) -> frozenset[str]:
    """A claim that keeps none of these has been amended into someone else's."""
    names = (f"name {each.key}" for each in facts.policy.all_insureds)
    return frozenset({f"policy {party_key(facts.policy.number)}", *names})


def last_day_of_link(now: Calculation, days: int) -> date:
    """It outlasts every window that is open when it is made, even if extended as of right."""
    open_ = (each.due_on for each in now.settlement.deadlines if each.status == "open")
    extended = [offer.until] if (offer := extension_offer(now)) else []
    return days_after(max([now.settlement.as_of, *open_, *extended]), days)


def _more_time(facts: Facts) -> Literal["waiting", "agreed", "refused"] | None:
    if FORMS[facts.policy.form].granted_extension(facts) in facts.extension_requests[-1:]:
        return "agreed"
    return next((each.answer or "waiting" for each in facts.extension_requests[::-1]), None)


def _payments(facts: Facts, ledger: Ledger, stale: Container[str]) -> Iterator[PaymentLine]:
    insureds = {each.key for each in facts.policy.all_insureds}
    for each in sorted([*ledger.made, *ledger.outside_the_loss], key=lambda each: each.version):
        to_others = each.kind == "outside_policy" and insureds.isdisjoint(
            map(party_key, each.payees)
        )
        if each.status in _STANDINGS and not to_others:
            purpose = "an advance" if each.is_advance else _PURPOSES.get(each.kind)
            on = None if each.id in ledger.undated else each.on
            standing = "Not sent, and may change" if each.id in stale else _STANDINGS[each.status]
            yield PaymentLine(standing, purpose, each.amount, on, each.payees)


def _in_plain_words(window: Deadline) -> Deadline:
    return replace(window, act=_plainly(window.act))


def _plainly(act: str) -> str:
    for ours, theirs in _PLAINLY.items():
        act = act.replace(ours, theirs)
    return act
