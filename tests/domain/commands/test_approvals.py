import pytest

from domain.values.refusal import Refusal
from tests.support.builders import TX, claim, estimate, item, on_payment
from tests.support.desk import ADJUSTER, Desk


def sent_back():
    desk = Desk(claim(TX, estimate()), by=ADJUSTER)
    desk.send(on_payment("send_back_payment", reason="Line 1 is priced twice."))
    return desk


def test_a_payment_that_was_sent_back_waits_with_its_reason():
    desk = sent_back()
    desk.send(estimate(), by=ADJUSTER)
    assert desk.statuses == [("29000.00", "sent_back")]
    assert [task.text for task in desk.view.tasks if task.kind == "sent_back"] == [
        "Payment C-1-P1 of $29,000.00 was sent back: Line 1 is priced twice."
    ]
    with pytest.raises(Refusal, match="is sent back"):
        desk.send(on_payment("approve_payment"))


@pytest.mark.parametrize(
    ("answer", "then"),
    [
        (on_payment("resubmit_payment"), ("29000.00", "awaiting_approval")),
        (estimate(item(acv="28000")), ("27000.00", "awaiting_approval")),
        (estimate(item(acv="15000")), ("14000.00", "awaiting_approval")),
    ],
)
def test_it_needs_a_supervisor_again_when_it_is_resubmitted_or_changed(answer, then):
    desk = sent_back()
    desk.send(answer, by=ADJUSTER)
    assert desk.statuses == [then]
    assert desk.view.payments[0].reason.startswith("Sent back: Line 1 is priced twice.")


def test_so_does_a_payment_that_takes_its_place_and_then_no_later_one():
    desk = sent_back()
    for acv in ("0", "5000"):
        desk.send(estimate(item(acv=acv)), by=ADJUSTER)
    assert desk.statuses == [("29000.00", "cancelled"), ("4000.00", "awaiting_approval")]
    desk.send(on_payment("approve_payment", "C-1-P2"))
    desk.send(estimate(item(acv="6000")), by=ADJUSTER)
    assert desk.statuses[1:] == [("4000.00", "released"), ("1000.00", "released")]


def test_only_a_supervisor_sends_back_and_only_what_waits():
    with pytest.raises(Refusal, match="supervisor"):
        Desk(claim(TX, estimate()), by=ADJUSTER).send(on_payment("send_back_payment"), by=ADJUSTER)
    with pytest.raises(Refusal, match="is released"):
        Desk(claim(TX, estimate())).send(on_payment("send_back_payment"))
