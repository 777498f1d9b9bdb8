"""The 80% test, for each form that cites it in `Clauses.insurance_to_value`."""

from decimal import Decimal

from domain.facts.policy import Policy, Structure
from domain.values.money import ZERO, percent

REQUIRED_PERCENT = 80


def required_insurance(structure: Structure) -> Decimal:
    """What lies below grade is left out."""
    if structure.functional_replacement_cost is None:
        return ZERO  # an estimate that needs the test is refused without this value
    above_grade = structure.functional_replacement_cost - structure.below_grade_cost
    return percent(REQUIRED_PERCENT, above_grade)


def underinsured(policy: Policy, structure: Structure) -> bool:
    return policy.limit_of(structure) < required_insurance(structure)
