"""Commands that meet or move the insurer's own duties. `on` is the day the act was done."""

from typing import Literal

from domain.commands.base import BaseCommand
from domain.values.actors import SUPERVISORS
from domain.values.money import Money
from domain.values.record import Reason


class AcknowledgeClaim(BaseCommand):
    """The insurer acknowledged the claim, began investigating and asked for what it needs."""

    recorded_as = "claim_acknowledged"
    while_closed = True
    type: Literal["acknowledge_claim"] = "acknowledge_claim"


class RecordProofOfLoss(BaseCommand):
    """The insurer has a completed proof of loss, or all the items that it asked for."""

    recorded_as = "proof_of_loss_received"
    while_closed = True
    type: Literal["record_proof_of_loss"] = "record_proof_of_loss"


class FinishInvestigation(BaseCommand):
    """The insurer finished investigating."""

    recorded_as = "investigation_finished"
    while_closed = True
    type: Literal["finish_investigation"] = "finish_investigation"


class AcceptClaim(BaseCommand):
    """The insurer said in writing that it will pay. A rejection is `deny_claim`."""

    recorded_as = "claim_accepted"
    type: Literal["accept_claim"] = "accept_claim"


class NotifyMoreTime(BaseCommand):
    """The insurer told the insured why it needs more time to decide."""

    recorded_as = "more_time_notified"
    type: Literal["notify_more_time"] = "notify_more_time"
    reason: Reason


class SuspectArson(BaseCommand):
    """The insurer has reason to believe that the loss was arson."""

    recorded_as = "arson_suspected"
    roles = SUPERVISORS  # it moves a deadline
    type: Literal["suspect_arson"] = "suspect_arson"
    reason: Reason


class DesignateCatastrophe(BaseCommand):
    """The loss is part of a catastrophe that the regulator has designated."""

    recorded_as = "catastrophe_designated"
    roles = SUPERVISORS
    while_closed = True
    type: Literal["designate_catastrophe"] = "designate_catastrophe"
    reason: Reason
    """Such as the designation's number."""


class ProveDeductiblePaid(BaseCommand):
    """The insured showed that they paid their deductible."""

    recorded_as = "deductible_proved_paid"
    type: Literal["prove_deductible_paid"] = "prove_deductible_paid"


class ApproveInterest(BaseCommand):
    """A supervisor has the late-payment interest that is owed today paid."""

    recorded_as = "interest_approved"
    roles = SUPERVISORS
    while_closed = True
    retractable = False
    type: Literal["approve_interest"] = "approve_interest"
    amount: Money | None = None
    """The amount that the supervisor saw. If it has changed since, the approval is refused."""
