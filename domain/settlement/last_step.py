"""From the loss to what is payable: insured interest, limits, then one deductible."""

from dataclasses import dataclass
from decimal import Decimal
from typing import get_args

from domain.facts import Facts
from domain.facts.loss import WIND_OR_HAIL
from domain.facts.policy import Coverage
from domain.forms.form import Form
from domain.settlement.lines import Line
from domain.values.money import ZERO, deduct_in_order, percent, total
from domain.values.workings import DECLARATIONS, Step

COVERAGES: tuple[Coverage, ...] = get_args(Coverage)
COVERAGE_TITLES: dict[Coverage, str] = {
    "A": "Coverage A",
    "B": "Coverage B",
    "blanket": "Blanket limit",
    "ordinance_or_law": "Ordinance or law",
    "C": "Coverage C",
}


@dataclass(slots=True)
class Net:
    gross: Decimal
    capped: Decimal
    payable: Decimal
    by_coverage: dict[Coverage, Decimal]
    steps: list[Step]


def deductible_step(facts: Facts) -> Step:
    policy = facts.policy
    step = Step("Claim", "Deductible, once for the claim", policy.deductible, DECLARATIONS)
    declared = policy.wind_hail_deductible
    if declared is None or facts.loss.peril not in WIND_OR_HAIL:
        return step
    step.label = "Deductible: the higher of the ordinary and the wind or hail"
    step.inputs |= {"deductible": policy.deductible, "wind_hail_deductible": declared}
    if isinstance(declared, str):
        limit = step.inputs["of_limit"] = policy.limits.A or policy.limits.blanket or ZERO
        declared = percent(Decimal(declared.removesuffix("%")), limit)
    step.amount = max(policy.deductible, declared)
    return step


def last_step(
    form: Form, facts: Facts, lines: list[Line], deductible: Decimal, raise_limits: bool
) -> Net:
    gross, steps, capped = ZERO, list[Step](), dict[Coverage, Decimal]()
    for coverage in COVERAGES:
        own = [line for line in lines if line.coverage == coverage]
        if not own:
            continue
        loss, amount = _within_interest(form, own, steps)
        gross += loss
        limit = facts.policy.limits.of(coverage) or ZERO
        repaired = total(line.repaired for line in own)
        if raise_limits and (raised := form.raised_limit(coverage, limit, repaired)):
            steps.append(raised)
            limit = raised.amount
        capped[coverage] = min(amount, limit)
        label = "Capped at the limit" if amount > limit else "Within the limit"
        step = Step(COVERAGE_TITLES[coverage], label, capped[coverage], DECLARATIONS)
        step.inputs |= {"loss": amount, "limit": limit}
        steps.append(step)

    # Reading: the deductible comes off the loss, so loss above any limit absorbs it.
    within_limits = total(capped.values())
    in_full = {line.coverage: capped[line.coverage] for line in lines if line.liquidated}
    payable = max(total(in_full.values()), min(within_limits, gross - deductible))
    others = {name: amount for name, amount in capped.items() if name not in in_full}
    by_coverage = in_full | deduct_in_order(within_limits - payable, others)
    return Net(gross, within_limits, payable, by_coverage, steps)


def _within_interest(form: Form, lines: list[Line], steps: list[Step]) -> tuple[Decimal, Decimal]:
    """One coverage's loss, and that loss with each structure capped at its insured interest."""
    by_structure: dict[str | None, list[Line]] = {}
    for line in lines:
        by_structure.setdefault(line.structure.id if line.structure else None, []).append(line)

    loss = capped = ZERO
    for own in by_structure.values():
        amount, structure = total(line.amount for line in own), own[0].structure
        interest = structure.insured_interest if structure else None
        if own[0].at_most is not None:  # code upgrades, which stand outside the interest
            amount, interest = min(amount, own[0].at_most), None
        loss += amount
        if structure and interest is not None and interest < amount:
            label, clause = "Capped at the insured's interest", form.clauses.insured_interest
            steps.append(Step(structure.id, label, interest, clause, {"loss": amount}))
            amount = interest
        capped += amount
    return loss, capped
