"""The events that record what we decided, rather than what someone told us."""

from dataclasses import replace
from datetime import date
from typing import Any, ClassVar, Literal

from domain.claim.events import Event, EventData, PaymentEvent
from domain.facts.coverages import Coverage
from domain.facts.handling import Handling
from domain.facts.letters import Addressee, Letter, LetterKind, LetterOrder
from domain.facts.loss import Loss
from domain.facts.parties import ClaimParty, MailTo
from domain.facts.policy import Policy
from domain.payments.ledger import Ledger
from domain.payments.payment import UNAPPROVED, WAITING, Payment, PaymentKind
from domain.values.actors import WRITERS
from domain.values.money import Total

Key = tuple[Any, ...]
"""An announcement's type, and then its identity."""


class Decision(EventData):
    pass


class ClaimOpened(Decision):
    recorded_as = "claim_opened"
    policy: Policy
    loss: Loss
    default_time_zone: str
    """The service's setting then, so that changing it later moves no window."""
    require_deductible_proof: bool = False
    mortgagee_threshold: Total | None = None
    parties: tuple[ClaimParty, ...] | None = None
    owner: str | None = None
    """Whoever then had the fewest open claims."""


class SettlementCalculated(Decision):
    recorded_as = "settlement_calculated"
    rules_version: str
    payable: Total
    holdback: Total


class PaymentTerms(PaymentEvent, Decision):
    kind: PaymentKind
    amount: Total
    split: dict[Coverage, Total]
    needs_approval: bool
    rules_version: str

    def apply_to_ledger(self, ledger: Ledger, event: Event) -> Ledger:
        if event.actor.role not in WRITERS:
            ledger = replace(ledger, wants_supervisor=True)
        return super().apply_to_ledger(ledger, event)


class PaymentCreated(PaymentTerms):
    recorded_as = "payment_created"
    payees: tuple[str, ...]
    replaces: str | None = None
    also_caused_by: tuple[str, ...] | None = None
    """Who caused the payment that it replaces, if nobody had approved that one."""
    mail_to: MailTo | None = None
    mortgagees: tuple[str, ...] | None = None
    """By default every payee but the first."""
    loan_numbers: tuple[str, ...] | None = None
    vendor: str | None = None
    purpose: str | None = None
    ordered_at: int | None = None

    def apply_to_ledger(self, ledger: Ledger, event: Event) -> Ledger:
        payment = Payment(
            id=self.payment,
            kind=self.kind,
            amount=self.amount,
            status="awaiting_approval" if self.needs_approval else "held",
            on=event.on,
            version=event.version,
            split=self.split,
            payees=self.payees,
            caused_by=tuple(dict.fromkeys((*(self.also_caused_by or ()), event.actor.name))),
            replaces=self.replaces,
            mail_to=self.mail_to,
            mortgagees=self.payees[1:] if self.mortgagees is None else self.mortgagees,
            loan_numbers=self.loan_numbers or (),
            vendor=self.vendor,
            purpose=self.purpose,
            ordered_at=self.ordered_at,
        )
        return super().apply_to_ledger(ledger.with_payment(payment), event)


class PaymentRevised(PaymentTerms):
    """A payment that still waited has followed a change in what is owed."""

    recorded_as = "payment_revised"

    def apply_to_payment(self, payment: Payment, event: Event) -> Payment:
        raised_by = (event.actor.name,) if self.amount > payment.amount else ()
        return replace(
            payment,
            kind=self.kind,
            amount=self.amount,
            split=self.split,
            status="awaiting_approval" if self.needs_approval else "held",
            caused_by=tuple(dict.fromkeys(payment.caused_by + raised_by)),
            approved_by=None,
            reason=payment.objection if self.needs_approval else None,
        )


class PaymentReleased(PaymentEvent, Decision):
    recorded_as = "payment_released"
    legal_act = "paid"
    amount: Total

    def apply_to_payment(self, payment: Payment, event: Event) -> Payment:
        return replace(payment, status="released", on=event.on)

    def apply_to_ledger(self, ledger: Ledger, event: Event) -> Ledger:
        if ledger.wants_supervisor:
            still = any(each.status in UNAPPROVED for each in ledger.payments.values())
            ledger = replace(ledger, wants_supervisor=still)
        return super().apply_to_ledger(ledger, event)


class PaymentCancelled(PaymentEvent, Decision):
    """A payment that waited, for release or for reissue, is no longer owed."""

    recorded_as = "payment_cancelled"

    def apply_to_payment(self, payment: Payment, event: Event) -> Payment:
        if payment.status in WAITING:
            return replace(payment, status="cancelled")
        return payment.voided(payment.reason, awaits_reissue=False)


class PaymentRecalled(PaymentEvent, Decision):
    """A released payment had not left, and must not. What is still owed is paid afresh."""

    recorded_as = "payment_recalled"
    reason: str

    def apply_to_ledger(self, ledger: Ledger, event: Event) -> Ledger:
        return ledger.with_voided(self.payment, self.reason, awaits_reissue=False)


class LetterIssued(Decision):
    """Its file was stored with it, to be emailed or printed."""

    recorded_as = "letter_issued"
    kind: LetterKind
    ordered_at: int | None = None
    to: Addressee
    signed_by: str | None = None
    amounts: dict[str, Total] | None = None
    last_days: tuple[date, ...] | None = None
    lines: tuple[str, ...] | None = None

    def apply_to_handling(self, handling: Handling, event: Event) -> Handling:
        orders = dict(handling.letter_orders)
        order = orders.pop(self.ordered_at, None) or LetterOrder(self.kind)
        states = self.amounts or {}, self.last_days or (), self.lines or ()
        letter = Letter(event.version, order, event.on, self.to, self.signed_by, *states)
        letters = {**handling.letters, letter.number: letter}
        return replace(handling, letter_orders=orders, letters=letters)


class Announcement(Decision):
    """Something that the passing of time or a fact calls for, recorded only once."""

    identity: ClassVar[tuple[str, ...]]
    """Two announcements of one type that agree in these fields are the same."""

    @property
    def key(self) -> Key:
        return (self.recorded_as, *(getattr(self, name) for name in self.identity))

    def after(self, announced: frozenset[Key]) -> frozenset[Key]:
        return announced | {self.key}


class WindowLapsed(Announcement):
    recorded_as = "window_lapsed"
    identity = ("name", "subject", "due_on")
    name: str
    subject: str | None = None
    due_on: date
    state_law_checked: bool | None = None
    """False where no minimum is on file for the state, whose law may give longer."""


class DutyMissed(Announcement):
    recorded_as = "duty_missed"
    identity = ("name", "subject", "due_on")
    name: str
    subject: str | None = None
    due_on: date
    citation: str


class Withdrawal(Announcement):
    """A later fact, or a corrected rule, shows that a lapse or a miss did not happen."""

    identity = ("name", "subject", "due_on")
    withdraws: ClassVar[type[Announcement]]
    name: str
    subject: str | None = None
    due_on: date

    @property
    def withdrawn_key(self) -> Key:
        return (self.withdraws.recorded_as, *self.key[1:])

    def after(self, announced: frozenset[Key]) -> frozenset[Key]:
        return announced - {self.withdrawn_key}


class LapseWithdrawn(Withdrawal):
    recorded_as = "lapse_withdrawn"
    withdraws = WindowLapsed


class MissWithdrawn(Withdrawal):
    recorded_as = "miss_withdrawn"
    withdraws = DutyMissed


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


class FollowUpDue(Announcement):
    recorded_as = "follow_up_due"
    identity = ("follow_up",)

    follow_up: int
    due_on: date
    person: str
    text: str


class FollowUpOverdue(FollowUpDue):
    """Its day has passed, so it goes to the supervisors too."""

    recorded_as = "follow_up_overdue"


class UnderwritingReferred(Announcement):
    recorded_as = "underwriting_referred"
    identity = ("improvement", "value")
    improvement: str
    value: Total
