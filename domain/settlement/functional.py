"""Items on functional terms: the advance, and what repairs add to it."""

from dataclasses import replace
from decimal import Decimal

from domain.facts import Facts
from domain.facts.estimate import Item
from domain.facts.structures import Structure
from domain.forms.form import Form, Portion
from domain.forms.insurance_to_value import required_insurance, underinsured
from domain.forms.windows import all_met
from domain.settlement.by_statute import conditions_for, paid_as_repaired
from domain.settlement.lines import Line, Prospect, Worksheet
from domain.settlement.portion_entries import enter_portion
from domain.settlement.portions import portions_by_part
from domain.values.money import ZERO, dollars, share, total
from domain.values.workings import Step

MOST_IDS_LISTED = 10


def settle_functional(
    sheet: Worksheet, form: Form, facts: Facts, structure: Structure, items: list[Item]
) -> None:
    limit = facts.policy.limit_of(structure)
    test_clause = form.clauses.insurance_to_value
    if test_clause:
        sheet.steps.append(_insurance_to_value(form, facts, structure, test_clause))

    for part, portions in portions_by_part(sheet, form, facts, structure, items).items():
        estimate = total(portion.estimate for portion in portions)
        small_by = form.small_loss(facts, part, estimate, limit)
        for portion in portions:
            _show_costs(sheet, form, portion)
            aside = None
            if test_clause and underinsured(form, facts.policy, structure):
                # Set aside here and added back, because the last step takes it off once.
                aside = min(sheet.deductible_to_set_aside, portion.cost)
                sheet.deductible_to_set_aside -= aside
                sheet.steps.append(step := _proportion(form, facts, portion, aside, test_clause))
                portion.proportion = step.amount
            at_once = None
            if small_by:
                label, inputs = "A small loss: paid without waiting for repairs", {"limit": limit}
                sheet.steps.append(Step(portion.subject, label, estimate, small_by, {**inputs}))
                at_once = _without_waiting_lines(portion, small_by)
                if aside is not None:
                    at_once.proportion = _proportion(form, facts, at_once, aside, "").amount
            _settle_portion(sheet, form, facts, portion, at_once)


def item_ids(items: list[Item]) -> str:
    listed = ", ".join(
        f"#{i.id} {(i.description or '')[:40]}".strip() for i in items[:MOST_IDS_LISTED]
    )
    more = len(items) - MOST_IDS_LISTED
    return f"{listed} and {more:,} more" if more > 0 else listed


def _settle_portion(
    sheet: Worksheet, form: Form, facts: Facts, portion: Portion, at_once: Portion | None
) -> None:
    """`at_once` is what a small loss pays without waiting."""
    conditions = conditions_for(form, facts, portion.structure, portion.completion)
    if paid_as_repaired(facts, portion.structure):
        conditions = []
    counts = all_met(conditions)
    valued = at_once if at_once and not counts else portion
    steps = form.value(facts, valued, earned := counts or at_once is not None)
    amount = steps[-1].amount
    coverage = facts.policy.coverage_of(portion.structure)
    sheet.steps += steps
    line = Line(coverage, portion.structure, amount, sublimit=portion.sublimit)
    line.repaired = amount if counts or form.raises_limit_for_advance(facts) else ZERO
    floor = form.floor(facts, portion)
    enter_portion(sheet, form, facts, portion, floor, valued if earned else None, steps[-1])
    by_estimate = earned or floor.taken_as
    paid_for = valued.items if earned else portion.advanced_items
    line.weights = {i.id: i.functional_cost if by_estimate else i.acv for i in paid_for}
    sheet.lines.append(line)
    sheet.repairs_count |= counts
    if at_once and not portion.when_incurred:
        return
    sheet.conditions += conditions
    if not counts:
        in_full = form.value(facts, portion, earned=True)[-1].amount
        gain = replace(line, amount=in_full - amount, repaired=in_full - line.repaired)
        repaired = bool(portion.completion)
        sheet.prospects.append(
            Prospect(portion.subject, gain, conditions, repaired, portion.when_incurred)
        )


def _without_waiting_lines(portion: Portion, small_by: str) -> Portion:
    rest = replace(portion, items=portion.advanced_items, small_by=small_by)
    if portion.spent and portion.when_incurred:
        rest.spent = share(portion.spent, rest.estimate, portion.estimate)
    return rest


def _insurance_to_value(form: Form, facts: Facts, structure: Structure, clause: str) -> Step:
    verdict = "underinsured" if underinsured(form, facts.policy, structure) else "insured to value"
    label = f"Least limit for the 80% test (so it is {verdict})"
    step = Step(structure.id, label, required_insurance(form, structure), clause)
    step.inputs[form.measure] = form.value_of(structure) or ZERO
    step.inputs["below_grade_cost"] = structure.below_grade_cost
    step.inputs["limit"] = facts.policy.limit_of(structure)
    return step


def _show_costs(sheet: Worksheet, form: Form, portion: Portion) -> None:
    subject, estimate, clause = portion.subject, portion.estimate, form.clauses.functional_cost
    basis = "replacement" if form.measure == "replacement_cost" else "functional"
    step = Step(subject, f"Estimate at {basis} cost", estimate, clause)
    step.inputs["items"] = item_ids(portion.items)
    step.inputs["replacement_cost"] = total(item.replacement_cost for item in portion.items)
    step.inputs["acv"] = portion.acv
    sheet.steps.append(step)
    if portion.completion is None or portion.spent is None:
        return
    step = Step(subject, "Cost: smaller of estimate and amount spent", portion.cost, clause)
    step.inputs |= {"spent": portion.spent, "completed_on": str(portion.completion.completed_on)}
    sheet.steps.append(step)
    if (excess := portion.spent - estimate) > 0:
        step.inputs["excess"] = excess
        sheet.remark(
            f"{subject}: {dollars(excess)} was spent above the estimate. "
            "It counts only if a revised estimate shows that it was necessary.",
            clause,
        )


def _proportion(form: Form, facts: Facts, portion: Portion, aside: Decimal, clause: str) -> Step:
    aside, limit = min(aside, portion.cost), facts.policy.limit_of(portion.structure)
    required = required_insurance(form, portion.structure)
    amount = aside + share(portion.cost - aside, limit, required)
    step = Step(portion.subject, "Proportion: cost x limit / required", amount, clause)
    step.inputs |= {"cost": portion.cost, "limit": limit, "required": required}
    if aside:
        step.label = "Proportion: deductible + (cost - deductible) x limit / required"
        step.inputs["deductible"] = aside
    return step
