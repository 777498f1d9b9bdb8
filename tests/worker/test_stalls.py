"""Each way in which a worker can stall shows in a gauge, and stops showing when it is mended."""

import asyncio

import pytest

from service.connections import connect
from store.upkeep import stalls, vitals
from tests.support.builders import TX, estimate_now, recent_claim
from tests.support.service import Driver, eventually, gauges
from worker import loops
from worker.run import working


async def gauge_is(http, name, value):
    async def it_is():
        return (await gauges(http)).get(name) == value

    await eventually(it_is)


async def test_a_claim_that_is_stuck_on_a_step(driver, http, pool):
    await driver.open(recent_claim(TX, estimate_now()))
    await pool.execute("ALTER TABLE claims ADD CONSTRAINT jammed CHECK (paid < 0) NOT VALID")
    await driver.service.gateway.wake(driver.claim_id)
    await gauge_is(http, "failing_steps", 1)
    assert (await gauges(http))["failing_workflows"] == 0
    await pool.execute("ALTER TABLE claims DROP CONSTRAINT jammed")
    await gauge_is(http, "failing_steps", 0)


async def test_a_worker_stops_while_a_step_keeps_failing(settings, temporal):
    async with connect(settings, temporal) as service, asyncio.timeout(60), working(service):
        await (driver := Driver(service)).open(recent_claim(TX, estimate_now()))
        await service.pool.execute("ALTER TABLE claims ADD CHECK (paid < 0) NOT VALID")
        await service.gateway.wake(driver.claim_id)
        await eventually(lambda: service.pool.fetchval("SELECT count(*) FROM failing_steps"))
    handle = temporal.get_workflow_handle(f"claim-{driver.claim_id}")
    assert (await handle.describe()).close_time is None  # the next worker carries on


async def test_a_chore_that_keeps_failing(pool, monkeypatch):
    monkeypatch.setattr(loops, "NOTE_SECONDS", 0.2)
    monkeypatch.setattr(loops, "AFTER_FAILURE_SECONDS", 0)
    divisor = 0

    async def step():
        return 1 / divisor

    async def overdue_is(wanted):
        return bool((await stalls.overdue_chores(pool)).get("dividing")) == wanted

    working = asyncio.create_task(loops.chore(pool, "dividing", step, 0.02))
    await eventually(lambda: overdue_is(True))
    divisor = 1
    await eventually(lambda: overdue_is(False))
    working.cancel()
    await asyncio.wait([working])


@pytest.mark.parametrize("configured", [{"reconcile_minutes": 60}])
async def test_the_schedule_and_the_loops_are_among_the_chores(http, pool):
    await gauge_is(http, "chore_overdue_seconds reconcile", 0)
    await pool.execute("UPDATE chores SET due_at = now() - interval '1 day' WHERE name = 'leavers'")
    assert (await gauges(http))["chore_overdue_seconds leavers"] > 0
    assert {"feed", "rules", "schedule", "tallies"} <= set(await stalls.overdue_chores(pool))


async def test_a_webhook_that_no_worker_serves(driver, pool):
    await driver.open(recent_claim(TX))
    await pool.execute("INSERT INTO webhooks (name, position) VALUES ('forgotten', 0)")

    async def lag(*in_use):
        return (await vitals.measure(pool, in_use))["webhook_lag_seconds"]

    await eventually(lambda: lag("forgotten"))
    assert await lag() == 0
