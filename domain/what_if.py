"""What a claim file would come to. Nothing is stored, so days in the future are allowed."""

from datetime import date, datetime

from domain.claim import rewind
from domain.claim.context import PAYING_ONCE
from domain.claim.draft import Draft, Occasion
from domain.commands import ClaimFile
from domain.decide import Outcome, accept, begin, conclude
from domain.house_rules import HouseRules
from domain.values.actors import WHAT_IF
from domain.values.refusal import Refusal


def what_if(
    file: ClaimFile, now: datetime, as_of: date | None, rules: HouseRules, by_day: bool = False
) -> Outcome:
    """The claim on `as_of`, paid once on its last command's day, or else after each day."""
    return conclude(*supposing(file, now, as_of, rules, by_day))


def supposing(
    file: ClaimFile, now: datetime, as_of: date | None, rules: HouseRules, by_day: bool
) -> tuple[Draft, date]:
    """What is left for `conclude`, and the day to conclude it as of."""
    occasion = Occasion(now, WHAT_IF, rules, what_if=True)
    if by_day:
        draft = begin(file.model_copy(update={"commands": ()}), occasion)
        _send_by_day(draft, file, as_of := as_of or draft.today)
    else:
        draft = begin(file, occasion, PAYING_ONCE)
        as_of = as_of or draft.today
        draft.claim = rewind(draft.claim, as_of)
        draft.pretend_today = min(as_of, max(event.on for event in draft.claim.events))
    return draft, as_of


def _send_by_day(draft: Draft, file: ClaimFile, as_of: date) -> None:
    """In the file's order. A command with no day goes with the one before, unless none follows."""
    today, day = draft.today, file.loss.reported_on
    last_dated = max((place for place, each in enumerate(file.commands) if each.on), default=-1)
    versions = {1: 1}  # payments come between the commands now, so the file's numbers shift
    for place, command in enumerate(file.commands):
        on = command.on or (day if place < last_dated else max(day, today))
        if on > as_of:
            continue
        draft.pretend_today = day
        if on > day:
            conclude(draft)
            draft.events.clear()  # or they would be acted on again tomorrow
            draft.pretend_today = day = on
        versions[place + 2] = draft.claim.version + 1
        try:
            accept(draft, command.renumbered(versions))
        except Refusal as refusal:
            raise refusal.under(f"commands[{place}]") from None
    draft.pretend_today = min(day, as_of)
