"""Closing a claim without settling it, and opening it again."""

from dataclasses import replace
from datetime import date
from typing import Annotated, Literal

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.events import Event
from domain.commands.base import BaseCommand
from domain.commands.checks import closed
from domain.facts import Closure, Facts
from domain.facts.coverages import COVERAGES
from domain.payments.ledger import Ledger
from domain.values.actors import HANDLERS, Actor
from domain.values.money import Money
from domain.values.record import Ask, Reason
from domain.values.refusal import refuse


class _Closing(BaseCommand):
    def apply_to_ledger(self, ledger: Ledger, event: Event) -> Ledger:
        return ledger.with_advances_closed(COVERAGES, event.version)


class DenyClaim(_Closing):
    """The loss is not covered. Nothing is payable to the insured, so what they were paid shows \
as overpaid."""

    recorded_as = "claim_denied"
    roles = HANDLERS
    while_closed = True  # to state the debt, or to correct it
    legal_act = "rejected"
    title = "Deny the claim"
    about = "Nothing is payable to the insured, so what they were paid becomes an overpayment."
    day_label = "Done on"

    type: Literal["deny_claim"] = "deny_claim"
    reason: Reason
    mortgagee_debt: Annotated[
        Money | None,
        Ask(
            "Owed to the mortgagees",
            "Only if the denial does not bind them, as after arson or vacancy. "
            "They are then paid for the building, up to this debt.",
        ),
    ] = None
    """The mortgage clause: the building money stays payable to the mortgagees, up to this."""

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        closure, lenders = now.claim.facts.closure, now.claim.facts.policy.all_mortgagees
        return closure is None or (closure.outcome == "denied" and bool(lenders))

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        closure = claim.facts.closure
        if closure and (closure.outcome != "denied" or self.mortgagee_debt is None):
            raise closed(closure)
        if self.mortgagee_debt is not None and not claim.facts.policy.all_mortgagees:
            raise refuse("mortgagee_debt", "the policy names no mortgagee; amend it first")

    def apply_to_facts(self, facts: Facts, event: Event) -> Facts:
        return replace(facts, closure=Closure("denied", self.reason, self.mortgagee_debt))


class WithdrawClaim(_Closing):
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
    about = "Its deadlines stay as they were."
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
