"""What every command says for itself. Its effect is that of any event: see `EventData`."""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import ClassVar, Self

from pydantic import ConfigDict

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.draft import Draft
from domain.claim.events import EventData
from domain.values.actors import WRITERS, Actor, Role
from domain.values.days import Day
from domain.values.refusal import refuse


def _require_type(schema: dict[str, list[str]]) -> None:
    schema["required"] = ["type", *schema.get("required", [])]


class BaseCommand(EventData):
    """Once accepted, a command's fields are stored as an event named by `recorded_as`."""

    model_config = ConfigDict(json_schema_extra=_require_type)  # type: ignore[typeddict-item]

    roles: ClassVar[frozenset[Role]] = WRITERS
    while_closed: ClassVar[bool] = False
    """Whether a denied or withdrawn claim still takes it."""
    under_mortgage_clause: ClassVar[bool] = False
    """Whether a denied claim takes it while the mortgagees' own claim stands."""
    before_loss: ClassVar[bool] = False
    """Whether `on` may be earlier than the loss."""
    happens_now: ClassVar[bool] = False
    """The service does it on deciding, so it has that day and no other."""
    needs_stored_claim: ClassVar[bool] = False
    """A claim file cannot hold it."""
    retractable: ClassVar[bool] = True
    version_field: ClassVar[str | None] = None
    """The field that names an earlier event by its version."""
    is_work = changes_claim = True
    uses_names: ClassVar[bool] = False
    """Deciding it needs the occasion's `staff` or `catastrophes`."""

    title: ClassVar[str] = ""
    about: ClassVar[str] = ""
    """For a person. By default these are its name and its docstring."""
    day_label: ClassVar[str | None] = "Received on"
    """How a person is asked for `on`; None if they are not."""
    suggested_for: ClassVar[str | None] = None
    """The stage, duty or task that calls for it."""

    type: str
    on: Day | None = None
    """The day the insurer received it. By default today, where the property is."""

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: object) -> None:
        if ("recorded_as" in vars(cls)) == cls.model_fields["type"].is_required():
            raise TypeError(f"{cls.__name__} needs its own recorded_as, and a default for type")

    @classmethod
    def type_name(cls) -> str:
        return str(cls.model_fields["type"].default)

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        """Whether it is worth offering to a person who may send it."""
        return True

    def renumbered(self, versions: Mapping[int, int]) -> Self:
        if self.version_field is None or (was := getattr(self, self.version_field)) is None:
            return self
        if was not in versions:
            message = f"no command that counts by then has version {was}; the first has 2"
            raise refuse(self.version_field, message)
        return self.model_copy(update={self.version_field: versions[was]})

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        """Raises a `Refusal` if it cannot be recorded."""

    def as_recorded(self, draft: Draft) -> Self:
        """With what must be kept of the moment, since the log alone cannot show it later."""
        return self

    def once_recorded(self, before: Claim, draft: Draft) -> None:
        """Sees the claim with its effect applied, and may still refuse."""

    def entails(self, before: Claim, draft: Draft) -> Iterable["BaseCommand"]:
        """Commands that it brings with it, by default of its own day.

        Each is checked and recorded before the next is asked for.
        """
        return ()

    def once_paid(self, now: Calculation, draft: Draft) -> None:
        """Follows the settlement's payments, and may add one of its own or refuse."""
