from decimal import Decimal

import pytest

from domain.values.refusal import Refusal
from tests.support.builders import (
    HO,
    TX,
    WA,
    claim,
    command,
    completion,
    contract,
    estimate,
    extension,
    item,
    structure,
)
from tests.support.desk import Desk


def priced(cost):
    return claim(TX, estimate(item(cost, "0")))


COST = "commands[0].items[0].replacement_cost"


GARAGE = structure("garage", "B", "private_garage")


@pytest.mark.parametrize(
    ("file", "field", "says"),
    [
        (priced("-1"), COST, "negative"),
        (priced("10.005"), COST, "whole cents"),
        (priced("1000000000.00"), COST, "at most 999,999,999.99"),
        (priced("1,250.00"), COST, "plain digits"),
        (priced(True), COST, "must be an amount"),
        (priced(Decimal("NaN")), COST, "at most"),
        (claim(TX, estimate(item(structure="hose"))), "commands[0].items[0].structure", "'house'?"),
        (claim(TX, estimate(item(kind="carpit"))), "commands[0].items[0].kind", "'carpet'?"),
        (
            claim(TX, estimate(item(descripton="x"))),
            "commands[0].items[0].descripton",
            "'description'?",
        ),
        (claim(TX, estimate(item(description="a\0b"))), "commands[0].items[0].description", "NUL"),
        (claim(TX, estimate(item(), item())), "commands[0].items", "give each its own"),
        (claim(TX, estimate(item(acv=None))), "commands[0].items[0]", "exactly one"),
        (claim(TX, estimate(item(functional_cost="40000.01"))), "commands[0].items[0]", "above"),
        (claim(TX, estimate(item(kind="jewelry"))), "commands[0].items[0]", "leave out structure"),
        (claim(TX, estimate(item(structure=None))), "commands[0].items[0]", "needs its structure"),
        (
            claim(TX, estimate(), house=structure(value=None)),
            "commands[0].items[0].structure",
            "80%",
        ),
        (
            claim(TX, estimate(item(kind="jewelry", structure=None)), limits={"A": "1"}),
            "commands[0].items[0]",
            "limits.C is missing",
        ),
        (claim(TX, others=[GARAGE], limits={"A": "1"}), "policy.limits.B", "missing"),
        (claim(HO, limits={"blanket": "1"}), "policy.limits.blanket", "only TX-FRC"),
        (claim(TX, limits={"blanket": "1", "A": "1"}), "policy.limits", "not both"),
        (claim(WA, deductible_order="before_proportion"), "policy.deductible_order", "only TX-FRC"),
        (claim(TX, wind_hail_deductible="200%"), "policy.wind_hail_deductible", "0 to 100"),
        (
            claim(TX, house=structure(roof_replaced_year=2010)),
            "policy.structures[0].roofing",
            "add it",
        ),
        (
            claim(TX, house=structure(roofing="tile", roof_replaced_year=2026)),
            "policy.structures[0].roof_replaced_year",
            "after the loss",
        ),
        (claim("TX-FCR"), "policy.form", "'TX-FRC'?"),
        (claim(TX, time_zone="Texas"), "policy.time_zone", "a region and a city"),
        (claim(TX, insured="\ud800"), "policy.insured", "Unicode"),
        (claim(TX, peril="hurricane"), "loss.peril", "windstorm"),
        (claim(TX, id="a/b"), "claim_id", "1 to 64"),
        (claim(TX, completion(-1, on=5)), "commands[0].completed_on", "before the loss"),
        (claim(TX, completion(9, on=5)), "commands[0].completed_on", "after the day"),
        (claim(TX, estimate(), completion(9, items=["2"])), "commands[1].items[0]", "no item '2'"),
        (claim(TX, contract(5, structure="barn")), "commands[0].structure", "no structure 'barn'"),
        (claim(TX, estimate(on=-1)), "commands[0].on", "before the loss"),
        (claim(TX, estimate(on=11)), "commands[0].on", "in the future"),
        (claim(TX, estimate() | {"on": "04/20/2025"}), "commands[0].on", "YYYY-MM-DD"),
        (claim(TX, command("elect_acv")), "commands[0].type", "only HO-4857"),
        (claim(TX, command("claim_holdbak")), "commands[0].type", "'claim_holdback'?"),
        (claim(TX, {}), "commands[0].type", "required"),
        (
            claim(TX, extension("contract_repair", 300, 5)),
            "commands[0].deadline",
            "complete_repair",
        ),
        (claim(TX, extension("complete_repair", 182, 5)), "commands[0].until", "later date"),
        (
            claim(TX, command("retract", version=1)),
            "commands[0].version",
            "amend_claim",
        ),
        (claim(TX, command("retract", version=2)), "commands[0].version", "ends at"),
    ],
)
def test_a_refusal_names_the_field_and_how_to_mend_it(file, field, says):
    with pytest.raises(Refusal) as refused:
        Desk(file, on=10)
    [fault] = refused.value.faults
    assert fault.field == field
    assert says in fault.message


def test_a_loss_cannot_be_reported_in_the_future():
    with pytest.raises(Refusal, match=r"loss\.reported_on: 2025-04-12 is in the future"):
        Desk(claim(TX), on=1)
