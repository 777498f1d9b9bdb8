"""The day's tasks in real Chromium, at a desk and on a phone, each within its clicks.

Following a link, pressing a button, choosing from a list, ticking and choosing files are each a
click. Typing is not.
"""

import io
import re
from dataclasses import dataclass

import pytest
from PIL import Image
from playwright.async_api import Page, expect

from store.carrier import register
from tests.support.builders import (
    HO,
    TX,
    address,
    command,
    days_ago,
    estimate_now,
    item,
    recent_claim,
)
from tests.support.desk import ADJUSTER, FINANCE
from tests.support.pages import fill, findings_on, standing
from tests.support.people import PASSWORD, until_owners_are
from tests.support.service import Driver
from tests.support.tables import EXAMPLES

CONFIRM = re.compile("^Confirm")


@dataclass
class Hand:
    page: Page
    clicks: int = 0

    async def click(self, name, role="button"):
        self.clicks += 1
        await self.page.get_by_role(role, name=name, exact=True).first.click()

    async def open(self, label):
        self.clicks += 1
        await self.page.get_by_label(label, exact=True).click()

    async def choose(self, label, option):
        self.clicks += 1
        await fill(self.page, **{label: option})

    async def pick(self, label, *files):
        self.clicks += 1
        await (
            self.page.get_by_label(label)
            .and_(self.page.locator("[type=file]"))
            .set_input_files(files)
        )

    async def sees(self, text):
        await expect(self.page.locator("main")).to_contain_text(text)

    async def examines(self):
        assert await findings_on(self.page) == []


@pytest.fixture(params=[1280, 375], ids=["desktop", "phone"])
def at(request, page_as):
    async def at(path, role="adjuster"):
        await (page := await page_as(role, width=request.param)).goto(path)
        return Hand(page)

    return at


def pdf(name):
    return {
        "name": name,
        "mimeType": "application/pdf",
        "buffer": b"%PDF-1.7 invented " + name.encode(),
    }


def photo(name, color):
    Image.new("RGB", (900, 600), color).save(saved := io.BytesIO(), "JPEG")
    return {"name": name, "mimeType": "image/jpeg", "buffer": saved.getvalue()}


async def test_a_claim_opens_from_a_dozen_fields_and_a_known_policy_fills_itself_in(at, driver):
    terms = {"insured": "Pat O'Sample", "mortgagee": "Example Bank", "property_address": address()}
    await driver.open(
        recent_claim(TX, number="TXH-1001", wind_hail_deductible="2%", ago=300, **terms)
    )
    hand = await at("/open")
    await expect(hand.page.locator("main :is(input, select, textarea):visible")).to_have_count(12)
    await hand.page.get_by_label("Policy number").fill("txh1001")
    await hand.page.keyboard.press("Tab")
    await hand.sees(f"filled in from claim {driver.claim_id}")
    await hand.examines()
    await fill(hand.page, **{"Date of loss": days_ago(3)})
    await hand.choose("Peril", "Hail")
    await hand.click("Open the claim")
    await hand.sees(re.compile(r"Claim \d{4}-\d{7} is open, and assigned to the adjuster."))
    earlier, new = [
        await driver.service.log.claim(each)
        for each in (driver.claim_id, hand.page.url.split("/")[-1])
    ]
    assert (new.facts.policy, hand.clicks) == (earlier.facts.policy, 2)


async def test_an_estimate_is_uploaded_and_paid_in_three_clicks_and_back_resends_nothing(
    at, driver
):
    await driver.open(recent_claim(TX))
    hand = await at(f"/claims/{driver.claim_id}")
    await hand.pick("The estimate's file", EXAMPLES / "estimate.csv")
    await hand.click("Read the file")
    await hand.sees("Check the effect")
    await hand.examines()
    await hand.click(CONFIRM)
    await hand.sees(
        f"Estimate recorded. ${(await paid(hand, driver)):,} was released to Sample Insured."
    )
    assert hand.clicks == 3
    await hand.page.go_back()
    await expect(hand.page.get_by_role("heading", name="Upload an estimate")).to_be_visible()


async def paid(hand, driver):
    await standing(hand.page).wait_for()
    return (await driver.view()).paid


async def test_the_estimate_is_read_on_the_claim_with_what_a_supplement_changed(at, driver):
    lines = [item("9000", "6000", description="Siding"), item("800", "500", None, "2", None)]
    await driver.open(recent_claim(HO, estimate_now(*lines)))
    await driver.send(
        command(
            "add_to_estimate",
            items=[item("9500", "6000", description="Siding"), item("70", "70", id="3")],
        )
    )
    hand = await at(f"/claims/{driver.claim_id}")
    estimate = hand.page.get_by_role("region", name="Estimate", exact=True)
    for text in (
        "Replacement cost $10,370.00",
        "House 2 lines, $9,570.00",
        "Contents 1 line",
        "Replacement cost: $9,000.00 to $9,500.00",
        "Added",
    ):
        await expect(estimate.get_by_text(text).first).to_be_visible()
    await hand.examines()


async def test_a_typo_is_fixed_where_it_is_shown_and_its_payments_follow(at, driver):
    await driver.open(
        recent_claim(
            HO,
            estimate_now(),
            command("pay_advance", coverage="C", amount="500"),
            insured="Pat Smaple",
        )
    )
    hand = await at(f"/claims/{driver.claim_id}")
    await hand.open("Edit: What happened")
    await hand.page.get_by_label("What happened optional").fill("A kitchen fire")
    await hand.examines()
    await hand.click("Save")
    await hand.sees("Description: none to A kitchen fire")
    assert hand.clicks == 2

    await hand.open("Edit: Pat Smaple")
    await fill(hand.page, Insured="Pat Sample")
    await hand.click("Save")
    await hand.sees("Insured, name: Pat Smaple to Pat Sample")
    await hand.click(CONFIRM)
    await standing(hand.page).wait_for()
    standing_payments = [each for each in (await driver.view()).payments if each.status != "voided"]
    assert ([each.payees for each in standing_payments], hand.clicks) == (
        [("Pat Sample",)] * 2,
        2 + 3,
    )


async def test_a_call_is_logged_on_the_claim_and_its_follow_up_is_done_from_my_work(at, driver):
    await driver.open(recent_claim(HO, estimate_now()))
    hand = await at(f"/claims/{driver.claim_id}")
    await fill(hand.page, **{"Note": "The roofer comes on Friday.", "Follow up on": days_ago(-2)})
    await hand.click("Add the note")
    note = hand.page.get_by_role("list", name="Latest notes").get_by_text("The roofer comes")
    assert ((await note.bounding_box())["y"] < 1500, hand.clicks) == (True, 1)
    await hand.click("My work", "link")
    await hand.sees("The roofer comes on Friday.")
    await hand.examines()
    await hand.click("Done")
    await hand.sees("Follow-up done.")
    assert (await driver.view()).follow_ups == []


async def test_finished_repairs_and_their_two_files_are_one_form(at, driver):
    await driver.open(recent_claim(TX, estimate_now()))
    hand = await at(f"/claims/{driver.claim_id}")
    await hand.click("Record finished repairs", "link")
    await hand.choose("What was repaired", "All that is left")
    await fill(hand.page, **{"Finished on": days_ago(2), "Amount spent": "20,000"})
    await hand.pick("Completion certificate", pdf("certificate.pdf"))
    await hand.pick("Final invoice", pdf("invoice.pdf"))
    await hand.click("Continue")
    await hand.sees("invoice.pdf (final invoice)")
    await hand.examines()
    await hand.click("Confirm and pay $8,000.00")
    await hand.sees("$8,000.00 was released to Sample Insured. 2 documents attached.")
    [done] = (await driver.view()).completions
    kept = await driver.service.pool.fetch("SELECT completion, kind FROM documents ORDER BY kind")
    assert ([tuple(each) for each in kept], hand.clicks) == (
        [(done.version, kind) for kind in done.documents],
        6,
    )


async def test_a_payment_is_approved_in_two_clicks_and_the_next_follows(at, service):
    drivers = [Driver(service), Driver(service)]
    for each, acv in zip(drivers, ("44680", "31000"), strict=True):
        await each.open(recent_claim(HO, estimate_now(item(acv, acv))), by=ADJUSTER)
    hand = await at("/approvals", "supervisor")
    await expect(hand.page.get_by_role("row", name=drivers[0].claim_id)).to_contain_text(
        re.compile(r"an adjuster.*today.*\$43,680.00", re.DOTALL)
    )
    await hand.examines()
    await hand.click(f"Review {drivers[0].claim_id}-P1", "link")
    await hand.sees("+$43,680.00")
    await hand.examines()
    await hand.click("Confirm and pay $43,680.00")
    await hand.sees("$43,680.00 was released")
    assert hand.clicks == 2
    await hand.click("Confirm and pay $30,000.00")
    await hand.sees("No payment waits for approval")
    assert [(await each.view()).paid for each in drivers] == [43680, 30000]


async def test_a_batch_is_seen_on_screen(at, driver, service):
    await driver.open(recent_claim(TX, estimate_now(), property_address=address()))
    async with service.pool.transaction() as db:
        await register.export(db, service.rules, FINANCE)
    hand = await at("/register", "finance")
    await hand.examines()
    await hand.click("Batch 1", "link")
    await expect(hand.page.get_by_role("row", name=driver.claim_id)).to_contain_text(
        re.compile(r"1 Sample St.*Unconfirmed.*\$11,000.00", re.DOTALL)
    )
    await hand.examines()
    assert hand.clicks == 1


async def test_photos_and_a_letter_are_attached_at_once_before_any_estimate(at, driver):
    await driver.open(recent_claim(TX))
    hand = await at(f"/claims/{driver.claim_id}")
    await hand.pick(
        "Add files", photo("north.jpg", "red"), photo("south.jpg", "blue"), pdf("letter.pdf")
    )
    await hand.click("Attach")
    await hand.sees("3 documents attached.")
    await (thumbnail := hand.page.get_by_role("img", name="south.jpg")).scroll_into_view_if_needed()
    await expect(thumbnail).to_have_js_property("naturalWidth", 320)
    assert hand.clicks == 2


async def test_a_supervisor_adds_a_person_gives_them_claims_and_removes_them(at, driver, http):
    await driver.open(recent_claim(HO))
    hand = await at("/team", "supervisor")
    await hand.click("Add a person", "link")
    await fill(
        hand.page, **{"Name": "Ann Sample", "Email": "ann@example.com", "Own authority": "$5,000"}
    )
    await hand.click("Add them")
    link = await hand.page.get_by_label("this link").input_value()
    await hand.examines()
    await hand.click("Claims", "link")
    await hand.open(f"Choose {driver.claim_id}")
    await hand.choose("Assign to", "Ann Sample")
    await hand.click("Change them")
    await until_owners_are(http, "Ann Sample")

    ann = await at(link, "viewer")
    await fill(ann.page, **{"New password": PASSWORD, "The same again": PASSWORD})
    await ann.examines()
    await ann.click("Save the password")
    await ann.sees(driver.claim_id)

    await hand.page.goto("/team/1")
    await hand.click("Remove", "link")
    await hand.click("End their access")
    await hand.sees("Ann Sample no longer has access.")
    await ann.page.reload()
    await ann.sees("Access token")
    await until_owners_are(http, "the supervisor")
