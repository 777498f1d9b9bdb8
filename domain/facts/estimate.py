"""One line of an estimate."""

from decimal import Decimal
from typing import Literal, Self

from pydantic import Field, model_validator

from domain.values.money import ZERO, Money, share
from domain.values.record import Description, Label, Record

MOST_ITEMS = 10_000

ItemKind = Literal[
    "building",
    "roof_surface",
    "code_upgrade",
    "carpet",
    "appliance",
    "awning",
    "antenna",
    "window_air_conditioner",
    "curtain",
    "detachable",
    "outdoor_equipment",
    "personal_property",
    "jewelry",
    "grave_marker",
]
CONTENTS_KINDS = frozenset({"personal_property", "jewelry", "grave_marker"})
STRUCTURAL_KINDS = frozenset({"building", "roof_surface", "code_upgrade"})


class Item(Record):
    id: Label
    """Stays the same from one estimate to the next."""
    description: Description | None = None
    structure: Label | None = None
    """Left out for contents."""
    kind: ItemKind = Field(
        default_factory=lambda item: "building" if item.get("structure") else "personal_property"
    )
    """By default `building`, or `personal_property` for contents."""
    replacement_cost: Money
    """With materials of like kind and quality."""
    functional_cost: Money = Field(default_factory=lambda item: item.get("replacement_cost", ZERO))
    """With common modern materials. By default the replacement cost, and never above it."""
    actual_cash_value: Money | None = None
    """Give this or `depreciation`; a code upgrade takes neither."""
    depreciation: Money | None = None
    repair_cost: Money | None = None
    """Roof surfaces only: the cost to repair instead. By default the functional cost."""
    labor: Money | None = None
    """The part of the replacement cost that is labor, which Washington does not depreciate."""

    @model_validator(mode="after")
    def _can_be_true(self) -> Self:
        if self.structure is None and self.kind in STRUCTURAL_KINDS:
            raise ValueError(f"a {self.kind} item needs its structure; add the structure's id")
        if self.structure is not None and self.kind in CONTENTS_KINDS:
            raise ValueError(f"{self.kind} is contents; leave out structure")
        if self.functional_cost > self.replacement_cost:
            raise ValueError("functional_cost cannot be above replacement_cost; lower it")
        if (self.labor or ZERO) > self.replacement_cost:
            raise ValueError("labor is a part of replacement_cost, and cannot be above it")
        if self.repair_cost is not None and self.kind != "roof_surface":
            raise ValueError("repair_cost is only for a roof_surface; leave it out")
        given = (self.actual_cash_value is not None) + (self.depreciation is not None)
        if self.kind == "code_upgrade" and given:
            raise ValueError("a code_upgrade takes no actual_cash_value or depreciation")
        if self.kind != "code_upgrade" and given != 1:
            raise ValueError("give exactly one of actual_cash_value and depreciation")
        if (self.depreciation or ZERO) > self.replacement_cost:
            raise ValueError("depreciation cannot be above replacement_cost; lower it")
        return self

    @property
    def acv(self) -> Decimal:
        if self.actual_cash_value is None:
            return self.replacement_cost - (self.depreciation or ZERO)
        return min(self.actual_cash_value, self.replacement_cost)

    @property
    def cost_to_repair(self) -> Decimal:
        return self.functional_cost if self.repair_cost is None else self.repair_cost


def straight_line_depreciation(cost: Decimal, age: Decimal, life: Decimal) -> Decimal:
    """Age and life are in one unit. An item past its life is fully depreciated, and no more."""
    return share(cost, min(age, life), life)
