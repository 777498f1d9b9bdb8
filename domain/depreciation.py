"""Depreciation, for an estimate that gives an item's age instead."""

from decimal import Decimal

from domain.money import share


def straight_line(cost: Decimal, age: Decimal, life: Decimal) -> Decimal:
    """Age and life are in one unit. An item past its life is fully depreciated, and no more."""
    return share(cost, min(age, life), life)
