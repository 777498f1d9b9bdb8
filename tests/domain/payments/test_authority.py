import pytest

from domain.commands import COMMAND_TYPES
from domain.values.refusal import Refusal
from tests.support.builders import PROOF, TX, claim, command, estimate, item, on_payment
from tests.support.desk import ADJUSTER, FINANCE, INTAKE, SECOND_SUPERVISOR, SUPERVISOR, Desk


def worth(acv):
    """An estimate whose advance is `acv` less the deductible of 1,000."""
    return estimate(item("290000", str(acv)))


@pytest.mark.parametrize(
    ("by", "acv", "status"),
    [
        (ADJUSTER, "26000", "released"),
        (ADJUSTER, "26000.01", "awaiting_approval"),
        (INTAKE, "26000.01", "awaiting_approval"),
        (SUPERVISOR, "251000", "released"),
        (SUPERVISOR, "251000.01", "awaiting_approval"),
    ],
)
def test_a_payment_above_the_roles_authority_waits(by, acv, status):
    seen = Desk(claim(TX, worth(acv)), by=by).view
    assert seen.payments[0].status == status
    assert seen.paid == (seen.payable if status == "released" else 0)


def test_splitting_does_not_evade_authority():
    desk = Desk(claim(TX, worth(21000)), by=ADJUSTER)
    desk.send(worth(27000), by=ADJUSTER)
    assert desk.statuses == [("20000.00", "released"), ("6000.00", "awaiting_approval")]


def test_prior_payments_count_toward_the_claims_total():
    prior = command("record_prior_payment", amount="25000", reference="r")
    desk = Desk(claim(TX, prior, worth(27000)), by=ADJUSTER)
    assert desk.statuses[1] == ("1000.00", "awaiting_approval")


def test_approval_takes_a_supervisor_who_did_not_cause_the_payment():
    desk = Desk(claim(TX, worth(280000)), by=SUPERVISOR)
    for by in (ADJUSTER, SUPERVISOR):
        with pytest.raises(Refusal) as refused:
            desk.send(on_payment("approve_payment"), by=by)
        assert refused.value.ground == "forbidden"
    assert desk.send(on_payment("approve_payment"), by=SECOND_SUPERVISOR)[:2] == [
        "payment_approved",
        "payment_released",
    ]
    assert desk.view.paid == 279000


def test_whoever_raises_a_waiting_payment_cannot_approve_it():
    desk = Desk(claim(TX, worth(50000)), by=ADJUSTER)
    desk.send(worth(280000), by=SUPERVISOR)
    with pytest.raises(Refusal, match="you caused this payment"):
        desk.send(on_payment("approve_payment"), by=SUPERVISOR)


def test_an_approval_cannot_be_stretched_over_a_raise_sent_with_it():
    desk = Desk(claim(TX, worth(50000)), by=ADJUSTER)
    desk.send([on_payment("approve_payment"), worth(280000)], by=SUPERVISOR)
    assert desk.statuses == [("279000.00", "awaiting_approval")]


def test_a_supervisors_note_is_not_an_approval():
    desk = Desk(claim(TX, worth(50000)), by=ADJUSTER)
    assert desk.send(command("add_note", text="Seen."), by=SUPERVISOR) == ["note_added"]


@pytest.mark.parametrize(
    ("acv", "payment"),
    [
        (60000, ("59000.00", "awaiting_approval")),
        (20000, ("19000.00", "released")),
        (900, ("49000.00", "cancelled")),
    ],
)
def test_a_waiting_payment_follows_a_revised_estimate(acv, payment):
    desk = Desk(claim(TX, worth(50000)), by=ADJUSTER)
    desk.send(worth(acv), by=ADJUSTER)
    assert desk.statuses == [payment]


def test_approving_an_amount_that_has_since_changed_is_refused():
    desk = Desk(claim(TX, worth(50000)), by=ADJUSTER)
    desk.send(worth(60000), by=ADJUSTER)
    with pytest.raises(Refusal, match=r"now \$59,000.00"):
        desk.send(on_payment("approve_payment", amount="49000"))


def test_a_denial_cancels_a_waiting_payment():
    desk = Desk(claim(TX, worth(50000)), by=ADJUSTER)
    desk.send(command("deny_claim"))
    assert desk.statuses == [("49000.00", "cancelled")]


def test_finance_can_cause_no_payment():
    desk = Desk(claim(TX, estimate(item(acv="9000"))))
    desk.send([on_payment("confirm_payment", status="issued"), estimate(item(acv="5000"))])
    desk.send(command("record_recovery", amount="4000", reference="r"), by=FINANCE)
    short = on_payment("reconcile_payment", status="cleared", amount="7000")
    desk.send(short, by=FINANCE)
    assert desk.statuses == [("7000.00", "cleared"), ("1000.00", "awaiting_approval")]
    desk.send(estimate(item(acv="5001")), by=INTAKE)
    assert desk.statuses[1] == ("1001.00", "awaiting_approval")
    assert {name for name, each in COMMAND_TYPES.items() if "finance" in each.roles} == {
        *("confirm_payment", "reconcile_payment", "resolve_return", "record_recovery")
    }


def test_interest_above_a_supervisors_authority_waits_for_a_second():
    desk = Desk(claim(TX, PROOF), 40, authority={"supervisor": 30000})
    desk.send(estimate(on=457), 457)
    desk.send(command("approve_interest"))
    assert desk.payments[-1] == ("interest", "5220.00", "awaiting_approval")
    desk.send(on_payment("approve_payment", "C-1-P2"), by=SECOND_SUPERVISOR)
    assert desk.statuses[-1] == ("5220.00", "released")
