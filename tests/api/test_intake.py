import asyncio
from datetime import timedelta

import httpx
import pytest
from cloudevents.core.bindings.http import to_binary_event, to_structured_event
from temporalio.client import Client

from dashboard.app import create_app
from service.connections import connect
from service.embedded.process import free_port
from store.carrier import inbox
from store.people import tokens
from tests.support.builders import (
    TX,
    WA,
    command,
    completion_now,
    days_ago,
    estimate_now,
    recent_claim,
)
from tests.support.cloud_events import commanded, event, fate, final_fate, reported, send
from tests.support.service import eventually
from worker.run import working


def note(text):
    return command("add_note", text=str(text))


@pytest.fixture
async def unplugged(settings):
    """An API whose Temporal is down, with no worker."""
    nowhere = await Client.connect(f"127.0.0.1:{free_port()}", lazy=True)
    async with connect(settings, nowhere) as service:
        headers = {"Authorization": f"Bearer {await tokens.create(service.pool, 'feed', 'intake')}"}
        transport = httpx.ASGITransport(create_app(service))
        yield httpx.AsyncClient(transport=transport, base_url="http://holdback", headers=headers)


@pytest.mark.parametrize("mode", [to_structured_event, to_binary_event])
async def test_an_event_opens_a_claim_and_a_duplicate_adds_nothing(http, mode):
    file = recent_claim(TX, estimate_now())
    message = mode(sent := reported(file))
    answers = [
        await http.post("/v1/intake", content=message.body, headers=message.headers) for _ in "12"
    ]
    assert [(a.status_code, a.json()["items"][0]["duplicate"]) for a in answers] == [
        (202, False),
        (202, True),
    ]
    assert (await final_fate(http, sent))["status"] == "applied"
    assert (await http.get(f"/v1/claims/{file['claim_id']}")).json()["paid"] == "11000.00"


async def test_events_taken_while_temporal_is_down_are_applied_in_order_by_two_workers(
    unplugged, settings, temporal, temporal_address
):
    files = [recent_claim(TX) for _ in range(5)]
    notes = [
        commanded(file, note(number))
        for number in range(110)
        for file in files[: 1 if number > 9 else 5]
    ]
    await send(unplugged, *map(reported, files), *notes)
    assert (await fate(unplugged, notes[0]))["status"] == "waiting"

    async with (
        connect(settings, temporal) as one,
        connect(settings.model_copy(update={"temporal_address": temporal_address})) as two,
        working(one),
        working(two),
    ):
        await asyncio.gather(*(final_fate(unplugged, each) for each in [*notes[45:50], notes[-1]]))
        for file, count in zip(files, [110, 10, 10, 10, 10], strict=True):
            log = (await one.log.claim(file["claim_id"])).events
            assert [e.data.text for e in log if e.type == "note_added"] == list(
                map(str, range(count))
            )


async def test_an_event_is_dated_when_it_was_received_and_not_when_it_was_applied(
    unplugged, settings, temporal
):
    file = recent_claim(WA, estimate_now() | {"on": str(days_ago(100))}, ago=182)
    await send(unplugged, reported(file), claimed := commanded(file, command("claim_holdback")))
    async with connect(settings, temporal) as service:
        await service.pool.execute("UPDATE inbox SET received_at = now() - interval '3 days'")
        async with working(service):
            await final_fate(unplugged, claimed)
    assert (await unplugged.get(f"/v1/claims/{file['claim_id']}")).json()["holdback"] == "8000.00"


@pytest.mark.parametrize("by_intake", [True, False])
async def test_a_command_that_comes_before_its_claim_waits_for_it(http, pool, by_intake):
    file = recent_claim(TX)
    await send(http, early := commanded(file, estimate_now()))
    await eventually(lambda: pool.fetchval("SELECT parked FROM inbox"))
    await (send(http, reported(file)) if by_intake else http.post("/v1/claims", json=file))
    assert (await final_fate(http, early))["status"] == "applied"


async def test_a_command_that_waits_too_long_needs_attention_and_can_be_retried(http, pool):
    file = recent_claim(TX)
    await send(http, orphan := commanded(file, estimate_now()))
    await pool.execute("UPDATE inbox SET waiting_since = now() - $1::interval", timedelta(hours=25))
    assert "the claim never arrived" in (await final_fate(http, orphan))["reason"]

    await http.post("/v1/claims", json=file)
    [item] = (await http.get("/v1/attention")).json()["items"]
    await http.post(f"/v1/attention/{item['id']}/retry")
    assert (await final_fate(http, orphan))["status"] == "applied"


async def test_refused_events_say_why_block_nothing_and_can_be_dismissed(http):
    file = recent_claim(TX, estimate_now())
    bad = {
        "no structure 'barn'": commanded(file, completion_now(structure="barn")),
        "NUL": commanded(file, note("a\0b")),
        "exists": reported(file),
        "did you mean": event("reportd", file),
        "subject": event("command", note("for whom?")),
    }
    await send(http, reported(file), *bad.values(), good := commanded(file, completion_now()))
    assert (await final_fate(http, good))["status"] == "applied"
    for why, sent in bad.items():
        assert why in (await fate(http, sent))["reason"]

    items = (await http.get("/v1/attention")).json()["items"]
    assert sum(item["can_retry"] for item in items) == 2
    for item in items:
        await http.post(f"/v1/attention/{item['id']}/dismiss")
    assert {(await fate(http, sent))["status"] for sent in bad.values()} == {"dismissed"}


async def test_a_retry_lends_the_sender_no_authority(http, client_as):
    file = recent_claim(TX)
    moving = command("agree_extension", deadline="complete_repair", until="2150-01-01")
    await send(await client_as("intake"), reported(file), sent := commanded(file, moving))
    await final_fate(http, sent)
    [item] = (await http.get("/v1/attention")).json()["items"]
    await http.post(f"/v1/attention/{item['id']}/retry")
    assert "needs the role supervisor" in (await final_fate(http, sent))["reason"]


async def test_a_batch_with_an_event_that_has_no_id_stores_nothing(http, pool):
    good = {"specversion": "1.0", "source": "s", "id": "1", "type": "t"}
    answer = await http.post("/v1/intake", json=[good, good | {"id": None}])
    assert (answer.status_code, answer.json()["errors"][0]["field"]) == (422, "[1].id")
    assert await inbox.fates(pool, [("s", "1")]) == []
