"""A functional portion's amount, told as steps from its replacement cost."""

from domain.facts import Facts
from domain.forms.form import Floor, Form, Portion
from domain.forms.insurance_to_value import required_insurance
from domain.settlement.by_statute import paid_as_repaired
from domain.settlement.entries import EntryName
from domain.settlement.lines import Worksheet
from domain.values.money import ZERO, dollars, total
from domain.values.workings import Step


def enter_portion(
    sheet: Worksheet,
    form: Form,
    facts: Facts,
    portion: Portion,
    floor: Floor,
    earned: Portion | None,
    pays: Step,
) -> None:
    """`earned` is the part of it that no longer waits for repairs, if any."""
    of, clauses = facts.policy.coverage_of(portion.structure), form.clauses
    cost = total(item.replacement_cost for item in portion.items)
    advanced = portion.estimate - (waiting := portion.when_incurred)
    held = advanced - (so_far := min(floor.amount, advanced))
    sheet.enter("functional_saving", of, portion.estimate - cost, clauses.functional_cost)
    sheet.enter("when_incurred", of, -waiting, clauses.holdback)
    if floor.taken_as:
        sheet.enter("roof_schedule", of, -held, floor.clause, floor.taken_as)
    else:
        sheet.enter("recoverable_depreciation", of, -held, floor.clause)

    if earned:
        label = "Roof holdback recovered" if floor.taken_as else None
        name: EntryName = "small_loss" if earned.small_by else "recovered"
        if rule := paid_as_repaired(facts, portion.structure):
            sheet.enter(name, of, held, rule.citation, "Paid at once, on a total loss")
        else:
            sheet.enter(name, of, held, earned.small_by or pays.clause, label)
        sheet.enter("incurred", of, earned.estimate - advanced, pays.clause)
        sheet.enter("spent_less", of, earned.cost - earned.estimate, pays.clause)
        so_far = earned.cost
    if portion.proportion is not None:
        reduced = earned.proportion if earned else min(pays.amount, so_far)
        limit = facts.policy.limit_of(portion.structure)
        required = required_insurance(form, portion.structure)
        label = (
            f"Underinsurance penalty: insured for {dollars(limit)} of {dollars(required)} needed"
        )
        penalty = so_far - (reduced or ZERO)
        sheet.enter("underinsurance", of, -penalty, clauses.insurance_to_value or "", label)
        so_far -= penalty
    label = f"Raised to the {floor.name}, the least that is paid"
    sheet.enter("floor", of, pays.amount - so_far, pays.clause, label)
