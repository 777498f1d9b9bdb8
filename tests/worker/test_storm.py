"""New claims are opened in batches, and come to what their own workflows would make of them."""

import asyncio
from datetime import UTC, datetime, timedelta

import pytest
from temporalio.api.enums.v1 import EventType

from activities import opening
from activities.messages import Submission, Turn
from activities.opening import Opener
from activities.recording import Recorder
from api.app import create_api
from domain.commands import parse_claim_file, parse_commands
from intake.envelopes import Envelope
from service.connections import connect
from store.carrier import inbox, inbox_queue, unstarted
from store.log.requests import Request
from store.people import tokens
from store.read_models import stops
from store.upkeep import vitals
from store.upkeep.verifying import Audit
from tests.support.builders import (
    HO,
    TX,
    WA,
    command,
    completion_now,
    estimate_now,
    new_id,
    recent_claim,
)
from tests.support.desk import SUPERVISOR
from tests.support.people import hire
from tests.support.service import Driver, client_of, eventually
from worker.run import working
from workflows.search_attributes import STAGE


@pytest.fixture
async def idle(settings, temporal):
    """A service with no worker."""
    async with connect(settings, temporal) as service:
        yield service


def opener_of(service, posts_payments=False):
    return Opener(service.log, service.stationery, posts_payments, sends_mail=False)


async def arrive(service, file, *commands):
    contents = [parse_claim_file(file), *map(parse_commands, commands)]
    envelopes = [Envelope.of("storm", new_id(), each, file["claim_id"]) for each in contents]
    await inbox.receive(service.pool, envelopes, SUPERVISOR)
    return file["claim_id"]


async def decide_batch(opener, now=None):
    return await opener.decide(
        await opener.lease(), now or datetime.now(UTC), lambda _: asyncio.sleep(0)
    )


async def open_batch(opener, now=None):
    return [each.claim.claim_id for each in await opener.store(await decide_batch(opener, now))]


async def sound(service):
    await eventually(
        lambda: service.pool.fetchval("SELECT bool_and(status != 'waiting') FROM inbox")
    )
    return [each async for each in Audit(service.pool, service.rules).findings()] == []


@pytest.mark.parametrize("form", [TX, HO, WA])
async def test_a_batch_gives_the_events_rows_and_fates_that_a_workflow_would(idle, form):
    sent = estimate_now(), completion_now(structure="barn"), completion_now()
    now = datetime.now(UTC)
    in_batch = await arrive(idle, recent_claim(form), *sent)
    assert await open_batch(opener_of(idle), now) == [in_batch]
    alone = await arrive(idle, recent_claim(form), *sent)
    await Recorder(idle.log, idle.stationery, False, False).record_intake(
        Turn(claim_id=alone, now=now)
    )

    async def record_of(claim_id):
        claim = await idle.log.claim(claim_id)
        query = "SELECT status, reason, version FROM inbox WHERE claim_id = $1 ORDER BY number"
        fates = list(map(tuple, await idle.pool.fetch(query, claim_id)))
        assert [each[0] for each in fates] == ["applied", "applied", "refused", "applied"]
        text = repr([fates, [(e.on, e.actor, e.fields()) for e in claim.events]])
        return text.replace(claim.facts.policy.number, "").replace(claim_id, "")

    assert await record_of(in_batch) == await record_of(alone)
    assert await sound(idle)


@pytest.mark.parametrize("configured", [{"payment_review": True}])
async def test_twins_in_a_batch_or_of_a_stored_claim_are_doubted_and_nothing_leaves(idle):
    def twin_of(file):
        return file | {"claim_id": new_id()}

    stored, first, apart = (recent_claim(TX, estimate_now()) for _ in range(3))
    await arrive(idle, stored)
    await open_batch(opener_of(idle))
    files = [first, twin_of(first), twin_of(stored), apart]
    ids = [await arrive(idle, each) for each in files]
    assert await open_batch(opener_of(idle)) == [ids[0], ids[3]]
    async with working(idle):
        assert await sound(idle)
    doubted = await idle.pool.fetch(
        "SELECT claim_id FROM claims WHERE tasks @> '{possible_duplicate}'"
    )
    assert {id_ for (id_,) in doubted} == {stored["claim_id"], *ids[:3]}
    free = await idle.pool.fetch(
        f"SELECT claim_id FROM payments WHERE {stops.may_leave(idle.rules)}"
    )
    assert [id_ for (id_,) in free] == [ids[3]]


async def test_two_workers_that_decide_one_batch_store_it_once(idle):
    ids = [await arrive(idle, recent_claim(TX), estimate_now()) for _ in range(5)]
    one, two = opener_of(idle), opener_of(idle)
    first = await decide_batch(one)
    await inbox_queue.offer_again(idle.pool, ids)  # its lease has run out
    stored = await asyncio.gather(two.store(await decide_batch(two)), one.store(first))
    assert sorted(map(len, stored)) == [0, 5]
    assert await idle.pool.fetchval("SELECT count(*) FROM payments") == 5
    assert await sound(idle)


async def test_a_claim_that_was_opened_by_hand_meanwhile_takes_its_waiting_commands(idle):
    await arrive(idle, file := recent_claim(TX), estimate_now())
    other = await arrive(idle, recent_claim(TX))
    batch = await decide_batch(opener := opener_of(idle))
    async with working(idle):
        await (driver := Driver(idle)).open(file)
        assert [each.claim.claim_id for each in await opener.store(batch)] == [other]
        await driver.until_payments_are("released")
        assert await sound(idle)
    assert "exists already" in await idle.pool.fetchval("SELECT max(reason) FROM inbox")


async def test_a_claim_that_cannot_be_stored_holds_up_no_other(idle):
    jammed, fine = [await arrive(idle, recent_claim(TX)) for _ in "12"]
    await idle.pool.execute(f"ALTER TABLE claims ADD CONSTRAINT jam CHECK (claim_id != '{jammed}')")
    assert await open_batch(opener_of(idle)) == []
    assert await inbox_queue.lease_claims(idle.pool, 9) == [
        jammed,
        fine,
    ]  # each for its own workflow


async def test_workflows_start_in_the_order_of_need_and_each_keeps_its_timer(idle):
    late, soon = [await arrive(idle, recent_claim(HO, ago=ago)) for ago in (3, 140)]
    to_post = await arrive(idle, recent_claim(TX, estimate_now()))
    await open_batch(opener_of(idle, posts_payments=True))
    measured = await vitals.measure(idle.pool)
    assert (measured["unstarted_workflows"], measured["start_lag_seconds"] > 0) == (3, True)
    assert await unstarted.lease(idle.pool, 9, only_urgent=True) == {to_post: None}
    assert list(await unstarted.lease(idle.pool, 9, only_urgent=False)) == [soon, late]

    await idle.pool.execute("UPDATE unstarted SET available_at = now()")
    async with working(idle):
        await eventually(lambda: idle.pool.fetchval("SELECT count(*) = 0 FROM unstarted"))
        (driver := Driver(idle)).claim_id = soon
        status, shown = (
            await driver.status(),
            (await driver.workflow.describe()).typed_search_attributes,
        )
        assert (status.version, shown[STAGE]) == (len(await driver.events()), "awaiting_estimate")
        assert EventType.EVENT_TYPE_MARKER_RECORDED not in [
            e.event_type for e in await driver.history()
        ]
        await driver.skip_to(status.alarm.at + timedelta(minutes=1))

        async def reminded():
            return len(await driver.events()) > status.version

        await eventually(reminded)


async def test_a_command_works_before_the_claims_workflow_has_been_started(idle):
    (driver := Driver(idle)).claim_id = await arrive(idle, recent_claim(TX), estimate_now())
    await open_batch(opener_of(idle))
    await idle.pool.execute("UPDATE unstarted SET available_at = 'infinity'")
    async with working(idle):
        assert (view := await driver.send(completion_now())).holdback == 0
        await idle.pool.execute("UPDATE unstarted SET available_at = now()")
        await eventually(lambda: idle.pool.fetchval("SELECT count(*) = 0 FROM unstarted"))
        assert (await driver.status()).version == view.version


async def test_a_batch_is_shared_among_the_adjusters_and_spells_a_catastrophe_one_way(idle):
    http = client_of(create_api(idle), await tokens.create(idle.pool, "x", "supervisor"))
    for name in ("Ann", "Bo"):
        await hire(http, name)
    for name in ("May Hail", "may hail", "MAY HAIL", "may hail"):
        await arrive(idle, recent_claim(TX), command("name_catastrophe", catastrophe=name))
    await open_batch(opener_of(idle))
    rows = await idle.pool.fetch(
        "SELECT owner, catastrophe, count(*) FROM claims GROUP BY 1, 2 ORDER BY 1"
    )
    assert list(map(tuple, rows)) == [("Ann", "May Hail", 2), ("Bo", "May Hail", 2)]


async def test_a_slow_batch_puts_back_what_it_has_no_time_for(idle, monkeypatch):
    monkeypatch.setattr(opening, "BATCH_SECONDS", 0.5)
    ids = [await arrive(idle, recent_claim(TX)) for _ in range(3)]
    opener = opener_of(idle)
    batch = await opener.decide(
        await opener.lease(), datetime.now(UTC), lambda _: asyncio.sleep(0.6)
    )
    assert (list(batch), await opener.lease()) == (ids[:1], ids[1:])


@pytest.mark.parametrize("way", ["batch", "workflow", "directly"])
async def test_word_that_came_before_its_claim_counts_before_any_money_is_released(idle, way):
    cases = [
        (command("record_prior_payment", amount="11000", reference="7"), [("prior", 11000)]),
        (
            command("record_prior_payment", amount="1000", reference="7"),
            [("released", 10000), ("prior", 1000)],
        ),
        (command("deny_claim"), []),
        (command("hold_payments"), [("held", 11000)]),
        (command("confirm_payment", payment="P1", status="issued"), [("issued", 11000)]),
        (command("void_payment", payment="P1"), [("voided", 11000)]),
        (command("reopen_claim"), [("released", 11000)]),  # which is refused
    ]
    recorder = Recorder(idle.log, idle.stationery, posts_payments=False, sends_mail=False)
    for word, payments in cases:
        claim_id = (file := recent_claim(TX, estimate_now()))["claim_id"]
        turn = Turn(claim_id=claim_id, now=datetime.now(UTC))
        word |= {"payment": f"{claim_id}-P1"} if "payment" in word else {}
        refused = command("approve_payment", payment=f"{claim_id}-P1")
        early = map(parse_commands, (command("add_note", text="x"), refused, word))
        await inbox.receive(
            idle.pool, [Envelope.of("early", new_id(), it, claim_id) for it in early], SUPERVISOR
        )
        if way == "directly":
            request = Request.of(None, claim_id, "")
            await recorder.record(
                turn, Submission(request=request, actor=SUPERVISOR, opens=True, body=file)
            )
        else:
            await arrive(idle, file)
            await (open_batch(opener_of(idle)) if way == "batch" else recorder.record_intake(turn))
        made = (await idle.log.claim(claim_id)).ledger.payments.values()
        assert [(p.status, p.amount) for p in made if p.status != "cancelled"] == payments
    assert await sound(idle)
