"""What Temporal's own UI and CLI can show and filter a claim by."""

from collections.abc import Iterator
from datetime import UTC, datetime, time
from typing import Any

from temporalio import workflow
from temporalio.common import SearchAttributeKey, SearchAttributePair, TypedSearchAttributes

from activities.messages import Status

STAGE = SearchAttributeKey.for_keyword("HoldbackStage")
FORM = SearchAttributeKey.for_keyword("HoldbackForm")
NEXT_DEADLINE = SearchAttributeKey.for_datetime("HoldbackNextDeadline")
KEYS: tuple[SearchAttributeKey[Any], ...] = (STAGE, FORM, NEXT_DEADLINE)


def showing(status: Status) -> TypedSearchAttributes:
    pairs = [SearchAttributePair(key, value) for key, value in _values(status) if value is not None]
    return TypedSearchAttributes(pairs)


def publish(status: Status) -> None:
    shown = workflow.info().typed_search_attributes
    updates = [
        key.value_unset() if value is None else key.value_set(value)
        for key, value in _values(status)
        if shown.get(key) != value
    ]
    if updates:  # each upsert is a billable action
        workflow.upsert_search_attributes(updates)


def _values(status: Status) -> Iterator[tuple[SearchAttributeKey[Any], Any]]:
    # Noon UTC falls on the same date in every state, however a viewer's UI shifts it.
    due = status.next_due_on and datetime.combine(status.next_due_on, time(12), UTC)
    return zip(KEYS, (status.stage, status.form, due), strict=True)
