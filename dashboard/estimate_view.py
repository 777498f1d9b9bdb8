"""The estimate as the claim shows it: by structure, with totals and what last changed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from dashboard.changes import of_field
from domain.claim import Claim
from domain.claim.changes import Change
from domain.claim.events import Event
from domain.facts.estimate import LOSS_OF_USE_KINDS, Item
from domain.values.money import ZERO, total


@dataclass(frozen=True, slots=True)
class Group:
    name: str
    items: list[Item]

    @property
    def totals(self) -> tuple[Decimal, Decimal, Decimal]:
        """Replacement cost, depreciation and ACV, without the lines that are denied."""
        counted = [figures_of(item) for item in self.items if not item.denied]
        cost, depreciation, acv = (total(each[n] or ZERO for each in counted) for n in range(3))
        return cost, depreciation, acv


@dataclass(frozen=True, slots=True)
class EstimateView:
    groups: list[Group]
    whole: Group
    changed_by: Event | None
    """The last supplement or new estimate that changed a line."""
    marks: dict[str, list[str]]
    """By line: what it changed."""
    removed: list[Change]


def figures_of(item: Item) -> tuple[Decimal, Decimal | None, Decimal | None]:
    if item.denied or item.kind == "code_upgrade":
        return item.replacement_cost, None, None
    return item.replacement_cost, item.replacement_cost - item.acv, item.acv


def estimate_view(claim: Claim, changes: Mapping[int, Sequence[Change]]) -> EstimateView:
    items, by_group = list(claim.facts.estimate or ()), dict[str, list[Item]]()
    for item in sorted(items, key=lambda each: each.structure is None):
        by_group.setdefault(_group_of(item), []).append(item)
    of_lines = (
        (e, [c for c in changes.get(e.version, ()) if c.part == "line"])
        for e in reversed(claim.events)
    )
    event, changed = next((each for each in of_lines if each[1]), (None, []))
    marks: dict[str, list[str]] = {}
    for each in changed:
        marks.setdefault(each.subject or "", []).append(of_field(each) if each.field else "Added")
    return EstimateView(
        [Group(name, lines) for name, lines in by_group.items()],
        Group("The whole estimate", items),
        event,
        marks,
        [each for each in changed if each.field is None and each.after is None],
    )


def _group_of(item: Item) -> str:
    if item.structure:
        return item.structure[0].upper() + item.structure[1:]
    return (
        "Loss of use"
        if item.kind in LOSS_OF_USE_KINDS
        else "Other bills"
        if item.is_bill
        else "Contents"
    )
