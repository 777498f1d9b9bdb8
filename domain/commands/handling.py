"""Commands about the claim file itself: corrections, closing and notes."""

from typing import Annotated, Literal, Self

from pydantic import Field, StrictInt, model_validator

from domain.commands.base import BaseCommand
from domain.facts.loss import Loss
from domain.facts.policy import Policy
from domain.values.actors import HANDLERS
from domain.values.record import Reason


class Retract(BaseCommand):
    """The fact recorded at that version was a mistake. It stays in the log and stops counting."""

    recorded_as = "fact_retracted"
    while_closed = True
    retractable = False
    type: Literal["retract"] = "retract"
    version: Annotated[StrictInt, Field(ge=1)]
    reason: Reason


class AmendClaim(BaseCommand):
    """Replaces the policy, the loss or both. The old facts stay in the log."""

    recorded_as = "claim_amended"
    type: Literal["amend_claim"] = "amend_claim"
    policy: Policy | None = None
    loss: Loss | None = None
    reason: Reason

    @model_validator(mode="after")
    def _amends_something(self) -> Self:
        if self.policy is None and self.loss is None:
            raise ValueError("give the whole new policy, the whole new loss, or both")
        return self


class DenyClaim(BaseCommand):
    """The loss is not covered. Nothing is payable, so anything paid shows as overpaid."""

    recorded_as = "claim_denied"
    roles = HANDLERS
    type: Literal["deny_claim"] = "deny_claim"
    reason: Reason


class WithdrawClaim(BaseCommand):
    """The insured drops the claim. What was paid stands, and nothing more is paid."""

    recorded_as = "claim_withdrawn"
    type: Literal["withdraw_claim"] = "withdraw_claim"
    reason: Reason


class ReopenClaim(BaseCommand):
    """Undoes a denial or a withdrawal. The windows keep their dates."""

    recorded_as = "claim_reopened"
    while_closed = True
    roles = HANDLERS
    type: Literal["reopen_claim"] = "reopen_claim"
    reason: Reason


class AddNote(BaseCommand):
    """A note for the file. It changes nothing else."""

    recorded_as = "note_added"
    while_closed = True
    type: Literal["add_note"] = "add_note"
    text: Reason
