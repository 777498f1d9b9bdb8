"""Verify, rebuild, reconcile, and backup and restore."""

import asyncio
from datetime import UTC, datetime, timedelta

import pytest

from activities.reconciling import Reconciler
from domain.claim.decisions import PaymentCreated, PaymentReleased
from domain.claim.draft import Draft, Occasion
from domain.decide import Outcome, as_it_stands
from service.connections import connect
from store.carrier import handoffs
from store.log import feed
from store.read_models import tallies
from store.upkeep import rebuilding
from store.upkeep.verifying import Audit
from tests.support.builders import TX, command, completion_now, estimate_now, recent_claim
from tests.support.postgres import client_tool, make_empty
from tests.support.service import Driver, eventually
from worker.run import working


@pytest.fixture
async def claim_id(driver, pool):
    await driver.open(recent_claim(TX, estimate_now()))
    await handoffs.hand_to_url(pool, driver.service.rules, f"{driver.claim_id}-P1")
    await feed.publish(pool)
    return driver.claim_id


async def findings(service):
    return [text async for _, text in Audit(service.pool, service.rules).findings()]


@pytest.mark.parametrize(
    ("tampering", "says"),
    [
        (
            """UPDATE events SET data = data || '{"amount": "1.00"}' WHERE version = 4""",
            "version 4 (payment_created) does not match its hash",
        ),
        (
            "UPDATE events SET actor = 'someone else' WHERE version = 2",
            "version 2 (estimate_recorded) does not",
        ),
        ("DELETE FROM events WHERE version = 3", "version 3 is missing"),
        ("DELETE FROM events WHERE version > 5", "version 6 was published, and is gone"),
        ("DELETE FROM events", "the log has no such claim"),
        (
            """UPDATE handoffs SET instruction = instruction || '{"amount": "5.00"}'""",
            "was sent for 5.00",
        ),
    ],
)
async def test_verify_names_what_was_tampered_with(service, claim_id, tampering, says):
    assert await findings(service) == []
    await service.pool.execute(f"ALTER TABLE events DISABLE TRIGGER ALL; {tampering}")
    assert says in " ".join(await findings(service))


async def test_verify_catches_a_double_payment_even_under_a_sound_hash(service, claim_id):
    stored, terms = (
        await service.log.load(claim_id),
        {"payment": f"{claim_id}-P2", "amount": "11000.00"},
    )
    draft = Draft(stored.claim, Occasion(datetime.now(UTC)))
    draft.record(
        PaymentCreated(
            **terms, kind="supplement", split={}, payees=(), needs_approval=False, rules_version="1"
        )
    )
    draft.record(PaymentReleased(**terms))
    standing = as_it_stands(draft.claim, draft.today, service.rules)
    async with service.log.appending(stored, Outcome(draft.events, standing.calculation, None)):
        pass
    assert await findings(service) == [
        f"releasing {claim_id}-P2 brought paid to 22000.00, above the 11000.00 payable"
    ]


@pytest.mark.parametrize(
    ("damage", "says"),
    [
        (
            "UPDATE claims SET holdback = 1, version = 99",
            "holdback is 1.00, but the log gives 8000.00",
        ),
        ("DELETE FROM payments", "payments lacks its row"),
        ("UPDATE deadlines SET due_on = '2000-01-01'", "due_on is 2000-01-01"),
        ("TRUNCATE claims, deadlines, payments", "claims lacks its row"),
        ("DELETE FROM work", "work lacks its row"),
        ("TRUNCATE totals, tally_changes", "the total paid for awaiting_repair"),
    ],
)
async def test_rebuild_mends_the_read_models_that_verify_faults(service, claim_id, damage, says):
    before = await tallies.read(service.pool, "paid")
    async with service.pool.transaction() as db:
        await db.execute(damage)
    assert says in " ".join(await findings(service))
    assert await rebuilding.rebuild(service.pool, service.rules, datetime.now(UTC)) == 1
    assert (await findings(service), await tallies.read(service.pool, "paid")) == ([], before)


async def test_rebuilding_while_commands_arrive_loses_none_of_them(service, driver, claim_id):
    notes = asyncio.gather(*(driver.send(command("add_note", text="x")) for _ in range(15)))
    while not notes.done():
        await rebuilding.rebuild(service.pool, service.rules, datetime.now(UTC))
    await notes
    assert await findings(service) == []


async def test_reconcile_restarts_only_a_lost_workflow_that_has_work(service, driver, claim_id):
    settled, fine = Driver(service), Driver(service)
    await settled.open(recent_claim(TX, estimate_now(), completion_now()))
    await fine.open(recent_claim(TX, estimate_now()))
    alarm = (await driver.status()).alarm
    await driver.workflow.terminate()

    async def only_one_runs():
        return [each async for each in service.gateway.running_claims()] == [fine.claim_id]

    await eventually(only_one_runs)
    done = await Reconciler(service.log, service.gateway, False, timedelta(hours=1)).reconcile()
    assert (done.pending, done.woken) == (2, 1)

    async def alarm_is_set():
        return (await driver.status()).alarm == alarm and not (
            await driver.workflow.describe()
        ).close_time

    await eventually(alarm_is_set)


async def test_a_backup_restores_whole_and_goes_on_working(settings, temporal, tmp_path):
    url, backup = settings.database_url.get_secret_value(), tmp_path / "holdback.dump"
    async with connect(settings, temporal) as service, working(service):
        driver = Driver(service)
        await driver.open(recent_claim(TX, estimate_now()))
        before = await driver.send(note := command("add_note", text="x"), key="k")
        await client_tool("pg_dump", "--format=custom", f"--file={backup}", url)
        await driver.send(command("hold_payments", reason="After the backup."))

    await make_empty(restored := f"{url.rpartition('/')[0]}/restored")
    await client_tool("pg_restore", "--no-owner", "--exit-on-error", f"--dbname={restored}", backup)
    elsewhere = type(settings)(**dict(settings) | {"database_url": restored})
    async with connect(elsewhere, temporal) as service, working(service):
        driver.service = service
        assert await findings(service) == []
        assert await driver.send(note, key="k") == before
        assert (await driver.send(completion_now())).paid == 19000
