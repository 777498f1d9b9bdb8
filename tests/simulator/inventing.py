"""Invented claims, and any command, made from its fields alone.

A field is filled by its name where a blind value would only be refused, and otherwise by its type.
A new command therefore joins by itself, and one with a field of an unknown type stops the run.
"""

from datetime import date, timedelta
from decimal import Decimal
from typing import Literal, get_args, get_origin

from domain.commands import COMMAND_TYPES
from domain.commands.letters import FIELDS_OF
from domain.forms import FORMS
from tests.support.builders import HO3, address, bill, claim, item

ACVS = (900, 6_000, 12_000, 25_000, 26_000, 31_000, 55_000)
EITHER = (True, False)
NAMES = ("Sample Insured", "Sample Insured Jr.", "Invented Trust")
LENDERS = (None, None, "Example Bank", "Other Example Bank")
TWO_LENDERS = [{"name": LENDERS[2], "address": address("PO Box 1")}, {"name": LENDERS[3]}]
STREETS = ("1 Sample St", "2 Invented Way")
PARTIES = {"Dry Co": "vendor", "Roof Co": "contractor", "Advocate Co": "public_adjuster"}
PARTIES["Counsel Co"] = "attorney"


class Inventor:
    def __init__(self, random):
        self.random = random

    def claim_file(self, number, today):
        pick, form = self.random.choice, list(FORMS)[number % len(FORMS)]
        file = claim(form, id=f"S-{number}", loss=today - timedelta(days=pick([3, 90])))
        twin = number - 1 if self.random.random() < 0.2 else number
        file["policy"] |= {"number": f"P-{twin}", **self._lenders(), "base_policy": HO3}
        file["policy"] |= {"sublimits": {"mold": "2000"}, "contents_replacement_cost": pick(EITHER)}
        file["policy"]["limits"]["D"] = "30000"
        if FORMS[form].state in (None, "TX"):
            file["policy"] |= pick([{}, {"property_address": address()}])
        file["parties"] = [{"name": "Dry Co", "role": "vendor"}] * pick([0, 1, 1])
        if not (FORMS[form].state or "property_address" in file["policy"]):
            file["policy"]["state"] = pick([None, "TX", "CA", "FL"])
        if pick(EITHER):  # an old proof of loss, so that interest runs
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
        if name == "record_party":
            role = made["role"] = PARTIES[made["name"]]
            made["represents_from"] = None if role in ("vendor", "contractor") else str(today)
        if name == "send_letter":  # a field of another kind of letter would only be refused
            own = FIELDS_OF.get(made["kind"], ())[:1]
            made = {"type": name, "kind": made["kind"], **dict.fromkeys(own, "one")}
        if name == "record_submission" and self.random.random() < 0.5:
            made |= {"kind": "repairs_finished", "structure": "house", "done_on": str(today)}
            made |= {"spent": str(self.random.choice(ACVS)), "documents": ["paid_receipts"]}
        if name in ("pay_advance", "pay_outside_policy"):  # tells a repeat from a second wish
            made["reason"] = f"wish {self.random.getrandbits(32)}"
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
            case "items" if made["type"] == "document_replacement":
                return [{"id": "4", "spent": pick(["2000", "3500", "9000"])}]
            case "items" if made["type"] == "direct_payment":
                return pick([["1"], ["1"], ["5"], ["1", "4"]])
            case "items":
                return ["1"] if str in parts else self._lines()
            case "coverage":
                return pick("AACD")
            case "name":
                return pick(list(PARTIES))
            case "split":
                return {pick("AC"): made["amount"]}
            case "vendor" | "party":
                own = [each for each in seen["parties"] if each["name"] in PARTIES]
                own += [each for each in own if each["direction"]] * 4
                return pick(own)["name"] if own else None
            case "address":
                return address(pick(STREETS))
            case "payees":
                return pick([[seen["insured"]], [LENDERS[2]], ["Someone Else", seen["insured"]]])
            case "mortgagees":
                return [LENDERS[2]]
            case "replacement_cost":
                return str(pick(ACVS[4:]))
            case "actual_cash_value" | "functional_cost":
                return str(pick(ACVS[:5]))
            case "submission" if seen["submissions"]:
                return seen["submissions"][-1]["id"]
            case "letter":
                return pick(
                    [e["version"] for e in seen["events"] if e["type"] == "letter_issued"] or [2]
                )
            case "kind" if seen["doubts"] and made["type"] == "clear_doubt":
                return pick(seen["doubts"])["kind"]
            case "causes" if seen["doubts"]:
                return [each["cause"] for each in seen["doubts"] if each["kind"] == made["kind"]]
            case "owner" | "person" | "in_place_of":
                return pick(["adjuster", "supervisor"])
            case "due_on":
                return str(date.fromisoformat(seen["as_of"]) + timedelta(days=pick([0, 1, 9])))
            case "follow_up" if seen["follow_ups"]:
                return pick(seen["follow_ups"])["id"]
            case "total_loss":
                return ["house"]
            case "policy":
                moved = {"name": NAMES[0], "address": address(pick(STREETS))}
                changes = [{"insured": pick(NAMES)}, self._lenders(), {"insureds": [moved]}]
                return file["policy"] | pick(changes)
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

    def _lenders(self):
        if self.random.random() < 0.25:
            return {"mortgagee": None, "mortgagees": TWO_LENDERS}
        return {"mortgagee": self.random.choice(LENDERS), "mortgagees": None}

    def _lines(self):
        pick = self.random.choice
        acv = pick([*ACVS, *ACVS, 260_000])
        lines = [item(str(acv + 8_000), str(acv))]
        if pick(EITHER):
            lines.append(item("5000", "3000", id=pick("23")))
        sometimes = [
            item("4000", "2500", None, "4", None),
            bill("emergency_repair", "1800", "house", id="5"),
            bill("living_expense", "7000", id="6"),
            item("3000", "2800", id="7", **pick([{"sublimit": "mold"}, {"denied": "Wear"}])),
        ]
        return lines + [each for each in sometimes if self.random.random() < 0.35]


def _parts(annotation):
    yield annotation
    for argument in get_args(annotation):
        yield from _parts(argument)
