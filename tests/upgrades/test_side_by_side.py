"""What the database lets an earlier release do. A bare statement is one: it names no release."""

import asyncio

import asyncpg
import pytest

from intake.envelopes import Envelope
from store import migrate
from store.carrier import inbox
from store.database import MIGRATIONS, open_pool
from store.upkeep import vitals
from store.upkeep.verifying import Audit
from tests.support.builders import TX, estimate_now, recent_claim
from tests.support.desk import SUPERVISOR
from tests.support.service import eventually
from tests.upgrades.record import RELEASES


async def test_it_sends_no_payment_refuses_no_event_and_takes_no_claim_back(driver, pool):
    await driver.open(recent_claim(TX, estimate_now()))
    await inbox.receive(pool, [Envelope("s", "1", "not yet", False, "null")], SUPERVISOR)
    for statement in (
        "INSERT INTO handoffs (payment_id, way, instruction) SELECT id, 'url', '{}' FROM payments",
        "UPDATE inbox SET status = 'refused'",
        "UPDATE claims SET version = version + 1",
    ):
        with pytest.raises(asyncpg.CannotConnectNowError, match="left to the newer release"):
            await pool.execute(statement)
    assert (await vitals.measure(pool))["earlier_release_refusals"] == 3


async def test_a_worker_takes_over_a_claim_that_it_wrote(driver, pool):
    await driver.open(recent_claim(TX, estimate_now()))
    await pool.execute(
        "UPDATE claims SET decided_by = NULL, decided_under = NULL;"
        " UPDATE claims SET version = version, figures = NULL; DELETE FROM work"
    )
    await eventually(lambda: pool.fetchval("SELECT decided_by FROM claims"))
    assert [each async for each in Audit(pool, driver.service.rules).findings()] == []


@pytest.fixture
async def at_release_1(database_url, restore):
    await restore(RELEASES / "1" / "database.sql")
    yield (pool := await open_pool(database_url))
    pool.terminate()


async def test_a_migration_waits_for_a_long_transaction_without_stopping_others(
    at_release_1, monkeypatch
):
    pool = at_release_1
    async with pool.transaction() as backup:
        await backup.execute("SELECT FROM tokens")
        with monkeypatch.context() as briefly:
            briefly.setattr(migrate, "LOCK_TRIES", 1)
            with pytest.raises(migrate.CannotMigrate, match="a long transaction"):
                await migrate.migrate(pool)
        migrating = asyncio.create_task(migrate.migrate(pool))
        await eventually(lambda: pool.fetchval("SELECT bool_or(NOT granted) FROM pg_locks"))
        assert await backup.fetchval("SELECT count(*) FROM events")
    assert (await migrating)[-1] == max(MIGRATIONS)


async def test_an_event_that_it_stored_with_quotes_is_still_a_duplicate(at_release_1):
    pool = at_release_1
    await pool.execute("UPDATE inbox SET source = 's', id = $1 WHERE number = 1", r'"a \"b\""')
    await migrate.migrate(pool)
    assert await inbox.receive(pool, [Envelope("s", 'a "b"', "C", False, "null")], SUPERVISOR) == {}
