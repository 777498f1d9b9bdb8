import pytest

from domain.values.refusal import Refusal
from tests.support.builders import TX, claim, command, completion, estimate, item
from tests.support.desk import Desk
from tests.support.views import usd


def test_a_recovery_is_bounded_by_the_overpayment_and_is_paid_again_if_earned():
    desk = Desk(claim(TX, estimate()))
    desk.send(estimate(item(acv="25000")))
    with pytest.raises(Refusal, match=r"only \$5,000.00 is overpaid"):
        desk.send(command("record_recovery", amount="5000.01", reference="r"))
    desk.send(command("record_recovery", amount="5000", reference="r"))
    assert (desk.view.paid, desk.view.overpaid) == usd(24000, 0)
    desk.send(completion(50), on=50)
    assert desk.view.payments[-1].split == {"A": 15000}
