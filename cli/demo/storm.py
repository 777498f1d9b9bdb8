"""Invented claims from one hail storm six weeks ago, each as far along as a real one might be."""

from datetime import date
from random import Random
from typing import Any

from cli.demo.team import ADJUSTERS
from domain.values.days import days_after

CATASTROPHE = "Exampleton hail"
DAYS_AGO = 42
_FIRST = (
    "Ada Bo Cy Dot Đức Eli Fay Gus Hana Ivo June Kai Lena Milo Noor Otis Pax Rosa Theo Uma Wes Zoë"
)
_LAST = ("Sample", "O'Sample", "Example", "Mockup", "Specimen", "Placeholder", "Standin")
_CALLS = (
    "Called the insured. Their roofer comes on Thursday.",
    "The insured asked when the rest is paid. Explained the holdback.",
    "Left a message about the roofer's contract.",
)
_ROOF = (
    ("Tear off the shingles", 14),
    ("Laminated shingles, with felt", 72),
    ("Ridge cap and vents", 14),
)
# By the claim's number.
_LARGE, _REPAIRED, _ANSWERED_LATE, _FORGOTTEN = (10, 13, 14), (1, 2, 4, 7), 5, 15
_FOLLOW_UP_IN_DAYS = {0: 0, 3: -2, 5: -1, 6: 3, 8: 7, 9: 12, 11: 0}

Data = dict[str, Any]


def storm_claims(today: date, form: str) -> list[Data]:
    return [
        _claim(n, first, form, days_after(today, -DAYS_AGO))
        for n, first in enumerate(_FIRST.split())
    ]


def _claim(number: int, first_name: str, form: str, storm: date) -> Data:
    chance = Random(number)
    reported = min(DAYS_AGO - 1, 1 + number * number // 11)
    limit = chance.randrange(240, 420, 10) * 1000
    house = {"id": "house", "coverage": "A", "kind": "residence", "roofing": "composition"}
    value = {"functional_replacement_cost": limit}
    roof = {"roof_replaced_year": storm.year - chance.randrange(5, 16)}
    town = {"city": "Exampleton", "state": "TX", "postal_code": "75001"}
    email = None if number % 5 == 1 else f"insured{number + 1}@example.com"
    policy = {
        "number": f"TXH-{1001 + number}",
        "form": form,
        "insureds": [{"name": f"{first_name} {_LAST[number % len(_LAST)]}", "email": email}],
        "mortgagee": "Example Mortgage Co." if number % 3 else None,
        "property_address": {"street": f"{100 + 6 * number} Placeholder Lane", **town},
        "limits": {"A": limit, "B": limit // 10, "C": limit // 2},
        "deductible": 1000,
        "wind_hail_deductible": chance.choice(["1%", "2%"]),
        "structures": [
            {**house, **value, **roof},
            {"id": "fence", "coverage": "B", "kind": "not_a_building"},
        ],
    }
    loss = {"occurred_on": storm, "reported_on": days_after(storm, reported), "peril": "hail"}
    steps: list[tuple[int, Data]] = [
        (reported, {"type": "name_catastrophe", "catastrophe": CATASTROPHE})
    ]
    steps += _work(number, reported, storm, chance) if number != _FORGOTTEN else []
    return {
        "claim_id": f"HAIL-{number + 1:02}",
        "owner": ADJUSTERS[number % 3].name if reported < DAYS_AGO - 1 else None,
        "policy": policy,
        "loss": loss | {"description": "Hail to the roof, gutters and fence"},
        "commands": [e | {"on": str(days_after(storm, day))} for day, e in steps if day < DAYS_AGO],
    }


def _work(number: int, reported: int, storm: date, chance: Random) -> list[tuple[int, Data]]:
    """By days after the storm. What would fall after yesterday has not happened yet."""
    roof = chance.randrange(16_000, 29_000, 50) * (3 if number in _LARGE else 1)
    lines = [_line(text, roof * share // 100, "house", "roof_surface") for text, share in _ROOF]
    lines += [_line("Gutters and downspouts", chance.randrange(1400, 2600, 10), "house")]
    lines += [_line("Stain the cedar fence", chance.randrange(900, 2200, 10), "fence")]
    items: list[Data] = [each | {"id": str(n)} for n, each in enumerate(lines, 1)]
    inspected = (
        DAYS_AGO - 1 - number % 3 if number in _LARGE else reported + chance.randrange(4, 15)
    )
    answered = reported + 1 + number % 4
    if number == _ANSWERED_LATE:
        answered, inspected = reported + 17, reported + 19
    steps: list[tuple[int, Data]] = [
        (answered, {"type": "acknowledge_claim"}),
        (inspected, {"type": "add_note", "text": "Walked the roof. Hail on every slope."}),
        (inspected, {"type": "record_estimate", "items": items}),
        (inspected + 6, {"type": "add_note", "text": _CALLS[number % len(_CALLS)]}),
    ]
    if number % 6 == 0:
        more = [
            _line(items[3]["description"], items[3]["replacement_cost"] + 400, "house")
            | {"id": "4"}
        ]
        more += [_line("Replace split decking", 1850, "house", "roof_surface") | {"id": "6"}]
        steps.append((inspected + 9, {"type": "add_to_estimate", "items": more}))
    if number in _REPAIRED:
        finished, spent = inspected + 15 + number, sum(e["replacement_cost"] for e in items[:4])
        done: Data = {"type": "document_completion", "structure": "house", "spent": spent}
        done |= {"completed_on": days_after(storm, finished - 2)}
        steps.append((finished, done | {"documents": ["completion_certificate", "final_invoice"]}))
    if number in _FOLLOW_UP_IN_DAYS:
        due = days_after(storm, DAYS_AGO + _FOLLOW_UP_IN_DAYS[number])
        ask = {"type": "set_follow_up", "due_on": due, "text": "Ask for the roofer's contract."}
        steps.append((inspected + 6, ask))
    return steps


def _line(description: str, cost: int, structure: str, kind: str = "building") -> Data:
    line: Data = {"description": description, "structure": structure, "kind": kind}
    return line | {"replacement_cost": cost, "actual_cash_value": cost * 6 // 10}
