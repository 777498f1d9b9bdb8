import pytest

from domain.values.refusal import Refusal
from tests.support.builders import TX, claim, command, completion, estimate, item, structure
from tests.support.views import amounts, usd

FIRST = estimate(item("20000", "12000"), item("4000", "3000", id="2"))
NEW = item("2500", "1500", id="3")


def adding(*items, **more):
    return command("add_to_estimate", 60, items=list(items), **more)


def test_a_supplement_adds_lines_replaces_those_with_its_ids_and_keeps_the_rest():
    supplement = adding(NEW, item("5000", "4000", id="2"))
    assert amounts(claim(TX, FIRST, supplement), 60) == usd(16500, 10000)


def test_a_supplement_that_an_invoice_included_counts_toward_that_invoice():
    file = claim(TX, FIRST, completion(50, "26000"), adding(NEW, completion=3))
    assert amounts(file, 400) == usd(25000, 0)


def test_retracting_a_supplement_takes_its_lines_out_of_the_invoice_too():
    commands = [completion(50, "26000"), adding(NEW, completion=3)]
    file = claim(TX, FIRST, *commands, command("retract", 61, version=4))
    assert amounts(file, 61) == usd(23000, 0)


@pytest.mark.parametrize(
    ("commands", "says"),
    [
        ([adding(NEW)], "no estimate to add to"),
        ([FIRST, adding(NEW, completion=2)], "completion"),
        ([FIRST, adding(NEW | {"structure": "hose"})], "did you mean 'house'"),
        (
            [FIRST, completion(50), adding(NEW | {"structure": "garage"}, completion=3)],
            "that completion is of 'house'",
        ),
    ],
)
def test_a_supplement_that_cannot_be_true_is_refused(commands, says):
    garage = structure("garage", "B", "private_garage")
    with pytest.raises(Refusal, match=says):
        amounts(claim(TX, *commands, others=[garage]), 60)
