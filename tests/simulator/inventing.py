"""Invented claims, and any command, made from its fields alone.

A field is filled by its name where a blind value would only be refused, and otherwise by its type.
A new command therefore joins by itself, and one with a field of an unknown type stops the run.
"""

from datetime import date, timedelta
from decimal import Decimal
from typing import Literal, get_args, get_origin

from domain.commands import COMMAND_TYPES
from domain.forms import FORMS
from tests.support.builders import claim, item

ACVS = (900, 6_000, 12_000, 25_000, 26_000, 31_000, 55_000)
NAMES = ("Sample Insured", "Sample Insured Jr.", "Invented Trust")
LENDERS = (None, None, "Example Bank", "Other Example Bank")


class Inventor:
    def __init__(self, random):
        self.random = random

    def claim_file(self, number, today):
        pick, form = self.random.choice, list(FORMS)[number % len(FORMS)]
        file = claim(form, id=f"S-{number}", loss=today - timedelta(days=pick([3, 90])))
        twin = number - 1 if self.random.random() < 0.2 else number
        file["policy"] |= {"number": f"P-{twin}", "mortgagee": pick(LENDERS)}
        file["policy"] |= pick([{}, {"state": "TX"}]) if not FORMS[form].state else {}
        if pick([True, False]):  # an old proof of loss, so that interest runs
            file["commands"].append(
                {"type": "record_proof_of_loss", "on": file["loss"]["reported_on"]}
            )
        if self.random.random() < 0.8:
            file["commands"].append({"type": "record_estimate", "items": self._lines()})
        return file

    def command(self, name, seen, today):
        """`seen` is the claim's view, with its `file` and `events`."""
        made = {"type": name}
        for field, info in COMMAND_TYPES[name].model_fields.items():
            often = 0.9 if field == "policy" else 0.05 if field in ("on", "loss") else 0.25
            if field != "type" and (info.is_required() or self.random.random() < often):
                parts = list(_parts(info.annotation))
                made[field] = self._named(field, parts, made, seen) or self._typed(
                    field, parts, today
                )
        return made

    def _named(self, field, parts, made, seen):
        pick, file = self.random.choice, seen["file"]
        payments = [each for each in seen["payments"] if each["kind"] != "prior"]
        versions = [each["version"] for each in seen["completions"]] or [2]
        match field:
            case "payment":
                tasks = " ".join(each["text"] for each in seen["tasks"])
                named = [each for each in payments if f"{each['id']} " in tasks]
                waiting = [
                    each for each in payments if each["status"] not in ("voided", "cancelled")
                ]
                return pick(waiting[-2:] * 3 + named * 6 + payments)["id"] if payments else "none"
            case "amount" if "payment" in made:
                return next((p["amount"] for p in payments if p["id"] == made["payment"]), None)
            case "amount":
                return seen["overpaid"] if Decimal(seen["overpaid"]) else None
            case "reference":
                return f"slip {self.random.randrange(3)}"
            case "structure" | "subject":
                return "house"
            case "deadline":
                return pick([each["name"] for each in seen["deadlines"]] or ["none"])
            case "until":
                return str(date.fromisoformat(seen["as_of"]) + timedelta(days=400))
            case "version":
                return pick([each["version"] for each in seen["events"]][-8:])
            case "completion" | "corrects":
                return pick(versions)
            case "items":
                return ["1"] if str in parts else self._lines()
            case "kind" if seen["doubts"]:
                return pick(seen["doubts"])["kind"]
            case "causes" if seen["doubts"]:
                return [each["cause"] for each in seen["doubts"] if each["kind"] == made["kind"]]
            case "total_loss":
                return ["house"]
            case "policy":
                return file["policy"] | pick(
                    [{"insured": pick(NAMES)}, {"mortgagee": pick(LENDERS)}]
                )
            case "loss":
                return file["loss"] | {"peril": "smoke"}
        return None

    def _typed(self, field, parts, today):
        pick = self.random.choice
        for literal in (each for each in parts if get_origin(each) is Literal):
            value = pick(get_args(literal))
            return [value] if tuple in map(get_origin, parts) else value
        by_type = {
            date: lambda: str(today - timedelta(days=pick([0, 0, 1, 2]))),
            Decimal: lambda: str(pick(ACVS)),
            bool: lambda: pick([True, True, False]),
            int: lambda: pick([1, 2, 30]),
            str: lambda: pick(["one", "two"]),
        }
        for kind, make in by_type.items():
            if kind in parts:
                return [make()] if tuple in map(get_origin, parts) else make()
        raise TypeError(f"{field!r} has a type that cannot be invented; give it a case in _named")

    def _lines(self):
        pick = self.random.choice
        acv = pick([*ACVS, *ACVS, 260_000])
        lines = [item(str(acv + 8_000), str(acv))]
        if pick([True, False]):
            lines.append(item("5000", "3000", id=pick("23")))
        if pick([True, False, False]):
            lines.append(item("4000", "2500", None, "4", None))
        return lines


def _parts(annotation):
    yield annotation
    for argument in get_args(annotation):
        yield from _parts(argument)
