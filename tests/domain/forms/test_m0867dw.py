import pytest

from tests.support.builders import (
    WA,
    claim,
    command,
    completion,
    contract,
    estimate,
    extension,
    improvement,
    item,
    structure,
)
from tests.support.views import amounts, usd, view, windows

REBUILD = [estimate(item("400000", "150000")), completion(150, "400000")]


@pytest.mark.parametrize(
    ("limit", "cost", "holdback"),
    [
        ("300000", "1000", 0),
        ("300000", "1000.01", "600.01"),
        ("10000", "500", 0),
        ("10000", "500.01", "100.01"),
    ],
)
def test_a_small_loss_is_up_to_the_lesser_of_1000_and_5_percent(limit, cost, holdback):
    file = claim(WA, estimate(item(cost, "400")), limits={"A": limit}, deductible="0")
    assert (view(file, 10).holdback,) == usd(holdback)


def test_declining_to_repair_settles_even_a_small_loss_at_acv():
    file = claim(WA, estimate(item("900", "400")), command("decline_repair", 20), deductible="0")
    assert (view(file, 19).payable, view(file, 20).payable) == usd(900, 400)


def test_there_is_no_80_percent_test():
    file = claim(WA, estimate(), completion(50), house=structure(value=None))
    assert amounts(file, 50) == usd(39000, 0)


@pytest.mark.parametrize(("heard", "payable"), [(180, 39000), (181, 29000)])
def test_the_claim_must_be_received_by_day_180(heard, payable):
    claimed = claim(WA, estimate(), command("claim_holdback", heard), completion(500))
    documented = claim(WA, estimate(), completion(100, on=heard))
    assert amounts(claimed, 500) == amounts(documented, 500) == usd(payable, 0)


def test_a_contract_is_not_a_claim():
    assert amounts(claim(WA, estimate(), contract(30), completion(200)), 200) == usd(29000, 0)


@pytest.mark.parametrize(
    ("spent", "payable"),
    [("300000", 299000), ("300000.01", "299000.01"), ("375000", 374000), ("376000.01", 375000)],
)
def test_the_limit_rises_with_finished_repairs_up_to_125_percent(spent, payable):
    file = claim(WA, estimate(item("400000", "150000")), completion(50, spent))
    assert amounts(file, 50) == usd(payable, 0)


def test_acv_alone_never_raises_the_limit():
    items = estimate(item("300000", "290000"), item("50000", "40000", "carpet", "2"))
    assert amounts(claim(WA, items, completion(50, "300000")), 50) == usd(300000, 0)


def test_the_garage_raises_coverage_b():
    garage = structure("garage", "B", "private_garage")
    items = estimate(item("50000", "20000", structure="garage"))
    file = claim(WA, items, completion(50, "50000", structure="garage"), others=[garage])
    assert amounts(file, 50) == usd(37500, 0)


@pytest.mark.parametrize(
    ("reported", "payable"),
    [
        (improvement(-30, notified=60), 375000),
        (improvement(-30, notified=61), 300000),
        (improvement(-30), 300000),
        (improvement(-30, "4999.99"), 375000),
        (improvement(0), 300000),
        (improvement(1), 375000),
    ],
)
def test_an_improvement_of_5000_begun_by_the_loss_needs_notice_in_90_days(reported, payable):
    assert amounts(claim(WA, *REBUILD, reported), 150) == usd(payable, 0)


def test_every_improvement_must_be_notified():
    both = [improvement(-30, notified=10), improvement(-200, id="attic")]
    assert amounts(claim(WA, *REBUILD, *both), 150) == usd(300000, 0)


def test_an_agreed_extension_forgives_late_notice():
    forgiven = extension("report_improvement", 70, on=151, subject="deck")
    file = claim(WA, *REBUILD, improvement(-30, notified=70), forgiven)
    assert (view(file, 150).payable, view(file, 151).payable) == usd(300000, 375000)


def test_updating_an_improvements_value_keeps_its_notice():
    file = claim(WA, *REBUILD, improvement(-30, notified=10), improvement(-30, "9000"))
    assert amounts(file, 150) == usd(375000, 0)


def test_an_earthquake_is_paid_at_acv_within_the_declared_limit():
    file = claim(
        WA, estimate(item("400000", "350000")), completion(50, "400000"), peril="earthquake"
    )
    assert amounts(file, 50) == usd(300000, 0)
    assert windows(file, 50) == {}
