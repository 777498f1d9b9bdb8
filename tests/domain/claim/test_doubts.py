import pytest

from domain.values.refusal import Refusal
from tests.support.builders import (
    PROOF,
    TX,
    amendment,
    claim,
    command,
    completion,
    estimate,
    item,
    on_payment,
)
from tests.support.desk import ADJUSTER, FINANCE, INTAKE, SUPERVISOR, Desk

ROOF, WALL = item("12000", "8000", "roof_surface", "roof"), item("8000", "5000", id="wall")
FILE, MISMATCH = claim(TX, estimate(ROOF, WALL)), "completion_mismatch"


def advanced():
    """The advance has been issued, so a lower invoice does not make it stale."""
    desk = Desk(FILE)
    desk.send(on_payment("confirm_payment", status="issued"))
    return desk


def clear(kind, **more):
    return command("clear_doubt", kind=kind, **more)


@pytest.mark.parametrize(
    ("spent", "scope", "doubted"),
    [
        ("17999.99", {}, True),
        ("18000", {}, False),
        ("5000", {"items": ["roof", "wall"]}, False),
        ("5000", {"part": "roof"}, False),
        ("40000", {}, False),
        ("40000.01", {}, True),
        ("16000.01", {"items": ["wall"]}, True),
    ],
)
def test_an_invoice_far_from_its_lines_is_a_doubt(spent, scope, doubted):
    desk = advanced()
    desk.send(completion(10, spent, **scope))
    assert desk.doubts == [MISMATCH] * doubted


def test_a_low_invoice_for_an_only_line_is_no_doubt():
    assert Desk(claim(TX, estimate(WALL), completion(10, "1000"))).doubts == []


def test_a_doubt_says_what_money_hangs_on_it():
    [doubt] = Desk(claim(TX, estimate(ROOF, WALL), completion(10, "12000"))).view.doubts
    assert (doubt.at_stake, doubt.subject) == (8000, "3")
    assert "$8,000.00 of them is not paid" in doubt.text


@pytest.mark.parametrize(
    ("spent", "gained", "doubted"),
    [
        ("20000.01", item("2000", "1000", id="new"), True),
        ("20000", item("2000", "1000", id="new"), False),
        ("22000", item("2000", "1000", "carpet", "new"), False),
    ],
)
def test_a_line_gained_after_a_higher_invoice_is_a_doubt(spent, gained, doubted):
    desk = Desk(claim(TX, estimate(ROOF, WALL), completion(10, spent)))
    desk.send(command("add_to_estimate", items=[gained]))
    assert desk.doubts == [MISMATCH] * doubted


def test_an_invoice_whose_lines_are_all_gone_is_a_doubt():
    desk = Desk(claim(TX, estimate(ROOF, WALL), completion(10, "8000", items=["wall"])))
    desk.send(estimate(ROOF, WALL | {"id": "renumbered"}))
    assert "no longer on the estimate" in desk.view.doubts[0].text


def test_clearing_covers_only_the_causes_then_present():
    desk = advanced()
    desk.send([completion(10, "12000"), clear(MISMATCH)], by=ADJUSTER)
    assert desk.doubts == []
    desk.send(completion(10, "1200"))
    assert desk.doubts == [MISMATCH]
    with pytest.raises(Refusal, match="has changed"):
        desk.send(clear(MISMATCH, causes=["version 9"]))


@pytest.mark.parametrize(
    ("kind", "by", "ground"),
    [
        (MISMATCH, INTAKE, "forbidden"),
        (MISMATCH, FINANCE, "forbidden"),
        ("payee_changed", ADJUSTER, "conflict"),
    ],
)
def test_only_a_handler_clears_and_only_a_doubt_that_is_there(kind, by, ground):
    desk = Desk(claim(TX, estimate(ROOF, WALL), completion(10, "12000")))
    with pytest.raises(Refusal) as refused:
        desk.send(clear(kind), by=by)
    assert refused.value.ground == ground


def test_a_changed_payee_is_cleared_by_someone_else_and_the_next_change_is_a_new_doubt():
    desk = Desk(FILE, payment_review=True)
    desk.send(amendment(FILE, insured="Invented Trust"), by=SUPERVISOR)
    assert desk.statuses == [("12000.00", "voided"), ("12000.00", "held")]
    with pytest.raises(Refusal, match="someone else must clear it"):
        desk.send(clear("payee_changed"), by=SUPERVISOR)
    desk.send(clear("payee_changed"), by=ADJUSTER)
    assert (desk.doubts, desk.statuses[-1]) == ([], ("12000.00", "released"))
    desk.send(amendment(FILE, insured="Invented Trust", mortgagee="Example Bank"))
    assert desk.doubts == ["payee_changed"]


def test_a_changed_payee_ends_when_it_is_changed_back_and_other_amendments_raise_none():
    desk = Desk(FILE)
    desk.send(amendment(FILE, insured="Invented Trust"))
    desk.send(amendment(FILE, deductible="500"))
    assert desk.doubts == []


def test_a_stale_payment_ends_with_its_void_and_the_rest_is_reissued():
    desk = Desk(FILE)
    desk.send(estimate(ROOF))
    [doubt] = desk.view.doubts
    assert (doubt.kind, doubt.at_stake) == ("stale_payment", 5000)
    desk.send([on_payment("void_payment"), on_payment("reissue_payment")])
    assert (desk.doubts, desk.statuses[-1]) == ([], ("7000.00", "released"))


def test_recording_it_as_returned_does_not_free_a_payment_that_never_left():
    desk = Desk(FILE)
    desk.send([command("deny_claim"), command("record_recovery", amount="12000", reference="r")])
    assert desk.doubts == ["stale_payment"]


def test_an_overpayment_that_was_issued_is_not_stale():
    desk = advanced()
    desk.send(command("deny_claim"))
    assert desk.doubts == []


def test_a_check_entered_both_as_returned_and_as_voided_is_a_doubt():
    desk = advanced()
    desk.send(command("deny_claim"))
    desk.send(command("record_recovery", amount="12000", reference="check 1001"))
    desk.send(on_payment("confirm_payment", status="voided"))
    assert (desk.doubts, desk.view.paid) == (["doubled_recovery"], 0)


@pytest.mark.parametrize(("review", "status"), [(True, "held"), (False, "released")])
def test_only_payment_review_lets_a_doubt_stop_money(review, status):
    desk = Desk(FILE, payment_review=review)
    desk.send(completion(10, "17000"))
    assert desk.statuses[-1] == ("4000.00", status)


def found(amount, **more):
    return on_payment("reconcile_payment", "C-1-P2", status="issued", amount=amount, **more)


def test_found_money_on_a_mortgaged_home_stops_payments_until_its_coverage_is_known():
    desk = Desk(claim(TX, mortgagee="Example Bank"))
    desk.send([found("4000"), estimate(ROOF, item("5000", "4000", None, "sofa", None))])
    assert (desk.doubts, {s for _, s in desk.statuses[1:]}) == (["unclear_payment"], {"held"})
    desk.send(found("4000", coverage="C"))
    going = [(p.amount, p.payees[-1]) for p in desk.view.payments if p.status == "released"]
    assert (desk.doubts, going) == ([], [(7000, "Example Bank")])


def test_found_money_that_may_be_interest_stops_a_second_payment_of_it():
    desk = Desk(claim(TX, PROOF), 40)
    desk.send(estimate(on=457), 457)
    desk.send(on_payment("confirm_payment", status="issued"))
    desk.send(found("5220"))
    desk.send(command("approve_interest"))
    assert (desk.doubts, desk.statuses[-1][1]) == (["unclear_payment"], "held")
    with pytest.raises(Refusal, match="reconcile_payment"):
        desk.send(clear("unclear_payment"))
    desk.send(found("5220", kind="interest"), by=FINANCE)
    assert (desk.doubts, desk.statuses[-1][1], desk.view.overpaid) == ([], "cancelled", 0)


def test_found_money_that_can_only_be_one_thing_is_no_doubt():
    desk = Desk(claim(TX, mortgagee="Example Bank"))
    desk.send([found("4000"), estimate(ROOF)])
    assert (desk.doubts, desk.statuses[-1]) == ([], ("3000.00", "released"))
