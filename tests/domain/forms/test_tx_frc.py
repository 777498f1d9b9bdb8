import csv
from pathlib import Path

import pytest

from tests.support.builders import (
    LOSS,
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
from tests.support.views import amounts, remarks, usd, view, windows

ROWS = list(csv.DictReader((Path(__file__).parent / "roof_schedule.csv").read_text().splitlines()))
CELLS = [(roofing, int(row["age"]), int(row[roofing])) for row in ROWS for roofing in list(row)[1:]]
ROOF = item("20000", "9000", "roof_surface", "roof")


def hail(*commands, roofing="composition", age=12, value="300000", peril="hail", **policy):
    house = structure(value=value, roofing=roofing, roof_replaced_year=LOSS.year - age)
    return claim(TX, *commands, peril=peril, house=house, **policy)


def request(mailed, **more):
    return command("request_extension", 190, mailed_on=day(mailed), **more)


def test_the_schedule_has_186_cells():
    assert len(set(CELLS)) == 186


@pytest.mark.parametrize(("roofing", "age", "rate"), [*CELLS, ("slate", 31, 70), ("tile", 90, 40)])
def test_the_roof_advance_follows_the_schedule(roofing, age, rate):
    file = hail(estimate(ROOF), roofing=roofing, age=age, deductible="0")
    assert amounts(file, 10) == usd(200 * rate, 200 * (100 - rate))


@pytest.mark.parametrize(
    ("peril", "payable"), [("hail", 11800), ("windstorm", 11800), ("fire", 8000)]
)
def test_the_schedule_is_only_for_wind_and_hail(peril, payable):
    assert view(hail(estimate(ROOF), peril=peril), 10).payable == payable


@pytest.mark.parametrize(("repair", "payable"), [("12799.99", "11799.99"), ("12800.01", 11800)])
def test_a_cheaper_repair_lowers_the_scheduled_amount(repair, payable):
    assert (view(hail(estimate(ROOF | {"repair_cost": repair})), 10).payable,) == usd(payable)


def test_the_percentage_is_rounded_half_up_once_on_the_whole_roof():
    halves = [item("5000.25", "1", "roof_surface", id) for id in "ab"]
    file = hail(estimate(*halves), age=1, deductible="0")
    assert amounts(file, 10) == usd("9700.49", "300.01")  # 97% of 10,000.50 is 9,700.485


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
    file = hail(estimate(item(cost, "1500")), limits={"A": limit}, value=limit)
    assert view(file, 10).holdback == holdback


def test_a_small_roof_is_never_a_small_loss_but_small_siding_beside_a_roof_is():
    items = estimate(item("2000", "500", "roof_surface", "roof"), item("2000", "500"))
    assert amounts(hail(items), 10) == usd(1280 + 2000 - 1000, 720)


@pytest.mark.parametrize(("limit", "payable"), [("240000", 239000), ("239999.99", "238999.99")])
def test_the_80_percent_test_turns_on_one_cent(limit, payable):
    file = claim(TX, estimate(item("240000", "1")), completion(50, "240000"), limits={"A": limit})
    assert amounts(file, 50) == usd(payable, 0)


@pytest.mark.parametrize(("done", "payable"), [(182, 39000), (183, 29000)])
def test_the_repair_must_end_180_days_after_the_report(done, payable):
    assert amounts(claim(TX, estimate(), completion(done, on=300)), 300) == usd(payable, 0)


@pytest.mark.parametrize(
    ("documents", "payable"),
    [
        ([], 29000),
        (["completion_certificate"], 29000),
        (["final_invoice"], 29000),
        (["paid_receipts"], 39000),
        (["completion_certificate", "final_invoice"], 39000),
    ],
)
def test_a_completion_needs_receipts_or_a_certificate_with_an_invoice(documents, payable):
    file = claim(TX, estimate(), completion(50, documents=documents))
    assert amounts(file, 50) == usd(payable, 39000 - payable)


@pytest.mark.parametrize(
    ("requests", "last_day"),
    [
        ([request(182)], 362),
        ([request(183)], 182),
        ([request(100, on_insurer_form=False)], 182),
        ([request(100), request(150)], 362),
    ],
)
def test_a_timely_request_on_the_insurers_form_adds_180_days_once(requests, last_day):
    assert windows(claim(TX, estimate(), *requests), 190)["complete_repair", "house"][0] == last_day


@pytest.mark.parametrize(("done", "payable"), [(362, 39000), (363, 29000)])
def test_the_extended_window_has_a_last_day_too(done, payable):
    file = claim(TX, estimate(), request(182), completion(done))
    assert amounts(file, 363) == usd(payable, 0)


def test_an_agreed_extension_does_not_move_the_day_for_mailing_a_request():
    file = claim(TX, estimate(), extension("complete_repair", 200), request(185))
    assert windows(file, 190) == {("complete_repair", "house"): (200, "open")}
    assert "it was mailed after 2025-10-09" in remarks(file, 190)


def test_a_repair_cheaper_than_the_advance_lowers_the_claim():
    assert amounts(claim(TX, estimate(), completion(50, "25000")), 50) == usd(24000, 0)


def test_an_underinsured_part_gets_its_acv_even_above_the_estimate():
    items = estimate(item("100000", "70000", functional_cost="40000"))
    assert amounts(hail(items, completion(50), value="500000"), 50) == usd(69000, 0)


def test_the_greater_of_test_runs_for_the_roof_and_the_rest_apart():
    items = estimate(ROOF, item("10000", "9000"))
    file = hail(items, completion(50, "30000"), value="500000")  # ratio 3/4
    assert amounts(file, 50) == usd(15000 + 9000 - 1000, 0)


def test_spending_is_split_between_roof_and_rest_by_their_estimates():
    items = estimate(ROOF, item("10000", "1000"))
    file = hail(items, completion(50, "24000"), value="500000")  # 16,000 and 8,000
    assert amounts(file, 50) == usd(12800 + 6000 - 1000, 0)


def test_a_deductible_taken_first_goes_to_the_rest_before_the_roof():
    items = estimate(ROOF, item("10000", "9000"))
    file = hail(
        items, completion(50, "30000"), value="500000", deductible_order="before_proportion"
    )
    assert amounts(file, 50) == usd(15000 + 9000 - 1000, 0)  # the roof first would give 15,250


def test_a_blanket_limit_is_shared_and_sets_the_percentage_deductible():
    barn = structure("barn", "B", "other_building", "50000")
    items = estimate(item("90000", "90000"), item("11000", "11000", id="2", structure="barn"))
    file = hail(
        items,
        value="100000",
        others=[barn],
        limits={"blanket": "100000"},
        wind_hail_deductible="2%",
    )
    assert amounts(file, 10) == usd(99000, 0)
