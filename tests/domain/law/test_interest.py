from decimal import Decimal

import pytest

from domain.values.refusal import Refusal
from tests.support.builders import PROOF, TX, claim, command, completion, day_number, estimate
from tests.support.desk import ADJUSTER, Desk


def paid_late(on, peril="fire", **rules):
    """29,000, due on July 11, 2025."""
    desk = Desk(claim(TX, PROOF, peril=peril), day_number("2025-05-12"), **rules)
    desk.send(estimate(on=day_number(on)), day_number(on))
    return desk


@pytest.mark.parametrize(
    ("paid_on", "interest"),
    [("2025-07-11", None), ("2025-07-12", "14.30"), ("2026-07-11", "5220.00")],
)
def test_interest_is_18_percent_a_year_from_day_61(paid_on, interest):
    desk = paid_late(paid_on)
    desk.wait_until(900)
    assert (desk.view.interest and str(desk.view.interest.accrued)) == interest


def test_forces_of_nature_bear_the_judgment_rate_plus_5_once_it_is_set():
    assert paid_late("2026-07-11", "hail", judgment_rate=Decimal("7.5")).view.interest.owed == 3625
    unset = paid_late("2026-07-11", "hail")
    assert (unset.view.interest.owed, unset.view.interest.provisional) == (2900, True)
    with pytest.raises(Refusal, match="HOLDBACK_JUDGMENT_RATE"):
        unset.send(command("approve_interest"))


def test_interest_is_paid_once_on_approval_and_touches_nothing_else():
    desk = paid_late("2026-07-11")
    before = desk.view
    with pytest.raises(Refusal, match="supervisor"):
        desk.send(command("approve_interest"), by=ADJUSTER)
    desk.send(command("approve_interest", amount="5220"))
    after = desk.view
    assert desk.payments[-1] == ("interest", "5220.00", "released")
    assert (after.payable, after.paid, after.overpaid, after.reserves) == (
        before.payable,
        before.paid,
        0,
        before.reserves,
    )
    with pytest.raises(Refusal, match="no interest is owed"):
        desk.send(command("approve_interest"))


def test_interest_runs_only_on_what_is_unpaid_and_waits_out_a_hold():
    prior = command("record_prior_payment", amount="19000", reference="r")
    desk = Desk(claim(TX, PROOF, prior, command("hold_payments"), estimate()), on=40)
    desk.send(command("approve_interest"), day_number("2026-07-11"))
    desk.wait_until(day_number("2026-07-12"))
    assert desk.payments[1:] == [
        ("supplement", "10000.00", "held"),
        ("interest", "1800.00", "held"),
    ]
    assert str(desk.view.interest.owed) == "4.93"


def test_a_holdback_paid_promptly_bears_no_interest_however_old_the_proof():
    desk = Desk(claim(TX, PROOF, estimate()), on=40)
    desk.send(completion(170), on=170)
    assert desk.view.interest is None
