"""What the passing of time calls for, and when it next will. It never decides an amount."""

from dataclasses import dataclass
from datetime import datetime

from domain.claim import Claim
from domain.days import days_after, start_of
from domain.draft import Draft
from domain.events import WindowLapsed
from domain.settlement import Settlement


@dataclass(frozen=True, slots=True)
class Alarm:
    at: datetime
    reason: str


def announce_due(draft: Draft, settlement: Settlement) -> None:
    for each in settlement.deadlines:
        if each.status == "lapsed":
            draft.announce(WindowLapsed(name=each.name, subject=each.subject, due_on=each.due_on))


def next_alarm(claim: Claim, settlement: Settlement) -> Alarm | None:
    """When the claim next needs a look, and why. None if only a command can change it."""
    alarms = [
        (days_after(deadline.due_on, 1), f"{deadline.name} lapses")
        for deadline in settlement.deadlines
        if deadline.status == "open"
    ]
    if not alarms:
        return None
    day, reason = min(alarms)
    return Alarm(start_of(day, claim.time_zone), reason)
