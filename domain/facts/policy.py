"""The policy as declared: whom and what it insures, its deductibles and its options."""

import re
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import (
    Field,
    PlainSerializer,
    PlainValidator,
    StrictBool,
    ValidationInfo,
    field_validator,
)

from domain.facts.coverages import Coverage, Limits
from domain.facts.estimate import LOSS_OF_USE_KINDS, Item
from domain.facts.parties import Address, Mortgagee, Party
from domain.facts.structures import Structure
from domain.values.days import STATE_ZONES, State, TimeZone
from domain.values.money import ZERO, Money, read_money
from domain.values.record import Ask, Flag, Label, Name, Record, require_distinct

MOST_STRUCTURES = MOST_SUBLIMITS = 100
MOST_NAMED = 10

_PERCENTAGE = re.compile(r"([0-9]{1,3}(\.[0-9]{1,4})?) ?%")


def _amount_or_percentage(value: object) -> Decimal | str:
    if not (isinstance(value, str) and "%" in value):
        return read_money(value)
    match = _PERCENTAGE.fullmatch(value)
    if not match or Decimal(match[1]) > 100:
        raise ValueError('write a percentage from 0 to 100, such as "2%"')
    return f"{match[1]}%"


AmountOrPercentage = Annotated[
    Decimal | str,
    PlainValidator(_amount_or_percentage, json_schema_input_type=str | float),
    PlainSerializer(str, return_type=str),
]


def sublimit_key(name: str) -> str:
    """So that a sublimit typed as "Tree removal" still limits `tree_removal` lines."""
    return "_".join(name.casefold().replace("-", " ").split())


def _names_of_insureds(policy: dict[str, Any]) -> Any:
    return " and ".join(each.name for each in policy.get("insureds") or ()) or None


class Policy(Record):
    number: Annotated[Label, Ask("Policy number")]
    form: Annotated[Label, Ask("Form or endorsement")]
    """The endorsement that settles the claim."""
    insureds: Annotated[tuple[Party, ...], Field(min_length=1, max_length=MOST_NAMED)] | None = None
    """Each is a payee, and mail goes to the first."""
    insured: Name = Field(default_factory=_names_of_insureds, validate_default=True)
    """The short way to give one insured. With `insureds`, it is their names."""
    mortgagees: Annotated[tuple[Mortgagee, ...], Field(max_length=MOST_NAMED)] | None = None
    """In order of precedence."""
    mortgagee: Name | None = None
    """The short way to give one."""
    property_address: Address | None = None
    state: Annotated[State | None, Ask("State, if no address is known", blank="The form's own")] = (
        None
    )
    """Where the property is. By default the state in its address, or else the form's own."""
    time_zone: Annotated[
        TimeZone | None, Ask(hint="Deadlines end at midnight there.", blank="The state's")
    ] = None
    """Where windows end at midnight. By default the state's, or else the service's setting."""
    limits: Limits
    deductible: Money
    wind_hail_deductible: Annotated[
        AmountOrPercentage | None, Ask("Wind or hail deductible", "An amount, or 2%.")
    ] = None
    """An amount, or a percentage of the A or blanket limit such as "2%"."""
    earthquake_deductible: Annotated[AmountOrPercentage | None, Ask(hint="An amount, or 10%.")] = (
        None
    )
    """The same, in place of the deductible after an earthquake."""
    deductible_order: Annotated[
        Literal["after_proportion", "before_proportion"] | None,
        Ask("If underinsured, deduct", "{forms with deductible_order} only.", "As the form says"),
    ] = None
    """{forms with deductible_order} only. The default is `after_proportion`."""
    require_deductible_proof: Annotated[
        StrictBool | None,
        Ask("Holdback waits for proof of the deductible", "Texas only.", "As the carrier does"),
    ] = None
    """Texas: keep the holdback until the deductible is proved paid. By default, a setting."""
    base_policy: Annotated[
        Label | None, Ask(hint="It supplies the usual sublimits.", blank="None, or the form's own")
    ] = None
    """The policy that the endorsement amends. It supplies the usual sublimits."""
    sublimits: Annotated[dict[Label, Money], Field(max_length=MOST_SUBLIMITS)] | None = None
    """By name. One that the base policy has too keeps that policy's conditions."""
    deductible_after_sublimits: Annotated[
        Flag, Ask("Loss above a sublimit does not absorb the deductible")
    ] = False
    """Loss above a sublimit does not absorb the deductible."""
    contents_replacement_cost: Annotated[Flag, Ask("Replacement cost on contents")] = False
    """Contents are paid at ACV, and at replacement cost once they are replaced."""
    roof_at_acv: Annotated[
        Flag, Ask("Roof at ACV after wind or hail", "{forms with roof_at_acv} only.")
    ] = False
    """{forms with roof_at_acv} only: after wind or hail, roof surfaces settle at ACV."""
    raise_limit_on_election: Annotated[
        Flag,
        Ask("Limit rises on electing to repair", "{forms with raise_limit_on_election} only."),
    ] = False
    """{forms with raise_limit_on_election} only: the advance can use the higher limit too."""
    structures: Annotated[tuple[Structure, ...], Field(max_length=MOST_STRUCTURES)]

    @field_validator("insured", mode="before")
    @classmethod
    def _one_way_to_name_insureds(cls, insured: object, policy: ValidationInfo) -> object:
        names = _names_of_insureds(policy.data)
        if insured is None and names is None:
            raise ValueError("is required")
        if None not in (insured, names) and insured != names:
            raise ValueError("differs from the names in insureds; leave it out")
        return names or insured

    @field_validator("mortgagee")
    @classmethod
    def _one_way_to_name_mortgagees(cls, name: str | None, policy: ValidationInfo) -> str | None:
        if name and policy.data.get("mortgagees"):
            raise ValueError("give this or mortgagees, not both")
        return name

    @field_validator("sublimits")
    @classmethod
    def _named_apart(cls, sublimits: dict[str, Decimal] | None) -> dict[str, Decimal] | None:
        require_distinct(map(sublimit_key, sublimits or ()), "sublimits")
        return sublimits

    @field_validator("structures")
    @classmethod
    def _distinct(cls, structures: tuple[Structure, ...]) -> tuple[Structure, ...]:
        require_distinct((structure.id for structure in structures), "structures")
        return structures

    @property
    def state_of_address(self) -> str | None:
        address = self.property_address
        at_home = address and not address.country and address.state in STATE_ZONES
        return address.state if address and at_home else None

    @property
    def all_insureds(self) -> tuple[Party, ...]:
        return self.insureds or (Party.model_construct(name=self.insured),)

    @property
    def all_mortgagees(self) -> tuple[Mortgagee, ...]:
        if self.mortgagee:
            return (Mortgagee.model_construct(name=self.mortgagee),)
        return self.mortgagees or ()

    @property
    def structures_by_id(self) -> dict[str, Structure]:
        return {structure.id: structure for structure in self.structures}

    def coverage_of(self, structure: Structure | None) -> Coverage:
        if structure is None:
            return "C"
        return structure.coverage if self.limits.blanket is None else "blanket"

    def coverage_of_item(self, item: Item) -> Coverage:
        if item.kind == "code_upgrade":
            return "ordinance_or_law"
        if item.structure is not None:
            return self.coverage_of(next(s for s in self.structures if s.id == item.structure))
        return "D" if item.kind in LOSS_OF_USE_KINDS else "A" if item.is_bill else "C"

    def limit_of(self, structure: Structure) -> Decimal:
        """The whole limit that applies to the structure, even where others share it."""
        return self.limits.of(self.coverage_of(structure)) or ZERO
