"""What a form asks for, and what it warns of."""

import re

import pytest

from tests.support.builders import (
    HO,
    HO3,
    TX,
    command,
    days_ago,
    estimate_now,
    item,
    recent_claim,
    structure,
)
from tests.support.pages import confirm, entries_in, send, text_of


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
