import csv
import html
import re

import pytest

from store.carrier import batch_lines, register
from tests.support.builders import HO, TX, command, estimate_now, item, recent_claim
from tests.support.desk import ADJUSTER, FINANCE
from tests.support.pages import hidden_in, signed_in, submit, text_of
from tests.support.service import Driver, eventually

LISTS = ("claims", "deadlines", "payments", "approvals", "attention")


@pytest.fixture
async def web(client_as):
    return await signed_in(await client_as("supervisor"))


async def test_every_list_is_filtered_counted_and_exported_alike(web, service):
    ids = []
    for form, peril in ((TX, "hail"), (HO, "fire")):
        named = command("name_catastrophe", catastrophe=f"={peril}")
        owned = [command("assign_claim", owner="the supervisor")] * (form == TX)
        await (driver := Driver(service)).open(
            recent_claim(form, estimate_now(), named, *owned, peril=peril)
        )
        await driver.send(
            command("confirm_payment", payment=f"{driver.claim_id}-P1", status="failed")
        )
        await driver.send(estimate_now(item("90000", "80000")), by=ADJUSTER)
        ids.append(driver.claim_id)
    scopes = [
        {"owner": "The Supervisor"},
        {"state": "TX"},
        {"peril": "hail"},
        {"catastrophe": "=HAIL"},
    ]
    for name, scope in ((name, scope) for name in LISTS for scope in scopes):
        page, export = [await web.get(f"/{name}{ending}", params=scope) for ending in ("", ".csv")]
        rows = list(csv.DictReader(export.text.lstrip("\ufeff").splitlines()))
        assert {each["Claim"] for each in rows} == {ids[0]}, (name, scope)
        assert (ids[0] in page.text, ids[1] in page.text) == (True, False), (name, scope)
        assert f'<p class="totals">\n  <strong>{len(rows)} ' in page.text
    assert (
        "Filter,Catastrophe,'=hail\r\nAll,Claims,1"
        in (await web.get("/reports.csv?catastrophe==Hail")).text
    )
    assert "the supervisor,1," in (await web.get("/team.csv")).text


async def test_an_overdue_duty_is_the_next_deadline_and_stands_first_among_our_duties(web, driver):
    await driver.open(recent_claim(TX, ago=100))
    assert "days ago Us: Acknowledge" in text_of(await web.get("/claims"))
    assert "days ago" in text_of(await web.get("/deadlines?party=insurer"))


async def test_a_claims_own_number_leads_to_the_claim(web, driver):
    await driver.open(recent_claim(TX))
    answer = await web.get("/claims", params={"q": driver.claim_id.lower()})
    assert answer.headers["Location"] == f"/claims/{driver.claim_id}"


async def test_all_of_a_filtered_list_is_counted_under_a_storm(web, service):
    for peril in ("hail", "hail", "fire"):
        await Driver(service).open(recent_claim(HO, peril=peril))
    fields = hidden_in(await web.get("/claims?peril=hail")) | {"to_catastrophe": "April hail"}
    assert "Tick the claims first" in (await web.post("/claims?peril=hail", data=fields)).text
    await web.post("/claims?peril=hail", data=fields | {"all": "yes"})

    async def counted():
        return "Claims 2 2 open" in text_of(await web.get("/reports?catastrophe=April hail"))

    await eventually(counted)


async def test_a_glance_at_a_batch_does_not_make_a_skipped_line_count_as_issued(
    client_as, driver, service
):
    await driver.open(recent_claim(TX, estimate_now()))
    web = await signed_in(await client_as("finance", FINANCE.name))
    async with service.pool.transaction() as db:
        await register.export(db, service.rules, FINANCE)
    await driver.send(command("hold_payments"))
    assert "Do not pay: on hold" in (await web.get("/register/1")).text
    await driver.send(command("lift_hold"))
    assert "Do not pay from this page" in (await web.get("/register/1")).text
    async with service.pool.transaction() as db:
        assert (await batch_lines.confirm(db, service.rules, 1, None, FINANCE)).unconfirmed == 1


async def test_an_adjuster_is_shown_no_machinery(client_as, driver):
    await driver.open(recent_claim(TX, estimate_now()))
    web = await signed_in(await client_as("adjuster"))
    for path in ("/", "/deadlines", f"/claims/{driver.claim_id}"):
        text = text_of(await web.get(path))
        assert not [
            word for word in ("Temporal", "SHA", "workflow", "indow", "America/") if word in text
        ]


async def test_the_next_approval_is_from_the_same_filtered_queue(web, service):
    ids = []
    for peril in ("hail", "fire", "hail"):
        large = recent_claim(HO, estimate_now(item("50000", "50000")), peril=peril)
        ids.append((await Driver(service).open(large, by=ADJUSTER)).claim_id)
    queue = await web.get("/approvals?peril=hail")
    path = html.unescape(re.search(r'href="([^"]*approve_payment[^"]*)"', queue.text)[1])
    answer = await submit(web, path, {"payment": f"{ids[0]}-P1"})
    assert answer.headers["Location"].startswith(f"/claims/{ids[2]}/do/approve_payment")


async def test_a_claim_that_a_colleague_took_first_is_not_taken_from_them(web, client_as, driver):
    await driver.open(recent_claim(TX))
    first = await signed_in(await client_as("adjuster", "Ann"))
    hidden = re.compile(r'type="hidden" name="(\w+)" value="(.*?)"')
    pages = [(each, dict(hidden.findall((await each.get("/")).text))) for each in (first, web)]
    path = f"/claims/{driver.claim_id}/do/assign_claim"
    _, late = [await each.post(path, data=entries) for each, entries in pages]
    assert (late.status_code, "Ann has taken this claim" in late.text) == (409, True)
    assert (await driver.view()).owner == "Ann"
