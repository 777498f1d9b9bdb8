"""Forms that meet a slip, or a colleague."""

import html
import re

import pytest

from tests.support.builders import (
    HO,
    HO3,
    TX,
    address,
    amendment,
    command,
    days_ago,
    estimate_now,
    item,
    recent_claim,
    structure,
)
from tests.support.pages import entries_in, signed_in, text_of
from tests.support.people import hire


@pytest.fixture
async def web(client_as):
    return await signed_in(await client_as("adjuster"))


async def send(web, page, **typed):
    """As a browser sends it, with what was typed over its entries."""
    action = re.search(r'<main.*?<form[^>]*? action="(.*?)"', page.text, re.DOTALL)
    path = html.unescape(action[1]) if action else page.request.url
    return await web.post(path, data=entries_in(page) | typed, follow_redirects=True)


async def confirm(web, page):
    return await send(web, page, confirm=re.search(r'name="confirm" value="(.*?)"', page.text)[1])


async def test_a_second_click_on_an_amendment_keeps_the_colleagues_change(web, driver):
    await driver.open(file := recent_claim(HO, estimate_now()))
    page = await web.get(f"/claims/{driver.claim_id}/do/amend_claim")
    garage = structure("garage", "B", "private_garage")
    await driver.send(amendment(file, deductible="2500", structures=[structure(), garage]))

    page = await send(web, page, reason="A typo.", **{"policy.number": "P-9"})
    assert page.status_code == 409
    assert "Deductible: $1,000.00 to $2,500.00 Structure garage added" in text_of(page)
    page = await send(web, page)
    assert f"Policy number: {file['policy']['number']} to P-9 Confirm" in text_of(page)
    await confirm(web, page)
    policy = (await driver.service.log.claim(driver.claim_id)).facts.policy
    assert (policy.number, policy.deductible, len(policy.structures)) == ("P-9", 2500, 2)


async def test_two_peoples_changes_to_an_estimate_are_merged_by_line(web, driver):
    one, two, sofa = (
        item("9000", "6000"),
        item("500", "400", id="2"),
        item("800", "500", None, "3", None),
    )
    await driver.open(recent_claim(HO, estimate_now(one, two, sofa, item("40", "40", id="4"))))
    page = await web.get(f"/claims/{driver.claim_id}/do/record_estimate")
    await driver.send(
        estimate_now(item("9500", "6100"), sofa, item("40", "40", id="4"), item("70", "70", id="5"))
    )

    page = await send(web, page, **{"items[0].actual_cash_value": "6,200", "items[3].remove": "on"})
    assert "Meanwhile this was set to 6100.00. Yours is shown." in text_of(page)
    await confirm(web, await send(web, page))
    lines = (await driver.service.log.claim(driver.claim_id)).facts.estimate
    assert [(i.id, i.structure, i.replacement_cost, i.acv) for i in lines] == [
        ("1", "house", 9500, 6200),
        ("3", None, 800, 500),
        ("5", "house", 70, 70),
    ]


async def test_one_field_is_corrected_without_undoing_a_colleague(web, driver):
    await driver.open(file := recent_claim(HO))
    page = await web.get(f"/claims/{driver.claim_id}/do/amend_claim?only=policy.limits.C")
    await driver.send(amendment(file, deductible="2500"))
    await send(web, await send(web, page, **{"policy.limits.C": "90,000"}))
    policy = (await driver.service.log.claim(driver.claim_id)).facts.policy
    assert (policy.limits.C, policy.deductible) == (90000, 2500)


@pytest.mark.parametrize(
    ("form", "measure"), [(HO, "functional_replacement_cost"), (HO3, "replacement_cost")]
)
async def test_the_estimate_asks_for_a_missing_value_and_records_both_together(
    web, driver, form, measure
):
    await driver.open(recent_claim(form, house=structure(value=None)))
    line = {"items[0].replacement_cost": "20000", "items[0].actual_cash_value": "12000"}
    page = await send(web, await web.get(f"/claims/{driver.claim_id}/do/record_estimate"), **line)
    assert (page.status_code, text_of(page).count("80% test")) == (422, 1)
    preview = await send(web, page, **{f"policy.structures[0].{measure}": "$300,000"})
    for _ in "12":  # a double click
        assert "$11,000.00 was released" in text_of(await confirm(web, preview))
    assert len(await driver.events("claim_amended")) == 1


async def test_an_extension_assumes_no_form_and_shows_the_day_that_it_moves(web, driver):
    [window] = (await driver.open(recent_claim(TX, estimate_now()))).deadlines
    page = await web.get(f"/claims/{driver.claim_id}/do/request_extension")
    page = await send(web, page, mailed_on=str(days_ago(1)))
    assert (page.status_code, "Choose yes or no." in page.text) == (422, True)
    page = await send(web, page, on_insurer_form="yes")
    assert (await driver.view()).deadlines == [window]
    assert re.search(r"Check the effect.*Complete the repair \(house\) by", text_of(page))


@pytest.mark.parametrize(
    ("cost", "acv", "told"),
    [("2600", "1500", True), ("3600", "2500", True), ("2400", "2400", False)],
)
async def test_a_rise_that_ends_a_small_loss_says_so(web, driver, cost, acv, told):
    await driver.open(recent_claim(HO, estimate_now(item("2400", "1500"))))
    page = await web.get(f"/claims/{driver.claim_id}/do/add_to_estimate?line=1")
    line = {"items[0].replacement_cost": cost, "items[0].actual_cash_value": acv}
    text = text_of(await send(web, page, **line))
    assert ("It is no longer a small loss: its depreciation of $900.00" in text) == told


async def test_the_button_says_that_lines_would_be_removed(web, driver):
    await driver.open(recent_claim(HO, estimate_now(item("9000", "6000"), item("5", "4", id="2"))))
    page = await web.get(f"/claims/{driver.claim_id}/do/record_estimate")
    typed = {"items[0].actual_cash_value": "7004", "items[1].remove": "on"}
    assert "Confirm, remove 1 line and pay $1,000.00" in text_of(await send(web, page, **typed))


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


async def test_an_overpaid_claim_promises_only_what_would_be_paid(web, driver):
    await driver.open(recent_claim(TX, estimate_now()))
    view = await driver.send(estimate_now(item("20000", "9000")))
    assert (view.holdback, view.overpaid, view.holdback_to_pay) == (11000, 3000, 8000)
    here = f"/claims/{driver.claim_id}"
    assert "left to pay $8,000.00 $11,000.00 held back, less $3,000.00 paid" in text_of(
        await web.get(here)
    )
    assert "holding back up to $8,000.00 more" in text_of(
        await web.get(f"{here}/letters/settlement")
    )
    for name in ("settlement", "reminder"):
        text = text_of(await web.get(f"{here}/letters/{name}"))
        assert "the most that you can still receive is $8,000.00" in text
        assert not re.search(
            r"(receive up to|holding back|back up to|still recoverable \S+ \S+) \$11,000", text
        )


async def test_a_note_with_a_past_follow_up_keeps_its_text_and_records_nothing(web, driver):
    await driver.open(recent_claim(HO, command("add_note", text="First.")))
    page = await web.get(f"/claims/{driver.claim_id}/do/add_note")
    page = await send(web, page, text="Kept.", due_on=str(days_ago(5)))
    assert (page.status_code, entries_in(page)["text"]) == (422, ["Kept."])
    assert len(await driver.events("note_added")) == 1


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


async def test_another_insured_on_a_known_policy_needs_a_second_click(web, driver):
    await driver.open(recent_claim(HO, number="P-1", insured="Pia", ago=300))
    page = await send(web, await web.get("/open"), **OPENING)
    assert (page.status_code, "on policy P-1 is for Pia." in page.text) == (409, True)
    assert "is open" in text_of(await send(web, page))


async def test_the_estimate_asks_for_a_missing_limit_in_the_same_round(web, driver):
    await driver.open(recent_claim(HO, house=structure(value=None), limits={"A": "300000"}))
    lines = {
        f"items[{n}].{name}": "5000"
        for n in (0, 1)
        for name in ("replacement_cost", "actual_cash_value")
    }
    page = await web.get(f"/claims/{driver.claim_id}/do/record_estimate")
    page = await send(web, page, **lines, **{"items[1].structure": ""})
    assert "2 fields to mend" in text_of(page)
    terms = {
        "policy.structures[0].functional_replacement_cost": "300000",
        "policy.limits.C": "2000",
    }
    await confirm(web, await send(web, page, **terms))
    assert (await driver.view()).paid == 7000  # what is above the limit absorbs the deductible


async def test_a_persons_page_left_open_does_not_restore_their_authority(client_as, http):
    person, lead = (
        await hire(http, "Ann", authority="30000"),
        await signed_in(await client_as("supervisor", "Sue")),
    )
    page = await lead.get(f"/team/{person}")
    await http.post(f"/v1/people/{person}", json={"authority": "1000"})
    page = await send(lead, page, takes_claims="no")
    assert (entries_in(page)["authority"], entries_in(page)["takes_claims"]) == (
        ["1000.00"],
        ["no"],
    )
    assert entries_in(await send(lead, page, authority=""))["authority"] == [""]


async def test_a_name_that_was_typed_over_shows_who_else_would_be_on_the_check(web, driver):
    page = await send(web, await filled_in(web, driver), **{"policy.insureds[0].name": "Rex"})
    assert "This one would be for Rex and Quin." in text_of(page)
    assert "This was filled in too." in text_of(page)
    page = await send(web, page, **{"policy.insureds[1].name": ""})
    assert ("is open" in text_of(page), "Quin" in page.text) == (True, False)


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


async def test_a_policy_whose_claims_disagree_is_not_filled_in_unremarked(web, driver):
    await driver.open(recent_claim(HO, number="P-1", insured="Bo", ago=900))
    page = await send(web, await filled_in(web, driver))
    assert "is for Bo. This one would be for Pia and Quin." in text_of(page)


async def test_a_colleagues_advance_is_named_to_whoever_was_about_to_pay_it_too(web, driver):
    await driver.open(recent_claim(HO, insured="Pia"))
    page = await web.get(f"/claims/{driver.claim_id}/do/pay_advance")
    await driver.send(command("pay_advance", amount="3000", coverage="A", reason="Tarp."))
    page = await send(web, page, amount="3000", coverage="A", reason="Tarp.")
    assert "Meanwhile: $3,000.00 was released to Pia" in text_of(page)


async def test_a_new_insured_does_not_inherit_the_old_ones_email(web, driver):
    named = {"insured": None, "insureds": [{"name": "Pia", "email": "pia@example.com"}]}
    await driver.open(recent_claim(HO, number="P-1", ago=300, **named))
    page = await send(web, await web.get("/open"), look_up="", **OPENING)
    page = await send(web, page, **{"policy.insureds[0].name": "Rex"})
    assert "This was filled in for 'Pia'" in text_of(page)
