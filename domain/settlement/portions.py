"""Dividing a structure's functional items into the portions that settle apart."""

from domain.facts import Facts
from domain.facts.estimate import Item
from domain.facts.repairs import Completion
from domain.facts.structures import Structure
from domain.forms.form import Form, Part, Portion
from domain.settlement.by_statute import paid_as_repaired
from domain.settlement.lines import Worksheet
from domain.values.money import share, total

PARTS: tuple[Part, ...] = ("rest", "roof")


def portions_by_part(
    sheet: Worksheet, form: Form, facts: Facts, structure: Structure, items: list[Item]
) -> dict[Part, list[Portion]]:
    """Within a part: each completion's items in the order recorded, then what is uncovered."""
    parts: dict[Part, list[Portion]] = {part: [] for part in PARTS}
    completions = [] if paid_as_repaired(facts, structure) else facts.completions_of(structure)
    covered: list[list[Item]] = [[] for _ in completions]
    by_line: dict[str, list[Item]] = {}
    for completion, own in zip(completions[::-1], covered[::-1], strict=True):  # the first wins
        by_line.update(dict.fromkeys(completion.items, own))
    uncovered: list[Item] = []
    for item in items:
        by_line.get(item.id, uncovered).append(item)
    for completion, own in zip(completions, covered, strict=True):
        portions = _portions(sheet, form, facts, structure, own, completion)
        _split_spending(completion, portions)
        for portion in portions:
            parts[portion.part].append(portion)
    for portion in _portions(sheet, form, facts, structure, uncovered, None):
        parts[portion.part].append(portion)

    for part, portions in parts.items():
        mixed = any(each.completion is not portions[0].completion for each in portions)
        for portion in portions:
            if parts["roof"]:
                portion.subject += ", roof" if part == "roof" else ", other than the roof"
            if portion.sublimit:
                portion.subject += f", {portion.sublimit.title}"
            if mixed:
                portion.subject += f" ({describe(portion.completion)})"
    return {part: portions for part, portions in parts.items() if portions}


def describe(completion: Completion | None) -> str:
    if completion is None:
        return "not yet repaired"
    return f"completion {completion.id or f'of {completion.completed_on}'}"


def _portions(
    sheet: Worksheet,
    form: Form,
    facts: Facts,
    structure: Structure,
    items: list[Item],
    completion: Completion | None,
) -> list[Portion]:
    portions = []
    for part in PARTS:
        in_part = [item for item in items if form.part_of(item, facts.loss) == part]
        for sublimit, own in sheet.by_sublimit(in_part).items():
            portions.append(Portion(structure.id, structure, part, own, completion, sublimit))
    return portions


def _split_spending(completion: Completion, portions: list[Portion]) -> None:
    """In proportion to the estimates. The last takes what is left, so that no cent is made."""
    spent, estimate = completion.spent, total(portion.estimate for portion in portions)
    for portion in portions:
        portion.spent = share(spent, portion.estimate, estimate) if estimate else spent
        spent -= portion.spent
        estimate -= portion.estimate
