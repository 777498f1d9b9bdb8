from domain.claim.next_steps import next_steps
from tests.support.builders import HO, TX, claim, command, completion, contract, day, estimate, item
from tests.support.desk import ADJUSTER, Desk

OWNED = command("assign_claim", owner="Ann")


def steps(desk, on=None):
    desk.wait_until(on)
    found = next_steps(desk.outcome.calculation, desk.view.tasks, desk.view.doubts)
    return {"supervisors" if s.for_supervisors else s.person: (s.urgency, s.kind) for s in found}


def test_a_duty_rises_as_its_day_comes():
    desk = Desk(claim(TX, OWNED), on=3)  # its 15 days end on a Sunday, so day 18 is the last
    assert [steps(desk, on)["Ann"] for on in (10, 11, 18, 19)] == [
        (urgency, "acknowledge") for urgency in ("coming_up", "due_soon", "due_soon", "overdue")
    ]


def test_a_claim_has_a_next_step_until_it_is_settled():
    desk = Desk(claim(HO, OWNED))
    assert steps(desk) == {"Ann": ("coming_up", "awaiting_estimate")}
    desk.send(estimate(item("20000", "12000")))
    assert steps(desk) == {"Ann": ("waiting", "contract_repair")}
    assert steps(desk, 176) == {"Ann": ("due_soon", "contract_repair")}
    desk.send(contract(176))
    assert steps(desk) == {"Ann": ("waiting", "awaiting_repair")}
    desk.send(completion(176, "20000"))
    assert steps(desk) == {}


def test_an_overdue_follow_up_goes_to_the_supervisors_too():
    desk = Desk(claim(HO, OWNED, command("set_follow_up", due_on=day(12), text="x", person="Bo")))
    assert steps(desk, 12).keys() == {"Ann", "Bo"}
    assert steps(desk, 13)["supervisors"] == steps(desk)["Bo"] == ("overdue", "follow_up")


def test_a_large_payment_is_the_supervisors_step_while_its_owner_waits():
    desk = Desk(claim(HO, OWNED, estimate(item("50000", "50000"))), by=ADJUSTER)
    assert steps(desk) == {"supervisors": ("to_do", "approval"), "Ann": ("waiting", "approval")}
