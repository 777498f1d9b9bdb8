"""The forms of an estimate and of a supplement: a table of lines."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import count
from typing import Any

from dashboard.forms.base import CommandForm, Data
from dashboard.forms.fields import Field, Section, choices, tucked, verbatim
from dashboard.forms.missing_terms import amendment_for, missing_terms
from dashboard.words import day, money, title
from domain.claim import Claim
from domain.claim.events import Event
from domain.commands.base import BaseCommand
from domain.commands.estimates import AddToEstimate, RecordEstimate
from domain.facts.estimate import (
    ADDITIONAL_KINDS,
    KINDS_WITHOUT_STRUCTURE,
    Item,
    ItemKind,
)
from domain.facts.policy import Policy
from domain.forms import sublimits_of
from domain.forms.base_policy import sublimit_named_by
from domain.settlement.functional import item_ids

_MARKED = [("", "Not marked"), ("yes", "Recoverable"), ("no", "Non-recoverable")]


class EstimateForm(CommandForm):
    wide = True

    def sections(self, claim: Claim) -> list[Section]:
        structures = verbatim(claim.facts.policy.structures_by_id)
        label = "Structures that are a total loss"
        lost = Field("total_loss", label, "checks", options=structures, optional=True)
        rest = Section("", [self.fields(claim)["on"], lost])
        return [*missing_terms(claim.facts), _lines(claim), rest]

    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        rows = rows_of(claim.facts.estimate or (), claim.facts.policy)
        return {"items": rows, "total_loss": list(claim.facts.total_losses)}

    def commands(self, claim: Claim, data: Data) -> list[BaseCommand]:
        terms = {"policy": data.pop("policy")} if "policy" in data else {}
        [estimate] = super().commands(claim, data)
        assert isinstance(estimate, RecordEstimate | AddToEstimate)
        return [*amendment_for(claim.facts, terms, estimate), estimate]

    def complete(self, claim: Claim, data: Data) -> None:
        free = free_numbers(claim.events, (row.get("id") for row in data["items"]))
        for row in data["items"]:
            if "id" not in row:
                row["id"] = next(free)
            if row.get("kind") in KINDS_WITHOUT_STRUCTURE:
                row.pop("structure", None)  # a new row starts with one, and a hotel bill has none


class SupplementForm(EstimateForm):
    def sections(self, claim: Claim) -> list[Section]:
        fields = self.fields(claim)
        invoices = [
            (str(c.version), f"Yes: {money(c.spent)} for {c.structure}, {day(c.completed_on)}")
            for c in claim.facts.completions
        ]
        options = [("", "No, not repaired yet"), *invoices]
        invoice = replace(
            fields["completion"], kind="select" if invoices else "hidden", options=options
        )
        so_far = Section("The estimate so far", [], template="forms/so_far.html", shows=claim.facts)
        rest = Section("", [invoice, fields["on"]])
        return [*missing_terms(claim.facts), _lines(claim), rest, so_far]

    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        lines = (item for item in claim.facts.estimate or () if item.id == query.get("line"))
        return {"items": rows_of(lines, claim.facts.policy)}


def free_numbers(events: Iterable[Event], taken: Iterable[str | None]) -> Iterator[str]:
    """Never one that an earlier estimate used, since a completion may cover it."""
    estimates = (e.data for e in events if isinstance(e.data, RecordEstimate | AddToEstimate))
    used = {*taken, *(item.id for estimate in estimates for item in estimate.items)}
    return (str(number) for number in count(1) if str(number) not in used)


def rows_of(items: Iterable[Item], policy: Policy) -> list[dict[str, Any]]:
    """Defaults stay blank, so that they follow a changed replacement cost."""
    rows, sublimits = [], sublimits_of(policy)
    for item in items:
        row = item.model_dump(exclude={"depreciation"}) | {"structure": item.structure or ""}
        if item.functional_cost == item.replacement_cost:
            row["functional_cost"] = None
        if item.sublimit and (named := sublimit_named_by(item, sublimits)):
            row["sublimit"] = named.name
        valued = item.depreciates and (item.actual_cash_value, item.depreciation) != (None, None)
        valued &= item.depreciation_percent is None
        rows.append(row | {"actual_cash_value": item.acv if valued else None})
    return rows


def _lines(claim: Claim) -> Section:
    structures = list(claim.facts.policy.structures_by_id)
    where = [*verbatim(structures), ("", "None")]
    named = sublimits_of(claim.facts.policy).values()
    sublimits = [
        (each.name, title(each.name)) for each in named if each.name not in ADDITIONAL_KINDS
    ]
    marks = [
        Field("denied", "Denied, because", hint="The insured is shown this."),
        Field("sublimit", "Sublimit", "select", options=[("", "None, or its kind's"), *sublimits]),
        Field("recoverable", "Depreciation is marked", "flag", options=_MARKED, routine=True),
        Field("labor", "Labor", "money", routine=True),
        Field("depreciation_percent", "Depreciation %", hint="In place of the ACV."),
        Field("repair_cost", "Repair, if less", "money"),
        Field("paid_when_incurred", "Paid when incurred", "check"),
    ]
    fields = [
        Field("id", "Line"),
        Field("room", "Room"),
        Field("description", "Description"),
        Field("structure", "Structure", "select", options=where, default=where[0][0]),
        Field("kind", "Kind", "select", options=choices(ItemKind, "The usual")),
        Field("replacement_cost", "Replacement cost", "money"),
        Field("functional_cost", "Functional cost, if less", "money"),
        Field("actual_cash_value", "ACV", "money"),
        *tucked("More", marks),
    ]
    about = (
        "Contents have no structure. A bill, such as a tarp or a hotel, needs its kind and no ACV."
    )
    for structure, award in claim.facts.awards.items():
        fixed = item_ids(list(award.lines.values()))
        about += f" The appraisal award on {structure} sets the amounts of {fixed}, not this form."
    return Section("Lines", fields, rows="items", row_name="line", as_table=True, about=about)
