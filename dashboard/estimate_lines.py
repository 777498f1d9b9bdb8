"""Which lines of the estimate a file's lines are, and which of them change."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product

from dashboard.changes import of_field
from dashboard.forms.estimate import free_numbers
from domain.claim import Claim
from domain.claim.changes import changes_in_line
from domain.facts.estimate import Item
from intake.tables.headers import plain

MOST_COMPARED = 200
_DECIDED = ("denied", "sublimit", "paid_when_incurred", "repair_cost")
"""An adjuster's decisions about a line, which its next printing does not undo."""


@dataclass(frozen=True, slots=True)
class Change:
    before: Item | None
    after: Item | None

    @property
    def differences(self) -> list[str]:
        if not (self.before and self.after):
            return []
        return [of_field(each) for each in changes_in_line(self.before, self.after)]


def changes(before: Sequence[Item], after: Sequence[Item]) -> list[Change]:
    was, now = {item.id: item for item in before}, {item.id: item for item in after}
    every = (Change(was.get(id_), now.get(id_)) for id_ in was | now)
    return [each for each in every if each.differences or not (each.before and each.after)]


def repeats(before: Sequence[Item], after: Sequence[Item]) -> Iterator[str]:
    """New lines that are worded like one that stays, as when a whole estimate is added."""
    old, new = {item.id for item in before}, {item.id for item in after}
    stay = {_name(item): item for item in before if item.id in new and item.description}
    added = (item for item in after if item.id not in old and item.description)
    for item in islice(added, MOST_COMPARED):
        own, structure = _name(item)
        for (others, where), other in stay.items():
            if (where == structure or other.is_bill) and (
                own.startswith(others) or others.startswith(own)
            ):
                yield (
                    f"Line {item.id}, {item.description}, would be paid as well as line "
                    f"{other.id}, {other.description}. For the same work, number it {other.id}."
                )
                break


def matched(
    claim: Claim, items: Sequence[Item], adding: bool, stated: Container[str] = ()
) -> Iterator[tuple[Item, str]]:
    """Each of a file's lines under its number on the estimate, with any guess to check.

    A file's own numbers cannot be trusted: a supplement starts again at 1, and one inserted line
    shifts the rest, while a finished repair keeps covering the old numbers.
    `stated` are the lines whose kind the file gives. A guess yields to the estimate's own kind.
    """
    existing = {item.id: item for item in claim.facts.estimate or ()}
    known = _known_lines(list(existing.values()), items, adding)
    taken, free = set(known.values()), free_numbers(claim.events, (item.id for item in items))
    facts = claim.facts
    pinned = set(facts.replacements).union(
        *(each.items for each in facts.completions),
        *(each.items for each in facts.directions.values()),
    )
    for item in items:
        id_, note, unlike = known.get(item.id, item.id), "", False
        if item.id in known and adding:
            note = f"Replaces line {id_}. Empty its number to add it as well."
        elif item.id in known:
            note = f"Line {item.id} in the file." if id_ != item.id else ""
        elif was := existing.get(item.id):
            unlike = bool(was.description and item.description) and _name(was) != _name(item)
            unlike = unlike or bool(was.room and item.room and was.room != item.room)
            if adding or item.id in taken or (unlike and item.id in pinned):
                id_, note = next(free), f"Line {item.id} in the file."
            elif unlike:
                note = f"Takes the place of {was.description}."
        kept = _decisions(existing[id_], item) if id_ in existing and not unlike else {}
        if item.id in known and item.id not in stated:
            kept |= {"kind": existing[id_].kind, "structure": existing[id_].structure}
        yield item.model_copy(update={"id": id_, **kept}), note


def _decisions(was: Item, now: Item) -> dict[str, object]:
    """Those that the file is silent on."""
    made = {name: getattr(was, name) for name in _DECIDED}
    return {name: each for name, each in made.items() if each and not getattr(now, name)}


def _known_lines(existing: list[Item], items: Sequence[Item], adding: bool) -> dict[str, str]:
    """The file's numbers to the estimate's. The surest likeness goes first."""
    likenesses = [
        lambda item: (_name(item), item.id, item.replacement_cost),
        lambda item: (_name(item), item.replacement_cost),
        lambda item: (_name(item), item.id),
        *([] if adding else [_name]),  # more of the same work is a supplement's usual line
    ]
    # A file cannot say that a line belongs to no structure, as a tree or a hotel does.
    apart = {_name(item)[0] for item in existing if item.is_bill and not item.structure}
    items = [i.model_copy(update={"structure": None}) if _name(i)[0] in apart else i for i in items]
    known: dict[str, str] = {}
    for same_room, likeness in product((True, False), likenesses):
        taken, left = set(known.values()), dict[object, list[Item]]()
        for item in (each for each in existing if each.id not in taken):
            left.setdefault((likeness(item), same_room and item.room), []).append(item)
        for item in (each for each in items if each.id not in known and each.description):
            alike = left.get((likeness(item), same_room and item.room), [])
            # Paint in the hall is not the paint in the den, however alike they are.
            if was := next((e for e in alike if same_room or not (e.room and item.room)), None):
                alike.remove(was)
                known[item.id] = was.id
    return known


def _name(item: Item) -> tuple[str, str | None]:
    return plain(item.description or ""), item.structure
