"""The report: money, speed and duties, for any owner, state, peril and catastrophe."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from fastapi import Response

from api.downloads import csv_file
from api.inputs import read_filters
from dashboard.listing import scope_choices
from dashboard.visits import Visiting, page_router
from dashboard.words import title
from domain.values.days import days_after
from domain.values.money import total
from intake.spreadsheets import BYTE_ORDER_MARK, csv_lines
from store.read_models import reports
from store.read_models.reports import Summary
from store.read_models.scope import Scope

router = page_router()

WEEKS_CHARTED = 26


@dataclass(frozen=True, slots=True)
class Week:
    first: date
    last: date
    amount: Decimal


@router.get("/reports")
async def report_page(visit: Visiting) -> Response:
    wanted, today = await read_filters(visit.request, Scope), visit.today
    summary = await reports.summary(visit.service.pool, wanted)

    def lapsing(first: date, last: date) -> Decimal:
        return total(each for day, each in summary.lapsing.items() if first <= day <= last)

    mondays = [days_after(today, 7 * week - today.weekday()) for week in range(WEEKS_CHARTED)]
    sundays = {monday: days_after(monday, 6) for monday in mondays}
    weeks = [Week(first, last, lapsing(first, last)) for first, last in sundays.items()]
    return visit.page(
        "report.html",
        wanted=wanted,
        scopes=await scope_choices(visit),
        summary=summary,
        weeks=weeks,
        top=_round_up(max(week.amount for week in weeks)),
        later_from=(later_from := days_after(weeks[-1].last, 1)),
        later=lapsing(later_from, date.max),
    )


@router.get("/reports.csv")
async def export_report(visit: Visiting) -> Response:
    wanted = await read_filters(visit.request, Scope)
    summary = await reports.summary(visit.service.pool, wanted)
    filters = [("Filter", title(name), value) for name, value in wanted if value]
    rows = [("Part", "Figure", "Value"), ("Filter", "Day", visit.today), *filters, *_rows(summary)]
    return csv_file("report.csv", BYTE_ORDER_MARK + csv_lines(rows))


def _rows(summary: Summary) -> Iterator[tuple[str, str, object]]:
    yield from (("All", title(n), v) for n, v in summary if isinstance(v, int | Decimal))
    for name in ("days_to_first_payment", "days_to_settlement"):
        yield from ((title(name), title(n), v) for n, v in getattr(summary, name) if n != "bands")
    duties = {f"Duty: {title(name)}": each for name, each in summary.duties_by_name.items()}
    stages = {title(name): each for name, each in summary.stages.items()}
    for part, figures in [("Duties", summary.duties), *duties.items(), *stages.items()]:
        yield from ((part, title(name), value) for name, value in figures)


def _round_up(amount: Decimal) -> Decimal:
    """To a figure whose half is round too, for the chart's axis."""
    power = Decimal(10) ** max(amount.adjusted(), 2)
    return next(step * power for step in (1, 2, 4, 6, 8, 10) if step * power >= amount)
