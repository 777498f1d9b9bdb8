"""Keeping a claim's rows true to its log and to its context, which other claims can change."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from domain.claim import Claim, fold
from domain.claim.context import Context
from domain.claim.doubts.duplicates import Likeness, Met, likeness_as_opened, likeness_of
from domain.decide import Outcome, as_it_stands
from domain.house_rules import HouseRules
from store.carrier import handoffs, inbox
from store.database import Connection, Database
from store.log.event_rows import read_rows
from store.read_models import projection, twins


async def in_context(db: Database, claim: Claim) -> Claim:
    left = frozenset(await handoffs.handed_over(db, claim.ledger.payments))
    return replace(claim, context=Context(left, await twins.twins_of(db, likeness_of(claim))))


async def context_of_new(db: Database, likeness: Likeness) -> Context:
    return Context(twins=await twins.twins_of(db, likeness))


async def read_claim(db: Database, claim_id: str) -> Claim:
    return await in_context(
        db, fold(claim_id, [row.event() for row in await read_rows(db, claim_id)])
    )


async def lock_twins(db: Connection, before: Claim | None, after: Claim) -> bool:
    """Before anything is written, as a batch does. False if the change bears on no other claim."""
    was, now = likeness_of(before) if before else None, likeness_of(after)
    if bears_on_twins := was != now or not now.stands:  # what a closed claim has paid does
        await twins.lock(db, [each for each in (was, now) if each])
    return bears_on_twins


async def tell_twins(db: Connection, rules: HouseRules, before: Claim | None, after: Claim) -> None:
    was = likeness_of(before) if before else None
    for claim_id in await twins.affected(db, was, likeness_of(after)):
        await refresh(db, rules, claim_id)


async def without_twins(db: Connection, new: Sequence[Outcome]) -> list[Outcome]:
    """Those that are like no stored claim and no earlier one of these, as opened or now."""
    likenesses = [(likeness_as_opened(each.claim), likeness_of(each.claim)) for each in new]
    every = [each for pair in likenesses for each in pair]
    await twins.lock(db, every)
    crowded, met, alone = await twins.crowded(db, every), Met(), []
    for outcome, pair in zip(new, likenesses, strict=True):
        if outcome.claim.claim_id not in crowded and not any(map(met.twins_of, pair)):
            alone.append(outcome)
        for each in pair:
            met.add(each)
    return alone


async def project(
    db: Connection, rules: HouseRules, outcome: Outcome, before: Claim | None, stamp: str
) -> None:
    """`before` is the claim that the tables now show, if known."""
    await projection.project(db, outcome, before, stamp)
    # The claim's row is locked now, so whoever changes its context from here on will wait for us.
    claim = await in_context(db, outcome.claim)
    if claim.context != outcome.claim.context:
        await _show(db, rules, claim, outcome.settlement.as_of, outcome.claim)


async def refresh(db: Connection, rules: HouseRules, claim_id: str) -> Claim | None:
    """Makes its rows again, as of the same day."""
    as_of = await db.fetchval("SELECT as_of FROM claims WHERE claim_id = $1 FOR UPDATE", claim_id)
    if as_of is None:
        return None
    await _show(db, rules, claim := await read_claim(db, claim_id), as_of, None)
    return claim


async def _show(
    db: Connection, rules: HouseRules, claim: Claim, as_of: date, before: Claim | None
) -> None:
    await projection.project(db, as_it_stands(claim, as_of, rules), before)
    if _awaits_decision(claim, rules, as_of):
        await inbox.prompt(db, [claim.claim_id])


def _awaits_decision(claim: Claim, rules: HouseRules, as_of: date) -> bool:
    """A doubt that stopped its money may have ended, or a payee may be wrong."""
    held = any(each.status == "held" for each in claim.ledger.payments.values())
    twinned = any(not each.paid_before_closing for each in claim.context.twins)
    if rules.payment_review and not twinned and (held or claim.ledger.unanswered):
        return True
    return any(map(claim.addressing(as_of).is_wrong, claim.unsent))
