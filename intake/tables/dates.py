"""Dates as people and spreadsheets write them."""

import re
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import Literal

Order = Literal["mdy", "dmy"]

_MONTHS = "january february march april may june july august september october november december"
_TIME = re.compile(
    r"(?i)(t|,?\s+(at\s+)?)\d{1,2}:\d\d(:\d\d([.,]\d+)?)?\s*([ap]\.?m\.?)?\s*(z|[a-z]{3}|[-+]\d\d:?\d\d)?$"
)
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+")
_NUMERIC = re.compile(r"(\d{1,2})([/.-])\s?(\d{1,2})\2\s?(\d{4}|\d\d)")
_YEAR_FIRST = re.compile(r"(\d{4})[/.-](\d\d?)[/.-](\d\d?)|((?:19|20)\d\d)(\d\d)(\d\d)")
_EXCEL_EPOCH = date(1899, 12, 30)


def order_shown_by(text: str) -> Order | None:
    """13/04/2026 can only be day first, and 04/13/2026 only month first."""
    if found := _NUMERIC.match(text):
        return "dmy" if int(found[1]) > 12 else "mdy" if int(found[3]) > 12 else None
    return None


@lru_cache(1024)  # a storm's claims share a few days
def read_date(given: str, order: Order | None, shown: frozenset[Order]) -> date | datetime:
    """A moment that names its offset stays one: its day depends on where the property is."""
    text = given.lower()
    if re.fullmatch(r"\d{4}-\d\d-\d\d[t ].*(z|[-+]\d\d:?\d\d)", text):
        moment = datetime.fromisoformat(text.upper())
        return moment.date() if moment.time() == time.min else moment
    text = _WEEKDAY.sub("", _TIME.sub("", text))
    if re.fullmatch(r"[2-7]\d{4}(\.\d+)?", text):
        return _EXCEL_EPOCH + timedelta(days=int(text[:5]))
    if found := _YEAR_FIRST.fullmatch(text):
        year, month, day = map(int, filter(None, found.groups()))
    elif found := _NUMERIC.fullmatch(text):
        month, day, year = int(found[1]), int(found[3]), _year(found[4])
        if month != day and (order or _order_of(text, found[2], shown)) == "dmy":
            month, day = day, month
    else:
        year, month, day = _spelled_out(text)
    try:
        return date(year, month, day)
    except ValueError:
        raise ValueError(f"{given!r} is not on the calendar") from None


def _order_of(text: str, separator: str, shown: frozenset[Order]) -> Order:
    own = order_shown_by(text)
    if separator == "." and len(shown) == 1:
        return own or next(iter(shown))
    if own == "mdy" or (separator != "." and "dmy" not in shown):
        return "mdy"
    if own and "mdy" not in shown:
        return own
    raise ValueError(
        f"this file's dates, such as {text!r}, could be month first or day first; "
        "write YYYY-MM-DD, or set dates to mdy or dmy"
    )


def _spelled_out(text: str) -> tuple[int, int, int]:
    words = [
        word for word in re.findall("[a-z]+", text) if word not in ("st", "nd", "rd", "th", "of")
    ]
    numbers = re.findall("[0-9]+", text)
    numbered = enumerate(_MONTHS.split(), 1)
    months = [n for n, name in numbered if len(words) == 1 and name.startswith(words[0])]
    if len(months) != 1 or len(words[0]) < 3 or len(numbers) != 2:
        raise ValueError(f"{text[:40]!r} is not a date; write it like 2026-04-10")
    day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
    return _year(year), months[0], int(day)


def _year(digits: str) -> int:
    return int(digits) + (0 if len(digits) > 2 else 2000 if int(digits) < 70 else 1900)
