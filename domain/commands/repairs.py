"""Contracting for the repairs, and finishing them."""

from dataclasses import replace
from datetime import date
from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, StrictInt, model_validator

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.events import Event
from domain.commands.base import BaseCommand
from domain.commands.checks import (
    require_after_loss,
    require_by_receipt,
    require_completion,
    require_structure,
)
from domain.facts import Facts
from domain.facts.estimate import MOST_ITEMS
from domain.facts.repairs import Completion, Contract, Document
from domain.settlement.repairable import covering, functional_lines, lines_of
from domain.values.actors import Actor
from domain.values.days import Day
from domain.values.money import Money
from domain.values.record import Ask, Label
from domain.values.refusal import refuse, suggest


class ContractRepair(BaseCommand):
    """The insured signed a contract for the repair."""

    recorded_as = "repair_contracted"
    releases_holdback = True
    title = "Record a repair contract"
    about = "The day it was signed is what counts."

    type: Literal["contract_repair"] = "contract_repair"
    structure: Annotated[Label | None, Ask(blank="Every structure", expected=True)] = None
    """By default every structure."""
    contracted_on: Annotated[Day, Ask("Signed on")]
    same_use: Annotated[StrictBool, Ask("The building keeps its use")] = True

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return awaits_repair(now)

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        require_structure(claim.facts, self.structure)
        require_after_loss(claim.facts, "contracted_on", self.contracted_on)
        require_by_receipt("contracted_on", self.contracted_on, on)

    def apply_to_facts(self, facts: Facts, event: Event) -> Facts:
        contracts = (*facts.contracts, Contract(self.structure, self.contracted_on, self.same_use))
        return replace(facts.with_notice(self.type, event.on), contracts=contracts)


class DocumentCompletion(BaseCommand):
    """Repairs are finished. Sent again for the same work, it corrects the earlier one."""

    recorded_as = "completion_documented"
    releases_holdback = True
    version_field = "corrects"
    title = "Record finished repairs"
    about = "If they count, the holdback on them is paid."

    type: Literal["document_completion"] = "document_completion"
    id: Annotated[Label | None, Ask(hidden=True)] = None
    corrects: Annotated[StrictInt | None, Ask(hidden=True)] = None
    """The version of an earlier completion. This replaces it, and its lines too."""
    structure: Annotated[Label, Ask(blank="")]
    part: Annotated[Literal["all", "roof", "rest"], Ask("What was repaired")] = "all"
    items: Annotated[tuple[Label, ...], Field(min_length=1, max_length=MOST_ITEMS)] | None = None
    """In place of `part`: the ids of the items that were repaired."""
    completed_on: Annotated[Day, Ask("Finished on")]
    spent: Annotated[Money, Ask("Amount spent", "Without code upgrades, or items paid at ACV.")]
    """On the functional items that it covers."""
    code_upgrade_spent: Annotated[
        Money | None, Ask("Spent on code upgrades", "Enter 0 if none will be.")
    ] = None
    documents: Annotated[tuple[Document, ...], Field(max_length=20), Ask("Documents in hand")]

    @model_validator(mode="after")
    def _part_or_items(self) -> Self:
        if self.items and self.part != "all":
            raise ValueError("give part or items, not both")
        return self

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return bool(now.claim.facts.estimate)

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        facts = claim.facts
        require_structure(facts, self.structure)
        require_after_loss(facts, "completed_on", self.completed_on)
        require_by_receipt("completed_on", self.completed_on, on)
        if self.corrects is not None:
            earlier = require_completion(facts, "corrects", self.corrects)
            if earlier.structure != self.structure:
                message = f"that completion is of {earlier.structure!r}; retract it instead"
                raise refuse("structure", message)
        for other in [c for c in facts.completions if c.id == self.id] if self.id else ():
            if other.structure != self.structure or self.corrects not in (None, other.version):
                message = f"completion {self.id!r} is of {other.structure!r}"
                raise refuse("id", f"{message}, at version {other.version}; use another id")
        if self.items:
            _require_free_items(facts, self)

    def replaces(self, facts: Facts) -> Completion | None:
        return _corrected_by(facts, self, _items_in_scope(facts, self))

    def apply_to_facts(self, facts: Facts, event: Event) -> Facts:
        return _with_completion(facts.with_notice(self.type, event.on), self, event.version)


def awaits_repair(now: Calculation) -> bool:
    facts, settlement = now.claim.facts, now.settlement
    at_stake = settlement.holdback or settlement.lapsed
    return bool(facts.estimate is None or at_stake or facts.repair_declined)


def scope_of(facts: Facts, earlier: Completion) -> dict[str, str | list[str]]:
    """As it was said, so that adding a document neither widens it nor ends a doubt about it."""
    others = (c.items for c in facts.completions if c.version != earlier.version)
    as_a_part = functional_lines(facts, earlier.structure, earlier.part).difference(*others)
    named_lines = earlier.scoped and earlier.part == "all"
    if as_a_part == earlier.items and not named_lines:
        return {"part": earlier.part}
    return {"items": sorted(earlier.items)} if earlier.scoped else {}


def _require_free_items(facts: Facts, said: DocumentCompletion) -> None:
    lines = lines_of(facts, said.structure)
    known = frozenset() if facts.estimate is None else lines.every
    for index, item in enumerate(said.items or ()):
        if item not in known:
            message = f"the estimate for {said.structure!r} has no item {item!r}"
            raise refuse(f"items[{index}]", f"{message}; {suggest(item, sorted(known))}")
    scope = _items_in_scope(facts, said)
    earlier = _corrected_by(facts, said, scope)
    for other in covering(facts, said.structure, scope):
        # If it is not named, only naming all of its items says which amounts to replace.
        named = said.id or said.corrects
        if not (other is earlier and (named or other.items & lines.functional <= scope)):
            taken = other.items & scope
            covered = f"item {min(taken)!r} is covered by the completion at version {other.version}"
            advice = "to correct that one, give its version as corrects"
            raise refuse("items", f"{covered}; {advice}", "conflict")


def _with_completion(facts: Facts, said: DocumentCompletion, version: int) -> Facts:
    scope = _items_in_scope(facts, said)
    earlier = _corrected_by(facts, said, scope)
    lines = lines_of(facts, said.structure)
    wanted = scope | (frozenset(said.items or ()) - lines.in_no_completion)
    others = [each for each in covering(facts, said.structure, wanted) if each is not earlier]
    completion = Completion(
        id=said.id,
        version=version,
        structure=said.structure,
        part=said.part,
        items=wanted.difference(*(other.items for other in others)),
        scoped=bool(said.items) or said.part != "all",
        completed_on=said.completed_on,
        spent=said.spent,
        code_upgrade_spent=said.code_upgrade_spent,
        code_upgrades=frozenset() if said.code_upgrade_spent is None else lines.code_upgrades,
        documents=frozenset(said.documents),
    )
    if earlier is None:
        return replace(facts, completions=(*facts.completions, completion))
    corrected = replace(
        completion,
        id=earlier.id or said.id,
        version=earlier.version,
        part=said.part if said.corrects else earlier.part,
        documents=earlier.documents | completion.documents,
    )
    if earlier.items and not (said.items or said.corrects):
        corrected = replace(corrected, items=earlier.items, scoped=earlier.scoped)
    return facts.with_corrected(corrected)


def _items_in_scope(facts: Facts, said: DocumentCompletion) -> frozenset[str]:
    """The functional items that it names, or else those of its structure and part."""
    scope = functional_lines(facts, said.structure, said.part)
    return scope.intersection(said.items) if said.items else scope


def _corrected_by(
    facts: Facts, said: DocumentCompletion, scope: frozenset[str]
) -> Completion | None:
    if said.corrects is not None:
        return facts.completion_at(said.corrects)
    if said.id is not None:
        same = (c for c in reversed(facts.completions) if c.id == said.id)
        return next((each for each in same if each.structure == said.structure), None)
    # Only a completion of the same work is corrected: roof papers never overwrite the siding's.
    if scope:
        others = covering(facts, said.structure, scope)
        return None if scope.difference(*(each.items for each in others)) else others[-1]
    work = (said.structure, said.part, frozenset(said.items or ()))
    return next(
        (c for c in reversed(facts.completions) if (c.structure, c.part, c.items) == work), None
    )
