"""The summary of any claims, from the running totals alone."""

from collections.abc import Mapping
from datetime import date
from typing import get_args

from pydantic import BaseModel

from domain.claim.stage import WAITING_STAGES, Stage
from domain.values.money import Total
from store.database import Database
from store.read_models import tallies
from store.read_models.figures import BANDS, Amount, Name
from store.read_models.scope import Scope
from store.read_models.tallies import Tally, added


class Band(BaseModel):
    from_days: int
    to_days: int | None
    claims: int


class Durations(BaseModel):
    """Days from the report."""

    claims: int
    """Those that have got this far."""
    mean: float | None
    bands: list[Band]


class DutyCount(BaseModel):
    met: int = 0
    late: int = 0
    missed: int = 0
    """Overdue, and still not done."""
    open: int = 0
    percent_on_time: float | None = None
    """Of those that are done or overdue."""


class StageTotals(BaseModel):
    claims: int
    paid: Total
    reserve: Total
    holdback: Total


class Summary(StageTotals):
    open_claims: int
    net_cost: Total
    holdback_recovered: Total
    """What was paid because repairs were made, or contents replaced."""
    holdback_lapsed: Total
    days_to_first_payment: Durations
    days_to_settlement: Durations
    duties: DutyCount
    duties_by_name: dict[str, DutyCount]
    stages: dict[Stage, StageTotals]
    lapsing: dict[date, Total]
    """The holdback, by the Monday of the last week in which it can be kept."""


async def summary(db: Database, scope: Scope) -> Summary:
    counted: tuple[Name, ...] = ("claims", "first_payment", "settlement", "insurer", "lapsing")
    found = await tallies.read(db, *counted, *get_args(Amount), scope=scope)
    whole = {name: added(found[name].values()).amount for name in get_args(Amount)}
    money, duties = ("paid", "reserve", "holdback"), found["insurer"]
    stages = {
        stage: StageTotals(
            claims=found["claims"][stage].count, **{n: found[n][stage].amount for n in money}
        )
        for stage in get_args(Stage)
    }
    names = sorted({key.split(" ", 1)[1] for key in duties})
    return Summary(
        claims=sum(each.claims for each in stages.values()),
        open_claims=sum(stages[each].claims for each in WAITING_STAGES),
        **{name: whole[name] for name in (*money, "net_cost")},
        holdback_recovered=whole["recovered"],
        holdback_lapsed=whole["lapsed"],
        days_to_first_payment=_durations(found["first_payment"], BANDS["first_payment"]),
        days_to_settlement=_durations(found["settlement"], BANDS["settlement"]),
        duties=_duties(duties, names),
        duties_by_name={name: _duties(duties, [name]) for name in names},
        stages=stages,
        lapsing={date.fromisoformat(day): t.amount for day, t in sorted(found["lapsing"].items())},
    )


def _durations(by_band: Mapping[str, Tally], starts: tuple[int, ...]) -> Durations:
    bands = [
        Band(from_days=first, to_days=after and after - 1, claims=by_band[str(first)].count)
        for first, after in zip(starts, (*starts[1:], None), strict=True)
    ]
    whole = added(by_band.values())
    mean = float(round(whole.amount / whole.count, 1)) if whole.count else None
    return Durations(claims=whole.count, mean=mean, bands=bands)


def _duties(found: Mapping[str, Tally], names: list[str]) -> DutyCount:
    counts = {
        status: added(found.get(f"{status} {name}", Tally()) for name in names).count
        for status in ("met", "late", "missed", "open")
    }
    judged = counts["met"] + counts["late"] + counts["missed"]
    # Rounded down, so that one miss in thousands never reads as 100%.
    on_time = 1000 * counts["met"] // judged / 10 if judged else None
    return DutyCount(**counts, percent_on_time=on_time)
