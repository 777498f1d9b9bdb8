"""What is known about a claim. Settlement is a function of these facts and a date."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Literal

from domain.commands.handling import DenyClaim, WithdrawClaim
from domain.commands.repair import AgreeExtension, ContractRepair, Document, ReportImprovement
from domain.item import Item
from domain.loss import Loss
from domain.policy import Policy, Structure


@dataclass(frozen=True, slots=True)
class Completion:
    """Finished work, with any later corrections applied."""

    id: str | None
    version: int
    """Where it first stands in the log."""
    structure: str
    part: str
    items: frozenset[str]
    """The ids that it covers. One counts while the estimate has it as a functional item."""
    completed_on: date
    spent: Decimal
    code_upgrade_spent: Decimal | None
    code_upgrades: frozenset[str]
    """The code upgrades that were on the estimate when it stated their cost."""
    documents: frozenset[Document]


@dataclass(frozen=True, slots=True)
class ExtensionRequest:
    mailed_on: date
    on_insurer_form: bool
    answer: Literal["agreed", "refused"] | None = None


@dataclass(frozen=True, slots=True)
class Facts:
    policy: Policy
    loss: Loss
    carrier_requires_proof: bool = False
    """Of the deductible. It is the setting as it was when the claim opened."""
    estimate: tuple[Item, ...] | None = None
    total_losses: tuple[str, ...] = ()
    retracted_estimate: tuple[Item, ...] = ()
    """While no estimate stands, this says which items a completion was for."""
    contracts: tuple[ContractRepair, ...] = ()
    completions: tuple[Completion, ...] = ()
    first_received: Mapping[str, date] = field(default_factory=dict)
    """By command type: the earliest contract, completion and holdback claim to reach us."""
    acv_elected_at: int | None = None
    """The version of the election."""
    deductible_proved: bool = False
    repair_declined: bool = False
    extension_requests: tuple[ExtensionRequest, ...] = ()
    extensions: tuple[AgreeExtension, ...] = ()
    improvements: Mapping[str, ReportImprovement] = field(default_factory=dict)
    closure: DenyClaim | WithdrawClaim | None = None

    def received_by(self, day: date, *command_types: str) -> bool:
        return any(self.first_received.get(name, date.max) <= day for name in command_types)

    def items_of(self, structure: Structure) -> list[Item]:
        return [item for item in self.estimate or () if item.structure == structure.id]

    def contracts_of(self, structure: Structure) -> list[ContractRepair]:
        return [each for each in self.contracts if each.structure in (None, structure.id)]

    def completions_of(self, structure: Structure) -> list[Completion]:
        return [each for each in self.completions if each.structure == structure.id]
