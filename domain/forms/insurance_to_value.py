"""The 80% test, which HO-4857 and TX-FRC share."""

from decimal import Decimal

from domain.facts.policy import Policy, Structure
from domain.values.money import ZERO, percent

REQUIRED_PERCENT = 80


def required_insurance(structure: Structure) -> Decimal:
    """HO-4857 1.e and TX-FRC 2.c leave out what lies below grade."""
    if structure.functional_replacement_cost is None:
        return ZERO  # an estimate that needs the test is refused without this value
    above_grade = structure.functional_replacement_cost - structure.below_grade_cost
    return percent(REQUIRED_PERCENT, above_grade)


def underinsured(policy: Policy, structure: Structure) -> bool:
    return policy.limit_of(structure) < required_insurance(structure)
