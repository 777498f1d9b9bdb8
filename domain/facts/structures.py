"""A building or another structure that the policy insures."""

from typing import Annotated, Literal, Self

from pydantic import (
    Field,
    StrictBool,
    StrictInt,
    model_validator,
)

from domain.values.money import ZERO, Money
from domain.values.record import Ask, Label, Record

StructureKind = Literal["residence", "private_garage", "other_building", "not_a_building"]
Roofing = Literal["composition", "slate", "tile", "wood", "metal", "other"]


class Structure(Record):
    id: Annotated[Label, Ask("Name", "Such as house, garage or fence.")]
    coverage: Annotated[Literal["A", "B"], Ask(usually="A")]
    kind: Annotated[StructureKind, Ask(usually="residence")]
    functional_replacement_cost: Annotated[
        Money | None,
        Ask(
            hint="Of the whole structure. The estimate needs it, and asks if it is missing.",
            expected=True,
        ),
    ] = None
    """Of the whole structure, just before the loss. The 80% test needs it."""
    replacement_cost: Annotated[
        Money | None, Ask(hint="Of the whole structure, under {forms with replacement_cost_value}.")
    ] = None
    """In its place under {forms with replacement_cost_value}."""
    below_grade_cost: Annotated[Money, Ask("Of that, below grade")] = ZERO
    """The part of that cost which the 80% test leaves out: foundations, buried pipes."""
    permanent_foundation_and_roof: Annotated[
        StrictBool, Ask("Has a permanent foundation and roof")
    ] = True
    insured_interest: Annotated[Money | None, Ask("Insured's interest")] = None
    roofing: Annotated[Roofing | None, Ask(blank="Not known")] = None
    roof_replaced_year: Annotated[
        Annotated[StrictInt, Field(ge=1600)] | None, Ask("Year roof was replaced")
    ] = None

    @model_validator(mode="after")
    def _below_grade_is_a_part(self) -> Self:
        for name in ("functional_replacement_cost", "replacement_cost"):
            whole = getattr(self, name)
            if whole is not None and self.below_grade_cost > whole:
                raise ValueError(f"below_grade_cost is a part of {name} and cannot be above it")
        return self
