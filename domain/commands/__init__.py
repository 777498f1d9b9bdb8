"""Everything that can be said about a claim, and the claim file that opens one."""

from collections.abc import Sequence
from typing import Annotated, Any, get_args

from pydantic import Field

from domain.commands import duties, handling, payments, repair
from domain.commands.base import BaseCommand
from domain.facts.loss import Loss
from domain.facts.policy import Policy
from domain.values.parsing import Parser
from domain.values.record import ClaimId, Record
from domain.values.refusal import Refusal, refuse

MOST_COMMANDS = 1_000

Command = Annotated[
    repair.RecordEstimate
    | repair.ContractRepair
    | repair.DocumentCompletion
    | repair.ClaimHoldback
    | repair.ElectAcv
    | repair.DeclineRepair
    | repair.RequestExtension
    | repair.AgreeExtension
    | repair.RefuseExtension
    | repair.ReportImprovement
    | handling.Retract
    | handling.AmendClaim
    | handling.DenyClaim
    | handling.WithdrawClaim
    | handling.ReopenClaim
    | handling.AddNote
    | payments.RecordPriorPayment
    | payments.RecordRecovery
    | payments.ApprovePayment
    | payments.ConfirmPayment
    | payments.VoidPayment
    | payments.ReissuePayment
    | payments.HoldPayments
    | payments.LiftHold
    | duties.AcknowledgeClaim
    | duties.RecordProofOfLoss
    | duties.FinishInvestigation
    | duties.AcceptClaim
    | duties.NotifyMoreTime
    | duties.SuspectArson
    | duties.DesignateCatastrophe
    | duties.ProveDeductiblePaid
    | duties.ApproveInterest,
    Field(discriminator="type"),
]
Commands = Annotated[tuple[Command, ...], Field(max_length=MOST_COMMANDS)]

COMMAND_TYPES: dict[str, type[BaseCommand]] = {
    command.name(): command for command in get_args(get_args(Command)[0])
}


class ClaimFile(Record):
    claim_id: ClaimId
    policy: Policy
    loss: Loss
    commands: Commands = ()


parse_claim_file = Parser[ClaimFile](ClaimFile)
parse_command = Parser[Command](Command)
_parse_list = Parser[tuple[Command, ...]](Commands)


def parse_commands(data: object) -> Command | tuple[Command, ...]:
    """One command or a list of them, kept apart because their errors' paths differ."""
    if not isinstance(data, list):
        return parse_command(data)
    if not data:
        raise refuse("commands", "the list is empty; send at least one command")
    try:
        return _parse_list(data)
    except Refusal as refusal:
        raise refusal.under("commands") from None


Content = ClaimFile | BaseCommand | Sequence[BaseCommand]
"""What one request may hold."""


def as_json(content: Content) -> Any:
    if isinstance(content, ClaimFile | BaseCommand):
        return content.model_dump(mode="json", exclude_none=True)
    return [as_json(command) for command in content]
