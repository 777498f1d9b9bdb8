"""The log's entries. Each holds a fact that someone reported, or a decision that we made.

These shapes are stored for years: see `domain.upgrading` before changing one.
"""

from dataclasses import dataclass
from datetime import date, datetime
from typing import Any, ClassVar, Literal

from domain.commands import COMMAND_TYPES
from domain.commands.base import BaseCommand
from domain.facts.loss import Loss
from domain.facts.policy import Coverage, Policy
from domain.values.actors import Actor
from domain.values.money import Total
from domain.values.record import Record

PaymentKind = Literal[
    "acv_advance", "holdback", "advance_and_holdback", "supplement", "interest", "prior"
]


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
    require_deductible_proof: bool = False


class SettlementCalculated(Decision):
    recorded_as = "settlement_calculated"
    rules_version: str
    payable: Total
    holdback: Total


class PaymentDecision(Decision):
    payment: str


class PaymentTerms(PaymentDecision):
    kind: PaymentKind
    amount: Total
    split: dict[Coverage, Total]
    needs_approval: bool
    rules_version: str


class PaymentCreated(PaymentTerms):
    recorded_as = "payment_created"
    payees: tuple[str, ...]
    replaces: str | None = None


class PaymentRevised(PaymentTerms):
    """A payment that still waited has followed a change in what is owed."""

    recorded_as = "payment_revised"


class PaymentReleased(PaymentDecision):
    recorded_as = "payment_released"
    amount: Total


class PaymentCancelled(PaymentDecision):
    """A payment that waited, for release or for reissue, is no longer owed."""

    recorded_as = "payment_cancelled"


class Announcement(Decision):
    """Something that the passing of time or a fact calls for, recorded only once."""

    identity: ClassVar[tuple[str, ...]]
    """Two announcements of one type that agree in these fields are the same."""

    @property
    def key(self) -> tuple[object, ...]:
        return (self.recorded_as, *(getattr(self, name) for name in self.identity))


class WindowLapsed(Announcement):
    recorded_as = "window_lapsed"
    identity = ("name", "subject", "due_on")
    name: str
    subject: str | None = None
    due_on: date


class DutyMissed(Announcement):
    recorded_as = "duty_missed"
    identity = ("name", "subject", "due_on")
    name: str
    subject: str | None = None
    due_on: date
    citation: str


class ReminderDue(Announcement):
    recorded_as = "reminder_due"
    identity = ("name", "subject", "due_on", "days_before")
    name: str
    subject: str | None = None
    due_on: date
    days_before: int
    party: Literal["insured", "insurer"]
    act: str
    at_stake: Total | None = None


class DiaryDue(Announcement):
    """The claim has waited this many days, with no deadline to prompt anyone."""

    recorded_as = "diary_due"
    identity = ("since", "days")
    since: date
    days: int
    stage: str


class UnderwritingReferred(Announcement):
    recorded_as = "underwriting_referred"
    identity = ("improvement", "value")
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
