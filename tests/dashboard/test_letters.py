"""Writing to the insured, and dealing with their answer."""

import html
import re
from datetime import UTC, datetime, timedelta

import pytest
from playwright.async_api import expect

from domain.values.actors import THE_INSURED
from tests.support.builders import (
    TX,
    WA,
    command,
    days_ago,
    estimate,
    estimate_now,
    improvement,
    item,
    reachable,
    recent_claim,
    repairs_finished,
    submission,
)
from tests.support.mail import LINK, until_letters_are, words_of
from tests.support.pages import (
    confirm,
    entries_in,
    fill,
    findings_on,
    send,
    standing,
    text_of,
)
from tests.support.service import eventually

RECEIPT = {"name": "receipt.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.7 invented"}


@pytest.fixture
def configured(mail):
    return mail.settings | {"automatic_letters": {"reminder"}, "portal_url": "http://holdback"}


async def accept(web, page):
    """Presses the first button under "From the insured"."""
    form = page.text.partition('id="submissions"')[2].partition("</form>")[0]
    entries = dict(re.findall(r'name="(\w+)" value="(.*?)"', form))
    return await web.post(re.search(r'action="(.*?)"', form)[1], data=entries)


async def test_a_reminders_link_leads_from_a_phone_to_the_holdback_paid(
    page_as, browser, mail, driver, http
):
    desk = await page_as("adjuster")
    await desk.goto("/")
    file = recent_claim(TX, estimate_now(), ago=150, **reachable())
    await driver.open(file | {"commands": [*file["commands"], command("acknowledge_claim")]})
    await driver.send(command("assign_claim", owner="the adjuster"))
    await driver.skip_to(datetime.now(UTC) + timedelta(days=4))
    [reminder] = await eventually(lambda: mail.taken)

    phone = await (await browser.new_context(viewport={"width": 375, "height": 700})).new_page()
    await phone.goto(LINK.search(reminder.text)[0].replace("http://holdback/", desk.url))
    await expect(phone.get_by_role("main")).to_contain_text("Held back$8,000.00")
    assert await findings_on(phone) == []
    await phone.get_by_role("link", name="My repairs are finished").click()
    await fill(phone, **{"When was it finished": days_ago(1), "What did that work cost": "19,500"})
    await phone.get_by_label("Paid receipts").set_input_files(RECEIPT)
    assert await findings_on(phone) == []
    await phone.get_by_role("button", name="Send").click()
    await expect(phone.get_by_role("status")).to_contain_text("We received this")

    await eventually(lambda: driver.events("submission_received"))
    await desk.reload()
    await desk.get_by_role("link", name="Review").click()
    await expect(desk.get_by_role("region", name="From the insured")).to_contain_text("receipt.pdf")
    await expect(standing(desk)).to_contain_text("Paid$11,000.00")
    await desk.get_by_role("button", name="Accept and pay $7,500.00").dblclick()
    await expect(standing(desk)).to_contain_text("Paid$18,500.00 Held back$0.00")
    await phone.reload()
    await expect(phone.get_by_role("main")).to_contain_text("Paid so far$18,500.00")
    await phone.context.close()


async def test_only_the_words_that_were_previewed_are_sent_and_only_once(web, http, mail, driver):
    await driver.open(recent_claim(TX, estimate_now(), ago=5, **reachable()))
    assert "Write the acknowledgment" in text_of(await web.get(f"/claims/{driver.claim_id}"))
    page = await web.get(f"/claims/{driver.claim_id}/letters/acknowledgment")
    assert "emailed to insured@example.com . It meets our duty: acknowledge" in text_of(page)
    assert "DRAFT" in words_of((await send(web, page, draft="")).content)

    await driver.send(estimate_now(item("30000", "12000")))
    page = await confirm(web, page)
    assert ("The letter has changed" in page.text, "$18,000.00" in page.text) == (True, True)
    for _ in range(2):
        assert "is being emailed to insured@example.com" in (await confirm(web, page)).text
    [letter] = await until_letters_are(http, driver.claim_id, "emailed")
    shown = await web.get(f"/claims/{driver.claim_id}/emails/{letter['number']}")
    assert LINK.search(mail.taken[0].text)[0] in shown.text


async def test_a_denial_asks_for_its_clause_and_can_be_printed_and_withdrawn(web, http, driver):
    await driver.open(recent_claim(TX, command("deny_claim", reason="<b>Flood</b>")))
    here = f"/claims/{driver.claim_id}"
    assert "Write the denial" in text_of(await web.get(here))
    page = await send(web, await web.get(f"{here}/letters/denial"))
    assert (page.status_code, "the letter must give it" in page.text) == (422, True)
    page = await send(web, page, clause="Exclusion 3")
    assert ("no postal address" in page.text, "<b>Flood" in page.text) == (True, False)
    assert "Write the denial" not in text_of(await confirm(web, page))

    assert "Batch 1 has 1 letter" in (await send(web, await web.get("/letters"))).text
    assert "<b>Flood</b>" in words_of((await web.get("/letters/batches/1")).content)
    withdraw = re.search(r'href="(\S+withdraw_letter\S+)"', (await web.get(here)).text)[1]
    assert "Write the denial" in text_of(await send(web, await web.get(withdraw), reason="Typo"))


async def test_recording_it_with_changes_keeps_the_day_that_it_arrived(web, driver):
    await driver.open(recent_claim(WA, estimate(item("20000", "12000"), on=days_ago(170)), ago=190))
    said = repairs_finished(days_ago(20), "1950", on=days_ago(15))
    [sent] = (await driver.send(said, THE_INSURED)).submissions
    page = await web.get(f"/claims/{driver.claim_id}/do/document_completion?submission={sent.id}")
    entries = entries_in(page)
    assert (entries["on"], entries["spent"]) == ([str(days_ago(15))], ["1950.00"])
    await confirm(web, await send(web, page, spent="19500"))
    view = await driver.view()
    assert (view.paid, view.submissions[0].status) == (18500, "closed")


async def test_accepting_shows_the_amount_again_if_it_has_changed(web, driver):
    await driver.open(recent_claim(TX, estimate_now()))
    await driver.send(repairs_finished(days_ago(2), "20000"), THE_INSURED)
    page = await web.get(f"/claims/{driver.claim_id}")
    await driver.send(estimate_now(item("18000", "12000")))
    assert (await accept(web, page)).status_code == 409
    assert (await driver.view()).paid == 11000


async def test_a_timely_message_is_accepted_as_notice_or_as_what_it_tells_of(web, driver):
    started = improvement(days_ago(80), "200000", on=days_ago(1))
    await driver.open(recent_claim(WA, estimate_now(), started, ago=60, limits={"A": "17000"}))
    await driver.send(submission("papers", note="We built a deck."), THE_INSURED)
    page = await web.get(f"/claims/{driver.claim_id}")
    assert "It came in time for: claim the holdback" in text_of(page)
    assert ">Accept as a claim for the holdback<" in page.text

    form = await web.get(
        html.unescape(re.search(r'href="(\S+report_improvement\?submission\S+)"', page.text)[1])
    )
    await confirm(web, await send(web, form))
    statuses = {each.name: each.status for each in (await driver.view()).deadlines}
    assert statuses == {"report_improvement": "met", "claim_holdback": "open"}

    page = await web.get(f"/claims/{driver.claim_id}")
    await accept(web, page)
    assert {each.status for each in (await driver.view()).deadlines} == {"met"}


async def test_the_preview_names_the_holdback_that_a_low_cost_gives_up(web, driver):
    await driver.open(recent_claim(TX, estimate_now()))
    await driver.send(repairs_finished(days_ago(2), "12000"), THE_INSURED)
    page = await web.get(f"/claims/{driver.claim_id}")
    assert "gives up $8,000.00 of what is held back" in text_of(page)
