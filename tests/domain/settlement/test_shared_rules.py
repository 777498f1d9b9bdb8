"""Rules that every form shares."""

import pytest

from tests.support.builders import (
    HO,
    TX,
    WA,
    claim,
    code_upgrade,
    command,
    completion,
    contract,
    day,
    estimate,
    extension,
    item,
    structure,
)
from tests.support.views import amounts, remarks, usd, view, windows

EVERY_FORM = pytest.mark.parametrize("form", [HO, TX, WA])
WITH_CODE = {"limits": {"A": "300000", "ordinance_or_law": "4000"}}


@pytest.mark.parametrize(
    ("kind", "at_acv_under"),
    [
        ("building", []),
        ("roof_surface", []),
        ("carpet", [HO, TX, WA]),
        ("appliance", [HO, TX, WA]),
        ("awning", [HO, TX, WA]),
        ("window_air_conditioner", [HO, TX, WA]),
        ("antenna", [HO, TX]),
        ("outdoor_equipment", [TX, WA]),
        ("curtain", [WA]),
        ("detachable", [WA]),
    ],
)
@EVERY_FORM
def test_each_form_names_its_own_kinds_at_acv(form, kind, at_acv_under):
    holdback = 0 if form in at_acv_under else 10000
    assert amounts(claim(form, estimate(item(kind=kind))), 10) == usd(29000, holdback)


@pytest.mark.parametrize(
    ("house", "qualifies_under"),
    [
        (structure(), [HO, TX, WA]),
        (structure(permanent_foundation_and_roof=False), [TX]),
        (structure(coverage="B", kind="private_garage"), [HO, TX, WA]),
        (structure(coverage="A", kind="private_garage"), [HO, TX]),
        (structure(coverage="B", kind="residence"), [HO, TX]),
        (structure(coverage="B", kind="other_building"), [HO, TX]),
        (structure(coverage="B", kind="not_a_building"), []),
    ],
)
@EVERY_FORM
def test_each_form_names_the_structures_that_qualify(form, house, qualifies_under):
    file = claim(form, estimate(), house=house, limits={"A": "300000", "B": "300000"})
    assert amounts(file, 10) == usd(29000, 10000 if form in qualifies_under else 0)


@pytest.mark.parametrize(("form", "payable"), [(HO, 29000), (TX, 39000), (WA, 29000)])
def test_only_texas_pays_jewelry_undepreciated(form, payable):
    file = claim(form, estimate(item(kind="jewelry", structure=None)))
    assert amounts(file, 10) == usd(payable, 0)


def test_acv_comes_from_depreciation_and_never_exceeds_replacement_cost():
    items = [item("5000", None, "carpet", depreciation="2000"), item("100", "900", "carpet", "2")]
    assert amounts(claim(HO, estimate(*items)), 10) == usd(2100, 0)


@pytest.mark.parametrize(
    ("peril", "declared", "payable"),
    [
        ("hail", "2%", 24000),
        ("windstorm", "2500", 27500),
        ("hail", "500", 29000),
        ("fire", "2%", 29000),
    ],
)
def test_wind_and_hail_take_the_higher_deductible(peril, declared, payable):
    file = claim(HO, estimate(), peril=peril, wind_hail_deductible=declared)
    assert view(file, 10).payable == payable


@pytest.mark.parametrize(
    ("loss", "payable"), [(30000, 29000), (30400, 29400), (31000, 30000), (35000, 30000)]
)
def test_structures_share_coverage_b_and_loss_above_it_absorbs_the_deductible(loss, payable):
    fences = [structure(id, "B", "not_a_building") for id in "ab"]
    items = [item("20000", str(loss // 2), id=id, structure=id) for id in "ab"]
    assert amounts(claim(TX, estimate(*items), others=fences), 10) == usd(payable, 0)


def test_insured_interest_caps_a_structure_but_not_its_code_upgrades():
    commands = [estimate(item(), code_upgrade("3000")), completion(50, code_upgrade_spent="3000")]
    file = claim(WA, *commands, house=structure(insured_interest="35000"), **WITH_CODE)
    assert amounts(file, 50) == usd(38000, 0)


@EVERY_FORM
@pytest.mark.parametrize(("spent", "payable"), [("0", 39000), ("2000", 41000), ("9000", 44000)])
def test_code_upgrades_are_paid_when_incurred(form, spent, payable):
    commands = [estimate(item(), code_upgrade("5000")), completion(50, code_upgrade_spent=spent)]
    file = claim(form, *commands, **WITH_CODE)
    assert amounts(file, 49) == usd(29000, 15000)  # 1,000 above their limit absorbs the deductible
    assert amounts(file, 50) == usd(payable, 0)


def test_code_upgrades_stay_held_back_until_their_cost_is_stated():
    file = claim(WA, estimate(item(), code_upgrade("3000")), completion(50), **WITH_CODE)
    assert amounts(file, 50) == usd(39000, 3000)


def test_code_upgrades_without_a_limit_absorb_no_deductible():
    file = claim(WA, estimate(item(), code_upgrade()), completion(50, code_upgrade_spent="5000"))
    assert amounts(file, 50) == usd(39000, 0)


def test_a_small_loss_alone_earns_no_code_upgrade():
    file = claim(TX, estimate(item("2000", "500"), code_upgrade("3000")), **WITH_CODE)
    assert amounts(file, 10) == usd(1000, 3000)


@EVERY_FORM
def test_spending_above_the_estimate_is_shown_and_waits_for_a_revision(form):
    file = claim(form, estimate(), completion(50, "45000"), estimate(item("44000"), on=60))
    assert "$5,000.00 was spent above the estimate" in remarks(file, 50)
    assert (view(file, 50).payable, view(file, 60).payable) == usd(39000, 43000)


@EVERY_FORM
@pytest.mark.parametrize("resumed", [contract(40), command("claim_holdback", 40)])
def test_a_decline_stands_until_the_insured_acts_again(form, resumed):
    file = claim(form, estimate(), command("decline_repair", 20), resumed)
    assert amounts(file, 39) == usd(29000, 0)
    assert amounts(file, 40) == usd(29000, 10000)


@pytest.mark.parametrize(
    ("form", "window"), [(HO, "contract_repair"), (TX, "complete_repair"), (WA, "claim_holdback")]
)
def test_an_agreed_extension_reopens_a_lapsed_window(form, window):
    file = claim(form, estimate(), extension(window, 260, on=200))
    assert [view(file, on).holdback for on in (199, 200, 260, 261)] == [0, 10000, 10000, 0]


@EVERY_FORM
def test_the_window_runs_before_there_is_an_estimate(form):
    assert [status for _, status in windows(claim(form), 5).values()] == ["open"]


def test_the_statement_says_what_releases_the_holdback_and_by_when():
    file = claim(TX, estimate(), completion(50, documents=["final_invoice"]))
    [before], [after] = view(file, 49).statement.releases, view(file, 50).statement.releases
    assert [(need.act[:18], str(need.due_on)) for need in before.needs] == [
        ("Complete the repai", day(182)),
        ("Send paid receipts", "None"),
    ]
    assert [need.act for need in after.needs] == [
        "Send the completion certificate, or paid receipts"
    ]


@pytest.mark.parametrize(
    ("file", "says"),
    [
        (claim(TX, estimate(), contract(20)), "repair contract is on record"),
        (claim(HO, estimate(), command("claim_holdback", 20)), "holdback claim is on record"),
        (claim(TX, estimate(item(acv="400000"))), "ACV is above its replacement cost"),
        (claim(TX, completion(5)), "covers no functional item"),
        (claim(TX, estimate(), completion(190)), "does not count"),
        (claim(TX, estimate(), completion(20, code_upgrade_spent="5")), "the estimate has none"),
        (claim(HO, estimate(), house=structure(roof_replaced_year=2001)), "age change nothing"),
        (claim(HO, estimate(), house=structure(value="39999")), "above the whole structure"),
        (
            claim(WA, command("report_improvement", 5, id="a", started_on=day(-1), value="10")),
            "worth less than $5,000.00",
        ),
    ],
)
def test_what_is_true_but_changes_nothing_is_recorded_and_remarked(file, says):
    assert says in remarks(file, 200)


def test_an_agreement_that_a_longer_extension_overtook_is_recorded_and_shortens_nothing():
    both = [extension("complete_repair", 400), extension("complete_repair", 300)]
    assert windows(claim(TX, estimate(), *both), 100) == {
        ("complete_repair", "house"): (400, "open")
    }


@pytest.mark.parametrize(
    ("form", "clause"), [(HO, "HO-4857 1.f.1"), (TX, "TX-FRC 2.d.1"), (WA, "M0867DW 4")]
)
def test_the_statement_cites_the_clause_that_makes_a_loss_small(form, clause):
    lines = view(claim(form, estimate(item("900", "400")), deductible="100"), 10).statement.lines
    assert [(e.amount, e.clause) for e in lines if e.name == "small_loss"] == [(500, clause)]
