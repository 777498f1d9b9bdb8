import pytest

from domain.values.refusal import Refusal
from tests.support.builders import TX, claim, command, completion, estimate, on_payment
from tests.support.desk import INTAKE, Desk


def test_a_late_word_from_the_payment_system_never_moves_a_payment_back():
    desk = Desk(claim(TX, estimate()))
    for status in ("cleared", "issued", "accepted"):
        desk.send(on_payment("confirm_payment", status=status), by=INTAKE)
    assert desk.statuses == [("29000.00", "cleared")]


def test_a_failed_payment_is_paid_again_only_by_one_reissue():
    desk = Desk(claim(TX, estimate()))
    desk.send(on_payment("confirm_payment", status="failed"), by=INTAKE)
    assert "payment_created" not in desk.send(estimate())
    desk.send(on_payment("reissue_payment"))
    assert desk.payments == [
        ("acv_advance", "29000.00", "voided"),
        ("acv_advance", "29000.00", "released"),
    ]
    assert (desk.view.paid, desk.view.payments[1].replaces) == (29000, "C-1-P1")
    with pytest.raises(Refusal, match="already reissued"):
        desk.send(on_payment("reissue_payment"))
    with pytest.raises(Refusal, match="voided, so it cannot be confirmed as issued"):
        desk.send(on_payment("confirm_payment", status="issued"), by=INTAKE)


def test_a_voided_payment_waits_for_reissue_while_new_money_is_paid():
    desk = Desk(claim(TX, estimate()))
    desk.send(on_payment("void_payment", reason="Wrong payee."))
    desk.send(completion(10))
    assert (desk.view.paid, [task.kind for task in desk.view.tasks]) == (10000, ["failed_payment"])


def test_voiding_a_duplicate_of_a_prior_payment_leaves_nothing_to_reissue():
    desk = Desk(claim(TX, estimate()))
    desk.send(command("record_prior_payment", amount="29000", reference="r"))
    desk.send(on_payment("void_payment", reason="Paid before."))
    assert desk.view.tasks == []
    desk.send(completion(10))
    assert desk.view.paid == 39000


@pytest.mark.parametrize("type", ["void_payment", "reissue_payment"])
def test_an_issued_payment_is_neither_voided_nor_reissued_from_here(type):
    desk = Desk(claim(TX, estimate()))
    desk.send(on_payment("confirm_payment", status="issued"), by=INTAKE)
    with pytest.raises(Refusal) as refused:
        desk.send(on_payment(type))
    assert refused.value.ground == "conflict"
