"""What the passing of time calls for, and when it next will. It never decides an amount."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime

from domain.claim.calculation import Calculation
from domain.claim.decisions import (
    Announcement,
    DiaryDue,
    DutyMissed,
    FollowUpDue,
    FollowUpOverdue,
    LapseWithdrawn,
    MissWithdrawn,
    ReminderDue,
    WindowLapsed,
    Withdrawal,
)
from domain.claim.doubts import doubts_of
from domain.claim.draft import Draft
from domain.claim.stage import WAITING_STAGES, last_worked, stage_of
from domain.forms.windows import Deadline
from domain.house_rules import HouseRules
from domain.law.duties import Duty
from domain.values.days import day_in, days_after, start_of


@dataclass(frozen=True, slots=True)
class Alarm:
    at: datetime
    reason: str


Entry = tuple[date, str, Announcement]
"""The day on whose first moment something is to be announced, and the timer's name for it."""


def catch_up(draft: Draft, calculation: Calculation) -> Alarm | None:
    """Announces what is due, and says when the claim next needs a look."""
    for withdrawal in _withdrawals(calculation):
        draft.announce(withdrawal)
    entries = list(_entries(calculation, draft.occasion.rules))
    for day, _, announcement in entries:
        if day <= calculation.settlement.as_of:
            draft.announce(announcement)
    if draft.claim is calculation.claim:  # nothing was announced
        return _first_of(entries, calculation)
    return next_alarm(replace(calculation, claim=draft.claim), draft.occasion.rules)


def next_alarm(calculation: Calculation, rules: HouseRules) -> Alarm | None:
    """None if only a command can change the claim."""
    return _first_of(_entries(calculation, rules), calculation)


def _first_of(entries: Iterable[Entry], now: Calculation) -> Alarm | None:
    claim = now.claim
    ahead = [(day, reason) for day, reason, each in entries if each.key not in claim.announced]
    if now.interest_overpaid and any(each.kind == "stale_payment" for each in doubts_of(now)):
        # More may accrue, which ends that doubt with no event to say so.
        ahead.append((days_after(now.settlement.as_of, 1), "interest in doubt"))
    if not ahead:
        return None
    day, reason = min(ahead)
    return Alarm(start_of(day, claim.time_zone), reason)


def _withdrawals(calculation: Calculation) -> Iterator[Withdrawal]:
    """Closing a claim ends its windows and duties, and undoes nothing that had happened."""
    claim = calculation.claim
    kinds: list[tuple[type[Withdrawal], Sequence[Deadline | Duty]]] = [
        (LapseWithdrawn, calculation.settlement.deadlines),
        (MissWithdrawn, calculation.duties),
    ]
    for withdrawal, dues in kinds:
        status = {(each.name, each.subject, each.due_on): each.status for each in dues}
        said = (key[1:] for key in claim.announced if key[0] == withdrawal.withdraws.recorded_as)
        for name, subject, due_on in sorted(said, key=str):
            now = status.get((name, subject, due_on))
            if now in ("met", "open") or (now is None and not claim.facts.closure):
                yield withdrawal(name=name, subject=subject, due_on=due_on)


def _entries(calculation: Calculation, rules: HouseRules) -> Iterator[Entry]:
    claim, settlement = calculation.claim, calculation.settlement
    today = settlement.as_of
    for window in settlement.deadlines:
        if window.status != "met":
            lapse = WindowLapsed(
                name=window.name,
                subject=window.subject,
                due_on=window.due_on,
                state_law_checked=None if calculation.windows_are_checked else False,
            )
            yield days_after(window.due_on, 1), f"{window.name} lapses", lapse
        if window.status == "open" and window.at_stake != 0:
            yield from _reminders(window, rules.reminder_days, today)

    for duty in calculation.duties:
        if duty.status in ("open", "missed"):
            missed = DutyMissed(
                name=duty.name, subject=duty.subject, due_on=duty.due_on, citation=duty.citation
            )
            yield days_after(duty.due_on, 1), f"{duty.name} is overdue", missed
        if duty.status == "open":
            yield from _reminders(duty, rules.duty_reminder_days, today)

    for each in claim.handling.diary:
        person = claim.handling.person_for(each)
        said = {"follow_up": each.id, "due_on": each.due_on, "person": person, "text": each.text}
        yield each.due_on, "follow-up", FollowUpDue(**said)
        yield days_after(each.due_on, 1), "follow-up is overdue", FollowUpOverdue(**said)
    stage = stage_of(claim, settlement)
    if stage in WAITING_STAGES and not settlement.has_running_window:
        since = day_in(claim.time_zone, last_worked(claim).recorded_at)
        periods = (today - since).days // rules.diary_days
        for period in range(max(periods, 1), periods + 2):  # the one that is due, and the next
            days = period * rules.diary_days
            yield days_after(since, days), "diary", DiaryDue(since=since, days=days, stage=stage)


def _reminders(due: Deadline | Duty, days_before: tuple[int, ...], today: date) -> Iterator[Entry]:
    """Of those whose day has come, only the latest: a claim that arrives late gets one."""
    for days in sorted(days_before):
        if (day := days_after(due.due_on, -days)) <= due.starts_on:
            return
        reminder = ReminderDue(
            name=due.name,
            subject=due.subject,
            due_on=due.due_on,
            days_before=days,
            party="insurer" if isinstance(due, Duty) else "insured",
            act=due.act,
            at_stake=None if isinstance(due, Duty) else due.at_stake,
        )
        yield day, f"{days}-day reminder: {due.name}", reminder
        if day <= today:
            return
