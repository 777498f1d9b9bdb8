"""What the insured's page invites them to send, and the repairs that they could call finished."""

from dataclasses import dataclass
from typing import Literal

from domain.claim.asked import NOTICE_WINDOWS
from domain.claim.calculation import Calculation
from domain.commands.repairs import awaits_repair
from domain.facts import Facts
from domain.facts.estimate import Item
from domain.facts.submissions import SubmissionKind
from domain.forms import windows_of
from domain.settlement.counted import as_priced
from domain.settlement.repairable import functional_lines


@dataclass(frozen=True, slots=True)
class OpenWork:
    structure: str
    part: Literal["all", "roof", "rest"]
    lines: list[Item]


def invited(now: Calculation) -> list[SubmissionKind]:
    """After a lapse too, since late proof of a timely act restores the money."""
    facts = now.claim.facts
    unmet = {each.name for each in now.settlement.deadlines if now.settlement.matters(each)}
    waits = not facts.closure and awaits_repair(now)
    takes_notice = any(each.name in NOTICE_WINDOWS for each in windows_of(facts.policy))
    kinds: dict[SubmissionKind, object] = {
        "holdback_notice": waits and takes_notice and "claim_holdback" not in facts.first_received,
        "contract_signed": waits and "contract_repair" in unmet,
        "repairs_finished": waits and open_work(facts),
        "papers": True,
        "more_time": unmet,
    }
    return [kind for kind, applies in kinds.items() if applies]


def open_work(facts: Facts) -> list[OpenWork]:
    """For each structure: all that no repairs cover yet, and its roof and its rest apart."""
    priced, found = as_priced(facts), []
    for structure in facts.policy.structures_by_id:
        covered = (each.items for each in facts.completions if each.structure == structure)
        left = functional_lines(facts, structure).difference(*covered)
        roof = left & functional_lines(facts, structure, "roof")
        parts: dict[Literal["all", "roof", "rest"], frozenset[str]] = {"all": left}
        if roof and roof != left:
            parts |= {"roof": roof, "rest": left - roof}
        for part, ids in parts.items():
            found += [OpenWork(structure, part, [i for i in priced if i.id in ids])] * bool(ids)
    return found


def paid_apart(facts: Facts, structure: str) -> list[Item]:
    """Its lines whose cost, counted in what was spent on the repairs, would overpay them."""
    functional = functional_lines(facts, structure)
    return [i for i in as_priced(facts) if i.structure == structure and i.id not in functional]
