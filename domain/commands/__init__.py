"""Everything that can be said about a claim, a module a subject, and the file that opens one."""

from collections.abc import Sequence
from functools import reduce
from importlib import import_module
from operator import or_
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import Field

from domain.claim.events import defined_in, register
from domain.commands.base import BaseCommand
from domain.facts.loss import Loss
from domain.facts.parties import MOST_PARTIES, ClaimParty
from domain.facts.policy import Policy
from domain.values.parsing import Parser
from domain.values.record import ClaimId, Record
from domain.values.refusal import Refusal, refuse

MOST_COMMANDS = 1_000

SUBJECTS = (  # the modules beside this one, in the order that the API's document lists them
    "estimates appraisals repairs replacements elections extensions improvements parties "
    "directions corrections closing notes credits advances outside_policy payments approvals "
    "outcomes holds doubts duties correspondence interest ownership follow_ups "
    "letters submissions"
)
_MODULES = [import_module(f"{__name__}.{subject}") for subject in SUBJECTS.split()]
_DEFINED = [command for module in _MODULES for command in defined_in(module, BaseCommand)]
COMMAND_TYPES = register(_DEFINED, lambda command: command.type_name())

if TYPE_CHECKING:
    Command = BaseCommand
else:
    Command = Annotated[reduce(or_, COMMAND_TYPES.values()), Field(discriminator="type")]
Commands = Annotated[tuple[Command, ...], Field(max_length=MOST_COMMANDS)]


class ClaimFile(Record):
    claim_id: ClaimId
    policy: Policy
    loss: Loss
    parties: Annotated[tuple[ClaimParty, ...], Field(max_length=MOST_PARTIES)] | None = None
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


def commands_in(content: Content) -> Sequence[BaseCommand]:
    if isinstance(content, ClaimFile):
        return content.commands
    return [content] if isinstance(content, BaseCommand) else content


def as_json(content: Content) -> Any:
    if isinstance(content, ClaimFile | BaseCommand):
        return content.model_dump(mode="json", exclude_none=True)
    return [as_json(command) for command in content]
