import pytest

from domain.values.refusal import Refusal
from tests.support.builders import TX, claim, command, completion, estimate, item, on_payment
from tests.support.desk import ADJUSTER, INTAKE, SECOND_SUPERVISOR, SUPERVISOR, Desk


def worth(acv):
    """An estimate whose advance is `acv` less the deductible of 1,000."""
    return estimate(item("290000", str(acv)))


def statuses(desk):
    return [(amount, status) for _, amount, status in desk.payments]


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
    assert statuses(desk) == [("20000.00", "released"), ("6000.00", "awaiting_approval")]


def test_prior_payments_count_toward_the_claims_total():
    prior = command("record_prior_payment", amount="25000", reference="r")
    desk = Desk(claim(TX, prior, worth(27000)), by=ADJUSTER)
    assert statuses(desk)[1] == ("1000.00", "awaiting_approval")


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
    assert statuses(desk) == [("279000.00", "awaiting_approval")]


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
    assert statuses(desk) == [payment]


def test_approving_an_amount_that_has_since_changed_is_refused():
    desk = Desk(claim(TX, worth(50000)), by=ADJUSTER)
    desk.send(worth(60000), by=ADJUSTER)
    with pytest.raises(Refusal, match=r"now \$59,000.00"):
        desk.send(on_payment("approve_payment", amount="49000"))


def test_a_denial_cancels_a_waiting_payment():
    desk = Desk(claim(TX, worth(50000)), by=ADJUSTER)
    desk.send(command("deny_claim"))
    assert statuses(desk) == [("49000.00", "cancelled")]


def test_a_hold_stops_release_and_sending_until_it_is_lifted():
    desk = Desk(claim(TX, estimate()))
    desk.send([command("hold_payments", reason="Under review."), completion(10)])
    assert statuses(desk) == [("29000.00", "released"), ("10000.00", "held")]
    assert desk.claim.ledger.to_send == []
    desk.send(command("lift_hold", reason="Cleared."))
    assert [payment.amount for payment in desk.claim.ledger.to_send] == [29000, 10000]


def test_a_late_word_from_the_payment_system_never_moves_a_payment_back():
    desk = Desk(claim(TX, estimate()))
    for status in ("cleared", "issued", "accepted"):
        desk.send(on_payment("confirm_payment", status=status), by=INTAKE)
    assert statuses(desk) == [("29000.00", "cleared")]


def test_a_failed_payment_is_paid_again_only_by_one_reissue():
    desk = Desk(claim(TX, estimate()))
    desk.send(on_payment("confirm_payment", status="failed"), by=INTAKE)
    assert "payment_created" not in desk.send(estimate())
    desk.send(on_payment("reissue_payment"))
    assert desk.payments == [
        ("acv_advance", "29000.00", "voided"),
        ("acv_advance", "29000.00", "released"),
    ]
    assert (desk.view.paid, desk.view.payments[1].replaces) == (29000, "C-1-P1")
    with pytest.raises(Refusal, match="already reissued"):
        desk.send(on_payment("reissue_payment"))
    with pytest.raises(Refusal, match="voided, so it cannot be confirmed as issued"):
        desk.send(on_payment("confirm_payment", status="issued"), by=INTAKE)


def test_a_voided_payment_waits_for_reissue_while_new_money_is_paid():
    desk = Desk(claim(TX, estimate()))
    desk.send(on_payment("void_payment", reason="Wrong payee."))
    desk.send(completion(10))
    assert (desk.view.paid, [task.kind for task in desk.view.tasks]) == (10000, ["failed_payment"])


def test_voiding_a_duplicate_of_a_prior_payment_leaves_nothing_to_reissue():
    desk = Desk(claim(TX, estimate()))
    desk.send(command("record_prior_payment", amount="29000", reference="r"))
    desk.send(on_payment("void_payment", reason="Paid before."))
    assert desk.view.tasks == []
    desk.send(completion(10))
    assert desk.view.paid == 39000


@pytest.mark.parametrize("type", ["void_payment", "reissue_payment"])
def test_an_issued_payment_is_neither_voided_nor_reissued_from_here(type):
    desk = Desk(claim(TX, estimate()))
    desk.send(on_payment("confirm_payment", status="issued"), by=INTAKE)
    with pytest.raises(Refusal) as refused:
        desk.send(on_payment(type))
    assert refused.value.ground == "conflict"


def test_a_coverages_reserve_is_what_is_unpaid_plus_what_is_recoverable():
    items = estimate(item(), item("900", "500", "personal_property", "2", None))
    desk = Desk(claim(TX, items), by=ADJUSTER)
    assert desk.view.reserves == {"A": 39000, "C": 500}
    desk.send(on_payment("approve_payment"))
    assert desk.view.reserves == {"A": 10000, "C": 0}
    desk.wait_until(183)
    assert desk.view.reserves == {"A": 0, "C": 0}
