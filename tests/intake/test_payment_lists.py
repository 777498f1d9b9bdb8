import pytest

from domain.values.refusal import Refusal
from intake.payment_lists.confirmations import read_confirmations
from intake.payment_lists.statements import read_statement
from intake.tables.options import ReadingOptions


def confirmed(text):
    return [
        (each.status, each.amount and str(each.amount), each.reference)
        for each in read_confirmations(text.encode())
    ]


def listed(text):
    return read_statement(text.encode(), ReadingOptions())


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("Payment ID;Status;Check #\nC-P1;PAID;007", ("issued", None, "007")),
        ("id,amount,status,Amount Paid\nC-P1,2000,Paid,200", ("issued", "200.00", None)),
        ("id,amount,status,Amount Paid\nC-P1,2000,Returned,0", ("failed", "2000.00", None)),
        ("id,status,Check Status,Printed By\nC-P1,,Void,x", ("voided", None, None)),
        ("id,status,amount\nC-P1,cashed,5\nC-P2,,6\nTotal,,11", ("cleared", "5.00", None)),
        ('[{"payment_id": "C-P1", "status": "Paid"}]', ("issued", None, None)),
    ],
)
def test_a_confirmation_is_read_in_the_banks_own_words(text, read):
    assert confirmed(text) == [read]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("id,status\nC-P1,Unpaid", "'Unpaid' is not known; use one of"),
        ("id,status,Void Date\nC-P1,Paid,2026-01-05", "column Void Date"),
        ("id,status,Disbursed\nC-P1,Paid,200.00", "column Disbursed"),
        ("id,status,Result\nC-P1,issued,Rejected", "keep one"),
        ("id,status,Check Number\nC-P1,,1001", "but no status"),
        ("id,status,reason\nC-P1,issued,Do not pay: on hold", 'says "Do not pay"'),
        ("id,status\nC-P1,", "no payment has one"),
    ],
)
def test_what_could_change_its_meaning_is_refused_by_name(text, says):
    with pytest.raises(Refusal, match=says):
        confirmed(text)


def test_a_list_with_no_status_column_was_issued_and_an_empty_status_is_only_accepted():
    assert [each.status for each in listed("id,amount\nC-P1,5")] == ["issued"]
    rows = "id,amount,status,reason\nC-P1,5,,\nC-P2,5,,Do not pay: on hold"
    assert [(each.payment_id, each.status) for each in listed(rows)] == [("C-P1", "accepted")]


@pytest.mark.parametrize("amount", ["", "0", "-5", "five"])
def test_a_listed_payment_needs_its_amount(amount):
    with pytest.raises(Refusal, match="row 2"):
        listed(f"id,amount,status\nC-P1,{amount},Paid")
