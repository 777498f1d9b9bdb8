"""What reports measure a claim by, beyond its amounts."""

from dataclasses import replace
from decimal import Decimal

from domain.claim.calculation import Calculation
from domain.claim.stage import stage_of
from domain.settlement import settle
from domain.values.days import days_after
from domain.values.money import ZERO, total

_SETTLED = ("settled", "holdback_lapsed", "repair_declined")
_ENDS_THE_WAIT = (
    "estimate_recorded",
    "estimate_added_to",
    "completion_documented",
    "repair_declined",
)


def days_to_first_payment(now: Calculation) -> int | None:
    """From the report. None until there is one, or if it was made elsewhere on an unknown day."""
    ledger = now.claim.ledger
    made = [each for each in ledger.made if each.amount]
    if not made or any(each.id in ledger.undated for each in made):
        return None
    return max(0, (min(each.on for each in made) - now.claim.facts.loss.reported_on).days)


def days_to_settlement(now: Calculation) -> int | None:
    """From the report until nothing was owed or held back. None while something is."""
    claim, settlement = now.claim, now.settlement
    if stage_of(claim, settlement) not in _SETTLED:
        return None
    days = [each.on for each in claim.ledger.made]
    days += [e.event.on for e in claim.snapshots if e.event.type in _ENDS_THE_WAIT]
    if settlement.lapsed:
        days += [days_after(e.due_on, 1) for e in settlement.deadlines if e.status == "lapsed"][:1]
    return max(0, (max(days) - claim.facts.loss.reported_on).days)


def holdback_recovered(now: Calculation) -> Decimal:
    """What has been paid only because repairs were made, or contents replaced."""
    facts, settlement = now.claim.facts, now.settlement
    if not (facts.completions or facts.replacements):
        return ZERO
    unrepaired = replace(facts, completions=(), replacements={}, replaced_as={})
    paid = settlement.payable - total(now.balance.owed.values())
    return max(ZERO, paid - settle(unrepaired, settlement.as_of).payable)
