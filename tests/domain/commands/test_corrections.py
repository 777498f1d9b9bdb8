import pytest

from domain.values.refusal import Refusal
from tests.support.builders import (
    HO,
    PRIOR,
    TX,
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


def test_an_amendment_cannot_orphan_the_estimate():
    desk = Desk(claim(TX, estimate()))
    renamed = claim(TX, house=structure("home"))["policy"]
    with pytest.raises(Refusal, match="estimate would no longer fit"):
        desk.send(command("amend_claim", policy=renamed))


def test_a_decision_cannot_be_retracted():
    with pytest.raises(Refusal, match="retract the fact behind it"):
        Desk(claim(TX, estimate())).send(command("retract", version=4))
