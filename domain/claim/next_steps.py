"""The one thing that each person should do next on a claim."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Literal, get_args

from domain.claim.asked import awaits_us
from domain.claim.calculation import Calculation
from domain.claim.doubts.doubt import Doubt, DoubtKind
from domain.claim.letters import was_reminded
from domain.claim.stage import stage_of
from domain.claim.tasks import Task
from domain.values.days import days_after
from domain.values.money import dollars

Urgency = Literal["overdue", "due_soon", "to_do", "coming_up", "waiting"]
URGENCIES: tuple[Urgency, ...] = get_args(Urgency)
SOON_DAYS = 7  # a reminder's timer fires then, and so keeps the stored urgency true

_HAS_ITS_OWN_STEP = {
    "missed_duty",
    "approval",
    "follow_up",
    "overdue_follow_up",
    *get_args(DoubtKind),
}
# A doubt's own words can change with other claims, and a stored step would not follow them.
_ON_A_DOUBT = "Mend or clear a doubt."
_NEEDS_A_SUPERVISOR = {"interest", "extension_request"}
_URGENCY_OF: dict[str, Urgency] = {
    "missing_documents": "waiting",
    "payment_hold": "waiting",
    "submission": "due_soon",  # our time to pay runs from the day that it arrived
}


@dataclass(frozen=True, slots=True)
class NextStep:
    urgency: Urgency
    kind: str
    """The task, duty, window or stage that calls for it."""
    text: str
    due_on: date | None = None
    amount: Decimal | None = None
    subject: str | None = None
    person: str | None = None
    """None for the owner of a claim that has none, and for the supervisors."""
    for_supervisors: bool = False
    not_for: tuple[str, ...] = ()
    """Those who caused it, since it needs a second person."""


def next_steps(now: Calculation, tasks: list[Task], doubts: list[Doubt]) -> list[NextStep]:
    """At most one for each person, and one for the supervisors."""
    owner = now.claim.handling.owner
    steps = [
        each if each.person or each.for_supervisors else replace(each, person=owner)
        for each in (*_duties(now), *_follow_ups(now), *_tasks(now, tasks, doubts), *_stage(now))
    ]
    steps.sort(key=lambda each: (URGENCIES.index(each.urgency), each.due_on or date.max))
    first = {(each.for_supervisors, each.person): each for each in reversed(steps)}
    return list(first.values())[::-1]


def _duties(now: Calculation) -> Iterator[NextStep]:
    for duty in (each for each in now.duties if not each.done_on):
        left = (duty.due_on - now.settlement.as_of).days
        urgency: Urgency = (
            "overdue" if left < 0 else "due_soon" if left <= SOON_DAYS else "coming_up"
        )
        yield NextStep(urgency, duty.name, f"{duty.act}.", duty.due_on, duty.amount)


def _follow_ups(now: Calculation) -> Iterator[NextStep]:
    handling, today = now.claim.handling, now.settlement.as_of
    for each in handling.diary:
        person, left = handling.person_for(each), (each.due_on - today).days
        urgency: Urgency = "overdue" if left < 0 else "coming_up" if left else "due_soon"
        step = NextStep(urgency, "follow_up", each.text, each.due_on, subject=str(each.id))
        yield replace(step, person=person)
        if left < 0:
            text = f"{person}'s follow-up is overdue: {each.text}"
            yield replace(step, text=text, for_supervisors=True, not_for=(person,))


def _tasks(now: Calculation, tasks: list[Task], doubts: list[Doubt]) -> Iterator[NextStep]:
    for payment in now.claim.ledger.payments.values():
        if payment.status == "awaiting_approval":
            step = NextStep("to_do", "approval", "", amount=payment.amount, subject=payment.id)
            text = f"Approve {dollars(payment.amount)}, or send it back."
            yield replace(step, text=text, for_supervisors=True, not_for=payment.caused_by)
            yield replace(step, urgency="waiting", text="A payment waits for a supervisor.")
    for doubt in (each for each in doubts if each.caused_by):
        step = NextStep("to_do", doubt.kind, _ON_A_DOUBT, not_for=tuple(doubt.caused_by))
        yield replace(step, for_supervisors=True)
    yield from (NextStep("to_do", kind, _ON_A_DOUBT) for kind in sorted({d.kind for d in doubts}))
    for task in (each for each in tasks if each.kind not in _HAS_ITS_OWN_STEP):
        yield NextStep(_URGENCY_OF.get(task.kind, "to_do"), task.kind, task.text)
        if task.kind in _NEEDS_A_SUPERVISOR:
            yield NextStep("to_do", task.kind, task.text, for_supervisors=True)


def _stage(now: Calculation) -> Iterator[NextStep]:
    settlement = now.settlement
    if stage_of(now.claim, settlement) == "awaiting_estimate":
        yield NextStep(
            "coming_up", "awaiting_estimate", "Inspect the loss and record the estimate."
        )
    for window in (
        each for each in settlement.deadlines if each.status == "open" and each.at_stake
    ):
        since = days_after(window.due_on, -SOON_DAYS)
        soon = since <= settlement.as_of and not awaits_us(now, window)
        soon = soon and not was_reminded(now, window.due_on, since)
        act = window.act[0].lower() + window.act[1:]
        text = f"Remind the insured to {act}." if soon else f"The insured is to {act}."
        urgency: Urgency = "due_soon" if soon else "waiting"
        yield NextStep(urgency, window.name, text, window.due_on, window.at_stake)
    if any(not each.repaired for each in settlement.releases):
        text = "The insured is to finish the repairs, and send the papers."
        yield NextStep("waiting", "awaiting_repair", text, amount=settlement.holdback)
