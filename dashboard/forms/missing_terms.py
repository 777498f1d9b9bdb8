"""What an estimate needs to know of the policy, asked with the estimate if it is missing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from dashboard.forms.base import Data
from dashboard.forms.fields import Field, Section, tucked
from dashboard.forms.terms import amended, fields_under
from domain.claim.validation import needs_value
from domain.commands.corrections import AmendClaim
from domain.commands.estimates import AddToEstimate, RecordEstimate
from domain.facts import Facts
from domain.facts.coverages import Coverage
from domain.facts.estimate import Item
from domain.forms import FORMS
from domain.values.parsing import parse
from domain.values.refusal import Fault, Refusal

_LIMITS: tuple[Coverage, ...] = ("C", "D")


def missing_terms(facts: Facts) -> list[Section]:
    about = "The policy does not say. What you enter is added to it."
    fields = list(_lacking(facts))
    return [Section("About the policy", fields, about=about)] if fields else []


def amendment_for(
    facts: Facts, data: Data, estimate: RecordEstimate | AddToEstimate
) -> Sequence[AmendClaim]:
    """The amendment that must go before the estimate, if `data` has anything for one."""
    amendments = []
    if data:
        terms = amended(facts, _lacking(facts), data)
        said = {"policy": terms["policy"], "reason": "Added with the estimate.", "on": estimate.on}
        amendments = [parse(AmendClaim, said)]
        facts = amendments[0].amend(facts)
    if faults := list(_still_missing(facts, [each for each in estimate.items if not each.denied])):
        raise Refusal(faults)
    return amendments


def _still_missing(facts: Facts, items: list[Item]) -> Iterator[Fault]:
    form, policy = FORMS[facts.policy.form], facts.policy
    for place, structure in enumerate(policy.structures):
        lines = (each for each in items if each.structure == structure.id)
        if needs_value(facts, structure) and any(form.is_functional(i, facts) for i in lines):
            message = f"enter it; the 80% test ({form.clauses.insurance_to_value}) needs it"
            yield Fault(f"policy.structures[{place}].{form.measure}", message)
    claimed = {policy.coverage_of_item(i): i for i in reversed(items) if i.structure is None}
    for name in (each for each in _LIMITS if each in claimed and policy.limits.of(each) is None):
        message = f"line {claimed[name].id} is paid under this limit; enter it, or correct the line"
        yield Fault(f"policy.limits.{name}", message)


def _lacking(facts: Facts) -> Iterator[Field]:
    form = FORMS[facts.policy.form]
    by_schedule = facts.estimate is None and form.settles_roof_apart(facts.loss.peril)
    for place, structure in enumerate(facts.policy.structures):
        asked: dict[str, str] = {}
        if needs_value(facts, structure):
            asked[form.measure] = "Of the whole structure."
        if by_schedule and form.qualifies(structure, facts.loss) and not structure.roofing:
            asked |= {
                "roofing": "",
                "roof_replaced_year": "If it is not known, the roof is at ACV.",
            }
        for name, hint in asked.items():
            [field] = fields_under(facts, [f"policy.structures[{place}].{name}"])
            label = f"{field.label} ({structure.id})"
            yield replace(field, label=label, hint=hint, optional=name != form.measure)
    limits = (f"policy.limits.{name}" for name in _LIMITS if facts.policy.limits.of(name) is None)
    yield from tucked("Limits for contents or loss of use", fields_under(facts, limits))
