"""Month's end: the payment system's list against a log that has lost nothing."""

import pytest

from tests.support.builders import TX, days_ago, estimate_now, on_payment, recent_claim
from tests.support.register import attention, confirm, export, reconcile, rows_of
from tests.support.service import eventually


@pytest.fixture
async def issued(driver, http):
    await driver.open(recent_claim(TX, estimate_now()))
    await export(http)
    await confirm(http, f"payment_id,status,reference\n{driver.claim_id}-P1,issued,1001")
    return (await driver.until_payments_are("issued")).payments[0].id


def kinds(report):
    return [(each["kind"], each["recordable"]) for each in report["differences"]]


async def test_each_difference_is_named_and_looking_changes_nothing(driver, http, issued):
    before = await driver.view()
    for rows, found in [
        ([f"{issued},11000,Paid,0001001"], []),
        ([f"{issued.lower()},11000,Paid,"], []),
        ([",11000,Paid,001001"], []),
        ([f"{issued},11000,Cashed,1001"], [("status", True)]),
        ([f"{issued},11000,Paid,1001", f"{issued},11000,Cashed,1001"], [("status", True)]),
        ([f"{issued},1100,Paid,1001"], [("amount", False)]),
        ([f"{issued},11000,Paid,1002"], [("reference", False)]),
        ([f"{issued},11000,Paid,1002", f"{issued},11000,Paid,1001"], [("paid_twice", False)]),
        ([f"{issued}7,500,Paid,1003"], [("not_in_log", True), ("not_listed", False)]),
        (["INV-9,500,Paid,77"], [("not_ours", False), ("not_listed", False)]),
    ]:
        assert kinds(await reconcile(http, *rows)) == found, rows
    to_another = await reconcile(http, f"{issued},11000,Someone Else", heading="id,amount,payee")
    assert kinds(to_another) == [("payee", False)]
    assert kinds(await reconcile(http, since=days_ago(-2))) == []
    assert (await driver.view(), await attention(http)) == (before, [])


async def test_confirming_records_news_once(driver, http, issued):
    row = f"{issued},11000,Cashed,1001"
    await reconcile(http, row, confirm=True)
    version = (await driver.until_payments_are("cleared")).version
    assert kinds(await reconcile(http, row, confirm=True)) == []
    assert kinds(await reconcile(http)) == []
    assert (await driver.view()).version == version


async def test_another_amount_is_never_recorded_without_a_person(driver, http, issued):
    for _ in "12":
        await reconcile(http, f"{issued},1100,Paid,1001", confirm=True)
    [listed] = await eventually(lambda: attention(http))
    assert "$1,100.00" in listed["reason"]
    assert (await driver.view()).paid == 11000


async def test_a_voided_check_that_was_cashed_shows_as_overpaid(driver, http, issued):
    await driver.send(on_payment("confirm_payment", issued, status="voided"))
    second = (await driver.send(on_payment("reissue_payment", issued))).payments[1].id
    await export(http)
    await reconcile(
        http, f"{issued},11000,Cashed,1001", f"{second},11000,Cashed,1002", confirm=True
    )
    assert (await driver.until_payments_are("cleared", "cleared")).overpaid == 11000


@pytest.mark.parametrize("listed_before", [True, False])
async def test_an_older_list_does_not_undo_a_returned_check(driver, http, issued, listed_before):
    row = f"{issued},11000,Outstanding,1001"
    if listed_before:
        await reconcile(http, row, confirm=True)
    await driver.send(on_payment("confirm_payment", issued, status="failed"))
    assert kinds(await reconcile(http, row, confirm=True)) == [("status", False)]
    assert [each["stops_payments"] for each in await attention(http)] == [False, not listed_before]


@pytest.mark.parametrize("row", ["11000,Pending,", "1100,Paid,1001"])
async def test_a_row_that_the_bank_has_is_not_offered_again(driver, http, row):
    await driver.open(recent_claim(TX, estimate_now()))
    await export(http)
    await reconcile(http, f"{driver.claim_id}-P1,{row}", confirm=True)
    await eventually(lambda: driver.events("payment_confirmed"))
    assert (await rows_of(http, {"number": 1}))[0]["status"] == "accepted"


async def test_a_banks_own_batch_numbers_do_not_move_ours(http, issued):
    report = await reconcile(http, f"{issued},11000,20261220", heading="id,amount,batch")
    assert report["next_batch"] == 2


async def test_a_fuller_list_says_what_a_found_payment_was_for(driver, http):
    await driver.open(recent_claim(TX))
    await reconcile(http, f"{driver.claim_id}-P1,50,Paid,7", confirm=True)
    await driver.until_payments_are("issued")
    row, heading = f"{driver.claim_id}-P1,50,interest", "id,amount,kind"
    assert kinds(await reconcile(http, row, heading=heading, confirm=True)) == [("purpose", True)]

    async def is_interest():
        return (await driver.view()).payments[0].kind == "interest"

    await eventually(is_interest)
    assert kinds(await reconcile(http, row, heading=heading)) == []
