"""Where state law may owe the insured more, and only a person can tell."""

from collections.abc import Iterator

from domain.claim.calculation import Calculation
from domain.claim.doubts.doubt import Doubt
from domain.claim.doubts.lines import cause_of
from domain.law.library import labor_rule, overriding
from domain.settlement.counted import as_counted
from domain.settlement.functional import item_ids
from domain.values.money import dollars, total


def unchecked_lapses(now: Calculation) -> Iterator[Doubt]:
    if now.windows_are_checked:
        return
    settlement, state = now.settlement, now.claim.state
    for window in settlement.deadlines:
        if window.status == "lapsed" and settlement.matters(window):
            which = f"{window.act}{f' ({window.subject})' if window.subject else ''}"
            why = f"no minimum is on file for {state}" if state else "the policy names no state"
            stake = f" {dollars(settlement.lapsed)} hangs on it." if settlement.lapsed else ""
            text = (
                f"{which}: the time ended on {window.due_on}, and state law was not checked, "
                f"since {why}.{stake} If the law allows longer, a supervisor should extend the "
                "window. If not, clear this."
            )
            cause = " ".join(filter(None, (window.name, window.subject, str(window.due_on))))
            yield Doubt("unchecked_lapse", cause, window.name, text, settlement.lapsed)


def depreciated_labor(now: Calculation) -> Iterator[Doubt]:
    facts = now.claim.facts
    if facts.closure or not (rule := labor_rule(facts)):
        return
    if lines := [i for i in as_counted(facts).estimate or () if i.labor and i.acv < i.labor]:
        short = total((item.labor or 0) - item.acv for item in lines)
        text = (
            f"The ACV of {item_ids(lines)} is {dollars(short)} below the labor, which cannot be "
            f"depreciated ({rule.citation}). Correct the estimate, or clear this."
        )
        cause = f"{cause_of(0, lines)}, {short}"
        yield Doubt("depreciated_labor", cause, str(facts.estimated_at), text, short)


def valued_policies(now: Calculation) -> Iterator[Doubt]:
    facts = now.claim.facts
    if facts.closure or not (rule := overriding(facts, "valued_policy_in_doubt")):
        return
    for structure in (each for each in facts.policy.structures if each.id in facts.total_losses):
        limit, coverage = facts.policy.limit_of(structure), facts.policy.coverage_of(structure)
        if (short := limit - now.settlement.payable_by_coverage.get(coverage, 0)) > 0:
            text = (
                f"{structure.id} is a total loss, so its limit of {dollars(limit)} may be owed "
                f"({rule.citation}), which is {dollars(short)} more than is payable. Ask counsel. "
                "If it is owed, add a line for the rest to the estimate. If not, clear this."
            )
            yield Doubt("valued_policy", structure.id, structure.id, text, short)
