"""What one claim adds to the running totals. Each figure counts once, and has an amount."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any, Literal

from domain.claim.calculation import Calculation
from domain.claim.measures import days_to_first_payment, days_to_settlement, holdback_recovered
from domain.claim.stage import WAITING_STAGES
from domain.values.money import ZERO

Amount = Literal["paid", "holdback", "reserve", "net_cost", "recovered", "lapsed"]
"""By stage."""
Name = Literal[
    Amount,
    "claims",  # by stage
    "task",  # by kind
    "first_payment",  # by the days that it took
    "settlement",
    "insured",  # deadlines, by status and name
    "insurer",
    "lapsing",  # by the last day
    "payments",  # by status
    "open",  # by owner, with the holdback
    "work",  # by urgency and desk
    "catastrophe",  # by name
]
Row = Mapping[str, Any]


def figures_of(now: Calculation, claim: Row, details: Mapping[str, list[Any]]) -> list[list[str]]:
    """`claim` and `details` are its rows in the other read models."""
    return [[name, str(key), str(amount)] for name, key, amount in _figures(now, claim, details)]


def _figures(
    now: Calculation, claim: Row, details: Mapping[str, list[Any]]
) -> Iterator[tuple[Name, object, Decimal]]:
    stage = claim["stage"]
    yield "claims", stage, ZERO
    amounts: dict[Name, Decimal] = {
        "paid": claim["paid"],
        "holdback": claim["holdback"],
        "reserve": claim["reserve"],
        "net_cost": claim["net_cost"],
        "recovered": holdback_recovered(now),
        "lapsed": now.settlement.lapsed,
    }
    yield from ((name, stage, amount) for name, amount in amounts.items() if amount)
    yield from (("task", kind, ZERO) for kind in claim["tasks"])
    if (days := days_to_first_payment(now)) is not None:
        yield "first_payment", days, ZERO
    if (days := days_to_settlement(now)) is not None:
        yield "settlement", days, ZERO
    for each in details["deadlines"]:
        yield each["party"], f"{each['status']} {each['name']}", each["lapsing"]
        if each["lapsing"] and each["status"] == "open":
            yield "lapsing", each["due_on"], each["lapsing"]
    yield from (("payments", each["status"], each["amount"]) for each in details["payments"])
    yield from (("work", f"{each['urgency']} {each['desk']}", ZERO) for each in details["work"])
    if stage in WAITING_STAGES:
        yield "open", claim["owner"] or "", claim["holdback"]
    if claim["catastrophe"]:
        yield "catastrophe", claim["catastrophe"], ZERO
