"""The diary: what someone is to do on a claim, and by which day."""

from dataclasses import replace
from datetime import date
from typing import Annotated, Literal, Self

from pydantic import StrictInt

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.draft import Draft
from domain.claim.events import Event
from domain.commands.base import BaseCommand
from domain.facts.handling import FollowUp, Handling
from domain.values.actors import Actor
from domain.values.days import Day
from domain.values.record import Ask, Label, Reason
from domain.values.refusal import refuse

MOST_OPEN = 100


class _Diarying(BaseCommand):
    while_closed = True
    retractable = changes_claim = False
    day_label = None


class SetFollowUp(_Diarying):
    """Something to do by a day. It becomes a task then, and goes to a supervisor the day after."""

    recorded_as = "follow_up_set"
    uses_names = True
    title = "Set a follow-up"
    about = "If its day passes, the supervisors see it too."

    type: Literal["set_follow_up"] = "set_follow_up"
    due_on: Annotated[Day, Ask("Follow up on")]
    text: Annotated[Reason, Ask("What to do")]
    person: Annotated[
        Label | None, Ask("For", blank="The claim's owner", expected=True, staff=True)
    ] = None
    """By default whoever owns the claim, or the sender while nobody does."""

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        if self.due_on < on:
            raise refuse("due_on", f"{self.due_on} has passed; give {on} or a later day")
        if len(claim.handling.follow_ups) >= MOST_OPEN:
            raise refuse("", f"the claim has {MOST_OPEN} follow-ups; finish some", "conflict")

    def as_recorded(self, draft: Draft) -> Self:
        person = self.person and draft.occasion.handler("person", self.person)
        return self.model_copy(update={"person": person})

    def apply_to_handling(self, handling: Handling, event: Event) -> Handling:
        follow_up = FollowUp(event.version, self.due_on, self.text, self.person, event.actor.name)
        return replace(handling, follow_ups={**handling.follow_ups, follow_up.id: follow_up})


class FinishFollowUp(_Diarying):
    """It was done, or is no longer needed."""

    recorded_as = "follow_up_finished"
    version_field = "follow_up"
    title = "Finish a follow-up"

    type: Literal["finish_follow_up"] = "finish_follow_up"
    follow_up: Annotated[StrictInt, Ask(hidden=True)]
    """Its `id` in the view's `follow_ups`."""

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return False  # it is offered beside a follow-up

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        if self.follow_up not in claim.handling.follow_ups:
            raise refuse(
                "follow_up", "that follow-up is done already, or was never set", "conflict"
            )

    def apply_to_handling(self, handling: Handling, event: Event) -> Handling:
        left = {id_: each for id_, each in handling.follow_ups.items() if id_ != self.follow_up}
        return replace(handling, follow_ups=left)
