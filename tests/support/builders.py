"""The one set of builders for invented claims.

A day is a date, its ISO text, or a number of days from `LOSS`. The `recent_` and `_now` builders
are for the real service, whose clock is today's.
"""

import uuid
from datetime import UTC, date, datetime, timedelta

from domain.commands import COMMAND_TYPES
from domain.values.days import day_in

LOSS = date(2025, 4, 10)
HO, TX, WA, HO3 = "HO-4857", "TX-FRC", "M0867DW", "HO-3"
TODAY = "today"


def day(when, start=LOSS):
    return str(start + timedelta(days=when) if isinstance(when, int) else when)


def day_number(when):
    return (date.fromisoformat(day(when)) - LOSS).days


def days_ago(days):
    return day_in("America/Los_Angeles", datetime.now(UTC)) - timedelta(days=days)


def new_id():
    """Tests share one Temporal, where a claim's id names its workflow."""
    return f"T-{uuid.uuid4().hex[:10]}"


def structure(id="house", coverage="A", kind="residence", value="300000", **more):
    return {
        "id": id,
        "coverage": coverage,
        "kind": kind,
        **({"functional_replacement_cost": value} if value else {}),
        **more,
    }


def claim(form, *commands, peril="fire", loss=LOSS, id="C-1", house=None, others=(), **policy):
    """Each structure's value is given as the form measures it."""
    measure = {"functional_replacement_cost": "replacement_cost"} if form == HO3 else {}
    structures = [house or structure(), *others]
    return {
        "claim_id": id,
        "policy": {
            "number": "P-1",
            "form": form,
            "insured": "Sample Insured",
            "limits": {"A": "300000", "B": "30000", "C": "150000"},
            "deductible": "1000",
            "structures": [{measure.get(k, k): v for k, v in s.items()} for s in structures],
            **policy,
        },
        "loss": {"occurred_on": day(0, loss), "reported_on": day(2, loss), "peril": peril},
        "commands": list(commands),
    }


def item(cost="40000", acv="30000", kind="building", id="1", structure="house", **more):
    fields = {"id": id, "kind": kind, "structure": structure, "replacement_cost": cost}
    fields |= {"actual_cash_value": acv, **more}
    return {name: value for name, value in fields.items() if value is not None}


def contents(cost="2000", acv=None, kind="personal_property", id="c", **more):
    return item(cost, acv or cost, kind, id, None, **more)


def bill(kind, cost, structure=None, id=None, **more):
    return item(cost, None, kind, id or kind, structure, **more)


def code_upgrade(cost="5000", id="code", **more):
    return item(cost, None, "code_upgrade", id, **more)


def command(type, on=TODAY, **fields):
    """It has a reason if it needs one."""
    known = COMMAND_TYPES[type].model_fields if type in COMMAND_TYPES else {}
    reason = {"reason": "x"} if "reason" in known and known["reason"].is_required() else {}
    return {"type": type, **({} if on == TODAY else {"on": day(on)}), **reason, **fields}


def on_payment(type, payment="C-1-P1", **fields):
    return command(type, payment=payment, **fields)


def estimate(*items, on=10):
    return command("record_estimate", on, items=list(items or [item()]))


def contract(signed, on=None, **more):
    return command("contract_repair", on or signed, contracted_on=day(signed), **more)


def completion(done, spent="40000", on=None, documents=("paid_receipts",), **more):
    fields = {"structure": "house", "completed_on": day(done), "spent": spent, **more}
    return command("document_completion", on or done, documents=list(documents), **fields)


def advance(amount, coverage="C", on=TODAY):
    return command("pay_advance", on, coverage=coverage, amount=amount)


def address(street="1 Sample St"):
    return {"street": street, "city": "Exampleton", "state": "TX", "postal_code": "75001"}


def party(role, name, **more):
    return command("record_party", role=role, name=name, **more)


def direction(*items, vendor="Dry Co", way="alone", signed=5, on=TODAY, **more):
    terms = {"vendor": vendor, "way": way, "signed_on": day(signed), **more}
    return command("direct_payment", on, items=list(items), **terms)


def award(cost, acv, on=100, structure="house", **more):
    totals = {"replacement_cost": cost, "actual_cash_value": acv, **more}
    done = days_ago(1) if on == TODAY else on
    return command("record_appraisal", on, structure=structure, awarded_on=day(done), **totals)


def replacement(on, **spent):
    items = [{"id": id_, "spent": amount} for id_, amount in spent.items()]
    done = days_ago(1) if on == TODAY else on
    return command("document_replacement", on, replaced_on=day(done), items=items)


def extension(deadline, until, on=100, **more):
    return command("agree_extension", on, deadline=deadline, until=day(until), **more)


def improvement(started, value="5000", notified=None, on=150, id="deck"):
    notice = {} if notified is None else {"notified_on": day(notified)}
    return command("report_improvement", on, id=id, started_on=day(started), value=value, **notice)


def letter(kind, **more):
    """With what its kind requires."""
    needs = {"more_time": {"reason": "No report yet."}, "denial": {"clause": "Exclusion 3."}}
    return command("send_letter", kind=kind, **needs.get(kind, {}) | more)


def submission(kind, on=TODAY, **more):
    return command("record_submission", on, kind=kind, **more)


def repairs_finished(done, spent="40000", on=TODAY, documents=("paid_receipts",), **more):
    said = {"structure": "house", "done_on": day(done), "spent": spent, **more}
    return submission("repairs_finished", on, documents=list(documents), **said)


def reachable(name="Sample Insured", email="insured@example.com", street="1 Sample St"):
    """Terms for a policy whose insured has both kinds of address, in whatever state."""
    person = {"name": name, "email": email, "address": street and address(street)}
    return {"insured": None, "insureds": [person]}


def claim_reported(form, on, *commands, **more):
    """Of a loss that same day, since statutes count from the report."""
    file = claim(form, *commands, **more)
    return file | {"loss": file["loss"] | {"occurred_on": day(on), "reported_on": day(on)}}


def recent_claim(form, *commands, ago=45, **more):
    """On a policy of its own, so that it is no other claim's duplicate."""
    own = {"id": new_id(), "number": new_id(), "loss": days_ago(ago)}
    return claim(form, *commands, **own | more)


def late_claim(**more):
    """Its advance of 11,000 is paid late under Texas law, so interest is owed."""
    proof = command("record_proof_of_loss", days_ago(95))
    return recent_claim(TX, proof, estimate_now(), ago=100, **more)


def amendment(file, **policy):
    return command("amend_claim", policy=file["policy"] | policy)


def estimate_now(*items):
    """By default an advance of 11,000 and a holdback of 8,000, after the deductible."""
    return estimate(*items or [item("20000", "12000")], on=TODAY)


def completion_now(done=None, spent="20000", **more):
    return completion(done or days_ago(1), spent, TODAY, **more)


PRIOR = command("record_prior_payment", amount="20000", reference="check 7")
PROOF = command("record_proof_of_loss", "2025-05-12")
