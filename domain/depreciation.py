"""Depreciation, for an estimate that gives an item's age instead."""

from decimal import Decimal

from domain.money import share


def straight_line(cost: Decimal, age_years: Decimal, life_years: Decimal) -> Decimal:
    """An item past its life is fully depreciated, and no more."""
    return share(cost, min(age_years, life_years), life_years)
