"""What there is still reason to ask of the insured, and the more time that they may ask for."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.tasks import unanswered_requests
from domain.facts.submissions import InsuredSubmission
from domain.forms import FORMS
from domain.forms.windows import Deadline
from domain.settlement import settle
from domain.values.days import days_after

NOTICE_WINDOWS = ("claim_holdback", "claim_contents")
"""Word from the insured meets these, by the day that it arrives."""


@dataclass(frozen=True, slots=True)
class ExtensionOffer:
    mail_by: date
    last_day: date
    until: date
    terms: str


def running_windows(now: Calculation) -> list[Deadline]:
    """Those with a fixed last day, on which money hangs or may. The soonest is first."""
    open_ = (each for each in now.settlement.deadlines if each.status == "open")
    return [each for each in open_ if not each.waits_for_payment and each.at_stake != 0]


def window_to_chase(now: Calculation) -> Deadline | None:
    return next((each for each in running_windows(now) if not awaits_us(now, each)), None)


def awaits_us(now: Calculation, window: Deadline) -> bool:
    """Whether the insured has answered it in time, and we have yet to accept that."""
    sent = [s for s in now.claim.handling.waiting_submissions if s.received_on <= window.due_on]
    if any(each.as_our_form for each in sent):
        return True
    needs = (need for release in now.settlement.releases for need in release.needs)
    own = (need for need in needs if (need.deadline, need.subject) == (window.name, window.subject))
    command = next((need.command for need in own), window.name)
    return any(each.would_meet(command, window.subject) for each in sent)


def owes_an_answer(claim: Claim) -> bool:
    """Until we give it, nobody can say that a lapse is final."""
    return bool(claim.handling.waiting_submissions or unanswered_requests(claim.facts))


def may_undo_lapse(now: Calculation, waiting: Iterable[InsuredSubmission]) -> bool:
    """Whether something came in time for a lapsed window, or asks us for more of it."""
    lapsed = (each.due_on for each in now.settlement.deadlines if each.status == "lapsed")
    last_day = max(lapsed, default=date.min)
    timely = any(each.received_on <= last_day or each.kind == "more_time" for each in waiting)
    return timely or bool(unanswered_requests(now.claim.facts))


def in_time_for(now: Calculation, sent: InsuredSubmission) -> list[Deadline]:
    """The unmet windows that were open when it arrived, and on which money hangs or was lost.

    A claim can be reopened, and an insured can change their mind, so those windows count too.
    """
    facts, settlement = now.claim.facts, now.settlement
    if facts.closure or facts.repair_declined:
        settlement = settle(replace(facts, closure=None, repair_declined=False), settlement.as_of)
    windows = (each for each in settlement.deadlines if settlement.matters(each))
    return [each for each in windows if sent.received_on <= each.due_on]


def could_be_notice(now: Calculation, sent: InsuredSubmission) -> bool:
    return any(each.name in NOTICE_WINDOWS for each in in_time_for(now, sent))


def extension_offer(now: Calculation) -> ExtensionOffer | None:
    """Only while a request can still be mailed, and would add time to an open window."""
    facts = now.claim.facts
    form = FORMS[facts.policy.form]
    offer = form.extension_offer(facts)
    if offer is None or now.settlement.as_of > offer[0]:
        return None
    own = {window.name for window in form.windows}
    open_ = (d.due_on for d in now.settlement.deadlines if d.status == "open" and d.name in own)
    last_day, until = next(open_, None), days_after(*offer[:2])
    if last_day is None or last_day >= until:
        return None
    return ExtensionOffer(offer[0], last_day, until, offer[2])
