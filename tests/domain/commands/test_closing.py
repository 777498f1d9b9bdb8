import pytest

from domain.values.refusal import Refusal
from tests.support.builders import TX, claim, command, estimate
from tests.support.desk import Desk
from tests.support.views import usd


def test_a_denial_makes_the_advance_an_overpayment_until_the_claim_is_reopened():
    desk = Desk(claim(TX, estimate()))
    desk.send(command("deny_claim"))
    assert (desk.view.stage, desk.view.overpaid, desk.view.deadlines) == ("denied", 29000, [])
    with pytest.raises(Refusal, match="send reopen_claim first"):
        desk.send(estimate())
    assert "payment_created" not in desk.send(command("reopen_claim"))
    assert (desk.view.overpaid, desk.view.holdback) == usd(0, 10000)


def test_a_withdrawal_leaves_what_was_paid_and_holds_nothing_back():
    desk = Desk(claim(TX, estimate()))
    desk.send(command("withdraw_claim"))
    assert desk.send(command("add_note", text="Called to confirm.")) == ["note_added"]
    assert (desk.view.stage, desk.view.overpaid, desk.view.holdback) == ("withdrawn", 0, 0)
