"""Opening a claim, and whose policy it is on."""

import re

import pytest

from tests.support.builders import (
    HO,
    HO3,
    address,
    days_ago,
    recent_claim,
)
from tests.support.pages import entries_in, send, text_of

OPENING = {
    "policy.number": "P-1",
    "policy.form": HO3,
    "policy.insureds[0].name": "Sample Insured",
    "policy.property_address": "1 Sample St, Apt 2, Exampleton, tx 75001",
    "policy.limits.A": "300,000",
    "policy.deductible": "1000",
    "policy.structures[0].functional_replacement_cost": "310,000",
    "loss.occurred_on": str(days_ago(3)),
    "loss.reported_on": str(days_ago(2)),
    "loss.peril": "hail",
}


@pytest.mark.parametrize(
    ("slip", "said"),
    [
        ({"policy.wind_hail_deductible": "2"}, "This is only $2.00; write 2% for a percentage"),
        ({"policy.deductible": "1"}, "This is only $1.00; give the whole amount in dollars"),
        ({"policy.property_address": "1 Sample St"}, "Give the street, city, state and ZIP code"),
        ({"policy.structures[0].roof_replaced_year": "12"}, "Enter the year in four digits"),
    ],
)
async def test_a_slip_in_opening_is_said_in_plain_words(web, slip, said):
    assert said in text_of(await send(web, await web.get("/open"), **OPENING | slip))


async def test_a_double_click_opens_one_claim_under_one_made_number(web, service):
    page = await web.get("/open")
    [path] = {(await send(web, page, **OPENING)).url.path for _ in "12"}
    policy = (await service.log.claim(path.removeprefix("/claims/"))).facts.policy
    assert (policy.structures[0].replacement_cost, policy.property_address.unit) == (
        310000,
        "Apt 2",
    )
    assert await service.pool.fetchval("SELECT count(*) FROM claims") == 1


async def filled_in(web, driver):
    lender = {"name": "Example Bank", "loan_number": "007", "address": address("9 Bank St")}
    named = {
        "insured": None,
        "insureds": [{"name": "Pia"}, {"name": "Quin"}],
        "mortgagees": [lender],
    }
    await driver.open(recent_claim(HO, number="P-1", ago=300, **named))
    loss = {name: value for name, value in OPENING.items() if name.startswith("loss.")}
    return await send(web, await web.get("/open"), look_up="", **loss, **{"policy.number": "p1"})


async def test_a_corrected_policy_number_keeps_nothing_of_the_policy_that_was_filled_in(
    web, driver
):
    page = await filled_in(web, driver)
    assert "It names Pia , Quin , Example Bank (9 Bank St" in text_of(page)
    page = await send(web, page, **{"policy.number": "P-2"})
    assert (page.url.path, entries_in(page)["loss.peril"]) == ("/open", ["hail"])
    assert not re.search("Pia|Quin|Bank|007|300000", page.text)


async def test_a_new_lender_does_not_inherit_the_old_ones_address(web, driver):
    page = await send(
        web, await filled_in(web, driver), **{"policy.mortgagees[0].name": "New Bank"}
    )
    assert text_of(page).count("This was filled in for 'Example Bank'") == 2  # and the loan


async def test_a_new_insured_does_not_inherit_the_old_ones_email(web, driver):
    named = {"insured": None, "insureds": [{"name": "Pia", "email": "pia@example.com"}]}
    await driver.open(recent_claim(HO, number="P-1", ago=300, **named))
    page = await send(web, await web.get("/open"), look_up="", **OPENING)
    page = await send(web, page, **{"policy.insureds[0].name": "Rex"})
    assert "This was filled in for 'Pia'" in text_of(page)


async def test_another_insured_on_a_known_policy_needs_a_second_click(web, driver):
    await driver.open(recent_claim(HO, number="P-1", insured="Pia", ago=300))
    page = await send(web, await web.get("/open"), **OPENING)
    assert (page.status_code, "on policy P-1 is for Pia." in page.text) == (409, True)
    assert "is open" in text_of(await send(web, page))


async def test_a_name_that_was_typed_over_shows_who_else_would_be_on_the_check(web, driver):
    page = await send(web, await filled_in(web, driver), **{"policy.insureds[0].name": "Rex"})
    assert "This one would be for Rex and Quin." in text_of(page)
    assert "This was filled in too." in text_of(page)
    page = await send(web, page, **{"policy.insureds[1].name": ""})
    assert ("is open" in text_of(page), "Quin" in page.text) == (True, False)


async def test_a_policy_whose_claims_disagree_is_not_filled_in_unremarked(web, driver):
    await driver.open(recent_claim(HO, number="P-1", insured="Bo", ago=900))
    page = await send(web, await filled_in(web, driver))
    assert "is for Bo. This one would be for Pia and Quin." in text_of(page)


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("P-1", "P-9", "on policy P-1 is for Pia."),
        ("P-8", "P-2", "on policy P-2 is for Bo."),
        ("P-8", "P-1", "Claim amended."),
        ("P-1", "p1", "Claim amended."),
        ("P-8", "P-9", "Claim amended."),
    ],
)
async def test_a_new_policy_number_is_held_against_other_claims(web, driver, old, new, told):
    for number, insured, ago in (("P-1", "Pia", 900), ("P-2", "Bo", 600), (old, "Pia", 20)):
        await driver.open(recent_claim(HO, number=number, insured=insured, ago=ago))
    page = await web.get(f"/claims/{driver.claim_id}/do/amend_claim?only=policy.number")
    assert told in text_of(await send(web, page, **{"policy.number": new}))
