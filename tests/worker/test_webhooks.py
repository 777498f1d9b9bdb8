from datetime import UTC, datetime

import pytest
from standardwebhooks import Webhook

from service.settings import Settings
from store.carrier import deliveries
from tests.support.builders import TX, completion_now, estimate_now, recent_claim
from tests.support.receiver import Receiver
from tests.support.service import eventually
from worker.webhooks import retry_after

SECRET = "whsec_" + "c2VjcmV0" * 4
OLD_SECRET = "whsec_" + "b2xkb2xk" * 4 + "YQ"


@pytest.fixture
async def dead():
    async with Receiver(otherwise="hang").listening() as receiver:
        yield receiver


@pytest.fixture
def configured(receiver, dead):
    return {
        "delivery_timeout_seconds": 1,
        "webhooks": [
            {"name": "all", "url": receiver.url, "secret": SECRET, "old_secrets": [OLD_SECRET]},
            {"name": "dead", "url": dead.url, "secret": SECRET, "types": ["payment_released"]},
        ],
    }


async def test_events_arrive_signed_and_in_order_through_failures(driver, receiver):
    receiver.script = [200, "drop", 200, 500, 200, "trickle"]
    await driver.open(recent_claim(TX, estimate_now()))
    last = (await driver.send(completion_now())).version
    await eventually(lambda: len(receiver.taken) >= last)

    events = [Webhook(SECRET).verify(call.body, call.headers) for call in receiver.calls]
    assert [
        Webhook(OLD_SECRET).verify(call.body, call.headers) for call in receiver.calls
    ] == events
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


@pytest.mark.parametrize("answer", [410, (429, {}, "Retry-After: 3600")])
async def test_a_receiver_that_is_gone_or_asks_for_a_rest_gets_nothing_until_it_is_resumed(
    driver, receiver, http, pool, answer
):
    receiver.script = [answer]
    events = (await driver.open(recent_claim(TX))).version
    await eventually(
        lambda: pool.fetchval("SELECT sum(failures) FROM deliveries WHERE webhook = 'all'")
    )
    events += (await driver.open(recent_claim(TX))).version

    async def both_wait():
        [ours, _] = (await http.get("/v1/webhooks")).json()["items"]
        return ours["waiting_claims"] == 2 and ours

    assert (await eventually(both_wait))["gone"] == (answer == 410)
    assert (await deliveries.lease(pool, "all", 9), len(receiver.calls)) == ([], 1)
    assert (await http.post("/v1/webhooks/all/resume")).status_code == 204
    await eventually(lambda: len(receiver.taken) == events)


async def test_a_webhook_that_is_gone_stays_so_until_its_url_changes(pool):
    await deliveries.subscribe(pool, "it", "https://one.example")
    await deliveries.mark_gone(pool, "it", "https://one.example")
    for url, gone in (("https://one.example", True), ("https://two.example", False)):
        await deliveries.subscribe(pool, "it", url)
        assert [each.gone for each in await deliveries.backlogs(pool)] == [gone]


@pytest.mark.parametrize(
    ("header", "seconds"),
    [
        ("120", 120),
        ("Fri, 01 May 2026 12:05:00 GMT", 300),
        ("Fri, 01 May 2026 11:00:00 GMT", 0),
        ("9" * 30, 86_400),
        ("soon", 0),
        ("", 0),
    ],
)
def test_retry_after_is_seconds_or_a_date_and_at_most_a_day(header, seconds):
    assert retry_after(header, datetime(2026, 5, 1, 12, tzinfo=UTC)).total_seconds() == seconds


@pytest.mark.parametrize("length", range(30, 38))
def test_a_secret_is_accepted_only_if_it_can_sign(length):
    webhooks = [{"name": "it", "url": "https://one.example", "secret": "a" * length}]
    if length in (30, 31, 33, 37):
        with pytest.raises(ValueError, match="24 random bytes"):
            Settings(webhooks=webhooks)
    else:
        [key], now = Settings(webhooks=webhooks).webhooks[0].signing_keys, datetime.now(UTC)
        assert Webhook(key).sign("1", now, "") == Webhook("a" * length).sign("1", now, "")
