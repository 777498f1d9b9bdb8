"""Who works on a claim, their diary, and the mail both ways. None of it bears on money."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from domain.facts.letters import Letter, LetterOrder
from domain.facts.submissions import InsuredSubmission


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
    letter_orders: Mapping[int | None, LetterOrder] = field(default_factory=dict)
    """Those not yet issued, by version. None is left once a decision ends."""
    letters: Mapping[int, Letter] = field(default_factory=dict)
    submissions: Mapping[int, InsuredSubmission] = field(default_factory=dict)

    @property
    def waiting_submissions(self) -> list[InsuredSubmission]:
        return [each for each in self.submissions.values() if each.status == "waiting"]

    @property
    def catastrophe(self) -> str | None:
        """The carrier's own name for it, or else the regulator's."""
        return self.named_catastrophe or self.designated_catastrophe

    @property
    def diary(self) -> list[FollowUp]:
        return sorted(self.follow_ups.values(), key=lambda each: (each.due_on, each.id))

    def person_for(self, follow_up: FollowUp) -> str:
        return follow_up.person or self.owner or follow_up.set_by
