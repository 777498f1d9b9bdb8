"""Each command's form. It follows from the command's fields, unless it needs more."""

from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from dashboard.forms import estimate
from dashboard.forms.asking import fields_of, short_first
from dashboard.forms.fields import Field, Section, choices, verbatim
from dashboard.forms.terms import TERMS
from dashboard.words import title
from domain.claim import Claim
from domain.commands import COMMAND_TYPES
from domain.commands.base import BaseCommand
from domain.forms import FORMS, name_forms

Data = dict[str, Any]


class CommandForm:
    def __init__(self, command: type[BaseCommand]) -> None:
        self.command = command
        self.title = command.title or title(command.name())
        self.about = name_forms(command.about or command.__doc__ or "")

    def fields(self, claim: Claim) -> dict[str, Field]:
        """A field named `structure`, `deadline` or `subject` chooses among the claim's own."""
        facts, structures = claim.facts, verbatim(claim.facts.policy.structures_by_id)
        windows = choices([window.name for window in FORMS[facts.policy.form].windows])
        subjects = [*structures, *verbatim(facts.improvements)]
        fields = fields_of(self.command, structure=structures, deadline=windows, subject=subjects)
        del fields["type"], fields["on"]
        if label := self.command.day_label:
            fields["on"] = Field("on", label, "date", "Today, if left empty.", optional=True)
        return fields

    def sections(self, claim: Claim) -> list[Section]:
        return [Section("", short_first(*self.fields(claim).values()))]

    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        if payment := claim.ledger.payments.get(query.get("payment", "")):
            return {"payment": payment.id, "amount": payment.amount}
        return {"version": query.get("version"), "structure": query.get("subject")}

    def complete(self, claim: Claim, data: Data, seen: int) -> None:
        """Adds what a person need not type."""


class _Estimate(CommandForm):
    def sections(self, claim: Claim) -> list[Section]:
        structures = verbatim(claim.facts.policy.structures_by_id)
        label = "Structures that are a total loss"
        lost = Field("total_loss", label, "checks", options=structures, optional=True)
        return [estimate.lines(claim), Section("", [self.fields(claim)["on"], lost])]

    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        rows = estimate.rows_of(claim.facts.estimate or ())
        return {"items": rows, "total_loss": list(claim.facts.total_losses)}

    def complete(self, claim: Claim, data: Data, seen: int) -> None:
        estimate.number_new_lines(claim, data, seen)


class _Completion(CommandForm):
    PARTS = (("all", "All that is left"), ("roof", "The roof only"), ("rest", "All but the roof"))

    def fields(self, claim: Claim) -> dict[str, Field]:
        fields = super().fields(claim)
        fields["part"] = replace(fields["part"], options=self.PARTS)
        items = [item for item in claim.facts.estimate or () if item.structure]
        if all(item.kind != "code_upgrade" for item in items):
            del fields["code_upgrade_spent"]
        named = [(i.id, f"{i.id}. {i.description or ''} ({i.structure})") for i in items]
        lines = Field("items", "Only these lines", "checks", options=named, optional=True)
        return fields | {"items": lines}

    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        for earlier in claim.facts.completions:
            if str(earlier.version) == query.get("correct"):
                kept = ("id", "structure", "completed_on", "spent", "code_upgrade_spent")
                return {name: getattr(earlier, name) for name in kept} | {
                    "documents": sorted(earlier.documents | {query.get("document", "")}),
                    "items": None if earlier.id else sorted(earlier.items),
                }
        return super().starting_data(claim, query)


class _Improvement(CommandForm):
    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        earlier = claim.facts.improvements.get(query.get("subject", ""))
        return asdict(earlier) if earlier else {}


class _Amendment(CommandForm):
    def sections(self, claim: Claim) -> list[Section]:
        return [*TERMS, *super().sections(claim)]

    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        policy, loss = claim.facts.policy, claim.facts.loss
        return {"policy": policy.model_dump(mode="json"), "loss": loss.model_dump(mode="json")}


_NEEDS_MORE = {
    "record_estimate": _Estimate,
    "document_completion": _Completion,
    "report_improvement": _Improvement,
    "amend_claim": _Amendment,
}
_MENU = (  # a command that is not named here stands at the *
    "record_estimate document_completion contract_repair claim_holdback elect_acv decline_repair "
    "report_improvement * record_prior_payment record_recovery hold_payments lift_hold add_note "
    "amend_claim withdraw_claim deny_claim reopen_claim"
)
_PLACES = {name: place for place, name in enumerate(_MENU.split())}

COMMAND_FORMS = {
    name: _NEEDS_MORE.get(name, CommandForm)(COMMAND_TYPES[name])
    for name in sorted(COMMAND_TYPES, key=lambda name: _PLACES.get(name, _PLACES["*"]))
}
