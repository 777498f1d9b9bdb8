from decimal import Decimal

import pytest

from domain.values.refusal import Refusal
from tests.support.builders import (
    HO,
    PROOF,
    TX,
    claim,
    claim_reported,
    command,
    completion,
    day_number,
    estimate,
    item,
    on_payment,
)
from tests.support.desk import ADJUSTER, SUPERVISOR, Desk
from tests.support.views import interest, view


def paid_late(on, peril="fire", **rules):
    """29,000, due on July 11, 2025."""
    desk = Desk(claim(TX, PROOF, peril=peril), day_number("2025-05-12"), **rules)
    desk.send(estimate(on=day_number(on)), day_number(on))
    return desk


@pytest.mark.parametrize(
    ("paid_on", "accrued"),
    [("2025-07-11", None), ("2025-07-12", "14.30"), ("2026-07-11", "5220.00")],
)
def test_interest_is_18_percent_a_year_from_day_61(paid_on, accrued):
    desk = paid_late(paid_on)
    desk.wait_until(900)
    assert interest(desk.view) == accrued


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


@pytest.mark.parametrize(
    ("loss", "reported_on", "judgment_rate", "rate"),
    [
        ({"peril": "fire", "force_of_nature": True}, "2025-05-01", "7", "12% a year"),
        ({"peril": "freezing", "force_of_nature": False}, "2025-05-01", "7", "18% a year"),
        ({"peril": "hail"}, "2025-05-01", "4", "10% a year"),
        ({"peril": "hail"}, "2025-05-01", "16", "20% a year"),
        ({"peril": "hail"}, "2017-09-01", "7", "12% a year"),
        ({"peril": "hail"}, "2017-08-31", "7", "18% a year"),
    ],
)
def test_the_rate_follows_the_cause_and_the_day_within_the_judgment_rates_bounds(
    loss, reported_on, judgment_rate, rate
):
    file = claim_reported(TX, reported_on, estimate(on=300))
    file["loss"] |= loss
    [step] = view(file, 300, judgment_rate=Decimal(judgment_rate)).interest.steps
    assert step.inputs["rate"] == rate


@pytest.mark.parametrize(("paid_on", "accrued"), [(62, None), (63, "436.19")])
def test_late_money_in_florida_bears_interest_from_the_notice(paid_on, accrued):
    file = claim(HO, estimate(on=paid_on), state="FL")
    assert interest(view(file, 100, interest_rates={"FL": Decimal(9)})) == accrued


def test_a_florida_supplement_has_60_days_of_its_own():
    desk = Desk(claim(HO, estimate(), state="FL"), interest_rates={"FL": Decimal(9)})
    desk.send(estimate(item(acv="35000"), on=100), on=100)
    assert desk.view.interest is None


def test_without_floridas_rate_a_person_is_told_and_nothing_is_paid():
    desk = Desk(claim(HO, estimate(on=63), state="FL"), on=63)
    assert "HOLDBACK_INTEREST_RATES" in next(
        t.text for t in desk.view.tasks if t.kind == "interest"
    )
    with pytest.raises(Refusal, match="set HOLDBACK_INTEREST_RATES"):
        desk.send(command("approve_interest"))


def test_a_history_by_day_goes_on_after_its_interest_is_approved():
    later = command("approve_interest", 101), command("add_note", 120, text="x")
    seen = view(claim(TX, PROOF, estimate(on=100), *later), 130, by_day=True)
    assert [each.kind for each in seen.payments] == ["acv_advance", "interest"]


@pytest.mark.parametrize("by_day", [False, True])
def test_a_file_that_is_paid_once_says_so_beside_its_interest(by_day):
    seen = view(claim(TX, PROOF, estimate(on=100)), 130, by_day)
    assert any("--by-day" in each.text for each in seen.statement.remarks) != by_day


def test_unsent_interest_in_doubt_is_looked_at_daily_since_more_may_accrue():
    desk = Desk(claim(TX, PROOF, command("hold_payments"), estimate()), 200, payment_review=True)
    desk.send([command("approve_interest"), command("lift_hold")], by=SUPERVISOR)
    desk.send(estimate(item("39000", "29000")))
    assert desk.outcome.alarm.reason == "interest in doubt"
    desk.send([on_payment("void_payment", each) for each in ("C-1-P1", "C-1-P2")])
    assert desk.outcome.alarm.reason != "interest in doubt"
