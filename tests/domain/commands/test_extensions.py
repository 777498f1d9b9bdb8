import pytest

from domain.values.refusal import Refusal
from tests.support.builders import HO, claim, command, day, estimate
from tests.support.desk import Desk


def test_refusing_an_extension_answers_the_request_and_moves_nothing():
    desk = Desk(claim(HO, estimate(), command("request_extension", mailed_on=day(9))))
    desk.send(command("refuse_extension"))
    assert desk.view.tasks == []
    assert str(desk.view.deadlines[0].due_on) == day(180)
    with pytest.raises(Refusal, match="no extension request awaits"):
        desk.send(command("refuse_extension"))
