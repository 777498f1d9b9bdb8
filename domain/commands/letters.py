"""Writing to the insured, and taking a letter back."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import Annotated, Literal, Self

from pydantic import Field, StrictInt, model_validator

from domain.claim import Claim
from domain.claim.calculation import Calculation, calculate
from domain.claim.draft import Draft
from domain.claim.events import Event
from domain.claim.letters import act_of, denied_lines, is_denied, stated_in, why_not
from domain.commands.base import BaseCommand
from domain.commands.corrections import Retract
from domain.commands.correspondence import WarnOfTimeLimit
from domain.commands.duties import AcceptClaim, AcknowledgeClaim, NotifyMoreTime
from domain.facts.estimate import MOST_ITEMS
from domain.facts.handling import Handling
from domain.facts.letters import LetterKind, LetterOrder
from domain.values.actors import Actor
from domain.values.record import Ask, Flag, Label, Reason, Record
from domain.values.refusal import refuse, suggest

MOST_AT_ONCE = 10  # each file is made while the caller waits

FIELDS_OF: dict[LetterKind, tuple[str, ...]] = {
    "more_time": ("reason",),
    "denial": ("clause", "reason", "lines"),
}
"""Those that only some kinds take. The first is required."""

LETTER_FOR: dict[str, LetterKind] = {
    "acknowledge": "acknowledgment",
    "decide": "acceptance",
    "decide_after_more_time": "acceptance",
    "write_again": "more_time",
    "warn": "time_limit_warning",
}
"""By duty: the letter that usually meets it."""


class LetterRequest(Record):
    kind: LetterKind
    reason: Annotated[Reason | None, Ask("Why", "The insured reads this.")] = None
    """Why we need more time, or why we deny. A denial has by default the reason on record."""
    clause: Annotated[
        Reason | None, Ask("The policy's clause", "Name it, and quote the words that apply.")
    ] = None
    """A denial's."""
    lines: Annotated[
        Annotated[tuple[Label, ...], Field(min_length=1, max_length=MOST_ITEMS)] | None,
        Ask("Only these lines"),
    ] = None
    """A denial by line is by default of every denied line."""
    note: Annotated[Reason | None, Ask("A paragraph of your own", "The insured reads this.")] = None
    on_paper: Annotated[Flag, Ask("Print it, and send no email")] = False

    @model_validator(mode="after")
    def _fits_its_kind(self) -> Self:
        own = FIELDS_OF.get(self.kind, ())
        for name in {name for names in FIELDS_OF.values() for name in names}.difference(own):
            if getattr(self, name):
                raise ValueError(f"a letter of the kind {self.kind} takes no {name}")
        return self


class _Mailing(BaseCommand):
    while_closed = needs_stored_claim = True
    retractable = False
    day_label = None

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return False  # the claim's letters have a place of their own


class SendLetter(LetterRequest, _Mailing):
    """Writes to the insured today, and records the duty that the letter meets."""

    recorded_as = "letter_ordered"
    happens_now = True
    title = "Send a letter"

    type: Literal["send_letter"] = "send_letter"

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        for name in FIELDS_OF.get(self.kind, ())[:1]:
            if not getattr(self, name):
                raise refuse(name, "is required, since the letter must give it")
        if len(claim.handling.letter_orders) >= MOST_AT_ONCE:
            raise refuse("type", f"one list can send {MOST_AT_ONCE} letters; send the rest apart")
        if self.lines and is_denied(claim.facts):
            raise refuse("lines", "the whole claim is denied; leave out lines")
        denied = denied_lines(claim.facts)
        for line in (each for each in self.lines or () if each not in denied):
            raise refuse("lines", f"line {line!r} is not denied; {suggest(line, denied)}")

    def entails(self, before: Claim, draft: Draft) -> Sequence[BaseCommand]:
        now = calculate(before, draft.today, draft.occasion.rules)
        match None if why_not(self.kind, now) else self.kind:
            case "acknowledgment":
                return [AcknowledgeClaim()]
            case "acceptance":
                return [AcceptClaim()]
            case "denial" if not is_denied(before.facts):  # it says that the rest is accepted
                return [AcceptClaim()]
            case "more_time" if self.reason:
                return [NotifyMoreTime(reason=self.reason)]
            case "time_limit_warning":
                return [WarnOfTimeLimit(last_days=stated_in(LetterOrder(self.kind), now).last_days)]
        return []

    def apply_to_handling(self, handling: Handling, event: Event) -> Handling:
        said = self.reason, self.clause, self.lines, self.note, self.on_paper
        order = LetterOrder(self.kind, event.version, *said)
        return replace(handling, letter_orders={**handling.letter_orders, event.version: order})


class WithdrawLetter(_Mailing):
    """A letter was a mistake. It is stopped if it has not left, and no longer meets a duty."""

    recorded_as = "letter_withdrawn"
    title = "Withdraw a letter"
    about = (
        "It is stopped if it has not left, and leaves the insured's page. "
        "Its link stops working, and what it recorded is retracted. A denied claim stays denied."
    )

    type: Literal["withdraw_letter"] = "withdraw_letter"
    letter: Annotated[StrictInt, Ask(hidden=True)]
    """Its `number`."""
    reason: Reason

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        if (letter := claim.handling.letters.get(self.letter)) is None:
            known = suggest("", map(str, claim.handling.letters))
            raise refuse("letter", f"the claim has no letter {self.letter}; {known}")
        if letter.withdrawn:
            raise refuse("letter", "that letter is withdrawn already", "conflict")

    def entails(self, before: Claim, draft: Draft) -> Sequence[BaseCommand]:
        act = act_of(before.handling.letters[self.letter])
        if act is None or act in before.retracted:
            return []
        return [Retract(version=act, reason=self.reason)]

    def apply_to_handling(self, handling: Handling, event: Event) -> Handling:
        if (letter := handling.letters.get(self.letter)) is None:
            return handling
        letters = {**handling.letters, self.letter: replace(letter, withdrawn=True)}
        return replace(handling, letters=letters)
