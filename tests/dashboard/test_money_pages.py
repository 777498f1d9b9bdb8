"""Doubts, invoices, supplements, pausing and reconciling, as people use them."""

import html
import re
from typing import get_args

import pytest

from dashboard.tasks import TASKS
from domain.claim.tasks import TaskKind
from tests.support.builders import (
    TX,
    amendment,
    command,
    completion_now,
    days_ago,
    estimate_now,
    item,
    on_payment,
    recent_claim,
)
from tests.support.desk import ADJUSTER
from tests.support.pages import hidden_in, signed_in, standing, submit, text_of
from tests.support.register import confirm, export
from tests.support.service import Driver, eventually

LINES = estimate_now(
    item("15000", "10000", id="1", description="Rebuild"),
    item("5000", "5000", id="2", description="Drying"),
)
INVOICE = {"structure": "house", "completed_on": str(days_ago(1)), "documents": "paid_receipts"}


@pytest.fixture
async def web(client_as):
    return await signed_in(await client_as("adjuster", "Page User"))


def link(page, label):
    found = re.search(rf'href="([^"]*)">{re.escape(label)}<', page.text)
    return found and html.unescape(found[1])


def test_every_kind_of_task_has_its_queue():
    assert set(TASKS) == set(get_args(TaskKind))


@pytest.mark.parametrize("scope", [{}, {"part": "lines"}, {"part": "all", "items": "1"}])
async def test_an_invoice_is_not_recorded_until_it_says_what_it_is_for(web, driver, scope):
    await driver.open(recent_claim(TX, LINES))
    path = f"/claims/{driver.claim_id}/do/document_completion"
    answer = await submit(web, path, INVOICE | {"spent": "15000"} | scope)
    assert (answer.status_code, 'id="part-error"' in answer.text) == (422, True)


async def test_an_invoice_taken_for_the_whole_house_shows_its_doubt_and_is_corrected(
    page_as, driver
):
    await driver.open(recent_claim(TX, LINES))
    page = await page_as("adjuster")
    await page.goto(f"/claims/{driver.claim_id}/do/document_completion")
    await page.get_by_label("What was repaired").select_option("all")
    await page.get_by_text("2 of these lines, estimated at $20,000.00").wait_for()
    await page.get_by_label("Finished on").fill(str(days_ago(1)))
    await page.get_by_label("Amount spent").fill("15,000")
    await page.get_by_role("checkbox", name="Paid receipts").check()
    await page.get_by_role("button", name="Continue").click()
    await page.get_by_text("$5,000.00 of them is not paid").wait_for()
    await page.get_by_role("button", name="Confirm").click()

    await page.get_by_role("link", name="Correct the repairs").click()
    await page.get_by_role("checkbox", name="1", exact=True).check()
    await page.get_by_role("button", name="Continue").click()
    await page.get_by_text("Until now it was $15,000.00 on 2 lines").wait_for()
    await page.get_by_role("button", name="Confirm").click()
    await standing(page).wait_for()
    view = await driver.view()
    assert (view.payable, view.doubts, view.completions[0].items) == (19000, [], ["1"])


async def test_adding_a_document_to_an_invoice_leaves_its_doubt_standing(page_as, driver):
    view = await driver.open(recent_claim(TX, LINES, completion_now(spent="16000")))
    page = await page_as("adjuster")
    query = f"correct={view.completions[0].version}&document=final_invoice"
    await page.goto(f"/claims/{driver.claim_id}/do/document_completion?{query}")
    await page.get_by_role("button", name="Continue").click()
    await standing(page).wait_for()
    assert (await driver.view()).doubts == view.doubts != []


@pytest.mark.parametrize(
    ("way", "says", "lines"),
    [
        ("Add its lines", "1 line would change", ["1", "2", "3"]),
        ("Replace every line", "2 lines would change", ["1"]),
    ],
)
async def test_an_upload_asks_whether_to_add_or_replace_and_shows_what_changes(
    page_as, driver, tmp_path, way, says, lines
):
    (file := tmp_path / "supplement.csv").write_text("Description,RCV,ACV\nPaint,2500,1500\n")
    await driver.open(recent_claim(TX, LINES))
    page = await page_as("adjuster")
    await page.goto(f"/claims/{driver.claim_id}/estimate-file")
    for chosen in (None, way):
        await page.get_by_label("Estimate").set_input_files(file)
        if chosen:
            await page.get_by_text("The claim has an estimate; choose one").wait_for()
            await page.get_by_label("Add or replace").select_option(label=chosen)
        await page.get_by_role("button", name="Read the file").click()
    await page.get_by_role("heading", name=says).wait_for()
    await page.get_by_role("button", name="Confirm").click()
    await standing(page).wait_for()
    claim = await driver.service.log.claim(driver.claim_id)
    assert [each.id for each in claim.facts.estimate] == lines


async def test_an_invoice_in_doubt_asks_for_its_lines_again_once_the_estimate_has_grown(
    web, driver
):
    view = await driver.open(recent_claim(TX, LINES, completion_now(spent="16000")))
    await driver.send(command("add_to_estimate", items=[item("800", "600", id="3")]))
    query = f"correct={view.completions[0].version}"
    form = await web.get(f"/claims/{driver.claim_id}/do/document_completion?{query}")
    assert '<option value="" selected>Choose one' in form.text
    assert not re.search(r'name="items"[^>]*checked', form.text)


@pytest.mark.parametrize(("way", "spent"), [("", 6000), ("add", 15000), ("replace", 9000)])
async def test_a_second_invoice_for_the_same_lines_must_say_what_it_is(web, driver, way, spent):
    await driver.open(recent_claim(TX, LINES, completion_now(spent="6000", items=["1"])))
    path = f"/claims/{driver.claim_id}/do/document_completion"
    fields = INVOICE | {"spent": "9000", "items": "1", "second_invoice": way}
    confirming = hidden_in(await submit(web, path, fields, confirm=False)) | fields
    for _ in "12":
        assert (await web.post(path, data=confirming)).status_code == (303 if way else 422)
    assert [each.spent for each in (await driver.view()).completions] == [spent]


@pytest.mark.parametrize("scope", [{"part": "all"}, {"items": ["1", "2"]}])
async def test_a_balance_for_the_whole_job_takes_in_its_deposit(web, driver, scope):
    await driver.open(recent_claim(TX, LINES, completion_now(spent="6000", items=["1"])))
    fields = INVOICE | scope | {"spent": "14000", "second_invoice": "add"}
    await submit(web, f"/claims/{driver.claim_id}/do/document_completion", fields)
    [both] = (await driver.view()).completions
    assert (both.spent, both.items) == (20000, ["1", "2"])


async def test_a_doubt_that_arose_while_the_register_was_open_is_shown_first(client_as, driver):
    await driver.open(recent_claim(TX, LINES))
    finance = await signed_in(await client_as("finance"))
    opened = await finance.get("/register")
    await driver.send(command("deny_claim"))
    again = await finance.post("/register", data=hidden_in(opened))
    assert (again.status_code, "Payment no longer owed" in again.text) == (409, True)
    assert (await finance.post("/register", data=hidden_in(again))).status_code == 303


async def test_a_typed_supplement_can_join_the_invoice_that_included_it(web, driver):
    view = await driver.open(recent_claim(TX, LINES, completion_now(spent="22500")))
    row = {"structure": "house", "replacement_cost": "2500", "actual_cash_value": "1500"}
    fields = {f"items[0].{name}": value for name, value in row.items()}
    fields["completion"] = view.completions[0].version
    await submit(web, f"/claims/{driver.claim_id}/do/add_to_estimate", fields)
    view = await driver.view()
    assert (view.payable, view.completions[0].items) == (21500, ["1", "2", "3"])


async def test_a_duplicate_shows_wherever_money_could_move_until_it_is_cleared(
    web, service, driver
):
    await Driver(service).open(recent_claim(TX, number="HO-1"))
    await driver.open(recent_claim(TX, LINES, number="HO-1"))
    here = f"/claims/{driver.claim_id}"
    invoice = INVOICE | {"spent": "20000", "part": "all"}
    preview = await submit(web, f"{here}/do/document_completion", invoice, confirm=False)
    assert "could be paid twice" in text_of(preview)
    assert f"{driver.claim_id}-P1 Possible duplicate" in text_of(await web.get("/register"))
    assert "2 Possible duplicates" in text_of(await web.get("/"))

    form = await web.get(path := link(await web.get(here), "Clear it"))
    shown = dict(re.findall(r'name="(kind|causes)" type="hidden" value="(.*?)"', form.text))
    assert (await submit(web, path, shown | {"reason": "Another storm."})).status_code == 303
    assert "Possible duplicate" not in text_of(await web.get("/register"))


async def test_whoever_changed_a_payee_is_not_offered_its_clearing(web, client_as, driver):
    await driver.open(file := recent_claim(TX))
    await driver.send(amendment(file, insured="Invented Trust"), by=ADJUSTER)
    changer = await signed_in(await client_as("adjuster", ADJUSTER.name))
    pages = [await each.get(f"/claims/{driver.claim_id}") for each in (changer, web)]
    assert [bool(link(page, "Clear it")) for page in pages] == [False, True]


async def test_a_claim_names_its_payment_that_needs_attention(web, http, driver):
    [payment] = (await driver.open(file := recent_claim(TX, estimate_now()))).payments
    await export(http)
    await driver.send(amendment(file, insured="Invented Trust"))
    page = await web.get(f"/claims/{driver.claim_id}")
    assert f"Payment {payment.id}: Its payee changed after it was sent." in text_of(page)


async def test_finance_pauses_and_only_a_supervisor_resumes(web, client_as):
    finance, supervisor = [await signed_in(await client_as(r)) for r in ("finance", "supervisor")]
    await submit(finance, "/pause", {"act": "pause", "reason": "A drill."})
    assert "paused by the finance. A drill." in text_of(await web.get("/claims"))
    resuming = {"act": "resume", "reason": "It is over."}
    assert (await submit(finance, "/pause", resuming)).status_code == 403
    await submit(supervisor, "/pause", resuming)
    assert "paused" not in text_of(await web.get("/claims"))


async def test_reconciling_records_only_once_it_is_confirmed(client_as, driver):
    [payment] = (await driver.open(recent_claim(TX, estimate_now()))).payments
    finance = await signed_in(await client_as("finance"))
    files = {"file": ("list.csv", f"id,amount,status\n{payment.id},11000,Cashed")}
    hidden = hidden_in(await finance.get("/reconcile"))
    preview = await finance.post("/reconcile", data=hidden, files=files)
    assert "not yet sent. Records it" in text_of(preview)
    assert (await driver.view()).payments == [payment]
    for _ in "12":
        done = await finance.post("/reconcile", data=hidden_in(preview))
        assert "Recorded 1 of 1 difference" in text_of(done)
    await driver.until_payments_are("cleared")


async def test_a_dispute_leads_finance_to_the_payment_that_it_is_about(http, client_as, driver):
    [payment] = (await driver.open(recent_claim(TX, estimate_now()))).payments
    await export(http)
    await driver.send(on_payment("confirm_payment", payment.id, status="voided"))
    await confirm(http, f"payment_id,status\n{payment.id},cleared")
    finance = await signed_in(await client_as("finance"))

    async def offered():
        return link(await finance.get("/attention"), "Correct from the bank's books")

    path = await eventually(offered)
    assert "Was it paid all the same?" in text_of(await finance.get(f"/claims/{driver.claim_id}"))
    assert path.endswith(f"?payment={payment.id}")
    await submit(finance, path, {"payment": payment.id, "status": "cleared", "amount": "11,000"})
    await driver.until_payments_are("cleared")
