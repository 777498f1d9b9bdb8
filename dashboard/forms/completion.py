"""The form for finished repairs: the invoice, beside the estimate's lines that it may cover."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from dashboard.forms.asking import short_first
from dashboard.forms.base import CommandForm, Data
from dashboard.forms.fields import Field, Section
from domain.claim import Claim
from domain.commands.repairs import functional_lines
from domain.facts import Facts
from domain.facts.estimate import Item
from domain.facts.repairs import Completion
from domain.values.refusal import refuse

PARTS = (
    ("", "Choose one"),
    ("lines", "The lines that I tick"),
    ("roof", "The roof only"),
    ("rest", "All but the roof"),
    ("all", "All that is left"),
)


@dataclass(frozen=True, slots=True)
class Line:
    item: Item
    functional: bool
    """Only then does an invoice release money on it."""
    covered_at: int | None
    """The version of the repairs that cover it already."""


class CompletionForm(CommandForm):
    wide = True

    def sections(self, claim: Claim) -> list[Section]:
        fields, lines = self.fields(claim), _lines(claim.facts)
        fields["part"] = replace(fields["part"], options=PARTS, default="")
        if all(line.item.kind != "code_upgrade" for line in lines):
            del fields["code_upgrade_spent"]
        ticks = Field("items", "Lines", "checks", optional=True)
        return [
            Section("The invoice", short_first(*fields.values())),
            Section("The estimate", [ticks], template="forms/covered.html", shows=lines),
        ]

    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        for earlier in claim.facts.completions:
            if str(earlier.version) == query.get("correct"):
                kept = ("id", "structure", "completed_on", "spent", "code_upgrade_spent")
                return {name: getattr(earlier, name) for name in kept} | {
                    "corrects": earlier.version,
                    "documents": sorted(earlier.documents | {query.get("document", "")}),
                    **_scope_of(claim.facts, earlier),
                }
        only = [*claim.facts.policy.structures_by_id]
        return {"structure": query.get("subject") or (only[0] if len(only) == 1 else None)}

    def complete(self, claim: Claim, data: Data, seen: int) -> None:
        """A roofer's bill taken for the whole house underpays, so no scope is assumed."""
        part, ticked = data.pop("part", "lines"), "items" in data
        if part == "lines" and not ticked:
            raise refuse("part", "say what the invoice is for: choose a part, or tick its lines")
        if part != "lines" and ticked:
            raise refuse("part", "some lines are ticked too; choose those, or untick them")
        if not ticked:
            data["part"] = part


def _lines(facts: Facts) -> list[Line]:
    functional = {id_: functional_lines(facts, id_) for id_ in facts.policy.structures_by_id}
    covered = {(c.structure, id_): c.version for c in facts.completions for id_ in c.items}
    return [
        Line(item, item.id in functional[item.structure], covered.get((item.structure, item.id)))
        for item in facts.estimate or ()
        if item.structure
    ]


def _scope_of(facts: Facts, earlier: Completion) -> Data:
    """As it was said, so that adding a document neither widens it nor ends a doubt about it."""
    others = (c.items for c in facts.completions if c.version != earlier.version)
    as_a_part = functional_lines(facts, earlier.structure, earlier.part).difference(*others)
    named_lines = earlier.scoped and earlier.part == "all"
    if as_a_part == earlier.items and not named_lines:
        return {"part": earlier.part}
    return {"part": "lines", "items": sorted(earlier.items)}
