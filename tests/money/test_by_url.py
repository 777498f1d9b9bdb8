"""A payment URL whose answers are lost, late or about something that the log lacks."""

import asyncio

import pytest

from activities.messages import Turn
from activities.recording import Recorder
from domain.commands.outcomes import ConfirmPayment
from domain.values.refusal import Refusal
from store.carrier import pause
from store.upkeep import vitals
from tests.support.builders import (
    TX,
    command,
    completion_now,
    estimate_now,
    on_payment,
    recent_claim,
)
from tests.support.desk import SUPERVISOR
from tests.support.register import attention
from tests.support.service import Driver, eventually


@pytest.fixture
def configured(receiver):
    return {"payment_url": receiver.url, "payment_review": True}


async def test_a_refusal_after_a_lost_answer_leaves_the_outcome_unknown(driver, receiver, http):
    receiver.script, receiver.otherwise = ["drop"], 400
    [payment] = (await driver.open(recent_claim(TX, estimate_now()))).payments
    [listed] = await eventually(lambda: attention(http))
    assert "may have paid the first" in listed["reason"]
    assert (await http.post(f"/v1/attention/{listed['id']}/retry")).status_code == 409
    with pytest.raises(Refusal, match="is released"):
        await driver.send(on_payment("reissue_payment", payment.id))

    await driver.send(on_payment("confirm_payment", payment.id, status="issued"))
    assert await attention(http) == []
    assert {call.headers["idempotency-key"] for call in receiver.calls} == {payment.id}


@pytest.mark.parametrize("number", [1, 7], ids=["voided", "not in the log"])
async def test_an_answer_that_cannot_be_applied_goes_to_a_person(
    driver, receiver, http, service, number
):
    receiver.script = [422]
    await driver.open(recent_claim(TX, estimate_now()))
    [payment] = (await driver.until_payments_are("failed")).payments
    await driver.send(on_payment("void_payment", payment.id))

    word = ConfirmPayment(payment=f"{driver.claim_id}-P{number}", status="issued")
    turn = Turn(claim_id=driver.claim_id, now=(await driver.events())[-1].recorded_at)
    await Recorder(service.log, service.stationery, True, False).record_delivery(turn, word)
    [listed] = await attention(http)
    assert (word.payment in listed["reason"], listed["stops_payments"]) == (True, True)
    assert (await vitals.measure(service.pool))["needs_attention"] == 1

    await driver.send(completion_now())
    assert (await driver.status()).to_deliver == []
    await http.post(f"/v1/attention/{listed['id']}/dismiss")
    await driver.until_payments_are("voided", "issued")


async def test_a_payment_that_is_accepted_and_never_confirmed_is_stuck(
    driver, receiver, http, service
):
    receiver.otherwise = 202
    await driver.open(recent_claim(TX, estimate_now()))
    await eventually(lambda: driver.events("payment_confirmed"))
    assert (await vitals.measure(service.pool))["stuck_payments"] == 0

    await service.pool.execute("UPDATE handoffs SET handed_at = now() - interval '5 days'")
    assert (await vitals.measure(service.pool))["stuck_payments"] == 1
    assert "has given no outcome" in (await attention(http))[0]["reason"]


async def test_nothing_is_posted_while_paused_and_all_goes_on_resuming(driver, receiver, client_as):
    finance, supervisor = await client_as("finance"), await client_as("supervisor")
    await finance.post("/v1/payments/pause", json={"reason": "A drill."})
    await driver.open(recent_claim(TX, estimate_now()))
    await driver.send(completion_now())
    assert ((await driver.status()).to_deliver, receiver.calls) == ([], [])
    assert (await finance.get("/v1/payments/pause")).json()["paused_by"] == "the finance"

    await supervisor.post("/v1/payments/resume", json={"reason": "It is over."})
    await driver.until_payments_are("issued", "issued")


async def test_a_payment_that_is_made_just_as_payments_resume_is_posted(service, driver):
    await pause.pause(service.pool, "A drill.", SUPERVISOR)
    await driver.open(recent_claim(TX))
    async with service.pool.transaction() as db:
        await pause.resume(db, service.rules, True, "It is over.", False, SUPERVISOR)
        paying = asyncio.create_task(driver.send(estimate_now()))
        await eventually(lambda: service.pool.fetchval("SELECT bool_or(NOT granted) FROM pg_locks"))
    await paying
    await driver.until_payments_are("issued")


async def test_a_duplicate_waits_and_goes_by_itself_when_the_other_is_withdrawn(
    service, driver, receiver
):
    await (other := Driver(service)).open(recent_claim(TX, number="HO-1"))
    view = await driver.open(recent_claim(TX, estimate_now(), number="ho 1"))
    assert ([each.status for each in view.payments], receiver.calls) == (["held"], [])
    await other.send(command("withdraw_claim"))
    await driver.until_payments_are("issued")
