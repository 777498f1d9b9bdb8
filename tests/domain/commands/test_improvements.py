from tests.support.builders import WA, claim, command, day
from tests.support.desk import Desk


def test_an_improvement_is_referred_to_underwriting_once():
    desk = Desk(claim(WA))
    reported = command("report_improvement", id="deck", started_on=day(-5), value="5000")
    assert "underwriting_referred" in desk.send(reported)
    assert "underwriting_referred" not in desk.send(reported | {"notified_on": day(9)})
