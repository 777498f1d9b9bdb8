"""What passes between callers, the workflow and its activities.

Running workflows hold these in their histories, so add only fields that have a default.
"""

from datetime import date, datetime
from typing import Any, Self

from pydantic import BaseModel

from domain.claim.reminders import Alarm
from domain.claim.stage import stage_of
from domain.decide import Outcome
from domain.values.actors import Actor
from domain.values.money import Total
from domain.values.refusal import Fault, Ground, Refusal
from store.log.requests import Answer, Request


class Submission(BaseModel):
    request: Request
    actor: Actor
    opens: bool = False
    """The body is a claim file, rather than a command or a list of them."""
    body: Any = None
    """None when it was too large, and waits in PostgreSQL as a parcel."""
    seen_version: int | None = None


class Status(BaseModel):
    """What the workflow knows, all of it derived from the log. It names no person."""

    version: int = 0
    stage: str = "not_opened"
    form: str | None = None
    payable: Total | None = None
    holdback: Total | None = None
    paid: Total | None = None
    next_due_on: date | None = None
    alarm: Alarm | None = None
    to_deliver: list[str] = []
    """Ids of the payments to post to the payment system."""
    to_email: list[int] = []
    """Numbers of the letters to hand to the mail server."""

    @property
    def pending(self) -> bool:
        return bool(self.alarm or self.to_deliver or self.to_email)

    @classmethod
    def of(cls, outcome: Outcome) -> Self:
        claim, settlement = outcome.claim, outcome.settlement
        return cls(
            version=claim.version,
            stage=stage_of(claim, settlement),
            form=claim.facts.policy.form,
            payable=settlement.payable,
            holdback=settlement.holdback,
            paid=claim.ledger.paid,
            next_due_on=settlement.next_due_on,
            alarm=outcome.alarm,
        )


class Refused(BaseModel):
    ground: Ground
    faults: tuple[Fault, ...]

    def refusal(self) -> Refusal:
        return Refusal(self.faults, self.ground)


class Receipt(BaseModel):
    """A refusal is a result: raised in a workflow, it would be retried forever."""

    result: Answer | Refused
    status: Status | None = None
    """None unless this call changed the claim."""


class Turn(BaseModel):
    """The claim, and the workflow's time."""

    claim_id: str
    now: datetime
