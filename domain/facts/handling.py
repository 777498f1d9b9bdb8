"""Who works on a claim, and what they mean to do when. None of it bears on money."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date


@dataclass(frozen=True, slots=True)
class FollowUp:
    id: int
    """The version at which it was set."""
    due_on: date
    text: str
    person: str | None
    """None if it is for whoever owns the claim."""
    set_by: str


@dataclass(frozen=True, slots=True)
class Handling:
    owner: str | None = None
    follow_ups: Mapping[int, FollowUp] = field(default_factory=dict)
    """Those that are not done, by id."""
    named_catastrophe: str | None = None
    designated_catastrophe: str | None = None

    @property
    def catastrophe(self) -> str | None:
        """The carrier's own name for it, or else the regulator's."""
        return self.named_catastrophe or self.designated_catastrophe

    @property
    def diary(self) -> list[FollowUp]:
        return sorted(self.follow_ups.values(), key=lambda each: (each.due_on, each.id))

    def person_for(self, follow_up: FollowUp) -> str:
        return follow_up.person or self.owner or follow_up.set_by
