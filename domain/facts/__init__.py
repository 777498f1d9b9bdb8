"""What is known about a claim. Settlement is a function of these facts and a date."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from typing import Any, Literal

from domain.facts.awards import Award
from domain.facts.estimate import Item
from domain.facts.loss import Loss
from domain.facts.parties import ClaimParty
from domain.facts.policy import Policy
from domain.facts.repairs import (
    Completion,
    Contract,
    Extension,
    ExtensionRequest,
    Improvement,
    Replacement,
    WindowMinimum,
)
from domain.facts.structures import Structure
from domain.values.money import ZERO


@dataclass(frozen=True, slots=True)
class Closure:
    outcome: Literal["denied", "withdrawn"]
    reason: str
    mortgagee_debt: Decimal | None = None
    """Set where a denial leaves the mortgagees' claim standing."""


@dataclass(frozen=True, slots=True)
class Direction:
    """The insured's direction to pay a vendor for some lines."""

    version: int
    items: frozenset[str]
    alone: bool
    mortgagees_agreed: bool
    before: "Facts" = field(compare=False, repr=False)
    """These say what had been earned on the lines by then."""


@dataclass(frozen=True, slots=True)
class Facts:
    policy: Policy
    loss: Loss
    carrier_requires_proof: bool = False
    """Of the deductible. It is the setting as it was when the claim opened."""
    mortgagee_threshold: Decimal = ZERO
    """Building damage up to this is paid without the mortgagees. That is such a setting too."""
    parties: Mapping[str, ClaimParty] = field(default_factory=dict)
    """By key."""
    directions: Mapping[str, Direction] = field(default_factory=dict)
    """By the vendor's key."""
    estimate: tuple[Item, ...] | None = None
    estimated_at: int | None = None
    """The version of that estimate."""
    listed_at: Mapping[str, int] = field(default_factory=dict)
    """By line: the version since which the estimate has had it."""
    total_losses: tuple[str, ...] = ()
    retracted_estimate: tuple[Item, ...] = ()
    """While no estimate stands, this says which items a completion was for."""
    awards: Mapping[str, Award] = field(default_factory=dict)
    """By structure."""
    contracts: tuple[Contract, ...] = ()
    completions: tuple[Completion, ...] = ()
    replacements: Mapping[str, Replacement] = field(default_factory=dict)
    """By line."""
    replaced_as: Mapping[str, tuple[int, Item]] = field(default_factory=dict)
    """By line: the version of its replacement, and the line as it then was."""
    first_received: Mapping[str, date] = field(default_factory=dict)
    """By command type: the earliest contract, completion and holdback claim to reach us."""
    acv_elected_at: int | None = None
    """The version of the election."""
    deductible_proved: bool = False
    repair_declined: bool = False
    extension_requests: tuple[ExtensionRequest, ...] = ()
    extensions: tuple[Extension, ...] = ()
    improvements: Mapping[str, Improvement] = field(default_factory=dict)
    closure: Closure | None = None
    warnings: Mapping[date, date] = field(default_factory=dict)
    """By a window's last day: when the insured was first warned of it."""
    emergency_declared: bool = False
    """By a command, apart from what the loss itself says."""
    window_minimum: WindowMinimum | None = field(default=None, compare=False)
    """No event says this: `under_state_law` derives it."""
    remembered: dict[object, Any] = field(default_factory=dict, compare=False, repr=False)
    """A cache for `repairable`, which the facts' later versions share."""

    @property
    def in_emergency(self) -> bool:
        return self.emergency_declared or self.loss.state_of_emergency

    @property
    def under_mortgage_clause(self) -> bool:
        return self.closure is not None and self.closure.mortgagee_debt is not None

    @property
    def pays_nobody(self) -> bool:
        return self.closure is not None and self.closure.mortgagee_debt is None

    def with_notice(self, command_type: str, on: date) -> "Facts":
        """A contract, completion or claim is notice to the insurer, and withdraws a decline."""
        first = min(on, self.first_received.get(command_type, on))
        received = {**self.first_received, command_type: first}
        return replace(self, first_received=received, repair_declined=False)

    def with_estimate(self, items: tuple[Item, ...], version: int) -> "Facts":
        listed_at = {i.id: self.listed_at.get(i.id, version) for i in items if not i.denied}
        return replace(self, estimate=items, estimated_at=version, listed_at=listed_at)

    def with_minimum(self, minimum: WindowMinimum | None) -> "Facts":
        directions = {
            key: replace(each, before=replace(each.before, window_minimum=minimum))
            for key, each in self.directions.items()
        }
        return replace(self, window_minimum=minimum, directions=directions)

    def completion_at(self, version: int | None) -> Completion | None:
        return next((each for each in self.completions if each.version == version), None)

    def with_corrected(self, corrected: Completion) -> "Facts":
        same = (corrected if c.version == corrected.version else c for c in self.completions)
        return replace(self, completions=tuple(same))

    def received_by(self, day: date, *command_types: str) -> bool:
        return any(self.first_received.get(name, date.max) <= day for name in command_types)

    def items_of(self, structure: Structure) -> list[Item]:
        return [item for item in self.estimate or () if item.structure == structure.id]

    def contracts_of(self, structure: Structure) -> list[Contract]:
        return [each for each in self.contracts if each.structure in (None, structure.id)]

    def completions_of(self, structure: Structure) -> list[Completion]:
        return [each for each in self.completions if each.structure == structure.id]
