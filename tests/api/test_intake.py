import asyncio
import json
import secrets
from datetime import timedelta

import pytest
from cloudevents.core.bindings.http import to_binary_event, to_structured_event
from hypothesis import example, given
from hypothesis import strategies as st
from temporalio.client import Client

from dashboard.app import create_app
from domain.commands import as_json, parse_commands
from intake.cloud_events import read_cloud_events
from intake.envelopes import Envelope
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
from tests.support.service import client_of, eventually
from worker.run import working


def note(text):
    return command("add_note", text=str(text))


@pytest.fixture
async def unplugged(settings):
    """An API whose Temporal is down, with no worker."""
    nowhere = await Client.connect(f"127.0.0.1:{free_port()}", lazy=True)
    async with connect(settings, nowhere) as service:
        yield client_of(create_app(service), await tokens.create(service.pool, "feed", "intake"))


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
    assert await inbox.fates(pool, [("s", "1")]) == {}


async def binary(http, id, media_type="application/json", **headers):
    attributes = {"specversion": "1.0", "source": "s", "id": id, "type": "t", **headers}
    sent = {f"ce-{name}": value for name, value in attributes.items()}
    return await http.post("/v1/intake", content="{}", headers=sent | {"Content-Type": media_type})


@pytest.mark.parametrize(
    ("header", "id"),
    [
        (r'"a \"b\" \\"', 'a "b" \\'),
        ('"caf%C3%A9"', "caf\xe9"),
        ("%22a%22", '"a"'),
        ("%2541", "%41"),
    ],
)
def test_a_header_is_unquoted_and_then_percent_decoded_once(header, id):
    headers = {"ce-specversion": "1.0", "ce-source": "s", "ce-id": header, "ce-type": "t"}
    assert [each.id for each in read_cloud_events(headers, b"{}")] == [id]


async def test_ids_with_bad_utf8_are_refused_and_not_taken_for_each_other(http):
    for id in ("a%FF", "a%FE", "%C0%A0"):
        answer = await binary(http, id)
        assert (answer.status_code, answer.json()["errors"][0]["field"]) == (422, "ce-id")
    assert (await binary(http, "a", comment="%FF")).status_code == 202


def test_the_structured_media_type_wins_over_headers_in_any_case():
    headers = {"ce-id": "header", "content-type": "Application/CloudEvents+JSON; charset=UTF-8"}
    body = b'{"specversion": "1.0", "source": "s", "id": "body", "type": "t"}'
    assert [each.id for each in read_cloud_events(headers, body)] == ["body"]


async def test_a_source_and_an_id_can_be_of_any_length(http):
    long, file = secrets.token_hex(3_000), recent_claim(TX)
    events = [reported(file, source=f"{long}{end}", id=long) for end in "121"]
    stored = await send(http, *events)
    assert [(it["source"][-1], it["duplicate"]) for it in stored] == [("1", 0), ("2", 0), ("1", 1)]
    assert [each["duplicate"] for each in await send(http, *events)] == [True] * 3
    asked = {"source": f"{long}2", "id": long}
    assert asked.items() <= (await http.get("/v1/intake", params=asked)).json().items()


@pytest.mark.parametrize("keys", [("k", '"k"'), (r'"a\"b"', 'a"b')])
async def test_an_idempotency_key_is_the_same_with_or_without_quotes(http, keys):
    path = (await http.post("/v1/claims", json=recent_claim(TX))).headers["Location"]
    answers = [
        await http.post(f"{path}/commands", json=note(text), headers={"Idempotency-Key": key})
        for text, key in zip("aab", (*keys, keys[1]), strict=True)
    ]
    assert (answers[1].json(), answers[2].status_code) == (answers[0].json(), 409)


@given(st.text(st.characters(codec="utf-8", exclude_characters="\0"), min_size=1).filter(str.strip))
@example("\x7f\N{HOUSE BUILDING}\t/")
def test_an_events_body_is_written_as_release_1_wrote_it(text):
    notes = parse_commands([note(text)])
    written = json.dumps(as_json(notes), separators=(",", ":"))
    assert Envelope.of("s", "1", notes, "C").body == written
