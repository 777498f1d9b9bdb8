from tests.support.builders import TX, claim, command, completion, estimate
from tests.support.desk import Desk


def test_a_hold_stops_release_until_it_is_lifted():
    desk = Desk(claim(TX, estimate()))
    desk.send([command("hold_payments", reason="Under review."), completion(10)])
    assert desk.statuses == [("29000.00", "released"), ("10000.00", "held")]
    desk.send(command("lift_hold", reason="Cleared."))
    assert desk.statuses == [("29000.00", "released"), ("10000.00", "released")]
