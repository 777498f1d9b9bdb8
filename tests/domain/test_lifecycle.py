import pytest

from domain.values.refusal import Refusal
from tests.support.builders import (
    HO,
    TX,
    WA,
    claim,
    command,
    completion,
    day,
    estimate,
    extension,
    item,
    structure,
)
from tests.support.desk import ADJUSTER, Desk
from tests.support.views import amounts, usd, view

PRIOR = command("record_prior_payment", amount="20000", reference="check 7")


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


def test_a_recovery_is_bounded_by_the_overpayment_and_is_paid_again_if_earned():
    desk = Desk(claim(TX, estimate()))
    desk.send(estimate(item(acv="25000")))
    with pytest.raises(Refusal, match=r"only \$5,000.00 is overpaid"):
        desk.send(command("record_recovery", amount="5000.01", reference="r"))
    desk.send(command("record_recovery", amount="5000", reference="r"))
    assert (desk.view.paid, desk.view.overpaid) == usd(24000, 0)
    desk.send(completion(50), on=50)
    assert desk.view.payments[-1].split == {"A": 15000}


def test_the_mortgagee_is_a_payee_of_building_money_only():
    items = estimate(item(), item("900", "500", "personal_property", "2", None))
    payments = Desk(claim(TX, items, mortgagee="Example Bank")).view.payments
    assert [(each.payees, each.split) for each in payments] == [
        (("Sample Insured", "Example Bank"), {"A": 29000}),
        (("Sample Insured",), {"C": 500}),
    ]


def test_a_lapse_is_recorded_once_for_each_last_day():
    desk = Desk(claim(WA, estimate()))
    assert "window_lapsed" not in desk.wait_until(180)
    assert "window_lapsed" in desk.wait_until(181)
    assert "window_lapsed" not in desk.wait_until(182)
    desk.send(extension("claim_holdback", 200, on=182))
    assert "window_lapsed" in desk.wait_until(201)


@pytest.mark.parametrize(
    ("policy", "midnight"),
    [
        ({}, "2025-10-08 05:00"),
        ({"state": "ME"}, "2025-10-08 04:00"),
        ({"state": "TX", "time_zone": "America/Denver"}, "2025-10-08 06:00"),
    ],
)
def test_a_window_ends_at_midnight_where_the_property_is(policy, midnight):
    desk = Desk(claim(HO, estimate(), **policy), on=180)
    assert f"{desk.outcome.alarm.at:%Y-%m-%d %H:%M}" == midnight


def test_a_retracted_fact_stops_counting_from_the_day_of_the_retraction():
    file = claim(TX, estimate(), completion(50), command("retract", 60, version=3))
    assert amounts(file, 59) == usd(39000, 0)
    assert amounts(file, 60) == usd(29000, 10000)


def test_retracting_an_estimate_restores_the_one_before():
    file = claim(
        TX, estimate(), estimate(item("9000", "8000")), command("retract", on=20, version=3)
    )
    assert amounts(file, 20) == usd(29000, 10000)


def test_retracting_a_prior_payment_makes_it_owed():
    desk = Desk(claim(TX, PRIOR, estimate()))
    desk.send(command("retract", version=2))
    assert [amount for _, amount, _ in desk.payments] == ["9000.00", "20000.00"]


def test_an_amendment_applies_to_what_was_recorded_before_it():
    wrong = claim(
        HO, estimate(), completion(50), house=structure(permanent_foundation_and_roof=False)
    )
    wrong["commands"].append(command("amend_claim", on=60, policy=claim(HO)["policy"]))
    assert (view(wrong, 59).payable, view(wrong, 60).payable) == usd(29000, 39000)


def test_a_back_dated_estimate_is_read_under_the_amendment_that_it_needed():
    amendment = command("amend_claim", on=30, policy=claim(TX)["policy"])
    file = claim(TX, amendment, estimate(on=10), house=structure(value=None))
    assert amounts(file, 20) == usd(29000, 10000)


def test_a_denial_makes_the_advance_an_overpayment_until_the_claim_is_reopened():
    desk = Desk(claim(TX, estimate()))
    desk.send(command("deny_claim"))
    assert (desk.view.stage, desk.view.overpaid, desk.view.deadlines) == ("denied", 29000, [])
    with pytest.raises(Refusal, match="send reopen_claim first"):
        desk.send(estimate())
    assert "payment_created" not in desk.send(command("reopen_claim"))
    assert (desk.view.overpaid, desk.view.holdback) == usd(0, 10000)


def test_a_withdrawal_leaves_what_was_paid_and_holds_nothing_back():
    desk = Desk(claim(TX, estimate()))
    desk.send(command("withdraw_claim"))
    assert desk.send(command("add_note", text="Called to confirm.")) == ["note_added"]
    assert (desk.view.stage, desk.view.overpaid, desk.view.holdback) == ("withdrawn", 0, 0)


def test_refusing_an_extension_answers_the_request_and_moves_nothing():
    desk = Desk(claim(HO, estimate(), command("request_extension", mailed_on=day(9))))
    desk.send(command("refuse_extension"))
    assert desk.view.tasks == []
    assert str(desk.view.deadlines[0].due_on) == day(180)
    with pytest.raises(Refusal, match="no extension request awaits"):
        desk.send(command("refuse_extension"))


def test_an_improvement_is_referred_to_underwriting_once():
    desk = Desk(claim(WA))
    reported = command("report_improvement", id="deck", started_on=day(-5), value="5000")
    assert "underwriting_referred" in desk.send(reported)
    assert "underwriting_referred" not in desk.send(reported | {"notified_on": day(9)})


@pytest.mark.parametrize(
    "moving",
    [
        extension("complete_repair", 400, on=10),
        command("retract", version=2),
        command("amend_claim", loss=claim(TX)["loss"] | {"reported_on": day(9)}),
        command("amend_claim", policy=claim(TX, time_zone="Pacific/Honolulu")["policy"]),
    ],
)
def test_only_a_supervisor_moves_a_deadline(moving):
    desk = Desk(claim(TX, command("request_extension", mailed_on=day(9))))
    with pytest.raises(Refusal, match="supervisor") as refused:
        desk.send(moving, by=ADJUSTER)
    assert refused.value.ground == "forbidden"
    assert desk.send(moving)


def test_an_adjuster_may_amend_what_moves_no_deadline():
    desk = Desk(claim(TX, estimate(item("9000", "8000"))))
    desk.send(command("amend_claim", policy=claim(TX, deductible="500")["policy"]), by=ADJUSTER)
    assert desk.view.paid == 7500
