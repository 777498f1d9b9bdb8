"""What the passing of time calls for, and when it next will. It never decides an amount."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime

from domain.claim import Claim
from domain.days import day_in, days_after, start_of
from domain.draft import Draft, HouseRules
from domain.events import Announcement, DiaryDue, ReminderDue, WindowLapsed
from domain.settlement import Settlement
from domain.standing import WAITING_STAGES, last_worked, stage_of
from domain.windows import Deadline


@dataclass(frozen=True, slots=True)
class Alarm:
    at: datetime
    reason: str


Entry = tuple[date, str, Announcement]
"""The day on whose first moment something is to be announced, and the timer's name for it."""


def catch_up(draft: Draft, settlement: Settlement) -> Alarm | None:
    """Announces what is due, and says when the claim next needs a look."""
    rules, today = draft.occasion.rules, draft.today
    for day, _, announcement in list(_agenda(draft.claim, settlement, rules)):
        if day <= today:
            draft.announce(announcement)
    return next_alarm(draft.claim, settlement, rules)


def next_alarm(claim: Claim, settlement: Settlement, rules: HouseRules) -> Alarm | None:
    """None if only a command can change the claim."""
    entries = _agenda(claim, settlement, rules)
    ahead = [(day, reason) for day, reason, each in entries if each.key not in claim.announced]
    if not ahead:
        return None
    day, reason = min(ahead)
    return Alarm(start_of(day, claim.time_zone), reason)


def _agenda(claim: Claim, settlement: Settlement, rules: HouseRules) -> Iterator[Entry]:
    for deadline in settlement.deadlines:
        if deadline.status != "met":
            lapse = WindowLapsed(
                name=deadline.name, subject=deadline.subject, due_on=deadline.due_on
            )
            yield days_after(deadline.due_on, 1), f"{deadline.name} lapses", lapse
        if deadline.status == "open" and deadline.at_stake != 0:
            yield from _reminders(deadline, rules.reminder_days, settlement.as_of)

    stage = stage_of(claim, settlement)
    if stage in WAITING_STAGES and settlement.next_due_on is None:
        since = day_in(claim.time_zone, last_worked(claim).recorded_at)
        periods = (settlement.as_of - since).days // rules.diary_days
        for period in range(max(periods, 1), periods + 2):  # the one that is due, and the next
            days = period * rules.diary_days
            yield days_after(since, days), "diary", DiaryDue(since=since, days=days, stage=stage)


def _reminders(deadline: Deadline, days_before: tuple[int, ...], today: date) -> Iterator[Entry]:
    """Of those whose day has come, only the latest: a claim that arrives late gets one."""
    for days in sorted(days_before):
        day = days_after(deadline.due_on, -days)
        reminder = ReminderDue(
            name=deadline.name,
            subject=deadline.subject,
            due_on=deadline.due_on,
            days_before=days,
            act=deadline.act,
            at_stake=deadline.at_stake,
        )
        yield day, f"{days}-day reminder: {deadline.name}", reminder
        if day <= today:
            return
