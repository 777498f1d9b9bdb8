"""Which items a completion covers, and when it corrects an earlier one instead."""

from dataclasses import replace

from domain.commands.repair import DocumentCompletion
from domain.facts import Facts
from domain.facts.estimate import Item
from domain.facts.repairs import Completion
from domain.forms import FORMS


def with_completion(facts: Facts, said: DocumentCompletion, version: int) -> tuple[Completion, ...]:
    scope = items_in_scope(facts, said)
    earlier = corrected_by(facts, said, scope)
    others = [each for each in _of_structure(facts, said) if each is not earlier]
    upgrades = frozenset(item.id for item in _items(facts, said) if item.kind == "code_upgrade")
    completion = Completion(
        id=said.id,
        version=version,
        structure=said.structure,
        part=said.part,
        items=scope.union(said.items or ()).difference(*(other.items for other in others)),
        completed_on=said.completed_on,
        spent=said.spent,
        code_upgrade_spent=said.code_upgrade_spent,
        code_upgrades=frozenset() if said.code_upgrade_spent is None else upgrades,
        documents=frozenset(said.documents),
    )
    if earlier is None:
        return (*facts.completions, completion)
    corrected = replace(
        completion,
        id=earlier.id,
        version=earlier.version,
        part=earlier.part,
        items=completion.items if said.items or not earlier.items else earlier.items,
        documents=earlier.documents | completion.documents,
    )
    return tuple(corrected if each is earlier else each for each in facts.completions)


def items_in_scope(facts: Facts, said: DocumentCompletion) -> frozenset[str]:
    """The functional items that it names, or else those of its structure and part."""
    form, structure = FORMS[facts.policy.form], facts.policy.structures_by_id.get(said.structure)
    if structure is None or not form.qualifies(structure, facts.loss):
        return frozenset()
    items = [item for item in _items(facts, said) if form.is_functional(item)]
    if said.part != "all":
        items = [item for item in items if (item.kind == "roof_surface") == (said.part == "roof")]
    scope = frozenset(item.id for item in items)
    return scope.intersection(said.items) if said.items else scope


def corrected_by(
    facts: Facts, said: DocumentCompletion, scope: frozenset[str]
) -> Completion | None:
    latest_first = _of_structure(facts, said)[::-1]
    if said.id is not None:
        return next((each for each in latest_first if each.id == said.id), None)
    if scope.difference(*(each.items for each in latest_first)):
        return None
    # Only a completion of the same work is corrected: roof papers never overwrite the siding's.
    if scope:
        return next(each for each in latest_first if each.items & scope)
    same = (said.part, frozenset(said.items or ()))
    return next((each for each in latest_first if (each.part, each.items) == same), None)


def _of_structure(facts: Facts, said: DocumentCompletion) -> list[Completion]:
    return [each for each in facts.completions if each.structure == said.structure]


def _items(facts: Facts, said: DocumentCompletion) -> list[Item]:
    estimate = facts.retracted_estimate if facts.estimate is None else facts.estimate
    return [item for item in estimate if item.structure == said.structure]
