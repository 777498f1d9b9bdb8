"""What passes between the insured and the insurer, where the law sets a time for it."""

from dataclasses import replace
from datetime import date
from typing import Annotated, Literal, Self

from pydantic import Field

from domain.claim import Claim, rewind
from domain.claim.calculation import Calculation, calculate
from domain.claim.draft import Draft
from domain.claim.events import Event
from domain.commands.base import BaseCommand
from domain.facts import Facts
from domain.values.actors import Actor
from domain.values.days import Day
from domain.values.record import Ask, Reason
from domain.values.refusal import refuse
from domain.values.workings import listed

MOST_LAST_DAYS = 100


class RecordCommunication(BaseCommand):
    """The insured, or someone for them, wrote or called, and expects an answer."""

    recorded_as = "communication_received"
    while_closed = True
    legal_act = "communication"
    title = "Record a message from the insured"
    about = "A letter, an email or a call that expects an answer. This starts our time to reply."

    type: Literal["record_communication"] = "record_communication"
    summary: Annotated[Reason | None, Ask("What they asked", expected=True)] = None

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return now.law_has(lambda duty: duty.starts == "communication")


class RecordReply(BaseCommand):
    """The insurer answered every communication that it had received by that day."""

    recorded_as = "reply_sent"
    while_closed = True
    legal_act = "replied"
    title = "Record our reply"
    about = "It answers every message that we had received by that day."
    day_label = "Sent on"
    suggested_for = "reply"

    type: Literal["record_reply"] = "record_reply"
    summary: Annotated[Reason | None, Ask("What we said", expected=True)] = None

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return any(duty.name == "reply" and duty.status != "met" for duty in now.duties)

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        standing = (each for each in claim.events if each.version not in claim.retracted)
        if not any(each.data.legal_act == "communication" and each.on <= on for each in standing):
            message = f"no communication is on record by {on}; send record_communication first"
            raise refuse("on", message, "conflict")


class WarnOfTimeLimit(BaseCommand):
    """The insurer told the insured in writing when their windows end."""

    recorded_as = "time_limit_warned"
    title = "Record our time-limit warning"
    about = "We told the insured in writing each of their last days. A new last day needs another."
    day_label = "Sent on"
    suggested_for = "warn"

    type: Literal["warn_of_time_limit"] = "warn_of_time_limit"
    last_days: Annotated[
        Annotated[tuple[Day, ...], Field(min_length=1, max_length=MOST_LAST_DAYS)] | None,
        Ask(hidden=True),
    ] = None
    """Those that the warning gave. By default every window's, as it stood on the day `on`."""

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return any(duty.name == "warn" and duty.status != "met" for duty in now.duties)

    def as_recorded(self, draft: Draft) -> Self:
        on = self.on or draft.today
        now = _last_days(draft.claim, max(on, draft.today), draft)
        then = _last_days(rewind(draft.claim, on), on, draft) or now
        if not then:
            why = "no window has a fixed last day"
            if draft.claim.facts.window_minimum:
                why += "; the state's time begins with the first payment"
            raise refuse("type", why, "conflict")
        for day in sorted(set(self.last_days or ()) - {*then, *now}):
            ends = listed([str(each) for each in sorted({*then, *now})])
            raise refuse("last_days", f"no window ends on {day}; they end on {ends}", "conflict")
        return self.model_copy(update={"last_days": self.last_days or then})

    def apply_to_facts(self, facts: Facts, event: Event) -> Facts:
        first = {d: min(event.on, facts.warnings.get(d, date.max)) for d in self.last_days or ()}
        return replace(facts, warnings={**facts.warnings, **first})


def _last_days(claim: Claim, as_of: date, draft: Draft) -> tuple[date, ...]:
    windows = calculate(claim, as_of, draft.occasion.rules).settlement.deadlines
    return tuple(sorted({each.due_on for each in windows if not each.waits_for_payment}))
