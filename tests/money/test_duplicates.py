"""The one doubt that takes two claims, and what payment review does with any doubt."""

import asyncio
import json

import pytest

from store.upkeep.verifying import Audit
from tests.support.builders import (
    PRIOR,
    TX,
    amendment,
    command,
    estimate_now,
    item,
    new_id,
    on_payment,
    recent_claim,
)
from tests.support.register import export, rows_of
from tests.support.service import Driver, eventually

CLEAR = command("clear_doubt", kind="possible_duplicate")


@pytest.fixture
def configured():
    return {"payment_review": True}


async def opened(service, *commands, **more):
    await (driver := Driver(service)).open(recent_claim(TX, *commands, **more))
    return driver


async def doubted(http):
    listed = await http.get("/v1/claims", params={"task": "possible_duplicate"})
    return {each["claim_id"] for each in listed.json()["items"]}


@pytest.mark.parametrize(
    ("number", "ago", "alike"),
    [("ho 12.345", 42, True), ("HO12345", 48, True), ("HO-12345", 41, False), ("HO-1", 45, False)],
)
async def test_one_policy_and_losses_within_three_days_are_a_doubt_on_both(
    service, http, number, ago, alike
):
    both = [await opened(service, number="HO-12345"), await opened(service, number=number, ago=ago)]
    assert await doubted(http) == {each.claim_id for each in both if alike}
    assert [len((await each.view()).doubts) for each in both] == [alike] * 2


async def test_ids_that_differ_only_in_case_are_a_doubt(service, http):
    id_ = new_id()
    await opened(service, id=id_)
    await opened(service, id=id_.lower())
    assert await doubted(http) == {id_, id_.lower()}


async def test_claims_that_open_at_once_see_each_other(service, http):
    all_five = await asyncio.gather(*(opened(service, number="HO-1") for _ in range(5)))
    assert await doubted(http) == {each.claim_id for each in all_five}


async def test_a_doubt_comes_and_goes_with_an_amendment_or_a_denial(service, http):
    first, file = await opened(service, number="HO-1"), recent_claim(TX)
    await (second := Driver(service)).open(file)
    await second.send(amendment(file, number="HO-1"))
    assert len(await doubted(http)) == 2
    await first.send(command("deny_claim"))
    assert await doubted(http) == set()
    await first.send(command("reopen_claim"))
    assert len(await doubted(http)) == 2


async def test_a_released_payment_waits_when_a_twin_arrives_until_each_twin_is_cleared(
    service, http
):
    first = await opened(service, estimate_now(), number="HO-1")
    await opened(service, number="HO-1")
    assert await export(http) is None
    await first.send(CLEAR)
    await opened(service, number="HO-1")
    assert await export(http) is None
    await first.send(CLEAR)
    assert (await export(http))["payments"] == 1


async def test_withdrawing_a_duplicate_does_not_set_its_own_check_free(service, http):
    first = await opened(service, estimate_now(), number="HO-1")
    second = await opened(service, estimate_now(), number="HO-1")
    await first.send(command("withdraw_claim"))
    [row] = await rows_of(http, await eventually(lambda: export(http)))
    assert row["claim_id"] == second.claim_id


@pytest.mark.parametrize("closing", ["withdraw_claim", "deny_claim"])
async def test_closing_the_claim_that_paid_does_not_let_the_other_pay_again(service, http, closing):
    first = await opened(service, estimate_now(), number="HO-1")
    await export(http)
    second = await opened(service, estimate_now(), number="HO-1")
    await first.send(command(closing))
    view = await second.send(command("add_note", text="This decides again."))
    assert [(each.kind, each.at_stake) for each in view.doubts] == [("paid_on_duplicate", 11000)]
    assert [each.status for each in view.payments] == ["held"]
    assert [each async for each in Audit(service.pool, service.rules).findings()] == []

    await first.send(on_payment("confirm_payment", f"{first.claim_id}-P1", status="voided"))
    await second.until_payments_are("released")
    assert "retract it there" in (await first.view()).doubts[0].text


async def test_a_closed_claims_prior_payment_is_not_money_that_it_paid(service):
    first = await opened(service, PRIOR, command("withdraw_claim"), number="HO-1")
    second = await opened(service, estimate_now(), number="HO-1")
    assert [(await each.view()).doubts for each in (first, second)] == [[], []]


@pytest.mark.parametrize("change", [command("deny_claim"), estimate_now(item("9000", "5000"))])
async def test_a_payment_that_is_no_longer_owed_is_not_exported(service, http, change):
    view = await (await opened(service, estimate_now())).send(change)
    assert ([each.kind for each in view.doubts], await export(http)) == (["stale_payment"], None)


async def test_checking_an_import_names_its_duplicates(service, http):
    stored = await opened(service, number="HO-1")
    files = [recent_claim(TX, estimate_now(), number=n) for n in ("ho1", "HO-2", "HO-2", "HO-3")]
    lines = "\n".join(map(json.dumps, files))
    report = (await http.post("/v1/imports", content=lines, params={"dry_run": True})).json()
    assert [each.partition(" has ")[0] for each in report["doubts"]] == [
        f"{files[0]['claim_id']}: Claim {stored.claim_id}",
        f"{files[2]['claim_id']}: Claim {files[1]['claim_id']}",
    ]
