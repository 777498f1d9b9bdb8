"""Closing a claim without settling it, and opening it again."""

from dataclasses import replace
from datetime import date
from typing import Literal

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.events import Event
from domain.commands.base import BaseCommand
from domain.facts import Closure, Facts
from domain.values.actors import HANDLERS, Actor
from domain.values.record import Reason
from domain.values.refusal import refuse


class DenyClaim(BaseCommand):
    """The loss is not covered. Nothing is payable, so anything paid shows as overpaid."""

    recorded_as = "claim_denied"
    roles = HANDLERS
    legal_act = "rejected"
    title = "Deny the claim"
    about = "Nothing is payable, so anything paid becomes an overpayment."
    day_label = "Done on"

    type: Literal["deny_claim"] = "deny_claim"
    reason: Reason

    def apply_to_facts(self, facts: Facts, event: Event) -> Facts:
        return replace(facts, closure=Closure("denied", self.reason))


class WithdrawClaim(BaseCommand):
    """The insured drops the claim. What was paid stands, and nothing more is paid."""

    recorded_as = "claim_withdrawn"
    legal_act = "withdrawn"
    title = "Withdraw the claim"
    about = "What was paid stands, and nothing more is paid."

    type: Literal["withdraw_claim"] = "withdraw_claim"
    reason: Reason

    def apply_to_facts(self, facts: Facts, event: Event) -> Facts:
        return replace(facts, closure=Closure("withdrawn", self.reason))


class ReopenClaim(BaseCommand):
    """Undoes a denial or a withdrawal. The windows keep their dates."""

    recorded_as = "claim_reopened"
    roles = HANDLERS
    while_closed = True
    legal_act = "reopened"
    title = "Reopen the claim"
    about = "Its windows keep their dates."
    day_label = None

    type: Literal["reopen_claim"] = "reopen_claim"
    reason: Reason

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return now.claim.facts.closure is not None

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        if claim.facts.closure is None:
            raise refuse("type", "the claim is neither denied nor withdrawn", "conflict")

    def apply_to_facts(self, facts: Facts, event: Event) -> Facts:
        return replace(facts, closure=None)
