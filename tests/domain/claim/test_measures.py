from domain.claim.measures import days_to_first_payment, days_to_settlement, holdback_recovered
from tests.support.builders import PRIOR, TX, claim, command, completion, estimate, item
from tests.support.desk import Desk

ESTIMATE = estimate(item("20000", "12000"))  # on day 10, of a loss reported on day 2


def measures(desk):
    now = desk.outcome.calculation
    return days_to_first_payment(now), days_to_settlement(now), holdback_recovered(now)


def test_a_repaired_claim_is_settled_by_its_last_payment():
    desk = Desk(claim(TX))
    assert measures(desk) == (None, None, 0)
    desk.send(ESTIMATE)
    assert measures(desk) == (8, None, 0)
    desk.send(completion(50, "19000", on=52), on=52)
    desk.send(command("add_note", text="Much later."), on=300)
    assert measures(desk) == (8, 50, 7000)


def test_a_lapsed_claim_is_settled_on_the_day_that_it_lapsed():
    desk = Desk(claim(TX, ESTIMATE))
    desk.wait_until(400)
    assert measures(desk) == (8, 181, 0)


def test_a_loss_below_the_deductible_is_settled_by_its_estimate():
    assert measures(Desk(claim(TX, estimate(item("900", "900"))))) == (None, 8, 0)


def test_a_payment_of_no_known_day_gives_no_days():
    assert measures(Desk(claim(TX, PRIOR, ESTIMATE)))[0] is None


def test_holdback_that_waits_on_hold_is_not_yet_recovered():
    desk = Desk(claim(TX, ESTIMATE))
    desk.send([command("hold_payments"), completion(50, "20000")], on=50)
    assert measures(desk) == (8, None, 0)
