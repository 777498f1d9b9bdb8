"""Remaking the read models from the log, while the service runs."""

from collections.abc import AsyncIterator
from datetime import date, datetime

from domain.claim import Claim, fold
from domain.claim.calculation import calculate
from domain.claim.reminders import next_alarm
from domain.decide import Outcome
from domain.house_rules import HouseRules
from store.database import PATIENCE_SECONDS, Database, Pool
from store.log.event_log import read_rows
from store.read_models import projection, tallies

READ_MODELS = ("claims", "deadlines", "payments")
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


def as_it_stands(claim: Claim, as_of: date, rules: HouseRules) -> Outcome:
    """Decides nothing. What time has made due is left to the claim's workflow."""
    calculation = calculate(claim, as_of, rules)
    return Outcome([], calculation, next_alarm(calculation, rules))


async def rebuild(pool: Pool, rules: HouseRules, now: datetime) -> int:
    """One claim at a time, so lists never go empty. Returns how many there were."""
    count = 0
    async for claim_id in logged_claims(pool):
        async with pool.acquire() as db, db.transaction():
            # This locks the row before the log is read: a command under way lands first or after.
            await db.execute("DELETE FROM claims WHERE claim_id = $1", claim_id)
            claim = fold(claim_id, [row.event() for row in await read_rows(db, claim_id)])
            await projection.project(db, as_it_stands(claim, claim.today(now), rules))
        count += 1
    for table in READ_MODELS:
        await pool.execute(f"DELETE {unlogged(table)}", timeout=PATIENCE_SECONDS)
    await tallies.recount(pool)
    return count


def unlogged(table: str) -> str:
    """The table's rows for claims that the log does not have."""
    return f"FROM {table} t WHERE NOT EXISTS (SELECT FROM events WHERE claim_id = t.claim_id)"
