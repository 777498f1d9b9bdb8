"""The estimate of the damage."""

from dataclasses import replace
from datetime import date
from typing import Annotated, Literal

from pydantic import Field, field_validator

from domain.claim import Claim
from domain.claim.events import Event
from domain.claim.validation import estimate_faults
from domain.commands.base import BaseCommand
from domain.commands.checks import require_none
from domain.facts import Facts
from domain.facts.estimate import MOST_ITEMS, Item
from domain.facts.policy import MOST_STRUCTURES
from domain.values.actors import Actor
from domain.values.record import Label, require_distinct


class RecordEstimate(BaseCommand):
    """The whole current estimate. A supplement sends it again, revised."""

    recorded_as = "estimate_recorded"
    legal_act = "estimated"
    title = "Record the estimate"
    about = "This is the whole estimate. For a supplement, change or add lines and keep the rest."
    suggested_for = "awaiting_estimate"

    type: Literal["record_estimate"] = "record_estimate"
    items: Annotated[tuple[Item, ...], Field(max_length=MOST_ITEMS)]
    total_loss: Annotated[tuple[Label, ...], Field(max_length=MOST_STRUCTURES)] | None = None
    """The structures that are a total loss."""

    @field_validator("items")
    @classmethod
    def _distinct(cls, items: tuple[Item, ...]) -> tuple[Item, ...]:
        require_distinct((item.id for item in items), "items")
        return items

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        require_none(estimate_faults(self._known(claim.facts)))

    def apply_to_facts(self, facts: Facts, event: Event) -> Facts:
        return self._known(facts, event.version)

    def apply_once_retracted(self, facts: Facts) -> Facts:
        return replace(facts, retracted_estimate=self.items)

    def _known(self, facts: Facts, version: int | None = None) -> Facts:
        total_losses = self.total_loss or ()
        return replace(facts, estimate=self.items, estimated_at=version, total_losses=total_losses)
