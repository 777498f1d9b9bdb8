"""Folding credits, and rows of tax, overhead and profit, into the lines that they belong to.

An item cannot be negative. And a roof's tax and profit are part of the roof, so they must go
through a form's roof schedule with it.
"""

from collections.abc import Callable
from decimal import Decimal

from domain.values.money import ZERO, dollars, share, total
from intake.estimates.lines import Line


def spread(extra: Line, over: list[Line], what: str) -> None:
    if total(line.rcv for line in over) + min(extra.rcv, ZERO) < 0 or not any(
        line.rcv for line in over
    ):
        extra.row.fault(
            "rcv",
            f"there are no lines of its kind to set this {what} of "
            f"{dollars(abs(extra.rcv))} against",
        )
        return
    # Depreciation follows depreciation, so that no line's ACV passes its cost or falls below zero.
    depreciation, depreciated = extra.rcv - extra.acv, total(line.rcv - line.acv for line in over)
    if extra.rcv < 0 and (
        depreciated + depreciation < 0 or total(line.acv for line in over) + extra.acv < 0
    ):
        extra.row.fault(
            "acv", "this credit takes away more ACV or depreciation than its lines have"
        )
        return
    by_cost = extra.rcv > 0
    acv = _shares(extra.acv, over, lambda line: line.rcv if by_cost else line.acv)
    worn = _shares(depreciation, over, lambda line: line.rcv if by_cost else line.rcv - line.acv)
    for line, to_acv, to_wear in zip(over, acv, worn, strict=True):
        if change := to_acv + to_wear:
            line.functional += share(change, line.functional, line.rcv)
            line.rcv, line.acv = line.rcv + change, line.acv + to_acv
            line.notes.append(
                f"The {what} of {dollars(abs(extra.rcv))} in row {extra.row.number} was "
                "spread by cost"
            )
            if line.labor:
                line.labor = min(line.labor, line.rcv)


def _shares(amount: Decimal, lines: list[Line], weight: Callable[[Line], Decimal]) -> list[Decimal]:
    """They add up to the cent."""
    weights = [weight(line) for line in lines]
    left, shares = total(weights), []
    for each in weights:
        shares.append(share(amount, each, left) if left else each)
        amount, left = amount - shares[-1], left - each
    return shares
