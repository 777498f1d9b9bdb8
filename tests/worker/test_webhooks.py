import pytest
from standardwebhooks import Webhook

from tests.support.builders import TX, completion_now, estimate_now, recent_claim
from tests.support.receiver import Receiver
from tests.support.service import eventually

SECRET = "whsec_" + "c2VjcmV0" * 4


@pytest.fixture
async def dead():
    async with Receiver(otherwise="hang").listening() as receiver:
        yield receiver


@pytest.fixture
def configured(receiver, dead):
    return {
        "delivery_timeout_seconds": 1,
        "webhooks": [
            {"name": "all", "url": receiver.url, "secret": SECRET},
            {"name": "dead", "url": dead.url, "secret": SECRET, "types": ["payment_released"]},
        ],
    }


async def test_events_arrive_signed_and_in_order_through_failures(driver, receiver):
    receiver.script = [200, "drop", 200, 500, 200, "hang"]
    await driver.open(recent_claim(TX, estimate_now()))
    last = (await driver.send(completion_now())).version
    await eventually(lambda: len(receiver.taken) >= last)

    events = [Webhook(SECRET).verify(call.body, call.headers) for call in receiver.calls]
    versions = [each["data"]["version"] for each in events]
    assert (versions, sorted(set(versions))) == (sorted(versions), list(range(1, last + 1)))
    assert len({call.headers["webhook-id"] for call in receiver.calls}) == last
    assert events[0]["type"] == "claim_opened"


async def test_a_dead_receiver_delays_neither_claims_nor_other_webhooks(
    driver, receiver, dead, http
):
    await driver.open(recent_claim(TX, estimate_now()))
    await eventually(lambda: dead.calls)
    last = (await driver.send(completion_now())).version
    await eventually(lambda: len(receiver.taken) == last)

    async def failing():
        return [
            each for each in (await http.get("/v1/webhooks")).json()["items"] if each["last_error"]
        ]

    assert [(each["name"], each["last_error"]) for each in await eventually(failing)] == [
        ("dead", "ReadTimeout")
    ]
    dead.otherwise = 200
    await eventually(lambda: len(dead.taken) == 2)
    assert {call.json["type"] for call in dead.calls} == {"payment_released"}


async def test_a_replay_sends_a_claims_events_again_under_the_same_ids(driver, receiver, http):
    last = (await driver.open(recent_claim(TX, estimate_now()))).version
    await eventually(lambda: len(receiver.taken) == last)
    answer = await http.post("/v1/webhooks/all/replay", json={"claim_id": driver.claim_id})
    assert answer.json() == {"claims": 1}
    await eventually(lambda: len(receiver.taken) == 2 * last)
    ids = [call.headers["webhook-id"] for call in receiver.taken]
    assert ids[:last] == ids[last:]
