import pytest

from domain.values.refusal import Refusal
from tests.support.builders import HO, claim, command, day
from tests.support.desk import ADJUSTER, Desk


def diarying(due):
    desk = Desk(claim(HO))
    desk.send(command("set_follow_up", due_on=day(due), text="Call the roofer."), by=ADJUSTER)
    return desk


def tasks(desk):
    return [each.kind for each in desk.view.tasks]


def test_it_is_a_task_on_its_day_and_overdue_the_day_after():
    desk = diarying(20)
    assert (desk.wait_until(19), tasks(desk)) == ([], [])
    assert (desk.wait_until(20), tasks(desk)) == (["follow_up_due"], ["follow_up"])
    assert (desk.wait_until(21), tasks(desk)) == (["follow_up_overdue"], ["overdue_follow_up"])
    assert desk.wait_until(22) == []
    assert desk.claim.events[-1].data.person == ADJUSTER.name  # its sender's, since nobody owns it


def test_one_that_is_done_is_never_announced_nor_done_twice():
    desk = diarying(20)
    done = command("finish_follow_up", follow_up=desk.view.follow_ups[0].id)
    desk.send(done)
    assert (desk.wait_until(25), desk.view.follow_ups) == ([], [])
    with pytest.raises(Refusal, match="done already"):
        desk.send(done)


def test_it_may_be_for_today_and_not_for_yesterday():
    assert tasks(diarying(10)) == ["follow_up"]
    with pytest.raises(Refusal, match="has passed"):
        diarying(9)


def test_it_outlives_the_claims_denial():
    desk = diarying(20)
    desk.send(command("deny_claim"))
    assert desk.outcome.alarm.reason == "follow-up"
