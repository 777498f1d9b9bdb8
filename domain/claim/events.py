"""The log's entries. Each holds a command that was accepted, or a decision that we made.

These shapes are stored for years: see `domain.upgrading` before changing one.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import date, datetime
from types import ModuleType
from typing import Any, ClassVar, TypeVar

from domain.facts import Facts
from domain.facts.handling import Handling
from domain.law.history import LegalAct
from domain.payments.ledger import Ledger
from domain.payments.payment import Payment
from domain.values.actors import Actor
from domain.values.record import Record


class EventData(Record):
    """An effect never refuses: a view as of a past day may leave out what it relied on."""

    recorded_as: ClassVar[str]
    legal_act: ClassVar[LegalAct | None] = None
    """What it is to a state's duties."""
    revalues: ClassVar[bool] = False
    """It changes what the loss is worth. Money that any other event earns runs from its day."""
    releases_holdback: ClassVar[bool] = False
    """Money that follows it is named the holdback, and not a supplement."""
    is_work: ClassVar[bool] = False
    """It restarts the count of days in which nothing has happened."""
    changes_claim: ClassVar[bool] = False
    """It makes a colleague's open form stale, and its own form can go stale. A note does not."""
    changes_payees: ClassVar[bool] = False

    def apply_to_facts(self, facts: Facts, event: "Event") -> Facts:
        return facts

    def apply_to_ledger(self, ledger: Ledger, event: "Event") -> Ledger:
        return ledger

    def apply_to_handling(self, handling: Handling, event: "Event") -> Handling:
        return handling

    def apply_once_retracted(self, facts: Facts) -> Facts:
        return facts


class PaymentEvent(EventData):
    payment: str

    def apply_to_payment(self, payment: Payment, event: "Event") -> Payment:
        return payment

    def apply_to_ledger(self, ledger: Ledger, event: "Event") -> Ledger:
        payment = ledger.payments.get(self.payment)
        return ledger.with_payment(self.apply_to_payment(payment, event)) if payment else ledger


class Correction(EventData):
    """It changes what earlier events meant, so the log is read again from its start."""

    changes_payees = True

    def retracts(self) -> tuple[int, ...]:
        return ()

    def amend(self, opening: Facts) -> Facts:
        return opening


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


D = TypeVar("D", bound=EventData)


def defined_in(module: ModuleType, base: type[D]) -> Iterator[type[D]]:
    """The module's own kinds of event, in its order. Defining one there is what registers it."""
    for each in vars(module).values():
        own = isinstance(each, type) and each.__module__ == module.__name__
        if own and issubclass(each, base) and "recorded_as" in vars(each):
            yield each


def register(kinds: Iterable[type[D]], name: Callable[[type[D]], str]) -> dict[str, type[D]]:
    """Two kinds of one name would read each other's stored events, so that stops the program."""
    found: dict[str, type[D]] = {}
    for each in kinds:
        if (first := found.setdefault(name(each), each)) is not each:
            raise TypeError(f"{first.__name__} and {each.__name__} are both {name(each)!r}")
    return found
