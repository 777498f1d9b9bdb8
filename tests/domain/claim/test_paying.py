from tests.support.builders import PRIOR, TX, claim, completion, estimate, item
from tests.support.desk import Desk
from tests.support.views import usd


def test_an_advance_a_holdback_and_a_supplement_are_each_paid_once():
    desk = Desk(claim(TX, estimate()))
    desk.send(completion(50), on=50)
    desk.send(estimate(item(), item("6000", "4000", id="2"), on=60), on=60)
    assert desk.wait_until(61) == []
    assert [(kind, amount) for kind, amount, _ in desk.payments] == [
        ("acv_advance", "29000.00"),
        ("holdback", "10000.00"),
        ("supplement", "4000.00"),
    ]


def test_a_list_pays_once_on_its_net_result():
    desk = Desk(claim(TX))
    desk.send([estimate(item("90000", "80000")), estimate(), PRIOR])
    assert [amount for _, amount, _ in desk.payments] == ["20000.00", "9000.00"]
    assert desk.view.paid == 29000


def test_a_lowered_estimate_shows_an_overpayment_that_later_money_is_net_of():
    desk = Desk(claim(TX, estimate()))
    assert "payment_created" not in desk.send(estimate(item(acv="25000")))
    assert desk.view.overpaid == 5000
    desk.send(completion(50), on=50)
    assert (desk.view.payments[-1].amount, desk.view.overpaid) == usd(10000, 0)
