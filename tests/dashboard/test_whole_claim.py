"""Advances, bills, contents and payees, as people use them."""

import pytest
from playwright.async_api import expect

from tests.support.builders import (
    HO3,
    address,
    command,
    contents,
    days_ago,
    estimate_now,
    item,
    new_id,
    party,
    recent_claim,
)
from tests.support.pages import fill, press, signed_in, standing, submit, text_of

LIMITS = {"A": "300000", "C": "150000", "D": "60000"}


@pytest.fixture
async def web(client_as):
    return await signed_in(await client_as("supervisor", "Page User"))


async def confirmed(page):
    await press(page, "Continue")
    await press(page, "Confirm")


async def choose(page, action):
    await page.locator(".menu summary").click()
    await page.get_by_role("link", name=action).first.click()


async def test_a_water_loss_goes_from_a_hotel_advance_to_replaced_contents(page_as):
    page, loss = await page_as("adjuster"), days_ago(20)
    await page.goto("/open")
    await page.get_by_text("Everything else").click()
    typed = {
        "Claim number": new_id(),
        "Date of loss": loss,
        "Date reported": loss,
        "Peril": "Water",
    }
    typed |= {"Policy number": new_id(), "Form or endorsement": HO3, "Insured": "A Sample"}
    typed |= {"Property address": "1 Sample St, Exampleton, tx 75001"}
    typed |= {"Mortgagee": "Example Bank", "Loan number": "007", "Coverage A": "300000"}
    typed |= {"Coverage C": "150000", "Coverage D": "60000", "Deductible": "1000"}
    await fill(page, **typed)
    await page.locator('[name="policy.structures[0].replacement_cost"]').fill("300000")
    await page.get_by_text("Options").click()
    await page.get_by_label("Replacement cost on contents").check()
    await press(page, "Add a sublimit")
    await expect(page.get_by_role("textbox", name="Sublimit")).to_be_focused()
    await page.keyboard.type("mold")
    await fill(page, Amount="$2,000")
    await press(page, "Open the claim")

    await choose(page, "Pay an advance")
    asked = {"Coverage": "Coverage D: loss of use", "Amount": "1500", "What it is for": "Hotel"}
    await fill(page, **asked)
    await press(page, "Continue")
    await expect(page.get_by_text("to A Sample, by mail to A Sample, 1 Sample St")).to_be_visible()
    await press(page, "Confirm")
    await expect(standing(page)).to_contain_text("$1,500.00 of it ahead of the estimate")

    await page.get_by_role("link", name="Record the estimate").click()
    await press(page, "Add more lines")
    await fill(page, **{"Replacement cost, row 1": "5000", "ACV, row 1": "5000"})
    await page.get_by_label("More about row 1").first.click()
    await fill(page, Sublimit="Mold")
    await fill(page, **{"Kind, row 2": "Living expense", "Replacement cost, row 2": "900"})
    sofa = {"Structure, row 3": "None", "Replacement cost, row 3": "2000"}
    await fill(page, **sofa, **{"ACV, row 3": "1200"})
    await confirmed(page)
    payable = page.get_by_role("row", name="Payable to date")
    await expect(payable.get_by_role("cell")).to_have_text(
        ["$2,000.00", "$1,200.00", "$900.00", "$4,100.00"]
    )

    await page.get_by_role("link", name="Record replaced contents").click()
    await fill(page, **{"Replaced on": days_ago(1), "Spent on line 3": "1,9oo"})
    await press(page, "Continue")
    await expect(page.get_by_label("Spent on line 3")).to_have_attribute("aria-invalid", "true")
    await fill(page, **{"Spent on line 3": "1,900"})
    await confirmed(page)
    await expect(payable).to_contain_text("$4,800.00")


async def test_a_vendor_is_added_paid_directly_and_the_change_can_be_retracted(web, driver):
    await driver.open(recent_claim(HO3, command("hold_payments"), estimate_now()))
    here = f"/claims/{driver.claim_id}"
    at = {f"address.{name}": part for name, part in address("4 Trade Rd").items()}
    await submit(web, f"{here}/do/record_party", {"role": "vendor", "name": "Dry & Co", **at})
    assert f"{here}/do/direct_payment?vendor=Dry+%26+Co" in (await web.get(here)).text

    told = {"vendor": "Dry & Co", "way": "alone", "signed_on": str(days_ago(1))}
    assert "Tick the lines" in text_of(await submit(web, f"{here}/do/direct_payment", told))
    await submit(web, f"{here}/do/direct_payment", told | {"items": "1"})
    shown = text_of(await web.get(here))
    assert "To Dry & Co, by mail to Dry & Co, 4 Trade Rd" in shown
    assert "Retract the change" in shown


async def test_a_payment_outside_the_policy_names_its_payees_and_waits(web, driver):
    await driver.open(recent_claim(HO3, mortgagee="Example Bank"))
    path = f"/claims/{driver.claim_id}/do/pay_outside_policy"
    asked = {"amount": "750", "purpose": "compromise", "reason": "Agreed by letter"}
    assert "Tick a payee" in text_of(await submit(web, path, asked))
    await submit(web, path, asked | {"payees": "Sample Insured", "other_payee": "A Counsel"})
    [payment] = (await driver.view()).payments
    assert (payment.payees, payment.status) == (
        ("A Counsel", "Sample Insured"),
        "awaiting_approval",
    )


async def test_the_letter_gives_the_sum_and_the_reason_for_a_denied_line(web, driver):
    pipe = item("450", None, id="2", description="Pipe", denied="<b>Worn</b> out")
    await driver.open(recent_claim(HO3, estimate_now(item("20000", "12000"), pipe, contents())))
    letter = text_of(await web.get(f"/claims/{driver.claim_id}/letters/settlement"))
    assert "Denied lines -$450.00" in letter
    assert "Payable to date $11,000.00 $2,000.00 $13,000.00" in letter
    assert "Pipe ($450.00): <b>Worn</b> out" in letter


async def test_a_slip_in_a_partys_name_neither_adds_one_nor_overwrites_one(web, driver):
    await driver.open(recent_claim(HO3, party("vendor", "DryCo", address=address())))
    path, vendor = f"/claims/{driver.claim_id}/do/record_party", {"role": "vendor"}
    renamed = await submit(web, path, vendor | {"name": "DryCo Inc", "editing": "DryCo"})
    assert "To change a name, remove" in text_of(renamed)
    assert "on the claim already" in text_of(await submit(web, path, vendor | {"name": "dryco"}))
    assert "Name DryCo" in text_of(await web.get(f"/claims/{driver.claim_id}"))
