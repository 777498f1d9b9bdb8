"""Counting days as a state does: skip the first, and never end on a weekend or a holiday."""

from datetime import date
from functools import cache, lru_cache

from domain.law.rules import Calendar
from domain.values.days import days_after

SATURDAY = 5


@cache
def holidays_of(state: str, calendar: Calendar, year: int) -> frozenset[date]:
    import holidays  # slow to import, and many claims never need it

    listed = holidays.country_holidays(
        "US", state, year, observed=calendar.observed, language="en_US"
    )
    kept = (day for day in listed if set(listed.get_list(day)) - set(calendar.not_holidays))
    return frozenset((*kept, *calendar.more_holidays))


@lru_cache(maxsize=10_000)
def last_day(
    state: str, calendar: Calendar, start: date, days: int, business: bool, added: int
) -> date:
    """`added` are calendar days, whichever kind `days` are."""

    def business_day_from(day: date) -> date:
        while day.weekday() >= SATURDAY or day in holidays_of(state, calendar, day.year):
            day = days_after(day, 1)
        return day

    end = start
    for step in [1] * days if business else [days]:
        end = business_day_from(days_after(end, step)) if business else days_after(end, step)
    return business_day_from(days_after(end, added))
