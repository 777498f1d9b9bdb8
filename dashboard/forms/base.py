"""A command's form, as it follows from the command's fields."""

from collections.abc import Mapping
from typing import Any

from dashboard.forms.asking import fields_of, short_first, unassumed
from dashboard.forms.fields import Field, Options, Section, choices, verbatim
from dashboard.words import title
from domain.claim import Claim
from domain.commands import parse_command
from domain.commands.base import BaseCommand
from domain.facts import Facts
from domain.facts.coverages import COVERAGES
from domain.facts.parties import VENDORS
from domain.forms import limit_of, name_forms, windows_of
from domain.values.refusal import refuse

Data = dict[str, Any]
_COVERS = {"A": ": dwelling", "B": ": other structures", "C": ": contents", "D": ": loss of use"}


class CommandForm:
    wide = False
    always_previewed = False

    def __init__(self, command: type[BaseCommand]) -> None:
        self.command = command
        self.title = command.title or title(command.type_name())
        self.about = name_forms(command.about or command.__doc__ or "")

    def fields(self, claim: Claim) -> dict[str, Field]:
        fields = fields_of(self.command, "", **_options(claim.facts))
        del fields["type"], fields["on"]
        if label := self.command.day_label:
            fields["on"] = Field("on", label, "date", "Today, if left empty.", optional=True)
        return fields

    def sections(self, claim: Claim) -> list[Section]:
        return [Section("", short_first(*self.fields(claim).values()))]

    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        if payment := claim.ledger.payments.get(query.get("payment", "")):
            return {"payment": payment.id, "amount": payment.amount}
        given = ("version", "party", "vendor", "follow_up", "letter", "submission")
        named = {name: query.get(name) for name in given}
        return named | {"structure": query.get("subject")}

    def commands(self, claim: Claim, data: Data) -> list[BaseCommand]:
        """They apply all or none. `claim` is as the person saw it."""
        self.complete(claim, data)
        return [parse_command({"type": self.command.type_name(), **data})]

    def complete(self, claim: Claim, data: Data) -> None:
        """Adds what a person need not type, or refuses what only a form can get wrong."""
        for name in (name for name in unassumed(self.command) if name not in data):
            raise refuse(name, "choose yes or no")


def _options(facts: Facts) -> dict[str, Options]:
    """A field of one of these names chooses among the claim's own."""
    policy, parties = facts.policy, facts.parties.values()
    structures = verbatim(policy.structures_by_id)
    return {
        "structure": structures,
        "deadline": choices([window.name for window in windows_of(policy)]),
        "subject": [*structures, *verbatim(facts.improvements)],
        "coverage": [
            (name, f"{title(name)}{_COVERS.get(name, '')}")
            for name in COVERAGES
            if limit_of(policy, name) is not None
        ],
        "party": verbatim(each.name for each in parties),
        "vendor": verbatim(each.name for each in parties if each.role in VENDORS),
        "mortgagees": verbatim(dict.fromkeys(each.name for each in policy.all_mortgagees)),
    }
