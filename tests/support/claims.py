"""Builders for invented claims. Days are counted from the loss, which is day 0."""

import json
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from pathlib import Path

from domain.claim.view import view_of
from domain.commands import parse_claim_file
from domain.decide import what_if
from domain.house_rules import HouseRules

LOSS = date(2025, 4, 10)
HO, TX, WA = "HO-4857", "TX-FRC", "M0867DW"
CASES = sorted((Path(__file__).parents[1] / "cases").glob("*.json"))


def read_case(path):
    return json.loads(path.read_text())


def day(number, start=LOSS):
    return str(start + timedelta(days=number))


def structure(id="house", coverage="A", kind="residence", value="300000", **more):
    return {
        "id": id,
        "coverage": coverage,
        "kind": kind,
        **({"functional_replacement_cost": value} if value else {}),
        **more,
    }


def claim(form, *commands, peril="fire", loss=LOSS, id="C-1", house=None, others=(), **policy):
    return {
        "claim_id": id,
        "policy": {
            "number": "P-1",
            "form": form,
            "insured": "Sample Insured",
            "limits": {"A": "300000", "B": "30000", "C": "150000"},
            "deductible": "1000",
            "structures": [house or structure(), *others],
            **policy,
        },
        "loss": {"occurred_on": day(0, loss), "reported_on": day(2, loss), "peril": peril},
        "commands": list(commands),
    }


def item(cost="40000", acv="30000", kind="building", id="1", structure="house", **more):
    fields = {"id": id, "kind": kind, "structure": structure, "replacement_cost": cost}
    fields |= {"actual_cash_value": acv, **more}
    return {name: value for name, value in fields.items() if value is not None}


def code_upgrade(cost="5000", id="code", **more):
    return item(cost, None, "code_upgrade", id, **more)


def command(type, on=None, **fields):
    """Without `on`, it is received today."""
    return {"type": type, **({} if on is None else {"on": day(on)}), **fields}


def estimate(*items, on=10):
    return command("record_estimate", on, items=list(items or [item()]))


def contract(signed, on=None, **more):
    return command("contract_repair", on or signed, contracted_on=day(signed), **more)


def completion(done, spent="40000", on=None, documents=("paid_receipts",), **more):
    fields = {"structure": "house", "completed_on": day(done), "spent": spent, **more}
    return command("document_completion", on or done, documents=list(documents), **fields)


def extension(deadline, until, on=100, **more):
    return command("agree_extension", on, deadline=deadline, until=day(until), reason="x", **more)


def view(file, on):
    now, as_of = datetime(2027, 1, 1, tzinfo=UTC), LOSS + timedelta(days=on)
    outcome = what_if(parse_claim_file(file), now, as_of, HouseRules())
    return view_of(outcome.calculation)


def amounts(file, on):
    """Payable and holdback."""
    seen = view(file, on)
    return seen.payable, seen.holdback


def usd(*figures):
    return tuple(Decimal(str(figure)) for figure in figures)


def windows(file, on):
    return {
        (d.name, d.subject): ((d.due_on - LOSS).days, d.status) for d in view(file, on).deadlines
    }


def remarks(file, on):
    return " ".join(remark.text for remark in view(file, on).statement.remarks)
