"""Remaking the read models from the log, while the service runs."""

import asyncio
from collections.abc import AsyncIterator
from datetime import datetime

from domain.claim import Claim
from domain.claim.doubts.duplicates import likeness_of
from domain.decide import as_it_stands
from domain.house_rules import HouseRules
from store.database import PATIENCE_SECONDS, Database, Pool
from store.log import projecting
from store.read_models import projection, tallies, twins

READ_MODELS = ("claims", "deadlines", "payments", "work")
IDS_AT_ONCE = 500


async def logged_claims(db: Database) -> AsyncIterator[str]:
    after = ""
    while rows := await db.fetch(
        "SELECT DISTINCT claim_id FROM events WHERE claim_id > $1 ORDER BY claim_id LIMIT $2",
        after,
        IDS_AT_ONCE,
    ):
        for (after,) in rows:
            yield after


async def rebuild(pool: Pool, rules: HouseRules, now: datetime) -> int:
    """One claim at a time, so lists never go empty. Returns how many there were."""
    count = 0
    async for claim_id in logged_claims(pool):
        async with pool.transaction() as db:
            # This locks the row before the log is read: a command under way lands first or after.
            await db.execute("DELETE FROM claims WHERE claim_id = $1", claim_id)
            claim = await projecting.read_claim(db, claim_id)
            await projection.project(db, as_it_stands(claim, claim.today(now), rules))
        await _tell_twins(pool, rules, claim)
        count += 1
    for table in READ_MODELS:
        await pool.execute(f"DELETE {unlogged(table)}", timeout=PATIENCE_SECONDS)
    await tallies.recount(pool)
    return count


async def catch_up(pool: Pool, rules: HouseRules) -> int:
    """Remakes the rows that a migration or an earlier release left behind. Processes share it."""
    count = 0
    at_first = await pool.fetchval("SELECT count(*) FROM outdated")  # more may keep coming
    while count < at_first and await pool.fetchval("SELECT EXISTS (SELECT FROM outdated)"):
        async with pool.transaction() as db:
            # The claim's row is locked first, as it is by a writer who marks it again.
            claim_id = await db.fetchval(
                "DELETE FROM outdated WHERE claim_id = (SELECT claim_id FROM outdated"
                " JOIN claims USING (claim_id) LIMIT 1 FOR UPDATE OF claims SKIP LOCKED)"
                " RETURNING claim_id"
            )
            claim = claim_id and await projecting.refresh(db, rules, claim_id)
        if claim:
            await _tell_twins(pool, rules, claim)
            count += 1
        else:
            await pool.execute(
                "DELETE FROM outdated o WHERE NOT EXISTS"
                " (SELECT FROM claims WHERE claim_id = o.claim_id)"
            )
            await asyncio.sleep(0.05)
    if count:
        await tallies.fold(pool)
    return count


async def _tell_twins(pool: Pool, rules: HouseRules, claim: Claim) -> None:
    """Those that were remade before it did not see it."""
    for claim_id in await twins.affected(pool, None, likeness_of(claim)):
        async with pool.transaction() as db:
            await projecting.refresh(db, rules, claim_id)


def unlogged(table: str) -> str:
    """The table's rows for claims that the log does not have."""
    return f"FROM {table} t WHERE NOT EXISTS (SELECT FROM events WHERE claim_id = t.claim_id)"
