"""The log's entries. Each holds a fact that someone reported, or a decision that we made.

These shapes are stored for years. Adding an optional field is safe; any other change needs a
higher `EVENT_FORMAT` and a step that upgrades old events as they are read.
"""

from dataclasses import dataclass
from datetime import date, datetime
from typing import Any, ClassVar, Literal

from domain.actors import Actor
from domain.commands import COMMAND_TYPES
from domain.commands.base import BaseCommand
from domain.loss import Loss
from domain.money import Total
from domain.policy import Coverage, Policy
from domain.record import Record

EVENT_FORMAT = 1

PaymentKind = Literal["acv_advance", "holdback", "supplement", "prior"]


class Decision(Record):
    recorded_as: ClassVar[str]

    def __init_subclass__(cls) -> None:
        if "recorded_as" in vars(cls):
            EVENT_TYPES[cls.recorded_as] = cls


EventData = BaseCommand | Decision

EVENT_TYPES: dict[str, type[EventData]] = {
    command.recorded_as: command for command in COMMAND_TYPES.values()
}


class ClaimOpened(Decision):
    recorded_as = "claim_opened"
    policy: Policy
    loss: Loss
    default_time_zone: str
    """The service's setting then, so that changing it later moves no window."""


class SettlementCalculated(Decision):
    recorded_as = "settlement_calculated"
    rules_version: str
    payable: Total
    holdback: Total


class PaymentCreated(Decision):
    recorded_as = "payment_created"
    payment: str
    kind: PaymentKind
    amount: Total
    split: dict[Coverage, Total]
    payees: tuple[str, ...]
    rules_version: str


class PaymentReleased(Decision):
    recorded_as = "payment_released"
    payment: str
    amount: Total


class Announcement(Decision):
    """Something that the passing of time or a fact calls for, recorded only once."""

    @property
    def key(self) -> tuple[object, ...]:
        """Two announcements with one key are the same announcement."""
        return (self.recorded_as, *self.__dict__.values())


class WindowLapsed(Announcement):
    recorded_as = "window_lapsed"
    name: str
    subject: str | None = None
    due_on: date


class UnderwritingReferred(Announcement):
    recorded_as = "underwriting_referred"
    improvement: str
    value: Total


@dataclass(frozen=True, slots=True)
class Event:
    version: int
    on: date
    """The day it happened: for a fact, the day the insurer received it."""
    recorded_at: datetime
    actor: Actor
    data: EventData

    @property
    def type(self) -> str:
        return self.data.recorded_as

    def fields(self) -> dict[str, Any]:
        """The data as JSON values."""
        return self.data.model_dump(mode="json", exclude={"type", "on"}, exclude_none=True)


def read_event_data(event_type: str, fields: dict[str, Any]) -> EventData:
    return EVENT_TYPES[event_type].model_validate(fields)
