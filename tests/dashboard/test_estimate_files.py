from tests.support.builders import TX, recent_claim
from tests.support.estimates import SAMPLES
from tests.support.pages import fill, press


async def uploading(page_as, driver, file):
    await driver.open(recent_claim(TX))
    page = await page_as("adjuster")
    await page.goto(f"/claims/{driver.claim_id}/estimate-file")
    await page.get_by_label("Estimate").set_input_files(file)
    await press(page, "Read the file")
    return page


async def record(page, driver):
    await page.get_by_text("read: replacement cost").wait_for()
    await press(page, "Confirm")
    await page.get_by_text("Estimate recorded.").wait_for()
    return (await driver.service.log.claim(driver.claim_id)).facts.estimate


async def test_another_claims_pdf_is_asked_about_and_is_kept_once_recorded(page_as, driver):
    page = await uploading(page_as, driver, pdf := SAMPLES / "final-draft.pdf")
    await page.get_by_text("The file's claim number is EX-000-4738").wait_for()
    await press(page, "Continue")
    await page.get_by_text("Answer this to go on.").wait_for()
    await page.get_by_label("It is this claim's estimate").check()
    await press(page, "Continue")
    items = await record(page, driver)
    assert (len(items), all(item.room for item in items)) == (25, True)
    async with page.expect_download() as saving:
        await page.get_by_role("link", name="final-draft.pdf").click()
    assert (await (await saving.value).path()).read_bytes() == pdf.read_bytes()


async def test_an_invoice_is_paid_in_full_only_when_a_person_says_so(page_as, driver):
    page = await uploading(page_as, driver, SAMPLES / "invoice.csv")
    await fill(page, **{"Pay it in full?": "I will enter each line's ACV"})
    await press(page, "Continue")
    await page.get_by_text("Enter each line's ACV").wait_for()
    await press(page, "Continue")
    await page.get_by_text("Nothing was recorded.").wait_for()

    await page.goto(f"/claims/{driver.claim_id}/estimate-file")
    await page.get_by_label("Estimate").set_input_files(SAMPLES / "invoice.csv")
    await press(page, "Read the file")
    await fill(page, **{"Pay it in full?": "Take all $6,000.00 as ACV"})
    await press(page, "Continue")
    assert [item.acv for item in await record(page, driver)] == [6000]


async def test_a_strange_coverage_is_named_without_a_second_upload(page_as, driver, tmp_path):
    (file := tmp_path / "bid.csv").write_text('Desc,Coverage,RCV,ACV\nSofa,"<b>Z.9",9000,5000')
    page = await uploading(page_as, driver, file)
    await fill(page, **{"Which coverage is <b>Z.9?": "Contents"})
    await press(page, "Read the file")
    assert [item.kind for item in await record(page, driver)] == ["personal_property"]


async def test_hidden_rows_are_asked_about_without_a_second_upload(page_as, driver):
    page = await uploading(page_as, driver, SAMPLES / "hidden-row-no-total.xlsx")
    await fill(page, **{"Hidden or struck-through rows": "Skip them"})
    await press(page, "Read the file")
    assert len(await record(page, driver)) == 3


async def test_a_structure_that_the_policy_lacks_is_pointed_out_before_the_lines(
    page_as, driver, tmp_path
):
    (file := tmp_path / "bid.csv").write_text("Desc,Coverage,RCV,ACV\nFence,B,9000,5000")
    page = await uploading(page_as, driver, file)
    await page.get_by_label("Go on without adding the structure").check()
    link = await page.get_by_role("link", name="Add it in a new tab").get_attribute("href")
    assert (await page.request.get(link)).ok
    await press(page, "Continue")
    await page.get_by_role("link", name="Read it again, with other answers").click()
    await page.get_by_text("bid.csv is uploaded").wait_for()
