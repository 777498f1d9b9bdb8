"""Posting payments to a payment system that misbehaves."""

import pytest

from domain.values.refusal import Refusal
from tests.support.builders import TX, command, completion_now, estimate_now, recent_claim
from tests.support.service import eventually


@pytest.fixture
def configured(receiver):
    return {"payment_url": receiver.url, "payment_token": "t", "delivery_timeout_seconds": 0.5}


@pytest.mark.parametrize("trouble", ["hang", 500, "drop", 401, 409])
async def test_an_unknown_outcome_is_posted_again_under_the_same_key(driver, receiver, trouble):
    receiver.script = [trouble, (201, {"reference": "check 1001"})]
    await driver.open(recent_claim(TX, estimate_now()))
    [payment] = (await driver.until_payments_are("issued")).payments

    assert {call.headers["idempotency-key"] for call in receiver.calls} == {payment.id}
    assert len({call.body for call in receiver.calls}) == 1
    assert (receiver.calls[0].json["amount"], payment.reference) == ("11000.00", "check 1001")
    assert receiver.calls[0].headers["authorization"] == "Bearer t"


async def test_during_an_outage_commands_go_on_and_nothing_is_issued_or_reissued(driver, receiver):
    receiver.otherwise = "drop"
    [payment] = (await driver.open(recent_claim(TX, estimate_now()))).payments
    await eventually(lambda: receiver.calls)
    view = await driver.send(completion_now())
    assert [each.status for each in view.payments] == ["released", "released"]
    for attempt in (command("void_payment"), command("reissue_payment")):
        with pytest.raises(Refusal):
            await driver.send(attempt | {"payment": payment.id})

    receiver.otherwise = 200
    await driver.until_payments_are("issued", "issued")
    assert [call.json["amount"] for call in receiver.taken] == ["11000.00", "8000.00"]
    assert (await driver.workflow.result())["stage"] == "settled"


async def test_a_definite_refusal_needs_attention_and_a_retry_reissues_it(driver, receiver, http):
    receiver.script = [(422, {"reason": "No such\0 account"})]
    await driver.open(recent_claim(TX, estimate_now()))
    await driver.until_payments_are("failed")
    [item] = (await http.get("/v1/attention")).json()["items"]
    assert item["reason"].endswith("(HTTP 422): No such account")

    assert (await http.post(f"/v1/attention/{item['id']}/retry")).status_code == 204
    view = await driver.until_payments_are("voided", "issued")
    assert [call.headers["idempotency-key"] for call in receiver.calls] == [
        p.id for p in view.payments
    ]
    assert (view.paid, (await http.get("/v1/attention")).json()["items"]) == (11000, [])


@pytest.mark.parametrize("answer", [202, (200, {"status": "pending"})])
async def test_a_payment_that_was_only_accepted_is_not_shown_as_issued(driver, receiver, answer):
    receiver.otherwise = answer
    await driver.open(recent_claim(TX, estimate_now(), completion_now()))
    await driver.workflow.result()
    [payment] = (await driver.view()).payments
    assert (payment.status, payment.acknowledged, len(receiver.calls)) == ("released", True, 1)


async def test_a_hold_pauses_the_posting(driver, receiver):
    receiver.otherwise = 503
    await driver.open(recent_claim(TX, estimate_now()))
    await eventually(lambda: receiver.calls)
    await driver.send(command("hold_payments", reason="Under review."))
    receiver.otherwise = 200

    async def gave_up():
        return not (await driver.workflow.describe()).raw_description.pending_activities

    await eventually(gave_up)
    assert receiver.taken == []
    await driver.send(command("lift_hold", reason="Cleared."))
    await driver.until_payments_are("issued")
