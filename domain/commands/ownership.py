"""Whose claim it is, and which catastrophe it is counted under."""

from dataclasses import replace
from datetime import date
from typing import Annotated, Literal, Self

from domain.claim import Claim
from domain.claim.draft import Draft
from domain.claim.events import Event
from domain.commands.base import BaseCommand
from domain.facts.handling import Handling
from domain.facts.parties import ShortLine
from domain.values.actors import Actor
from domain.values.record import Ask, Label
from domain.values.refusal import refuse
from domain.values.staff import NOBODY, name_key, spelling_among


class _Filing(BaseCommand):
    while_closed = before_loss = uses_names = True
    retractable = is_work = changes_claim = False
    day_label = None


class AssignClaim(_Filing):
    """Gives the claim, and its owner's follow-ups, to a person or to a token's name."""

    recorded_as = "claim_assigned"
    title = "Assign the claim"
    about = "The owner's follow-ups go with it."

    type: Literal["assign_claim"] = "assign_claim"
    owner: Annotated[Label, Ask(staff=True)]
    in_place_of: Annotated[Label | None, Ask(hidden=True)] = None
    """Takes only what this person still has: the claim if they own it, and their follow-ups.
    With `nobody`, it is refused if the claim has another owner by now."""

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        owner = claim.handling.owner
        taken = owner and name_key(owner) != name_key(self.owner)
        if taken and name_key(self.in_place_of or "") == NOBODY:
            raise refuse("", f"{owner} has taken this claim meanwhile", "conflict")

    def as_recorded(self, draft: Draft) -> Self:
        return self.model_copy(update={"owner": draft.occasion.handler("owner", self.owner)})

    def apply_to_handling(self, handling: Handling, event: Event) -> Handling:
        leaving = name_key(self.in_place_of or handling.owner or NOBODY)
        takes_claim = leaving == name_key(handling.owner or NOBODY)
        heir = None if takes_claim else self.owner
        follow_ups = {
            id_: replace(f, person=heir) if name_key(handling.person_for(f)) == leaving else f
            for id_, f in handling.follow_ups.items()
        }
        owner = self.owner if takes_claim else handling.owner
        return replace(handling, owner=owner, follow_ups=follow_ups)


class NameCatastrophe(_Filing):
    """Counts the claim under the carrier's own name for a storm. It moves no deadline."""

    recorded_as = "catastrophe_named"
    title = "Name its catastrophe"
    about = "Lists and reports count the claim under this name. It moves no deadline."

    type: Literal["name_catastrophe"] = "name_catastrophe"
    catastrophe: Annotated[ShortLine | None, Ask(hint="Leave it empty for none.")] = None
    """Left out, the claim has none."""

    def as_recorded(self, draft: Draft) -> Self:
        named = self.catastrophe and spelling_among(draft.occasion.catastrophes, self.catastrophe)
        return self.model_copy(update={"catastrophe": named})

    def apply_to_handling(self, handling: Handling, event: Event) -> Handling:
        return replace(handling, named_catastrophe=self.catastrophe)
