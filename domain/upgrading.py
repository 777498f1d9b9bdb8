"""Reading events that an earlier release stored. They are never rewritten.

To change an event's shape: raise `EVENT_FORMAT`, and add the step that turns the old shape into the
new. Adding an optional field needs neither.
"""

from collections.abc import Callable
from typing import Any

from domain.claim import decisions
from domain.claim.events import EventData, defined_in, register
from domain.commands import COMMAND_TYPES

EVENT_FORMAT = 1
_KINDS = [*COMMAND_TYPES.values(), *defined_in(decisions, EventData)]
EVENT_TYPES = register(_KINDS, lambda kind: kind.recorded_as)

Fields = dict[str, Any]

UPGRADES: dict[tuple[int, str], Callable[[Fields], tuple[str, Fields]]] = {}
"""By format and type: the type and fields that such an event has in the next format."""


class NewerEvent(Exception):
    """A later release stored it, and guessing at it could misstate a claim."""


def read_event_data(event_type: str, fields: Fields, stored_format: int) -> EventData:
    for each in range(stored_format, EVENT_FORMAT):
        if upgrade := UPGRADES.get((each, event_type)):
            event_type, fields = upgrade(fields)
    if stored_format > EVENT_FORMAT or event_type not in EVENT_TYPES:
        raise NewerEvent(f"{event_type} in format {stored_format} needs a later release")
    return EVENT_TYPES[event_type].model_validate(fields)
