"""A structure's lines, as a completion can cover them.

Both lookups are remembered, since a large claim has a thousand completions on one estimate. Each
first checks that it was made from these facts, so neither can change an answer.
"""

from dataclasses import dataclass
from operator import is_

from domain.facts import Facts
from domain.facts.repairs import Completion
from domain.forms import FORMS
from domain.settlement.counted import as_priced


@dataclass(frozen=True, slots=True)
class Lines:
    """Their ids."""

    every: frozenset[str]
    functional: frozenset[str]
    """Those on which a repair can release money."""
    roof: frozenset[str]
    code_upgrades: frozenset[str]
    in_no_completion: frozenset[str]

    def functional_in(self, part: str) -> frozenset[str]:
        if part == "all":
            return self.functional
        return self.functional & self.roof if part == "roof" else self.functional - self.roof


def lines_of(facts: Facts, structure_id: str) -> Lines:
    basis = facts.estimate, facts.retracted_estimate, facts.awards, facts.policy, facts.loss
    known = facts.remembered.get(key := ("lines", structure_id))
    if known is None or not all(map(is_, known[0], basis)):
        known = facts.remembered[key] = basis, _sorted_out(facts, structure_id)
    lines: Lines = known[1]
    return lines


def covering(facts: Facts, structure_id: str, lines: frozenset[str]) -> list[Completion]:
    """The structure's completions that have any of those lines, in their order."""
    completions = facts.completions
    indexed, places = facts.remembered.pop("covering", ((), {}))
    if completions[: len(indexed)] != indexed:
        indexed, places = (), {}
    for place, each in enumerate(completions[len(indexed) :], len(indexed)):
        for line in each.items:
            places.setdefault((each.structure, line), []).append(place)
    found = {place for line in lines for place in places.get((structure_id, line), ())}
    facts.remembered["covering"] = completions, places
    return [completions[place] for place in sorted(found)]


def functional_lines(facts: Facts, structure_id: str, part: str = "all") -> frozenset[str]:
    return lines_of(facts, structure_id).functional_in(part)


def _sorted_out(facts: Facts, structure_id: str) -> Lines:
    form, structure = FORMS[facts.policy.form], facts.policy.structures_by_id.get(structure_id)
    estimate = facts.retracted_estimate if facts.estimate is None else as_priced(facts)
    items = [item for item in estimate if item.structure == structure_id]
    qualifies = structure is not None and form.qualifies(structure, facts.loss)
    return Lines(
        every=frozenset(i.id for i in items),
        functional=frozenset(i.id for i in items if qualifies and form.is_functional(i, facts)),
        roof=frozenset(i.id for i in items if i.kind == "roof_surface"),
        code_upgrades=frozenset(i.id for i in items if i.kind == "code_upgrade"),
        in_no_completion=frozenset(i.id for i in items if i.in_no_completion),
    )
