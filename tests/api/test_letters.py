"""With no mail server, so every letter is for print."""

import pytest

from store.upkeep.verifying import Audit
from tests.support.builders import (
    TX,
    command,
    completion_now,
    estimate_now,
    reachable,
    recent_claim,
)
from tests.support.mail import LINK, file_of, pages_of, send_letter, until_letters_are, words_of


@pytest.fixture
def configured():
    return {"public_url": "http://holdback"}


async def test_a_letter_is_stored_logged_and_meets_its_duty_once_however_often_it_is_asked(
    http, driver, service
):
    here = f"/v1/claims/{(await driver.open(recent_claim(TX, ago=5, **reachable()))).claim_id}"
    asked = {"json": {"kind": "acknowledgment"}, "headers": {"Idempotency-Key": "once"}}
    first, again = [await http.post(f"{here}/letters", **asked) for _ in range(2)]
    assert (first.status_code, first.json()["status"], again.json()) == (
        201,
        "to_print",
        first.json(),
    )
    assert [duty.status for duty in (await driver.view()).duties] == ["met"]
    assert len(await driver.events("letter_issued")) == 1

    words = words_of(await file_of(http, first.json()))
    link = LINK.search(words)[0]
    assert ("We have your claim" in words, (await http.get(link)).status_code) == (True, 200)
    stored = "SELECT (SELECT string_agg(t::text, '') FROM {} t)"
    for table in ("links", "letters", "events", "requests"):
        assert link.rpartition("/")[2] not in await service.pool.fetchval(stored.format(table))

    assert [each async for each in Audit(service.pool, service.rules).findings()] == []
    await service.pool.execute("DELETE FROM letters")
    assert len([each async for each in Audit(service.pool, service.rules).findings()]) == 1


async def test_a_batch_takes_each_true_letter_once_with_the_unaddressed_first(http, driver):
    ids = []
    for terms in (reachable("Addressed"), {"insured": "Unaddressed"}, reachable("Repaired")):
        ids.append((await driver.open(recent_claim(TX, estimate_now(), **terms))).claim_id)
        await send_letter(http, ids[-1], "reminder")
    await driver.send(completion_now())
    assert "holdback_print_lag_seconds 0.0\n" not in (await http.get("/metrics")).text

    batch = (await http.post("/v1/letters/batches")).json()["batch"]
    assert (batch["letters"], (await http.post("/v1/letters/batches")).json()) == (
        2,
        {"batch": None},
    )
    path = f"/v1/letters/batches/{batch['number']}"
    pages = pages_of((await http.get(path)).content)
    assert ["Dear Unaddressed" in page for page in pages] == [True, False]
    await until_letters_are(http, ids[2], "withheld")
    assert [each["claim_id"] for each in (await http.get("/v1/attention")).json()["items"]] == ids[
        2:
    ]

    [printed] = await until_letters_are(http, ids[0], "printed")
    driver.claim_id = ids[0]
    await driver.send(command("withdraw_letter", letter=printed["number"]))
    assert len(pages_of((await http.get(path)).content)) == 1
    assert (await http.get("/v1/letters?status=printed")).json()["totals"]["count"] == 2
