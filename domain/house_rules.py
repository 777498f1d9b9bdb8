"""The carrier's settings, as far as they bear on decisions."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from domain.facts.letters import AutomaticKind
from domain.law.library import STATE_LAW
from domain.law.rules import StateLaw
from domain.payments.authority import AUTHORITY
from domain.values.money import ZERO


@dataclass(frozen=True, slots=True)
class HouseRules:
    time_zone: str = "America/Chicago"
    """For a policy that gives neither a time zone nor a state."""
    authority: Mapping[str, Decimal] = field(default_factory=AUTHORITY.copy)
    """By role: the claim total up to which its payments need no approval."""
    payment_review: bool = False
    """Whether nothing leaves a claim that has a doubt."""
    reminder_days: tuple[int, ...] = (30, 7)
    duty_reminder_days: tuple[int, ...] = (7, 2)
    diary_days: int = 30
    state_law: Mapping[str, StateLaw] = field(default_factory=STATE_LAW.copy)
    judgment_rate: Decimal | None = None
    """In percent a year."""
    interest_rates: Mapping[str, Decimal] = field(default_factory=dict)
    """By state, where its file leaves the rate to the carrier."""
    surplus_lines: bool = False
    require_deductible_proof: bool = False
    mortgagee_threshold: Decimal = ZERO
    """Building damage up to this is paid without the mortgagees."""
    automatic_letters: frozenset[AutomaticKind] = frozenset()
