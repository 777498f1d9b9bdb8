"""What settlement asks of an endorsement."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import ClassVar, Literal

from domain.facts import Facts
from domain.facts.coverages import Coverage
from domain.facts.estimate import Item
from domain.facts.loss import WIND_OR_HAIL, Loss
from domain.facts.policy import Policy
from domain.facts.repairs import Completion, ExtensionRequest, Improvement
from domain.facts.structures import Structure
from domain.forms.base_policy import BasePolicy, Sublimit
from domain.forms.windows import Condition, Window
from domain.values.money import Total, total
from domain.values.refusal import Fault
from domain.values.workings import DECLARATIONS, Remark, Step

Part = Literal["rest", "roof"]


@dataclass(slots=True)
class Portion:
    """Items that settle together: those of one completion, or the uncovered rest of a part."""

    subject: str
    structure: Structure
    part: Part
    items: list[Item]
    completion: Completion | None
    sublimit: Sublimit | None = None
    spent: Decimal | None = None
    proportion: Decimal | None = None
    """Set only where the structure is underinsured."""
    small_by: str | None = None
    """The clause that pays it without waiting for repairs, as a small loss."""
    estimate: Decimal = field(init=False)
    advanced_items: list[Item] = field(init=False)
    """All but those that are paid when incurred."""
    acv: Decimal = field(init=False)

    def __post_init__(self) -> None:
        self.estimate = total(item.functional_cost for item in self.items)
        self.advanced_items = [item for item in self.items if not item.paid_when_incurred]
        self.acv = total(item.acv for item in self.advanced_items)

    @property
    def when_incurred(self) -> Decimal:
        return total(item.functional_cost for item in self.items if item.paid_when_incurred)

    @property
    def cost(self) -> Decimal:
        # Reading: spending above the estimate is not necessary until a revised estimate says so.
        return self.estimate if self.spent is None else min(self.estimate, self.spent)

    def pays(self, amount: Decimal, basis: str, clause: str, **inputs: Total | str) -> Step:
        return Step(self.subject, basis, amount, clause, inputs, "loss")


@dataclass(slots=True)
class Floor:
    """What a portion is worth before it is repaired."""

    amount: Decimal
    name: str
    clause: str
    working: Step | None = None
    taken_as: str | None = None
    """The statement's name for what this leaves out, if that is not depreciation."""


@dataclass(frozen=True, slots=True)
class Clauses:
    """Where the form says the things that every form says."""

    functional_cost: str
    at_acv: str
    holdback: str
    code_upgrades: str
    insurance_to_value: str | None = None
    """None if the form has no 80% test."""
    insured_interest: str = DECLARATIONS


class Form(ABC):
    name: ClassVar[str]
    also_called: ClassVar[tuple[str, ...]] = ()
    clauses: ClassVar[Clauses]
    windows: ClassVar[tuple[Window, ...]]
    acv_kinds: ClassVar[frozenset[str]]
    """Kinds that settle at ACV even on a structure that qualifies."""
    state: ClassVar[str | None] = None
    options: ClassVar[tuple[str, ...]] = ()
    """What it has and some other forms lack: commands, limits, policy fields or terms."""
    measure: ClassVar[Literal["functional_replacement_cost", "replacement_cost"]] = (
        "functional_replacement_cost"
    )
    """The cost by which it values a structure, and its repairs."""
    base_policy: ClassVar[BasePolicy | None] = None
    """If it is a whole policy, which other forms can then name as their base."""

    @abstractmethod
    def qualifies(self, structure: Structure, loss: Loss) -> bool:
        """Whether the structure settles on functional terms."""

    @abstractmethod
    def small_loss(self, facts: Facts, part: Part, estimate: Decimal, limit: Decimal) -> str | None:
        """The clause that settles the part without waiting for repairs, if one does."""

    @abstractmethod
    def conditions(
        self, facts: Facts, structure: Structure, completion: Completion | None
    ) -> list[Condition]:
        """What must be so for the completion to count, or for one still to come."""

    @abstractmethod
    def value(self, facts: Facts, portion: Portion, earned: bool) -> list[Step]:
        """Workings, then what the portion pays. `earned`: a small loss or a counting completion."""

    def is_functional(self, item: Item, facts: Facts) -> bool:
        """For an item of a structure that qualifies."""
        if facts.policy.roof_at_acv and item.kind == "roof_surface":
            return not item.denied and facts.loss.peril not in WIND_OR_HAIL
        return item.depreciates and not item.denied and item.kind not in self.acv_kinds

    def functional_items(self, facts: Facts) -> list[Item]:
        qualify = {each.id for each in facts.policy.structures if self.qualifies(each, facts.loss)}
        items = (item for item in facts.estimate or () if item.structure in qualify)
        return [item for item in items if self.is_functional(item, facts)]

    def value_of(self, structure: Structure) -> Decimal | None:
        whole: Decimal | None = getattr(structure, self.measure)
        return whole

    def floor(self, facts: Facts, portion: Portion) -> Floor:
        return Floor(portion.acv, "ACV", self.clauses.holdback)

    def bars_code_upgrades(self, loss: Loss) -> bool:
        """Even where the base policy would pay them."""
        return False

    def settles_roof_apart(self, peril: str) -> bool:
        return False

    def part_of(self, item: Item, loss: Loss) -> Part:
        apart = item.kind == "roof_surface" and self.settles_roof_apart(loss.peril)
        return "roof" if apart else "rest"

    def undepreciated(self, kind: str) -> str | None:
        """The clause that pays this kind of contents at replacement cost, if one does."""
        return None

    def deductible_first(self, policy: Policy) -> bool:
        """Whether the deductible comes off before an underinsured proportion."""
        return False

    def raised_limit(self, coverage: Coverage, limit: Decimal, repaired: Decimal) -> Step | None:
        """A higher limit for finished repairs, once `limit_conditions` are met."""
        return None

    def raises_limit_for_advance(self, facts: Facts) -> bool:
        """Whether work that is not finished counts toward that higher limit."""
        return False

    def limit_conditions(self, facts: Facts) -> list[Condition]:
        return []

    def granted_extension(self, facts: Facts) -> ExtensionRequest | None:
        """The request that the form itself grants. Any other awaits the insurer's answer."""
        return None

    def extension_offer(self, facts: Facts) -> tuple[date, int, str] | None:
        """If it grants more time on request: the last day to mail one, days added, and terms."""
        return None

    def referrals(self, facts: Facts) -> list[Improvement]:
        """What underwriting should hear of."""
        return []

    def choices(self, facts: Facts) -> Iterator[tuple[Remark, Facts]]:
        """Choices open to the insured that might pay more, with the facts after each."""
        return iter(())

    def remarks(self, facts: Facts) -> Iterator[Remark]:
        return iter(())

    def faults(self, policy: Policy) -> Iterator[Fault]:
        return iter(())
