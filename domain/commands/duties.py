"""What meets or moves the insurer's own duties. `on` is the day the act was done."""

from dataclasses import replace
from typing import Literal

from domain.claim.calculation import Calculation
from domain.claim.events import Event
from domain.commands.base import BaseCommand
from domain.facts import Facts
from domain.facts.handling import Handling
from domain.settlement.by_statute import deductible_proof_rule
from domain.values.actors import SUPERVISORS
from domain.values.record import Reason


class AcknowledgeClaim(BaseCommand):
    """The insurer acknowledged the claim, began investigating and asked for what it needs."""

    recorded_as = "claim_acknowledged"
    while_closed = True
    legal_act = "acknowledged"
    title = "Record our acknowledgment"
    about = "We told the insured that we have the claim, and asked for what we need."
    day_label = "Done on"
    suggested_for = "acknowledge"

    type: Literal["acknowledge_claim"] = "acknowledge_claim"

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return _unmet(now, "acknowledge")


class RecordProofOfLoss(BaseCommand):
    """The insurer has a completed proof of loss, or all the items that it asked for."""

    recorded_as = "proof_of_loss_received"
    while_closed = True
    legal_act = "proof_received"
    title = "Record the proof of loss"
    about = "We have everything that we asked for. This starts our time to decide and to pay."

    type: Literal["record_proof_of_loss"] = "record_proof_of_loss"

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return now.has_state_law


class FinishInvestigation(BaseCommand):
    """The insurer finished investigating."""

    recorded_as = "investigation_finished"
    while_closed = True
    legal_act = "investigated"
    title = "Record the investigation's end"
    about = "Accepting or denying the claim also ends it."
    day_label = "Done on"

    type: Literal["finish_investigation"] = "finish_investigation"

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return _unmet(now, "investigate")


class AcceptClaim(BaseCommand):
    """The insurer said in writing that it will pay. A rejection is `deny_claim`."""

    recorded_as = "claim_accepted"
    legal_act = "accepted"
    title = "Record our acceptance"
    about = "We told the insured in writing that we will pay. Record it again for a supplement."
    day_label = "Done on"
    suggested_for = "decide"

    type: Literal["accept_claim"] = "accept_claim"

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return now.has_state_law


class NotifyMoreTime(BaseCommand):
    """The insurer told the insured why it needs more time to decide."""

    recorded_as = "more_time_notified"
    legal_act = "more_time"
    title = "Record a more-time notice"
    about = "We told the insured why we cannot decide yet. Mostly it counts only from the proof on."
    day_label = "Done on"

    type: Literal["notify_more_time"] = "notify_more_time"
    reason: Reason

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return _unsaid(now, AcceptClaim) or _unmet(now, "decide", "write_again")


class SuspectArson(BaseCommand):
    """The insurer has reason to believe that the loss was arson."""

    recorded_as = "arson_suspected"
    roles = SUPERVISORS  # it moves a deadline
    legal_act = "arson"
    title = "Record suspected arson"
    about = "In Texas this allows 30 days to decide."
    day_label = None

    type: Literal["suspect_arson"] = "suspect_arson"
    reason: Reason

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        burnt = not now.claim.facts.loss.perils.isdisjoint({"fire", "smoke", "explosion"})
        return burnt and _unsaid(now, cls) and now.law_has(lambda duty: duty.days_if_arson)


class SuspectFraud(BaseCommand):
    """The insurer has specific grounds to believe that the claim is fraudulent."""

    recorded_as = "fraud_suspected"
    roles = SUPERVISORS
    legal_act = "fraud"
    title = "Record suspected fraud"
    about = "In California this allows 80 days to decide."
    day_label = None

    type: Literal["suspect_fraud"] = "suspect_fraud"
    reason: Reason

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return _unsaid(now, cls) and now.law_has(lambda duty: duty.days_if_fraud)


class DesignateCatastrophe(BaseCommand):
    """The loss is part of a catastrophe that the regulator has designated."""

    recorded_as = "catastrophe_designated"
    roles = SUPERVISORS
    while_closed = True
    legal_act = "catastrophe"
    title = "Record a catastrophe designation"
    about = "In Texas this adds 15 days to each of our duties."
    day_label = None

    type: Literal["designate_catastrophe"] = "designate_catastrophe"
    reason: Reason
    """Such as the designation's number."""

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return _unsaid(now, cls)

    def apply_to_handling(self, handling: Handling, event: Event) -> Handling:
        return replace(handling, designated_catastrophe=" ".join(self.reason.split())[:100].strip())


class DeclareEmergency(BaseCommand):
    """The loss relates to a declared state of emergency."""

    recorded_as = "emergency_declared"
    roles = SUPERVISORS
    while_closed = releases_holdback = True
    title = "Record a state of emergency"
    about = "In California and Oregon this gives the insured longer to recover the holdback."
    day_label = None

    type: Literal["declare_emergency"] = "declare_emergency"
    reason: Reason
    """Such as the proclamation's date."""

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return now.claim.facts.window_minimum is not None and not now.claim.facts.in_emergency

    def apply_to_facts(self, facts: Facts, event: Event) -> Facts:
        return replace(facts, emergency_declared=True)


class ProveDeductiblePaid(BaseCommand):
    """The insured showed that they paid their deductible."""

    recorded_as = "deductible_proved_paid"
    releases_holdback = True
    title = "Record proof of the deductible"
    about = "The insured showed that they paid it."

    type: Literal["prove_deductible_paid"] = "prove_deductible_paid"

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        facts = now.claim.facts
        return deductible_proof_rule(facts) is not None and not facts.deductible_proved

    def apply_to_facts(self, facts: Facts, event: Event) -> Facts:
        return replace(facts, deductible_proved=True)


def _unmet(now: Calculation, *names: str) -> bool:
    """A late one too, since an earlier act may not have been recorded."""
    return any(duty.name in names and duty.status != "met" for duty in now.duties)


def _unsaid(now: Calculation, command: type[BaseCommand]) -> bool:
    standing = (event for event in now.claim.events if event.version not in now.claim.retracted)
    return now.has_state_law and all(event.type != command.recorded_as for event in standing)
