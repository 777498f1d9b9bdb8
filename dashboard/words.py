"""Plain words for identifiers, days and amounts."""

import re
from datetime import date, datetime
from decimal import Decimal

from domain.commands import COMMAND_TYPES
from domain.facts.coverages import COVERAGE_TITLES
from domain.forms import WINDOW_TITLES
from domain.values.money import dollars

_SPECIAL = {
    **{str(coverage): name for coverage, name in COVERAGE_TITLES.items()},
    **WINDOW_TITLES,
    "acv": "ACV",
    "acv_advance": "ACV advance",
    "acv_elected": "ACV terms elected",
    "prior": "Paid elsewhere",
    "outside_policy": "Outside the policy",
    "outside_payment_ordered": "Payment outside the policy ordered",
    "payment_directed": "Direction to pay recorded",
    "found": "Found in the bank's books",
    "estimate_added_to": "Supplement added",
    "completion_mismatch": "Invoice does not match",
    "award_mismatch": "Award does not match",
    "line_changed": "Lines renumbered",
    "stale_payment": "Payment no longer owed",
    "doubled_recovery": "Return entered twice",
    "unchecked_lapse": "State law not checked",
    "valued_policy": "The limit may be owed",
    "miss_withdrawn": "Missed duty withdrawn",
    "lapse_withdrawn": "Lapse withdrawn",
    "warn": "Warn of the time limit",
    "held": "On hold",
    "ice_or_snow": "Ice or snow",
    "approval": "Awaiting approval",
    "diary": "Idle",
    "diary_due": "Nothing has happened",
    "follow_up": "Follow-up due",
    "overdue_follow_up": "Follow-up overdue",
    "follow_up_set": "Follow-up set",
    "follow_up_finished": "Follow-up done",
    "follow_up_due": "Follow-up due",
    "follow_up_overdue": "Follow-up overdue",
    "small_deductible": "Check the deductible",
    "window_lapsed": "Deadline lapsed",
    "completion_documented": "Finished repairs recorded",
    "fact_retracted": "Entry retracted",
    "occurred_on": "Date of loss",
    "reported_on": "Date reported",
    "wind_hail_deductible": "Wind or hail deductible",
    "version": "Entry",
    "submission": "Sent by the insured",
    "submission_received": "The insured sent something",
    "submission_accepted": "Accepted what the insured sent",
    "submission_closed": "Closed what the insured sent",
    "time_limit_warning": "Time-limit warning",
    "to_email": "Being emailed",
    "to_print": "Waits to be printed",
    "withheld": "Not sent",
    "decide": "Accept or deny",
    "unmet": "Still to do",
}
ZONES = {
    "America/New_York": "Eastern",
    "America/Chicago": "Central",
    "America/Denver": "Mountain",
    "America/Phoenix": "Arizona",
    "America/Los_Angeles": "Pacific",
    "America/Anchorage": "Alaska",
    "America/Adak": "Aleutian",
    "Pacific/Honolulu": "Hawaii",
    "America/Puerto_Rico": "Atlantic",
    "Pacific/Guam": "Chamorro",
    "Pacific/Pago_Pago": "Samoa",
}
_ISO_DAY = re.compile(r"(?<![\w-])\d{4}-\d\d-\d\d(?![\w-])")
_OUR_TERMS = re.compile(r"(?<!\w)'[^']*'|\b(?:windows?|(?<!rules )version(?=:? \d))\b")
_IDENTIFIER = re.compile(r"'[^']*'|\b[a-z]+(?:_[a-z]+)+\b|\b\d{4}-\d\d-\d\d\b")
_IN_API_WORDS = re.compile(r"'[^']*'|\bsend (\w+_\w+)|policy\.limits\.(\w+)|\bitems\[(\d+)\]\.?")


def title(identifier: str) -> str:
    return _SPECIAL.get(identifier) or identifier.replace("_", " ").capitalize()


def sentence(message: str) -> str:
    """The domain's messages name fields and days as the API does. Quoted text is left alone."""

    def plain(found: re.Match[str]) -> str:
        return found[0] if found[0][0] == "'" else dated(found[0]).replace("_", " ")

    message = _IN_API_WORDS.sub(_as_on_the_page, message)
    text = message if "YYYY" in message else _IDENTIFIER.sub(plain, message)
    text = _in_desk_terms(text.replace("`on`", "the day received"))
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?", "!")) else ".")


def dated(text: str) -> str:
    """Its days, and its entries of the log, as the pages write them."""

    def written(found: re.Match[str]) -> str:
        try:
            return day(date.fromisoformat(found[0]))
        except ValueError:
            return found[0]

    return _ISO_DAY.sub(written, re.sub(r"\(version (\d+)\)", r"(entry \1)", text))


def _in_desk_terms(message: str) -> str:
    """On a hail desk, a window is glass."""
    terms = {"window": "deadline", "windows": "deadlines", "version": "entry"}
    return _OUR_TERMS.sub(lambda found: terms.get(found[0], found[0]), message)


def zone(name: str) -> str:
    return f"{ZONES[name]} time" if name in ZONES else name


def _as_on_the_page(found: re.Match[str]) -> str:
    command, limit, row = found.groups()
    if command in COMMAND_TYPES:
        return f'use "{COMMAND_TYPES[command].title or title(command)}"'
    if row:
        return f"row {int(row) + 1}{', ' * found[0].endswith('.')}"
    return title(limit) if limit else found[0]


def day(value: date | None) -> str:
    return f"{value:%b} {value.day}, {value.year}" if value else ""


def moment(value: datetime) -> str:
    return f"{day(value)}, {value:%H:%M %Z}"


def money(amount: Decimal | None) -> str:
    return "" if amount is None else dollars(amount).replace("-", "\N{MINUS SIGN}")


def countdown(due_on: date, today: date) -> str:
    days = (due_on - today).days
    if days < 0:
        return f"{count(-days, 'day')} ago"
    return {0: "today", 1: "tomorrow"}.get(days) or f"in {days:,} days"


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def value(given: object) -> str:
    match given:
        case Decimal():
            return money(given)
        case date():
            return day(given)
        case bool():
            return "yes" if given else "no"
    return str(given)
