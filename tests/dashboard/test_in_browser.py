"""The dashboard in real Chromium."""

from playwright.async_api import expect

from cli.demo import load_demo
from store.people import tokens
from tests.support.builders import TX, command, days_ago, estimate_now, item, recent_claim
from tests.support.pages import fill, findings_on, is_too_wide, press, standing
from tests.support.tables import EXAMPLES

PDF = {"name": "invoice.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.7 invented"}
PAGES = [
    *("/", "/claims", "/deadlines", "/payments", "/attention", "/reports", "/team", "/team/add"),
    *("/team/2/remove", "/extend", "/declare", "/import", "/claims/nobody"),
    *("/claims/DEMO-16", "/claims/DEMO-04/documents", "/claims/DEMO-17"),
    *(f"/claims/DEMO-17/do/{name}" for name in ("record_estimate", "amend_claim", "record_party")),
    *(f"/claims/DEMO-17/do/{name}" for name in ("document_replacement", "direct_payment")),
    *("/claims/DEMO-17/letters/settlement", "/letters"),
]


async def test_a_texas_hail_claim_goes_from_opening_to_holdback_paid(page_as):
    page, loss = await page_as("adjuster"), days_ago(60)
    await page.goto("/")
    await expect(page.get_by_text("No claims yet")).to_be_visible()
    await page.get_by_role("link", name="Open a claim").click()
    typed = {"Date of loss": loss, "Date reported": loss, "Peril": "Hail"}
    typed |= {"Policy number": "P-1", "Endorsement": TX, "Insured": "Sample Insured"}
    typed |= {"Coverage A": "$300,000", "Deductible": "1,00", "Wind or hail deductible": "2%"}
    typed |= {"Cost to rebuild": "320,000.00"}
    await page.get_by_label("Deductible", exact=True).fill(typed.pop("Deductible"))
    await fill(page, **typed)
    await press(page, "Open the claim")

    deductible = page.get_by_label("Deductible", exact=True)
    await expect(deductible).to_have_accessible_description("Enter an amount, such as $1,250.00.")
    await expect(page.get_by_label("Coverage A", exact=True)).to_have_value("$300,000")
    await deductible.fill("$1,000.00")
    await press(page, "Open the claim")

    await page.get_by_role("link", name="Record the estimate").click()
    line = {
        "Kind, row 1": "Roof surface",
        "Replacement cost, row 1": "$20,000",
        "ACV, row 1": "9000",
        "Roofing": "Composition",
        "Year roof was replaced": loss.year - 12,
    }
    await fill(page, **line)
    await press(page, "Continue")
    await expect(page.get_by_role("row", name="Payable")).to_contain_text("+$6,800.00")
    await page.get_by_role("button", name="Confirm").dblclick()
    await expect(standing(page)).to_contain_text("Paid$6,800.00 Held back$7,200.00")

    await page.get_by_role("link", name="Record finished repairs").click()
    await fill(page, **{"Finished on": days_ago(2), "Amount spent": "$19,500.00"})
    await page.get_by_label("What was repaired").select_option(label="The roof only")
    await page.get_by_role("checkbox", name="Completion certificate").check()
    await press(page, "Continue")
    await press(page, "Confirm")
    await expect(standing(page)).to_contain_text("Send the final invoice")

    await page.get_by_role("link", name="Attach a document").click()
    await page.get_by_role("heading", name="Attach documents").wait_for()
    await fill(page, **{"Kind of document": "Final invoice"})
    await page.get_by_label("Files").set_input_files(PDF)
    await press(page, "Attach")
    await press(page, "Continue")
    await press(page, "Confirm")
    await expect(standing(page)).to_contain_text("Paid$13,500.00 Held back$0.00")
    await expect(
        page.get_by_role("region", name="Payments table").get_by_text("Released")
    ).to_have_count(2)
    async with page.expect_download() as saving:
        await page.get_by_role("link", name="invoice.pdf").click()
    assert (await (await saving.value).path()).read_bytes() == PDF["buffer"]


async def test_a_large_payment_is_approved_by_a_second_person(page_as, driver):
    first, second = await page_as("supervisor", "One"), await page_as("supervisor", "Two")
    await driver.open(recent_claim(TX))
    await first.goto(f"/claims/{driver.claim_id}/do/record_estimate")
    await fill(first, **{"Replacement cost, row 1": "290,000", "ACV, row 1": "280,000"})
    await press(first, "Continue")
    await expect(first.get_by_text("Awaiting approval")).to_be_visible()
    await press(first, "Confirm")
    await expect(standing(first)).to_contain_text("awaits a supervisor's approval")
    await expect(first.get_by_role("link", name="Approve payment")).to_have_count(0)
    await first.goto("/")
    await expect(first.get_by_role("link", name="Review")).to_have_count(0)

    await second.goto("/")
    await second.get_by_role("link", name="Review").click()
    await press(second, "Confirm")
    await expect(second.get_by_role("status")).to_contain_text("$279,000.00 was released")
    await second.goto(f"/claims/{driver.claim_id}")
    await expect(second.get_by_text("Approved by Two")).to_be_visible()
    assert (await driver.view()).paid == 279000


async def test_a_form_made_stale_by_a_colleague_says_so_and_keeps_what_was_typed(page_as, driver):
    page = await page_as("adjuster")
    await driver.open(recent_claim(TX, estimate_now()))
    await page.goto(f"/claims/{driver.claim_id}/do/record_estimate")
    await fill(page, **{"ACV, row 1": "13,000"})
    await press(page, "Continue")
    await page.get_by_role("button", name="Confirm").wait_for()
    await driver.send(estimate_now(item("20000", "12500")))
    await press(page, "Confirm")
    await expect(page.get_by_role("alert")).to_contain_text("A supervisor changed this claim")
    await expect(page.get_by_label("ACV, row 1")).to_have_value("13,000")
    assert (await driver.view()).paid == 11500


async def test_a_claim_can_be_found_and_noted_with_the_keyboard_alone(page_as, driver):
    await driver.open(recent_claim(TX, estimate_now(), insured="Keyboard Sample"))
    page = await page_as("adjuster")

    async def tab_to(target):
        await target.wait_for()
        for _ in range(60):
            await page.keyboard.press("Tab")
            if await target.evaluate("target => target === document.activeElement"):
                return
        raise AssertionError("Tab never reached it")

    await page.goto("/")
    await tab_to(page.get_by_label("Find a claim"))
    await page.keyboard.type("keyb\n")
    await tab_to(page.get_by_role("link", name=driver.claim_id))
    await page.keyboard.press("Enter")
    await tab_to(page.get_by_label("Note", exact=True))
    await page.keyboard.type("No mouse.")
    await tab_to(page.get_by_role("button", name="Add the note"))
    await page.keyboard.press("Enter")
    await expect(page.get_by_role("region", name="Audit trail table")).to_contain_text("No mouse.")


async def test_enter_in_a_previewed_form_previews_the_edit_and_pays_nothing(page_as, driver):
    page = await page_as("adjuster")
    await driver.open(recent_claim(TX, command("add_note", text="Opened.")))
    await page.goto(f"/claims/{driver.claim_id}/do/record_estimate")
    await fill(page, **{"Replacement cost, row 1": "9000"})
    for acv, payable in (("5000", "+$4,000.00"), ("6000", "+$5,000.00")):
        await fill(page, **{"ACV, row 1": acv})
        await page.keyboard.press("Enter")
        await expect(page.get_by_role("row", name="Payable")).to_contain_text(payable)
    assert (await driver.view()).paid == 0


async def test_every_page_fits_a_phone_and_has_no_serious_accessibility_finding(page_as, service):
    page, findings = await page_as("supervisor"), {}

    async def examine(name):
        findings[name] = await findings_on(page)
        await page.set_viewport_size({"width": 375, "height": 700})
        findings[name] += ["wider than a phone"] * await is_too_wide(page)
        await page.set_viewport_size({"width": 1280, "height": 800})

    await page.goto("/sign-in")
    await examine("signing in")
    await page.get_by_label("Access token").fill(
        await tokens.create(service.pool, "Sue", "supervisor")
    )
    await page.keyboard.press("Enter")
    await page.get_by_text("No claims yet").wait_for()
    await examine("empty")
    await load_demo(service)
    for path in PAGES:
        await page.goto(path)
        await examine(path)
    await page.goto("/claims/HAIL-04")
    await page.get_by_text("More", exact=True).click()
    assert (await page.locator(".menu .groups").bounding_box())["x"] >= 0
    await examine("menu")
    await page.goto("/open")
    await press(page, "Open the claim")
    await page.get_by_role("alert").wait_for()
    await examine("errors")
    assert {name: found for name, found in findings.items() if found} == {}


async def test_an_uploaded_estimates_guesses_can_be_corrected_before_it_is_recorded(
    page_as, driver
):
    page = await page_as("adjuster")
    await driver.open(recent_claim(TX))
    await page.goto(f"/claims/{driver.claim_id}/do/record_estimate")
    await page.get_by_role("link", name="Upload a file instead").click()
    await page.get_by_label("Estimate").set_input_files(EXAMPLES / "estimate.csv")
    await press(page, "Read the file")
    await expect(page.get_by_label("Kind, row 3")).to_have_accessible_description(
        "From the word 'gutter'"
    )
    await fill(page, **{"Kind, row 3": "Building"})
    await press(page, "Preview again")
    await press(page, "Confirm")
    await expect(standing(page)).to_contain_text("Paid$9,392.24")
    assert (await driver.events("estimate_recorded"))[0].data.items[2].kind == "building"
