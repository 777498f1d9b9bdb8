"""Calendar days, and the property's time zone in which they begin and end."""

import re
from calendar import monthrange
from datetime import UTC, date, datetime, time, timedelta
from functools import cache
from typing import Annotated
from zoneinfo import ZoneInfo, available_timezones

from pydantic import AfterValidator, BeforeValidator

FIRST_YEAR, LAST_YEAR = 1900, 2199

# A state that spans zones is listed under the one where most of its people live.
_STATES_BY_ZONE = {
    "America/New_York": "CT DC DE FL GA IN KY MA MD ME MI NC NH NJ NY OH PA RI SC VA VT WV",
    "America/Chicago": "AL AR IA IL KS LA MN MO MS ND NE OK SD TN TX WI",
    "America/Denver": "CO ID MT NM UT WY",
    "America/Phoenix": "AZ",
    "America/Los_Angeles": "CA NV OR WA",
    "America/Anchorage": "AK",
    "Pacific/Honolulu": "HI",
    "America/Puerto_Rico": "PR VI",
    "Pacific/Guam": "GU MP",
    "Pacific/Pago_Pago": "AS",
}
STATE_ZONES = {state: zone for zone, states in _STATES_BY_ZONE.items() for state in states.split()}

_ISO_DAY = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
_zone_names = cache(available_timezones)


def read_day(value: object) -> date:
    if type(value) is date:
        day = value
    elif isinstance(value, str) and _ISO_DAY.fullmatch(value):
        try:
            day = date.fromisoformat(value)
        except ValueError:
            raise ValueError(f"{value} is not on the calendar; write YYYY-MM-DD") from None
    else:
        raise ValueError("write a date as YYYY-MM-DD, such as 2026-04-10")
    if not FIRST_YEAR <= day.year <= LAST_YEAR:
        raise ValueError(f"the year must be from {FIRST_YEAR} to {LAST_YEAR}")
    return day


def _known_zone(name: str) -> str:
    if name == "localtime" or name not in _zone_names():
        raise ValueError(
            "unknown time zone; name it by a region and a city, such as America/Chicago"
        )
    return name


def _known_state(code: str) -> str:
    if code not in STATE_ZONES:
        raise ValueError("unknown state; give its two capital letters, such as TX")
    return code


Day = Annotated[date, BeforeValidator(read_day)]
TimeZone = Annotated[str, AfterValidator(_known_zone)]
State = Annotated[str, AfterValidator(_known_state)]


def require_in_order(name: str, first: date | None, last: date | None) -> None:
    if first and last and last < first:
        raise ValueError(f"{name}_to is before {name}_from; swap them")


def days_after(day: date, days: int) -> date:
    return day + timedelta(days=days)


def months_after(day: date, months: int) -> date:
    """The same day of the month, or the last day of a month that lacks it."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def long_day(day: date) -> str:
    return f"{day:%B} {day.day}, {day.year}"


def day_in(time_zone: str, moment: datetime) -> date:
    return moment.astimezone(ZoneInfo(time_zone)).date()


def start_of(day: date, time_zone: str) -> datetime:
    """The midnight that begins `day`, in UTC so that subtracting it gives elapsed time."""
    return datetime.combine(day, time.min, ZoneInfo(time_zone)).astimezone(UTC)
