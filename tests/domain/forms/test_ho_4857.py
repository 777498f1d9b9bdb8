import pytest

from tests.support.builders import (
    HO,
    claim,
    command,
    completion,
    contract,
    day,
    estimate,
    item,
    structure,
)
from tests.support.views import amounts, remarks, usd, view, windows

ELECT = command("elect_acv", 20)
UNDERINSURED = {"house": structure(value="500000")}  # 300,000 of the 400,000 required


@pytest.mark.parametrize(
    ("value", "payable"), [("375000", 39000), ("375000.02", 39000), ("375100", "38989.60")]
)
def test_the_80_percent_test_passes_at_exactly_80(value, payable):
    file = claim(HO, estimate(), completion(50), house=structure(value=value))
    assert amounts(file, 50) == usd(payable, 0)


@pytest.mark.parametrize(("limit", "binds"), [("240000", True), ("239999.99", False)])
def test_one_cent_of_limit_decides_whether_the_contract_window_binds(limit, binds):
    assert bool(windows(claim(HO, estimate(), limits={"A": limit}), 10)) is binds


@pytest.mark.parametrize(
    ("limit", "cost", "holdback"),
    [
        ("300000", "2499.99", 0),
        ("300000", "2500", 1000),
        ("40000", "1999.99", 0),
        ("40000", "2000", 500),
    ],
)
def test_a_small_loss_is_below_both_2500_and_5_percent(limit, cost, holdback):
    file = claim(
        HO, estimate(item(cost, "1500")), limits={"A": limit}, house=structure(value=limit)
    )
    assert view(file, 10).holdback == holdback


def test_a_small_loss_needs_no_contract_and_settles_at_what_was_spent():
    file = claim(HO, estimate(item("2400", "1500")), completion(300, "2000"))
    assert amounts(file, 299) == usd(1400, 0)
    assert amounts(file, 300) == usd(1000, 0)
    assert windows(file, 300) == {}


@pytest.mark.parametrize(("signed", "payable"), [(180, 39000), (181, 29000)])
def test_the_contract_must_be_signed_by_day_180_but_may_arrive_later(signed, payable):
    file = claim(HO, estimate(), contract(signed, on=250), completion(400))
    assert amounts(file, 400) == usd(payable, 0)


@pytest.mark.parametrize(("done", "payable"), [(180, 39000), (181, 29000)])
def test_work_completed_within_the_window_was_contracted_within_it(done, payable):
    assert amounts(claim(HO, estimate(), completion(done, on=200)), 200) == usd(payable, 0)


def test_the_window_is_open_on_day_180_and_lapsed_on_day_181():
    file = claim(HO, estimate())
    assert windows(file, 180) == {("contract_repair", "house"): (180, "open")}
    assert windows(file, 181) == {("contract_repair", "house"): (180, "lapsed")}
    assert (view(file, 180).holdback, view(file, 181).lapsed) == usd(10000, 10000)


def test_a_change_of_use_stands_and_leaves_nothing_held_back():
    file = claim(HO, estimate(), contract(30, same_use=False), completion(60))
    assert amounts(file, 30) == amounts(file, 60) == usd(29000, 0)


def test_a_second_contractor_does_not_undo_a_contract_made_in_time():
    file = claim(HO, estimate(), contract(30), contract(250), completion(300))
    assert amounts(file, 300) == usd(39000, 0)


def test_a_contract_binds_only_its_own_structure():
    garage = structure("garage", "B", "private_garage", "30000")
    items = estimate(item(), item("8000", "5000", id="2", structure="garage"))
    file = claim(HO, items, contract(30, structure="garage"), others=[garage])
    assert amounts(file, 181) == usd(34000, 3000)


def test_an_underinsured_repair_needs_no_contract():
    file = claim(HO, estimate(item(acv="20000")), completion(400), **UNDERINSURED)
    assert amounts(file, 399) == usd(19000, 10250)
    assert amounts(file, 400) == usd(29250, 0)  # 3/4 x (40,000 - 1,000)


def test_the_deductible_is_handed_out_once_across_underinsured_structures():
    garage = structure("garage", "B", "private_garage", "75000")  # 30,000 of 60,000
    items = estimate(item("600", "600"), item("10000", "10000", id="2", structure="garage"))
    file = claim(HO, items, others=[garage], **UNDERINSURED)
    assert amounts(file, 10) == usd(4800, 0)  # the house takes 600; 1/2 x (10,000 - 400)


@pytest.mark.parametrize(("heard", "payable"), [(180, 39000), (181, 29000)])
def test_after_an_election_the_insurer_must_hear_by_day_180(heard, payable):
    notice = command("claim_holdback", heard)
    file = claim(HO, estimate(), ELECT, notice, contract(100, on=200), completion(210))
    assert amounts(file, 210) == usd(payable, 0)


def test_electing_never_undoes_an_earlier_completion():
    file = claim(HO, estimate(), completion(100, on=200), command("elect_acv", 201))
    assert amounts(file, 201) == usd(39000, 0)


def test_the_statement_says_when_electing_would_pay_more():
    cheap_repair = [estimate(), completion(50, "25000")]
    assert amounts(claim(HO, *cheap_repair), 50) == usd(24000, 0)
    assert "would raise what is payable by $5,000.00" in remarks(claim(HO, *cheap_repair), 50)
    assert amounts(claim(HO, *cheap_repair, command("elect_acv", 60)), 60) == usd(29000, 0)
    assert "would raise" not in remarks(claim(HO, estimate()), 10)


def test_an_extension_request_waits_for_an_answer():
    file = claim(HO, estimate(), command("request_extension", 100, mailed_on=day(99)))
    assert windows(file, 100) == {("contract_repair", "house"): (180, "open")}
    assert [task.kind for task in view(file, 100).tasks] == ["extension_request"]
