"""The events of one decision, gathered as it is made."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal

from domain.actors import SYSTEM, Actor
from domain.claim import Claim, evolve
from domain.events import Announcement, Event, EventData

AUTHORITY = {
    "intake": Decimal("25000.00"),
    "adjuster": Decimal("25000.00"),
    "supervisor": Decimal("250000.00"),
}


@dataclass(frozen=True, slots=True)
class HouseRules:
    """The carrier's settings, as far as they bear on decisions."""

    time_zone: str = "America/Chicago"
    """For a policy that gives neither a time zone nor a state."""
    authority: Mapping[str, Decimal] = field(default_factory=AUTHORITY.copy)
    """By role: the claim total up to which its payments need no approval."""
    reminder_days: tuple[int, ...] = (30, 7)
    diary_days: int = 30


@dataclass(frozen=True, slots=True)
class Occasion:
    """Who is acting, when, and under which settings."""

    now: datetime
    actor: Actor = SYSTEM
    rules: HouseRules = field(default_factory=HouseRules)
    what_if: bool = False
    """Nothing will be stored, so days in the future are allowed."""
    received_at: datetime | None = None
    """When it reached the inbox, if it waited there. Our delay must not make the insured late."""
    seen_version: int | None = None
    """The version that the actor was looking at. A command since then refuses theirs."""


@dataclass(slots=True)
class Draft:
    claim: Claim
    """With the events below already applied."""
    occasion: Occasion
    events: list[Event] = field(default_factory=list)
    as_of: date | None = None
    """A what-if's own date."""

    @property
    def today(self) -> date:
        return self.as_of or self.claim.today(self.occasion.now)

    def record(self, data: EventData, on: date | None = None, actor: Actor | None = None) -> None:
        claim, occasion = self.claim, self.occasion
        recorded_at, actor = claim.clock(occasion.now), actor or occasion.actor
        event = Event(claim.version + 1, on or self.today, recorded_at, actor, data)
        self.claim = evolve(claim, event)
        self.events.append(event)

    def announce(self, announcement: Announcement) -> None:
        if announcement.key not in self.claim.announced:
            self.record(announcement, actor=SYSTEM)
