"""Filtered lists, paged by cursor so that a page costs the same wherever it starts."""

import base64
import json
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Annotated, Any, Generic, TypeVar

from pydantic import BaseModel, Field, StringConstraints

from domain.values.record import Record
from domain.values.refusal import refuse
from store.database import Database

T = TypeVar("T")
M = TypeVar("M", bound=BaseModel)

MOST_PER_PAGE = 500


class Paging(Record):
    cursor: Annotated[str, StringConstraints(max_length=2000)] | None = None
    """The `next_cursor` of the page before."""
    limit: Annotated[int, Field(ge=1, le=MOST_PER_PAGE)] = 50


class Page(BaseModel, Generic[T]):
    items: list[T]
    next_cursor: str | None = None
    """Null on the last page."""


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

    def _place(self, value: object) -> str:
        self.values.append(value)
        return f"${len(self.values)}"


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
