from datetime import UTC, datetime, timedelta

import httpx
import pytest

from domain.claim.draft import Occasion
from domain.commands import parse_claim_file
from domain.decide import open_claim
from portal.app import create_portal
from portal.pages import MOST_SENT_BYTES
from service.connections import open_records
from store.carrier import inbox_queue
from store.mail import incoming, links
from tests.support.builders import TX, WA, command, days_ago, estimate_now, recent_claim
from tests.support.desk import SUPERVISOR
from tests.support.mail import words_of
from tests.support.pages import text_of
from tests.support.service import eventually

RECEIPT = ("paid_receipts", ("receipt.pdf", b"%PDF-1.7 invented"))
FINISHED = {"work": "all:house", "done_on": str(days_ago(2)), "spent": "$19,500"}


async def submissions(driver, count=1):
    async def are_logged():
        return len(found := (await driver.view()).submissions) == count and found

    return await eventually(are_logged)


async def test_finished_repairs_arrive_once_with_their_good_files_and_pay_nothing(
    phone, http, link_to, driver
):
    link = await link_to(recent_claim(TX, estimate_now()))
    files = [RECEIPT, ("photo", ("<b>roof</b>.jpg", b"MZ not a picture"))]
    typed = FINISHED | {"note": "Done.\r\n\0", "as_our_form": "true", "on": "2020-01-01"}
    for _ in range(2):  # a double tap
        text = text_of(await phone.post(f"{link}/send/repairs_finished", data=typed, files=files))
        assert "<b>roof</b>.jpg: it is not a photo or a PDF." in text
        assert (
            text.count("Word that repairs are finished, at a cost of $19,500.00, with 1 file") == 1
        )

    [sent], view = await submissions(driver), await driver.view()
    assert (sent.spent, sent.documents, sent.note) == (19500, ("paid_receipts",), "Done.")
    assert (sent.received_on, view.paid, view.completions) == (view.as_of, 11000, [])
    path = f"/v1/claims/{view.claim_id}/documents/{sent.files[0]}"
    assert (await http.get(path)).content == RECEIPT[1][1]
    assert (await driver.send(command("accept_submission", submission=sent.id))).paid == 18500
    assert "Recorded on your claim" in text_of(await phone.get(link))


async def test_a_mistake_is_explained_and_what_was_typed_is_kept(phone, link_to, service):
    link = await link_to(recent_claim(TX, estimate_now()))
    for typed, says in [
        ({"spent": "19.500"}, "Enter an amount"),
        ({"spent": "-5"}, "Enter an amount"),
        ({"done_on": str(days_ago(-3))}, "still to come"),
        ({"done_on": str(days_ago(50))}, "before your loss"),
        ({"done_on": "last week"}, "Choose the date"),
        ({"work": "all:shed"}, "Choose what the work is for"),
        ({"note": "x" * 2001}, "Keep your message"),
    ]:
        said = FINISHED | {"note": "Kept."} | typed
        page = await phone.post(f"{link}/send/repairs_finished", data=said, files=[RECEIPT])
        assert (page.status_code, says in page.text, said["note"] in page.text) == (422, True, True)
    assert (await phone.post(f"{link}/send/papers")).status_code == 422
    assert (await phone.post(f"{link}/send/amend_claim")).status_code == 404
    too_long = {"Content-Length": str(MOST_SENT_BYTES + 1)}
    assert (await phone.post(f"{link}/send/papers", headers=too_long)).status_code == 413
    assert await service.pool.fetchval("SELECT count(*) FROM inbox") == 0


async def test_uploads_have_a_limit_that_does_not_stop_a_notice(
    phone, link_to, driver, service, monkeypatch
):
    monkeypatch.setattr(incoming, "MOST_FILES", 1)
    monkeypatch.setattr(incoming, "MOST_A_DAY", 2)
    link = await link_to(recent_claim(WA, estimate_now()))
    sends = [
        ("papers", [RECEIPT]),
        ("papers", [("photo", ("more.pdf", b"%PDF-more"))]),
        ("holdback_notice", None),
        ("more_time", None),
    ]
    answers = [await phone.post(f"{link}/send/{kind}", files=files) for kind, files in sends]
    assert [each.status_code for each in answers] == [303, 429, 303, 429]
    assert [each.kind for each in await submissions(driver, 2)] == ["papers", "holdback_notice"]
    assert await service.pool.fetchval("SELECT count(*) FROM documents") == 1


async def test_it_arrives_and_is_shown_while_no_worker_runs(settings):
    async with open_records(settings) as records:
        file = parse_claim_file(recent_claim(WA, estimate_now()))
        opened = open_claim(file, Occasion(datetime.now(UTC), SUPERVISOR))
        async with records.log.appending(None, opened) as db:
            await links.add(
                db, secret := links.new_secret(), opened.claim, days_ago(-1), SUPERVISOR
            )
        transport = httpx.ASGITransport(create_portal(records))
        phone = httpx.AsyncClient(transport=transport, follow_redirects=True)
        page = await phone.post(links.url_of("http://portal", secret) + "/send/holdback_notice")
        assert "We received this on" in page.text
        [waiting] = await inbox_queue.waiting_for(records.pool, file.claim_id, 9, True)
        assert f'"on":"{opened.settlement.as_of}"' in waiting.body


@pytest.mark.parametrize(
    ("configured", "says", "added"),
    [
        ({}, "does not replace the form", 0),
        ({"accept_page_extension": True}, "We count this page as our extension form", 180),
    ],
)
async def test_texas_gets_the_form_to_print_and_the_carrier_may_take_the_page_for_it(
    phone, link_to, driver, says, added
):
    link = await link_to(recent_claim(TX, estimate_now()))
    assert says in text_of(await phone.get(f"{link}/send/more_time"))
    assert "ask for the extension" in words_of((await phone.get(f"{link}/extension-form")).content)
    await phone.post(f"{link}/send/more_time")
    [sent], before = await submissions(driver), (await driver.view()).deadlines[0].due_on
    view = await driver.send(command("accept_submission", submission=sent.id))
    assert view.deadlines[0].due_on - before == timedelta(days=added)

    link = await link_to(recent_claim(WA, estimate_now()))
    assert "only if we agree" in text_of(await phone.get(f"{link}/send/more_time"))
    assert (await phone.get(f"{link}/extension-form")).status_code == 404


async def test_what_was_closed_can_be_sent_again_and_a_refusal_is_shown(phone, link_to, driver):
    link = await link_to(recent_claim(TX, estimate_now()))
    await phone.post(f"{link}/send/more_time")
    await driver.send(command("close_submission", submission=(await submissions(driver))[0].id))
    await phone.post(f"{link}/send/more_time")
    again = command("accept_submission", submission=(await submissions(driver, 2))[1].id)
    await driver.send([again, command("refuse_extension", reason="SECRET")])
    text = text_of(await phone.get(link))
    assert ("could not agree to more time" in text, "mail our form by" in text) == (True, True)
    assert "SECRET" not in text
