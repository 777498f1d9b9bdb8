from typing import ClassVar

from pydantic import ConfigDict

from domain.values.actors import WRITERS, Role
from domain.values.days import Day
from domain.values.record import Record


def _require_type(schema: dict[str, list[str]]) -> None:
    schema["required"] = ["type", *schema.get("required", [])]


class BaseCommand(Record):
    """Once accepted, a command's fields are stored as an event named by `recorded_as`."""

    model_config = ConfigDict(json_schema_extra=_require_type)  # type: ignore[typeddict-item]

    recorded_as: ClassVar[str]
    roles: ClassVar[frozenset[Role]] = WRITERS
    while_closed: ClassVar[bool] = False
    """Whether a denied or withdrawn claim still takes it."""
    retractable: ClassVar[bool] = True

    type: str
    on: Day | None = None
    """The day the insurer received it. By default today, where the property is."""

    @classmethod
    def name(cls) -> str:
        return str(cls.model_fields["type"].default)
