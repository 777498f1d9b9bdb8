"""Bringing every claim under a new release's rules, or a changed state file."""

from datetime import UTC, datetime

import structlog

from domain.claim import Claim
from domain.claim.decisions import SettlementCalculated
from domain.claim.draft import Occasion
from domain.decide import Outcome, as_it_stands, decide
from store.carrier import inbox
from store.database import PATIENCE_SECONDS, UNREACHABLE
from store.log.event_log import EventLog
from store.upkeep.rebuilding import catch_up

IDS_AT_ONCE = 200

log = structlog.get_logger()


async def follow(event_log: EventLog) -> int:
    """Returns how many claims had been decided under other rules.

    One stays such until a worker with these rules has looked, so an older worker cannot lose it.
    """
    after, count = "", 0
    while rows := await event_log.pool.fetch(
        "SELECT claim_id FROM claims WHERE claim_id > $1"
        " AND coalesce(decided_under != ALL($2), true) ORDER BY claim_id LIMIT $3",
        after,
        list(event_log.stamps.values()),
        IDS_AT_ONCE,
        timeout=PATIENCE_SECONDS,
    ):
        for (after,) in rows:
            try:
                await _look_at(event_log, after)
            except UNREACHABLE:
                raise
            except Exception:  # one claim must not keep the rest on the old rules
                log.exception("could not apply the rules", claim_id=after)
        count += len(rows)
    if count:
        log.info("applied the rules", claims=count)
    return count


async def _look_at(event_log: EventLog, claim_id: str) -> None:
    stored, now, rules = await event_log.load(claim_id), datetime.now(UTC), event_log.rules
    if stored is None or await inbox.is_prompted(event_log.pool, claim_id):
        return
    claim = stored.claim
    if _needs_its_workflow(claim, decide(claim, (), Occasion(now, rules=rules))):
        await inbox.prompt(event_log.pool, [claim_id])
    else:
        async with event_log.appending(stored, as_it_stands(claim, claim.today(now), rules)):
            pass


def _needs_its_workflow(claim: Claim, outcome: Outcome) -> bool:
    """A closed claim's is not started only to record the same amounts again."""
    was, now = claim.calculated, outcome.settlement
    moved = was is not None and (was.payable, was.holdback) != (now.payable, now.holdback)
    acts = any(not isinstance(each.data, SettlementCalculated) for each in outcome.events)
    return moved or acts or outcome.alarm is not None


async def take_over(event_log: EventLog) -> None:
    """The claims that an earlier release has written to while this one runs."""
    if await catch_up(event_log.pool, event_log.rules):
        await follow(event_log)
