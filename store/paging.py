"""Filtered lists, paged by cursor so that a page costs the same wherever it starts."""

import base64
import json
import re
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Annotated, Any, Generic, TypeVar

from pydantic import BaseModel, Field, StringConstraints

from domain.values.money import Total
from domain.values.record import UNLESS_EMPTY, Record
from domain.values.refusal import refuse
from store.database import Database

T = TypeVar("T")
M = TypeVar("M", bound=BaseModel)

MOST_PER_PAGE = 500
MOST_COUNTED = 5_000
COUNTING_SECONDS = 60


class Paging(Record):
    cursor: Annotated[str, StringConstraints(max_length=2000)] | None = None
    """The `next_cursor` of the page before."""
    limit: Annotated[int, Field(ge=1, le=MOST_PER_PAGE)] = 50


class Totals(BaseModel):
    count: int
    amounts: dict[str, Total]
    whole: bool = True
    """If false, the list is longer, and these are of a part. Ask with `count_all`."""


class Page(BaseModel, Generic[T]):
    items: list[T]
    next_cursor: str | None = None
    """Null on the last page."""
    totals: Annotated[Totals | None, UNLESS_EMPTY] = None
    """Of the whole of a filtered list. They come with its first page."""


class Counting(Paging):
    count_all: bool = False
    """Adds up a list of any length, where no running total covers its filters. It can be slow."""


Key = tuple[str, Callable[[str], object]]
"""An SQL expression that rows are ordered by, and how to read its value back from text."""


@dataclass
class Select:
    """Values only ever travel as parameters."""

    source: str
    conditions: list[str] = field(default_factory=list)
    values: list[object] = field(default_factory=list)

    def where(self, condition: str, value: object) -> "Select":
        """Skipped when the value is None. `{}` stands for the value."""
        if value is not None:
            self.conditions.append(condition.replace("{}", self._place(value)))
        return self

    @property
    def clause(self) -> str:
        return f"FROM {self.source} WHERE {' AND '.join(self.conditions) or 'true'}"

    async def page(
        self, db: Database, row: type[M], keys: list[Key], paging: Paging, descending: bool = False
    ) -> Page[M]:
        ordered = [expression for expression, _ in keys]
        if paging.cursor:
            places = ", ".join(map(self._place, _read_cursor(paging.cursor, keys)))
            self.conditions.append(
                f"({', '.join(ordered)}) {'<' if descending else '>'} ({places})"
            )
        order = ", ".join(f"{each} DESC" if descending else each for each in ordered)
        position = ", ".join(f"({each})::text" for each in ordered)
        rows = await db.fetch(
            f"SELECT {', '.join(row.model_fields)}, ARRAY[{position}] AS page_position"
            f" {self.clause} ORDER BY {order} LIMIT {paging.limit + 1}",
            *self.values,
        )
        page = Page[M](items=[])
        page.items = [row.model_validate(dict(each)) for each in rows[: paging.limit]]
        if len(rows) > paging.limit:
            last = json.dumps(rows[paging.limit - 1]["page_position"])
            page.next_cursor = base64.urlsafe_b64encode(last.encode()).decode().rstrip("=")
        return page

    async def totals(self, db: Database, counting: Counting, **amounts: str) -> Totals:
        """Each of `amounts` is an SQL expression to add up."""
        columns = "".join(f", {expression} AS {name}" for name, expression in amounts.items())
        sums = "".join(f", coalesce(sum({name}), 0.00)" for name in amounts)
        limit = "ALL" if counting.count_all else MOST_COUNTED + 1
        ((count, *added),) = await db.fetch(
            f"SELECT count(*){sums} FROM (SELECT 1{columns} {self.clause} LIMIT {limit}) counted",
            *self.values,
            timeout=COUNTING_SECONDS,
        )
        whole = counting.count_all or count <= MOST_COUNTED
        return Totals(count=count, amounts=dict(zip(amounts, added, strict=True)), whole=whole)

    def _place(self, value: object) -> str:
        self.values.append(value)
        return f"${len(self.values)}"


async def with_totals(
    page: Page[M], paging: Paging, totals: Callable[[], Awaitable[Totals]]
) -> Page[M]:
    page.totals = None if paging.cursor else await totals()
    return page


def _read_cursor(cursor: str, keys: list[Key]) -> list[Any]:
    try:
        texts = json.loads(base64.urlsafe_b64decode(cursor + "=="))
        if any(b"\0" in text.encode() for text in texts):
            raise ValueError
        return [read(text) for (_, read), text in zip(keys, texts, strict=True)]
    except (ValueError, TypeError, AttributeError, ArithmeticError, RecursionError):
        raise refuse("cursor", "is not from this list; start again without it") from None


def whole_number(text: str) -> int:
    """For a cursor over an `integer` column."""
    if not 0 <= int(text) < 2**31:
        raise ValueError
    return int(text)


def amount(text: str) -> Decimal:
    """For a cursor over a column of money."""
    if not re.fullmatch(r"-?[0-9]{1,14}\.[0-9]{2}", text):
        raise ValueError
    return Decimal(text)
