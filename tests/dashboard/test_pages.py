import asyncio
import html
import re

import pytest
from temporalio.client import Client

from cli.demo import demo_claims
from domain.commands import COMMAND_TYPES
from service.embedded.process import free_port
from tests.support.builders import (
    HO,
    TX,
    WA,
    address,
    command,
    completion_now,
    days_ago,
    estimate_now,
    item,
    new_id,
    recent_claim,
    structure,
)
from tests.support.pages import hidden_in, signed_in, submit, text_of
from tests.support.service import Driver

HOSTILE = '=1+1<script>alert("x")</script>'


@pytest.fixture
async def web(client_as):
    return await signed_in(await client_as("supervisor", "Page User"))


def offered(page):
    return set(re.findall(r"/do/(\w+)", page.text))


async def test_every_link_on_the_demo_leads_to_a_page_in_which_names_stay_text(web, http):
    await http.post(
        "/v1/people", json={"name": HOSTILE, "email": "a@example.com", "role": "adjuster"}
    )
    for file in demo_claims(days_ago(0)):
        file.pop("owner", None)
        file["commands"] += [
            command("add_note", text=HOSTILE),
            command("assign_claim", owner=HOSTILE),
            command("name_catastrophe", catastrophe=HOSTILE),
            command("set_follow_up", due_on=str(days_ago(-1)), text=HOSTILE),
        ]
        file["policy"] |= {"insured": HOSTILE, "mortgagee": HOSTILE}
        file["policy"] |= {"insureds": None, "mortgagees": None, "property_address": None}
        if "parties" in file:
            file["policy"]["property_address"] = address(HOSTILE) | {"city": HOSTILE}
            file["parties"][0] |= {"name": f"{HOSTILE} Co", "phone": HOSTILE}
        assert (await http.post("/v1/claims", json=file | {"claim_id": new_id()})).is_success

    seen, waiting = {"/"}, ["/"]
    while waiting:
        page = await web.get(path := waiting.pop())
        assert page.status_code == 200, path
        if "html" in page.headers["content-type"]:
            assert "<script>alert" not in page.text, path
            links = {html.unescape(link) for link in re.findall(r'href="(/[^"#]*)', page.text)}
            if (
                "?" not in path or "task=" in path
            ):  # every sorting of every filter would be thousands
                waiting += links - seen
                seen |= links
    assert {"settlement", "reminder", "lapse", "extension"} <= {
        path.split("/")[-1] for path in seen
    }
    assert ",\"'=1+1<script>" in (await web.get("/claims.csv")).text


async def test_only_what_the_form_stage_and_role_allow_is_offered(web, client_as, service):
    texas, ohio = Driver(service), Driver(service)
    await texas.open(recent_claim(TX))
    await ohio.open(recent_claim(HO, estimate_now()))
    adjuster, viewer = [await signed_in(await client_as(role)) for role in ("adjuster", "viewer")]

    assert not offered(await web.get(f"/claims/{texas.claim_id}")) & {
        "elect_acv",
        "document_completion",
    }
    path = f"/claims/{ohio.claim_id}"
    assert offered(await web.get(path)) - offered(await adjuster.get(path)) == {
        "agree_extension",
        "confirm_payment",
        "pay_outside_policy",
    }
    assert offered(await viewer.get(path)) == set()
    assert (await viewer.get(f"{path}/do/add_note")).status_code == 403
    await ohio.send(command("deny_claim"))
    assert "record_estimate" not in offered(await web.get(path))


async def test_a_double_click_acts_once(web, driver):
    await driver.open(recent_claim(TX))
    path = f"/claims/{driver.claim_id}/do/add_note"
    fields = hidden_in(await web.get(path)) | {"text": "Once."}
    answers = [
        *await asyncio.gather(*(web.post(path, data=fields) for _ in "123")),
        await web.post(path, data=fields),
    ]
    assert [answer.status_code for answer in answers] == [303] * 4
    assert len(await driver.events("note_added")) == 1


async def test_confirming_an_edited_form_previews_it_again(web, driver):
    await driver.open(recent_claim(TX, estimate_now()))
    path = f"/claims/{driver.claim_id}/do/record_prior_payment"
    preview = await submit(web, path, {"amount": "$1,250.00", "reference": "r"}, confirm=False)
    edited = await web.post(path, data=hidden_in(preview) | {"amount": "$9,000", "reference": "r"})
    assert "+$9,000.00" in text_of(edited)
    assert (await driver.view()).paid == 11000


@pytest.mark.parametrize("name", ["amend_claim", "record_estimate"])
async def test_a_form_sent_as_it_opened_changes_no_fact(page_as, driver, name):
    garage = structure(
        "garage", "B", "private_garage", permanent_foundation_and_roof=False, insured_interest="9"
    )
    items = [
        item("9000", None, depreciation="100", functional_cost="8000"),
        item("50", "5", "jewelry", "2", None),
    ]
    await driver.open(
        recent_claim(TX, estimate_now(*items), others=[garage], wind_hail_deductible="2%")
    )
    before, page = await driver.service.log.claim(driver.claim_id), await page_as("adjuster")
    await page.goto(f"/claims/{driver.claim_id}/do/{name}")
    if name == "amend_claim":
        await page.get_by_label("Reason").fill("No change.")
    await page.get_by_role("button", name="Continue").click()
    await page.get_by_role("region", name="Where the claim stands").wait_for()
    after = await driver.service.log.claim(driver.claim_id)
    assert (after.facts.policy, after.facts.loss) == (before.facts.policy, before.facts.loss)
    assert [
        (i.id, i.kind, i.structure, i.functional_cost, i.acv) for i in after.facts.estimate
    ] == [
        ("1", "building", "house", 8000, 8900),
        ("2", "jewelry", None, 50, 5),
    ]


async def test_each_other_form_sends_its_command(web, driver):
    await driver.open(recent_claim(WA, estimate_now()))
    day, why, first = str(days_ago(3)), {"reason": "x"}, {"payment": f"{driver.claim_id}-P1"}
    steps = {
        "contract_repair": {"contracted_on": day, "same_use": "yes"},
        "claim_holdback": {},
        "decline_repair": {},
        "acknowledge_claim": {},
        "record_proof_of_loss": {},
        "finish_investigation": {},
        "notify_more_time": why,
        "accept_claim": {},
        "suspect_arson": why,
        "designate_catastrophe": why,
        "prove_deductible_paid": {},
        "report_improvement": {"id": "deck", "started_on": day, "value": "5,000"},
        "request_extension": {"mailed_on": day, "on_insurer_form": "no"},
        "refuse_extension": why,
        "agree_extension": {"deadline": "claim_holdback", "until": "2150-01-01", **why},
        "hold_payments": why,
        "lift_hold": why,
        "void_payment": first | why,
        "reissue_payment": first,
        "confirm_payment": {"payment": f"{driver.claim_id}-P2", "status": "issued"},
        "retract": {"version": "2", **why},
        "record_recovery": {"amount": "$5", "reference": "r"},
        "withdraw_claim": why,
        "reopen_claim": why,
        "deny_claim": why,
    }
    for name, fields in steps.items():
        answer = await submit(web, f"/claims/{driver.claim_id}/do/{name}", fields)
        assert answer.status_code == 303, text_of(answer)
        assert await driver.events(COMMAND_TYPES[name].recorded_as)


async def test_the_claim_shows_as_of_a_past_day(web, driver):
    await driver.open(recent_claim(TX, estimate_now() | {"on": str(days_ago(5))}, completion_now()))
    past = await web.get(f"/claims/{driver.claim_id}", params={"as_of": str(days_ago(4))})
    assert "Held back $8,000.00" in text_of(past)
    assert offered(past) == set()


async def test_the_claim_page_shows_the_workflow_and_survives_without_temporal(
    web, driver, service
):
    await driver.open(recent_claim(TX, estimate_now()))
    assert "State Running" in text_of(await web.get(f"/claims/{driver.claim_id}"))
    service.gateway.temporal = await Client.connect(f"127.0.0.1:{free_port()}", lazy=True)
    text = text_of(await web.get(f"/claims/{driver.claim_id}"))
    assert "Temporal is not answering" in text
    assert "Held back $8,000.00" in text


async def test_letters_give_the_money_and_the_dates(web, driver):
    [window] = (await driver.open(recent_claim(TX, estimate_now()))).deadlines
    last_day = f"{window.due_on:%B} {window.due_on.day}, {window.due_on.year}"
    for name, says in {
        "settlement": "$11,000.00 is payable",
        "reminder": "We are holding back $8,000.00",
        "extension": "can be used once.",
    }.items():
        text = text_of(await web.get(f"/claims/{driver.claim_id}/letters/{name}"))
        assert says in text
        assert last_day in text
    assert (await web.get(f"/claims/{driver.claim_id}/letters/lapse")).status_code == 409
