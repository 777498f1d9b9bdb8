"""The events of one decision, gathered as it is made."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal

from domain.claim import Claim, evolve
from domain.claim.decisions import Announcement
from domain.claim.events import Event, EventData
from domain.claim.window_minimum import under_state_law
from domain.house_rules import HouseRules
from domain.payments.payment import Payment
from domain.values.actors import SYSTEM, Actor
from domain.values.money import ZERO
from domain.values.refusal import refuse
from domain.values.staff import Staff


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
    own_authority: Decimal | None = None
    """The actor's, in place of their role's."""
    staff: Staff | None = None
    """Without it, as in a what-if, names are taken as they are given."""
    catastrophes: Sequence[str] = ()
    """The names that are in use."""
    defers_release: bool = False
    """Earlier word for the claim, such as a denial, has yet to be applied. Payments stay held."""

    @property
    def authority(self) -> Decimal:
        """Finance and the service itself have none."""
        usual = self.rules.authority.get(self.actor.role)
        return (
            ZERO if usual is None else usual if self.own_authority is None else self.own_authority
        )

    def handler(self, field: str, name: str) -> str:
        return self.staff.require_handler(field, name) if self.staff else name


@dataclass(slots=True)
class Draft:
    claim: Claim
    """With the events below already applied."""
    occasion: Occasion
    events: list[Event] = field(default_factory=list)
    pretend_today: date | None = None
    """For a what-if."""
    replacing: list[Payment] = field(default_factory=list)
    """The payments that new ones are to replace, as they stood."""

    @property
    def today(self) -> date:
        return self.pretend_today or self.claim.today(self.occasion.now)

    def apply_state_law(self, as_of: date | None = None) -> None:
        """Payments and corrections can move the state's minimum for the windows."""
        self.claim = under_state_law(self.claim, as_of or self.today, self.occasion.rules)

    def require_past(self, field: str, day: date) -> None:
        if not self.occasion.what_if and day > self.today:
            where = f"it is {self.today} in {self.claim.time_zone}"
            raise refuse(field, f"{day} is in the future ({where}); give today or an earlier day")

    def record(self, data: EventData, on: date | None = None, actor: Actor | None = None) -> None:
        claim, occasion = self.claim, self.occasion
        recorded_at, actor = claim.clock(occasion.now), actor or occasion.actor
        event = Event(claim.version + 1, on or self.today, recorded_at, actor, data)
        self.claim = evolve(claim, event)
        self.events.append(event)

    def announce(self, announcement: Announcement) -> None:
        if announcement.key not in self.claim.announced:
            self.record(announcement, actor=SYSTEM)
