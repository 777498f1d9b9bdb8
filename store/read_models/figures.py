"""What one claim adds to the running totals. Each figure counts once, and has an amount."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any, Literal

from domain.claim.calculation import Calculation
from domain.claim.measures import days_to_first_payment, days_to_settlement, holdback_recovered
from domain.claim.stage import WAITING_STAGES
from domain.values.days import days_after
from domain.values.money import ZERO

Amount = Literal["paid", "holdback", "reserve", "net_cost", "recovered", "lapsed"]
"""By stage."""
Name = Literal[
    Amount,
    "claims",  # by stage
    "task",  # by kind
    "first_payment",  # by band, with the days that it took
    "settlement",
    "insured",  # deadlines, by status and name
    "insurer",
    "lapsing",  # by the Monday before the last day
    "payments",  # by status
    "open",  # by owner, with the holdback
    "work",  # by urgency and desk
    "catastrophe",  # by name
]
BANDS: dict[Name, tuple[int, ...]] = {
    "first_payment": (0, 4, 8, 15, 31, 61),
    "settlement": (0, 31, 61, 91, 181, 366),
}
"""The first day of each. A key for every day would make the totals ten times as many."""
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
    for name, days in zip(
        BANDS, (days_to_first_payment(now), days_to_settlement(now)), strict=True
    ):
        if days is not None:
            yield name, max(first for first in BANDS[name] if first <= days), Decimal(days)
    for each in details["deadlines"]:
        yield each["party"], f"{each['status']} {each['name']}", each["lapsing"]
        if each["lapsing"] and each["status"] == "open":
            yield "lapsing", days_after(each["due_on"], -each["due_on"].weekday()), each["lapsing"]
    yield from (("payments", each["status"], each["amount"]) for each in details["payments"])
    yield from (("work", f"{each['urgency']} {each['desk']}", ZERO) for each in details["work"])
    if stage in WAITING_STAGES:
        yield "open", claim["owner"] or "", claim["holdback"]
    if claim["catastrophe"]:
        yield "catastrophe", claim["catastrophe"], ZERO
