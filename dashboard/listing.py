"""What every list has: the four filters, and an export."""

from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from datetime import datetime
from typing import Any, TypeVar

from fastapi import Response
from fastapi.responses import StreamingResponse

from api.downloads import CSV, attachment
from dashboard.forms.fields import Options, choices, verbatim
from dashboard.visits import Visit
from dashboard.words import title
from domain.facts.loss import Peril
from domain.values.days import STATE_ZONES
from domain.values.staff import NOBODY
from intake.spreadsheets import BYTE_ORDER_MARK, csv_lines
from store.paging import MOST_PER_PAGE, Page, Paging
from store.people import staff
from store.read_models import tallies

Wanted = TypeVar("Wanted", bound=Paging)
_IN_WORDS = {"stage", "peril", "status", "kind", "urgency", "first_due_party"}


async def scope_choices(visit: Visit) -> dict[str, Options]:
    found = await tallies.read(visit.service.pool, "open", "catastrophe")
    owners = {*(await staff.read(visit.service.pool)).handlers, *filter(None, found["open"])}
    named = verbatim(sorted(owners, key=str.casefold))
    return {
        "owner": [("", "Anyone"), (NOBODY, "Nobody"), *named],
        "state": verbatim(sorted(STATE_ZONES), "Any"),
        "peril": choices(Peril, "Any"),
        "catastrophe": verbatim(sorted(found["catastrophe"]), "Any"),
    }


def export(
    visit: Visit,
    name: str,
    columns: Mapping[str, str],
    wanted: Wanted,
    read: Callable[[Wanted], Awaitable[Page[Any]]],
) -> Response:
    """The whole list as CSV, a page at a time. `columns` has each heading's field."""

    def cell(field: str, value: object) -> object:
        if isinstance(value, datetime):
            return f"{value.astimezone(visit.zone):%Y-%m-%d %H:%M}"
        if isinstance(value, list):
            return " and ".join(value)
        return title(str(value)) if value and field in _IN_WORDS else value

    async def lines() -> AsyncIterator[str]:
        yield BYTE_ORDER_MARK + csv_lines([columns])
        cursor = None
        while True:
            page = await read(wanted.model_copy(update={"cursor": cursor, "limit": MOST_PER_PAGE}))
            yield csv_lines(
                [cell(f, getattr(row, f)) for f in columns.values()] for row in page.items
            )
            if (cursor := page.next_cursor) is None:
                return

    return StreamingResponse(lines(), media_type=CSV, headers=attachment(f"{name}.csv"))
