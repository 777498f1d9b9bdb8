"""The form for replaced contents: what was spent, beside each line."""

from dashboard.forms.base import CommandForm, Data
from dashboard.forms.fields import Field, Section
from domain.claim import Claim
from domain.commands.replacements import ReplacedItem
from domain.facts.estimate import Item
from domain.settlement.contents import replaceable
from domain.settlement.counted import as_counted
from domain.values.parsing import parse
from domain.values.refusal import Fault, Refusal, refuse


class ReplacementForm(CommandForm):
    def sections(self, claim: Claim) -> list[Section]:
        lines = replaceable(as_counted(claim.facts))
        fields = [Field(_path(item), f"Spent on line {item.id}", "money") for item in lines]
        shows = [(item, claim.facts.replacements.get(item.id)) for item in lines]
        table = Section("What was spent", fields, template="forms/replaced.html", shows=shows)
        return [*super().sections(claim), table]

    def complete(self, claim: Claim, data: Data) -> None:
        typed, faults = data.pop("items", {}), list[Fault]()
        data["items"] = []
        for item in replaceable(as_counted(claim.facts)):
            if (spent := typed.get(_path(item).removeprefix("items."))) is None:
                continue
            try:
                data["items"].append(parse(ReplacedItem, {"id": item.id, "spent": spent}))
            except Refusal as refusal:
                faults += [Fault(_path(item), each.message) for each in refusal.faults]
        if faults:
            raise Refusal(faults)
        if not data["items"]:
            raise refuse("", "enter what was spent on each line that was replaced")


def _path(item: Item) -> str:
    """By id, since lines can move while the form is open. An id may hold any character."""
    return f"items.{item.id.encode().hex()}"
