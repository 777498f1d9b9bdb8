"""Ordinary sequences of commands and confirmations that could pay twice, or not at all."""

import pytest

from domain.values.refusal import Refusal
from service.connections import connect
from store.carrier import batch_lines, register
from store.upkeep.verifying import Audit
from tests.support.builders import (
    TX,
    amendment,
    command,
    estimate_now,
    item,
    late_claim,
    on_payment,
    recent_claim,
)
from tests.support.cloud_events import commanded, final_fate, send
from tests.support.desk import ADJUSTER, FINANCE, SUPERVISOR
from tests.support.register import attention, confirm, export, rows_of
from tests.support.service import Driver, eventually
from worker.run import working


@pytest.fixture
async def exported(driver, http):
    """The id of an advance of 11,000 in batch 1."""
    await driver.open(recent_claim(TX, estimate_now()))
    await export(http)
    return f"{driver.claim_id}-P1"


async def until(driver, **fields):
    async def it_is_so():
        first = (await driver.view()).payments[0]
        return all(getattr(first, name) == value for name, value in fields.items())

    await eventually(it_is_so)


async def test_interest_that_has_left_cannot_be_voided_and_approved_again(driver, http):
    await driver.open(late_claim())
    interest = (await driver.send(command("approve_interest"))).payments[-1]
    assert (await export(http))["payments"] == 2
    for attempt in (on_payment("void_payment", interest.id), command("approve_interest")):
        answer = await http.post(f"/v1/claims/{driver.claim_id}/commands", json=attempt)
        assert answer.status_code == 409
    assert await export(http, new=True) is None


async def test_interest_that_is_voided_in_time_is_exported_once(driver, http, service):
    await driver.open(late_claim())
    interest = (await driver.send(command("approve_interest"))).payments[-1]
    await driver.send([on_payment("void_payment", interest.id), command("approve_interest")])
    rows = await rows_of(http, await export(http))
    assert [row["amount"] for row in rows if row["kind"] == "interest"] == [str(interest.amount)]
    assert [each async for each in Audit(service.pool, service.rules).findings()] == []


async def test_recording_recoveries_does_not_renew_an_adjusters_authority(driver, http):
    whole, none = (estimate_now(item("30000", acv)) for acv in ("25000", "1000"))
    await driver.open(recent_claim(TX, whole), by=ADJUSTER)
    await export(http)
    await driver.send(none, by=ADJUSTER)
    await driver.send(command("record_recovery", amount="24000", reference="Slip #1"), by=ADJUSTER)
    view = await driver.send(whole, by=ADJUSTER)
    assert [each.status for each in view.payments] == ["released", "awaiting_approval"]
    assert await export(http, new=True) is None

    await driver.send(on_payment("approve_payment", view.payments[1].id))
    with pytest.raises(Refusal, match="counts once"):
        await driver.send([none, command("record_recovery", amount="24000", reference="slip 1")])


@pytest.mark.parametrize("downloaded_while_held", [True, False])
async def test_all_issued_leaves_a_held_row_unpaid_until_the_hold_lifts(
    driver, http, exported, downloaded_while_held
):
    await driver.send(command("hold_payments"))
    if downloaded_while_held:
        assert (await rows_of(http, {"number": 1}))[0]["reason"] == "Do not pay: on hold"
    assert (await confirm(http)).json()["set_aside"] == 1
    assert await export(http) is None

    view = await driver.send(command("lift_hold"))
    assert view.payments[0].status == "released"
    [row] = await rows_of(http, batch := await export(http))
    assert (row["payment_id"], row["status"], row["reason"]) == (exported, "", "")
    await confirm(http, batch=batch["number"])
    await driver.until_payments_are("issued")


@pytest.mark.parametrize("downloaded_again", [True, False])
async def test_a_row_that_was_stopped_after_a_download_is_listed_and_flagged(
    driver, http, exported, downloaded_again
):
    await rows_of(http, {"number": 1})
    await driver.send(command("hold_payments"))
    if downloaded_again:
        await rows_of(http, {"number": 1})
    await confirm(http)
    [listed] = await attention(http)
    assert (listed["about"], "had it as payable" in listed["reason"]) == (exported, True)
    await driver.send(command("lift_hold"))
    assert (await rows_of(http, await export(http)))[0]["reason"].startswith("Check first")


@pytest.mark.parametrize("clerk_saw_the_hold", [True, False])
async def test_all_issued_speaks_of_the_file_that_its_sender_had(
    driver, http, client_as, exported, clerk_saw_the_hold
):
    clerk = await client_as("finance")
    await rows_of(clerk, {"number": 1})
    await driver.send(command("hold_payments"))
    await rows_of(clerk if clerk_saw_the_hold else http, {"number": 1})
    await driver.send(command("lift_hold"))
    await rows_of(await client_as("supervisor", "an onlooker"), {"number": 1})
    assert (await confirm(clerk)).json()["unconfirmed"] == clerk_saw_the_hold


@pytest.mark.parametrize(
    ("second", "says"),
    [
        ("1002,", "confirmed as 1001, and now as 1002"),
        ("1001,Someone Else", "paid to Someone Else"),
    ],
)
async def test_a_second_check_or_another_payee_goes_to_a_person(http, exported, second, says):
    for rest in ("1001,SAMPLE INSURED", second):
        await confirm(http, f"payment_id,status,reference,Paid To\n{exported},issued,{rest}")
    [listed] = await attention(http)
    assert says in listed["reason"]


async def test_the_last_of_several_words_under_one_reference_stands(driver, http, exported):
    for status in ("issued", "failed", "issued"):
        file = f"payment_id,status,reference\n{exported},{status},1001"
        assert (await confirm(http, file)).status_code == 202
        await driver.until_payments_are(status)
    assert await attention(http) == []
    with pytest.raises(Refusal, match="is issued"):
        await driver.send(on_payment("reissue_payment", exported))


@pytest.mark.parametrize("as_one_list", [True, False])
async def test_a_failure_and_its_void_apply_together(driver, http, exported, as_one_list):
    both = [on_payment("confirm_payment", exported, status="failed")]
    both.append(on_payment("void_payment", exported))
    if as_one_list:
        await driver.send(both)
    else:
        events = [commanded({"claim_id": driver.claim_id}, each) for each in both]
        await send(http, *events)
        assert [(await final_fate(http, each))["status"] for each in events] == ["applied"] * 2
    await driver.until_payments_are("voided")


@pytest.mark.parametrize(
    ("correction", "payees"),
    [
        ({"insured": "Sample Insured Jr."}, ("Sample Insured Jr.", "Example Bank")),
        ({"mortgagee": "Other Example Bank"}, ("Sample Insured", "Other Example Bank")),
        ({"mortgagee": None}, ("Sample Insured", "")),
    ],
)
async def test_a_payment_that_has_not_left_follows_a_corrected_payee(
    driver, http, correction, payees
):
    await driver.open(file := recent_claim(TX, estimate_now(), mortgagee="Example Bank"))
    await driver.send(amendment(file, **correction), by=ADJUSTER)
    [row] = await rows_of(http, await export(http))
    assert (row["payee"], row["co_payee"], row["amount"]) == (*payees, "11000.00")


async def test_a_corrected_payee_needs_the_authority_of_a_reissue(driver, http):
    await driver.open(file := recent_claim(TX, estimate_now(item("60000", "50000"))))
    view = await driver.send(amendment(file, insured="Invented Trust"), by=ADJUSTER)
    assert [each.status for each in view.payments] == ["voided", "awaiting_approval"]
    assert await export(http) is None


async def test_a_payee_corrected_after_the_export_stops_the_row_and_pays_no_second(driver, http):
    await driver.open(file := recent_claim(TX, estimate_now()))
    batch = await export(http)
    assert len((await driver.send(amendment(file, insured="Invented Trust"))).payments) == 1
    assert (await rows_of(http, batch))[0]["reason"] == "Do not pay: the payee has changed"
    assert "payee changed" in (await attention(http))[0]["reason"]


async def test_a_batch_shows_what_was_confirmed_while_no_worker_runs(settings, temporal):
    async with connect(settings, temporal) as service:
        async with working(service):
            await Driver(service).open(recent_claim(TX, estimate_now()))
        async with service.pool.transaction() as db:
            await register.export(db, service.rules, FINANCE)
            await batch_lines.confirm(db, service.rules, 1, None, FINANCE)
        [line] = await batch_lines.download(service.pool, service.rules, 1, FINANCE)
        assert await service.pool.fetchval("SELECT status FROM payments") == "released"
        assert line.status == "issued"


@pytest.mark.parametrize(("bank_says", "paid_again"), [("failed", True), ("cleared", False)])
async def test_a_failure_after_clearing_waits_for_a_person(
    driver, http, exported, bank_says, paid_again
):
    for status in ("cleared", "failed"):
        await confirm(http, f"payment_id,status\n{exported},{status}")
    await until(driver, status="cleared", return_reported=True)
    [listed] = await attention(http)
    assert (await http.post(f"/v1/attention/{listed['id']}/retry")).status_code == 409

    await driver.send(on_payment("resolve_return", exported, status=bank_says), by=FINANCE)
    again = on_payment("reissue_payment", exported)
    answer = await http.post(f"/v1/claims/{driver.claim_id}/commands", json=again)
    assert (answer.is_success, await attention(http)) == (paid_again, [])


async def test_a_banks_own_columns_and_words_are_understood_or_refused(driver, http, exported):
    heading = "Payment ID,Status,Check Number,Amount Paid"
    short = await confirm(http, f"{heading}\n{exported},Paid,1001,$200.00")
    assert "was exported for $11,000.00" in short.json()["detail"]
    unknown = await confirm(http, f"payment_id,status,Net Disbursed\n{exported},Paid,200.00")
    assert "column Net Disbursed" in unknown.json()["detail"]

    await confirm(http, f'{heading}\n{exported},Paid,1001,"$11,000.00"')
    await until(driver, status="issued", reference="1001")


async def test_check_numbers_that_follow_all_issued_are_kept(driver, http, exported):
    await confirm(http)
    await driver.until_payments_are("issued")
    await confirm(http, f"payment_id,status,reference\n{exported},issued,1001")
    await until(driver, reference="1001")
    assert (await http.get("/v1/payments")).json()["items"][0]["reference"] == "1001"


async def test_a_voided_payment_that_the_bank_paid_stops_its_replacement(driver, http, exported):
    await driver.send(on_payment("confirm_payment", exported, status="failed"))
    await driver.send(on_payment("reissue_payment", exported))
    await confirm(http, f"payment_id,status\n{exported},cleared")
    [listed] = await eventually(lambda: attention(http))
    assert (listed["stops_payments"], await export(http, new=True)) == (True, None)

    truth = on_payment("reconcile_payment", exported, status="cleared", amount="11000")
    view = await driver.send(truth, by=FINANCE)
    assert ([each.status for each in view.payments], view.paid) == (["cleared", "voided"], 11000)


async def test_verify_names_a_payment_that_left_and_was_voided_as_if_it_had_not(driver, service):
    await driver.open(late_claim())
    interest = (await driver.send(command("approve_interest"))).payments[-1]
    await driver.send(on_payment("void_payment", interest.id), by=SUPERVISOR)
    sent = {"claim_id": driver.claim_id, "amount": str(interest.amount), "payees": interest.payees}
    await service.pool.execute("UPDATE handoffs SET way = 'url', instruction = $1", sent)
    [(_, finding)] = [each async for each in Audit(service.pool, service.rules).findings()]
    assert finding.endswith("but the log voided it as if it had not left")
