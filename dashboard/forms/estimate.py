"""The estimate's form: a table of lines."""

from collections.abc import Iterable
from itertools import count
from typing import Any

from dashboard.forms.fields import Field, Section, choices, verbatim
from domain.claim import Claim
from domain.commands.estimates import RecordEstimate
from domain.facts.estimate import Item, ItemKind


def lines(claim: Claim) -> Section:
    structures = list(claim.facts.policy.structures_by_id)
    where = [*verbatim(structures), ("", "Contents")]
    fields = [
        Field("id", "Line"),
        Field("description", "Description"),
        Field("structure", "Structure", "select", options=where, default=where[0][0]),
        Field("kind", "Kind", "select", options=choices(ItemKind, "Ordinary")),
        Field("replacement_cost", "Replacement cost", "money"),
        Field("functional_cost", "Functional cost, if less", "money"),
        Field("actual_cash_value", "ACV", "money"),
        Field("labor", "Labor", "money"),
        Field("repair_cost", "Roof repair, if less", "money"),
    ]
    return Section("Lines", fields, rows="items", row_name="line", as_table=True)


def rows_of(items: Iterable[Item]) -> list[dict[str, Any]]:
    """Defaults stay blank, so that they follow a changed replacement cost."""
    rows = []
    for item in items:
        row = item.model_dump(exclude={"depreciation"}) | {"structure": item.structure or ""}
        if item.functional_cost == item.replacement_cost:
            row["functional_cost"] = None
        rows.append(row | {"actual_cash_value": None if item.kind == "code_upgrade" else item.acv})
    return rows


def number_new_lines(claim: Claim, data: dict[str, Any], seen: int) -> None:
    """Never with a number that an earlier estimate used, since a completion may cover it."""
    estimates = (e.data for e in claim.events[:seen] if isinstance(e.data, RecordEstimate))
    used = {item.id for estimate in estimates for item in estimate.items}
    used |= {row.get("id") for row in data["items"]}
    free = (str(number) for number in count(1) if str(number) not in used)
    for row in data["items"]:
        if "id" not in row:
            row["id"] = next(free)
