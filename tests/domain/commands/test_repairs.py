import pytest

from domain.values.refusal import Refusal
from tests.support.builders import TX, claim, command, completion, day, estimate, item
from tests.support.views import amounts, usd

TWO_ITEMS = estimate(
    item("20000", "12000", "roof_surface", "roof"), item("10000", "6000", id="wall")
)


def settled(*completions):
    return amounts(claim(TX, TWO_ITEMS, *completions), 100)


def test_a_completion_covers_only_the_items_that_it_names():
    assert settled(completion(50, "10000", items=["wall"])) == usd(21000, 8000)


def test_a_later_completion_covers_what_is_left():
    assert settled(completion(50, "9000", items=["wall"]), completion(60, "19000")) == usd(27000, 0)


def test_saving_on_one_completion_does_not_fund_overspending_on_another():
    both = [completion(50, "25000", part="roof"), completion(60, "7000", part="rest")]
    assert settled(*both) == usd(26000, 0)


def test_a_completion_with_nothing_left_to_cover_corrects_the_last():
    assert settled(completion(50, "30000"), completion(55, "28000", documents=[])) == usd(27000, 0)


def test_papers_for_the_roof_correct_the_roofs_completion_and_not_the_walls():
    roof = completion(50, "20000", part="roof", documents=["final_invoice"])
    certificate = completion(50, "20000", on=70, part="roof", documents=["completion_certificate"])
    assert settled(roof, completion(60, "10000"), certificate) == usd(29000, 0)


def test_a_repeated_id_corrects_without_covering_more():
    first = completion(50, "9000", id="a", items=["wall"])
    assert settled(first, completion(55, "10000", id="a")) == usd(21000, 8000)


def test_a_new_id_with_nothing_left_to_cover_changes_nothing():
    assert settled(completion(50, "30000", id="a"), completion(55, "1", id="b")) == usd(29000, 0)


@pytest.mark.parametrize("more", [{"id": "b"}, {}])
def test_an_item_cannot_be_completed_twice(more):
    with pytest.raises(Refusal, match="'wall' is covered by the completion at version 3"):
        settled(completion(50, "30000", id="a"), completion(60, items=["wall"], **more))


def test_the_small_loss_test_looks_at_the_whole_part():
    items = estimate(item("20000", "12000"), item("2000", "500", id="2"))
    assert amounts(claim(TX, items, completion(50, "20000", items=["1"])), 50) == usd(19500, 1500)


def test_an_item_dropped_from_the_estimate_stops_counting():
    revised = estimate(item("10000", "6000", id="wall"), on=70)
    assert settled(completion(50, "30000"), revised) == usd(9000, 0)


@pytest.mark.parametrize("naming", [{"items": ["roof", "wall"]}, {}])
def test_a_completion_outlives_the_retraction_of_the_estimate_that_it_met(naming):
    again, retraction = TWO_ITEMS | {"on": day(60)}, command("retract", 60, version=2)
    assert settled(completion(50, "30000", **naming), again, retraction) == usd(29000, 0)


def test_a_named_item_counts_once_its_kind_is_corrected():
    file = claim(TX, estimate(item(kind="carpet")), completion(50, items=["1"]), estimate(on=60))
    assert amounts(file, 60) == usd(39000, 0)


def test_corrects_replaces_the_lines_too_and_frees_the_others():
    wrong, mended = completion(50, "20000"), completion(50, "20000", 55, corrects=3, part="roof")
    assert settled(wrong, mended) == usd(25000, 4000)
    assert settled(wrong, mended, completion(60, "10000")) == usd(29000, 0)


def test_a_correction_after_the_window_keeps_the_first_day_of_receipt():
    mended = completion(50, "20000", 400, corrects=3, items=["roof"])
    assert amounts(claim(TX, TWO_ITEMS, completion(50, "20000"), mended), 400) == usd(25000, 0)


@pytest.mark.parametrize("version", [2, 9])
def test_only_a_completion_can_be_corrected(version):
    with pytest.raises(Refusal, match="corrects"):
        settled(completion(50), completion(55, corrects=version))
