import pytest

from dashboard.changes import worded
from domain.claim.changes import changes_by_version
from tests.support.builders import (
    TX,
    amendment,
    claim,
    command,
    completion,
    estimate,
    item,
    party,
    structure,
)
from tests.support.desk import Desk

FILE = claim(
    TX, estimate(item("20000", "12000"), item("500", "400", id="2")), party("vendor", "Dry Co")
)
WHOLE = [item("20000", "12000"), item("500", "400", id="2")]


@pytest.mark.parametrize(
    ("said", "changed"),
    [
        (amendment(FILE, deductible="2500"), ["Deductible: $1,000.00 to $2,500.00"]),
        (amendment(FILE, insured="Sam Insured"), ["Insured, name: Sample Insured to Sam Insured"]),
        (amendment(FILE, mortgagee="Example Bank"), ["Mortgagee added: Example Bank"]),
        (
            amendment(FILE, structures=[structure(roofing="tile")]),
            ["Structure house, roofing: none to tile"],
        ),
        (
            amendment(FILE, limits=FILE["policy"]["limits"] | {"D": "9"}),
            ["Coverage D: none to $9.00"],
        ),
        (command("amend_claim", loss=FILE["loss"] | {"peril": "hail"}), ["Peril: fire to hail"]),
        (
            estimate(item("20000", "13000"), item("70", "70", id="3")),
            [
                "Line 1, ACV: $12,000.00 to $13,000.00",
                "Line 2 removed: $500.00",
                "Line 3 added: $70.00",
            ],
        ),
        (estimate(item("20000", None, depreciation="8000"), WHOLE[1]), []),
        (party("vendor", "Dry Co", phone="555-0100"), ["Dry Co, phone: none to 555-0100"]),
        (command("assign_claim", owner="Ann"), ["Owner: none to Ann"]),
    ],
)
def test_an_entry_says_what_it_changed(said, changed):
    desk = Desk(FILE)
    version = desk.claim.version + 1
    desk.send(said)
    assert worded(changes_by_version(desk.claim).get(version, [])) == changed


def test_a_retraction_says_what_it_changed_back_and_the_mistake_keeps_its_own_account():
    desk = Desk(claim(TX, estimate(), completion(9, "30000", on=10), completion(9, "3000", on=10)))
    desk.send(command("retract", version=4))
    assert [worded(each) for each in changes_by_version(desk.claim).values()] == [
        ["The repairs of entry 3, spent: $30,000.00 to $3,000.00"],
        ["The repairs of entry 3, spent: $3,000.00 to $30,000.00"],
    ]
