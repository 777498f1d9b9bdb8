"""How `payable` came to be owed, fact by fact.

It is worked out from the facts alone, so how they were grouped into requests changes nothing.
"""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from domain.claim import Claim, Snapshot, retracted_in
from domain.claim.decisions import ClaimOpened
from domain.claim.events import Correction
from domain.claim.validation import estimate_faults
from domain.facts import Facts
from domain.facts.coverages import Split
from domain.facts.estimate import Item
from domain.law.history import Cause, Tranche, raise_to
from domain.settlement import payable_on
from domain.values.money import ZERO, total


class Level(NamedTuple):
    since: date
    cause: Cause
    payable: Split
    version: int


class _Repaid(NamedTuple):
    """A denial was undone. What had been returned under it is owed afresh."""

    since: date
    amount: Decimal
    version: int


class _Step(NamedTuple):
    since: date
    cause: Cause
    facts: Facts
    snapshot: Snapshot
    part: str = "all"
    """Which part of the event it is, where one event makes money owed on two clocks."""


def levels_of(claim: Claim, now: Split | None = None) -> Iterator[Level]:
    """What was payable after each run of facts that share a clock. `now` saves working the last."""
    steps = [list(run)[-1] for _, run in groupby(_steps(claim), lambda step: step[:2])]
    for step in steps:
        is_now = now is not None and step is steps[-1] and claim.facts.closure is None
        payable = now if now is not None and is_now else _payable(claim, step)
        if is_now and step.facts is claim.facts:  # the next command will ask for it
            step.snapshot.payable[step.part] = claim.facts.window_minimum, payable
        yield Level(step.since, step.cause, payable, step.snapshot.event.version)


def tranches_of(claim: Claim, levels: list[Level], now: Split) -> list[Tranche]:
    if not levels:
        return []
    tranches, before_fall, was, fell_at = list[Tranche](), list[Tranche](), ZERO, 0
    changes: list[Level | _Repaid] = [*levels, *_repaid_denials(claim)]
    for level in sorted(changes, key=lambda each: each.version):
        if isinstance(level, _Repaid):
            kept = raise_to(tranches, max(ZERO, was - level.amount), level.since, "own_day")
            tranches, before_fall = raise_to(kept, was, level.since, "own_day"), []
        elif (payable := total(level.payable.values())) != was:
            if payable > was and before_fall and _mends(claim, level, fell_at, before_fall):
                tranches = before_fall
            before_fall, fell_at = tranches if payable < was else [], level.version
            tranches, was = raise_to(tranches, payable, level.since, level.cause), payable
    return raise_to(tranches, total(now.values()), levels[-1].since, levels[-1].cause)


def _mends(claim: Claim, rise: Level, fell_at: int, before_fall: list[Tranche]) -> bool:
    """Whether a rise shows that the fall just before it was a slip, which moves no clock."""
    if any(fell_at < each.version < rise.version for each in claim.ledger.recoveries):
        return False
    between = (e for e in claim.events if fell_at < e.version < rise.version)
    proved = any(
        e.data.legal_act == "proof_received" and e.version not in claim.retracted for e in between
    )
    exact = before_fall[-1].up_to == total(rise.payable.values())
    return exact or not (proved or rise.cause == "own_day")


def _repaid_denials(claim: Claim) -> Iterator[_Repaid]:
    denials = {each.version for each in claim.events if each.data.legal_act == "rejected"}
    denied_at = None
    for event in claim.events if denials and claim.ledger.recoveries else ():
        reopens = event.data.legal_act == "reopened" and event.version not in claim.retracted
        if event.version in denials:
            denied_at = denied_at or event.version
        elif denied_at and (reopens or denials & retracted_in([event])):
            back = (e for e in claim.ledger.recoveries if denied_at < e.version < event.version)
            yield _Repaid(event.on, total(each.amount for each in back), event.version)
            denied_at = None


def _steps(claim: Claim) -> Iterator[_Step]:
    """An estimate of bills alone is the first, and so is the first one that has other lines."""
    earlier, first_day, first_work_day = tuple[Item, ...](), None, None
    for snapshot, facts in _under_their_terms(claim):
        day, data = snapshot.event.on, snapshot.event.data
        if facts.estimate is None:
            continue
        before, earlier = earlier, facts.estimate
        if not data.revalues:
            yield _Step(day, "own_day", facts, snapshot)
            continue
        bills = [item for item in facts.estimate if item.is_bill]
        first_day = first_day or day
        if day != first_day and bills != [item for item in before if item.is_bill]:
            work = (item for item in before if not item.is_bill)
            yield _Step(day, "own_day", replace(facts, estimate=(*work, *bills)), snapshot, "bills")
        if first_work_day is None and len(bills) < len(facts.estimate):
            first_work_day = day
            if documented := facts.first_received.get("document_completion"):
                unrepaired = replace(facts, completions=())
                yield _Step(day, "first_estimate", unrepaired, snapshot, "unrepaired")
                yield _Step(documented, "own_day", facts, snapshot)
                continue
        is_first = day in (first_day, first_work_day)
        yield _Step(day, "first_estimate" if is_first else "added_later", facts, snapshot)


def _under_their_terms(claim: Claim) -> Iterator[tuple[Snapshot, Facts]]:
    """What an amendment adds is owed from the amendment on. A retracted fact never counted."""
    amendments = [each for each in claim.snapshots if isinstance(each.event.data, Correction)]
    if not (amendments or claim.retracted):
        yield from ((each, each.facts) for each in claim.snapshots)
        return
    opened = claim.events[0].data
    assert isinstance(opened, ClaimOpened)
    terms = Facts(opened.policy, opened.loss)
    for snapshot in claim.snapshots:
        if isinstance(data := snapshot.event.data, Correction):
            terms = data.amend(terms)
        facts = snapshot.facts
        if amendments and snapshot.event.version < amendments[-1].event.version:
            facts = replace(facts, policy=terms.policy, loss=terms.loss)
        if not any(estimate_faults(facts)):  # it may rest on something since retracted
            yield snapshot, facts


def _payable(claim: Claim, step: _Step) -> Split:
    minimum, cache = claim.facts.window_minimum, step.snapshot.payable
    if step.part not in cache or cache[step.part][0] != minimum:
        cache[step.part] = minimum, payable_on(replace(step.facts, window_minimum=minimum))
    return cache[step.part][1]
