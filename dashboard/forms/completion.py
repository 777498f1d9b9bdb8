"""The form for finished repairs: the invoice, beside the estimate's lines that it may cover."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import get_args

from dashboard.forms.asking import short_first
from dashboard.forms.base import CommandForm, Data
from dashboard.forms.fields import Field, Section
from dashboard.words import title
from domain.claim import Claim
from domain.commands.repairs import DocumentCompletion, scope_of
from domain.facts import Facts
from domain.facts.estimate import Item
from domain.facts.repairs import Completion, Document
from domain.settlement.counted import as_priced
from domain.settlement.repairable import functional_lines
from domain.values.money import dollars
from domain.values.parsing import parse
from domain.values.refusal import refuse

PARTS = (
    ("", "Choose one"),
    ("lines", "The lines that I tick"),
    ("roof", "The roof only"),
    ("rest", "All but the roof"),
    ("all", "All that is left"),
)
_SECOND_INVOICE = Field(
    "second_invoice",
    "If these lines have an invoice",
    "select",
    options=[("", "They have none"), ("add", "Add this to it"), ("replace", "Replace it")],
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
        if claim.facts.completions:
            fields["second_invoice"] = _SECOND_INVOICE
        papers = [Field(kind, title(kind), "files", optional=True) for kind in get_args(Document)]
        fields["documents"] = replace(fields["documents"], hint="Those that you attach count too.")
        ticks = Field("items", "Lines", "checks", optional=True)
        return [
            Section("The invoice", [*short_first(*fields.values()), *papers]),
            Section("The estimate", [ticks], template="forms/covered.html", shows=lines),
        ]

    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        for earlier in claim.facts.completions:
            if str(earlier.version) == query.get("correct"):
                kept = ("id", "structure", "completed_on", "spent", "code_upgrade_spent")
                scope = scope_of(claim.facts, earlier)
                return {name: getattr(earlier, name) for name in kept} | {
                    "corrects": earlier.version,
                    "second_invoice": "replace",
                    "documents": sorted(earlier.documents | {query.get("document", "")}),
                    "part": "lines" if "items" in scope else None,
                    **scope,
                }
        only = [*claim.facts.policy.structures_by_id]
        return {"structure": query.get("subject") or (only[0] if len(only) == 1 else None)}

    def complete(self, claim: Claim, data: Data) -> None:
        _require_scope(claim.facts, data)
        way, said = data.pop("second_invoice", None), parse(DocumentCompletion, data)
        facts = claim.facts
        earlier = said.replaces(facts) if said.corrects else _earlier_invoice(facts, said, way)
        if earlier and way == "add":
            data["spent"] = said.spent + earlier.spent
            data["completed_on"] = max(said.completed_on, earlier.completed_on)
            if (upgrades := earlier.code_upgrade_spent) is not None:
                data["code_upgrade_spent"] = upgrades + (said.code_upgrade_spent or 0)
        if earlier:
            data["corrects"] = earlier.version


def _earlier_invoice(facts: Facts, said: DocumentCompletion, way: str | None) -> Completion | None:
    """The one that this adds to or replaces. A balance never replaces its deposit unasked."""
    functional = functional_lines(facts, said.structure)
    lines = frozenset(said.items or functional_lines(facts, said.structure, said.part))
    met = [c for c in facts.completions if c.structure == said.structure and c.items & lines]
    same = said.replaces(facts)
    if not way:
        if earlier := same or next(iter(met if said.items else ()), None):
            stands = f"{dollars(earlier.spent)} is recorded for these lines"
            raise refuse("second_invoice", f"{stands}; say whether this adds to it or replaces it")
        return None
    match met or [*filter(None, [same])]:
        case []:
            raise refuse("second_invoice", "these lines have no invoice yet")
        case [earlier] if earlier.items & functional <= lines:
            return earlier
    advice = 'use "Correct or add to this" on the claim'
    raise refuse("second_invoice", f"they share invoices with other lines; {advice}")


def _require_scope(facts: Facts, data: Data) -> None:
    """A roofer's bill taken for the whole house underpays, so no scope is assumed."""
    part, ticked = data.pop("part", "lines"), set(data.get("items", ()))
    if part == "lines" and not ticked:
        raise refuse("part", "say what the invoice is for: choose a part, or tick its lines")
    if part != "lines" and ticked:
        raise refuse("part", "some lines are ticked too; choose those, or untick them")
    if len({item.structure for item in facts.estimate or () if item.id in ticked}) > 1:
        raise refuse("items", "record each structure's share of the invoice by itself")
    if not ticked:
        data["part"] = part


def _lines(facts: Facts) -> list[Line]:
    functional = {id_: functional_lines(facts, id_) for id_ in facts.policy.structures_by_id}
    covered = {(c.structure, id_): c.version for c in facts.completions for id_ in c.items}
    return [
        Line(item, item.id in functional[item.structure], covered.get((item.structure, item.id)))
        for item in as_priced(facts)
        if item.structure
    ]
