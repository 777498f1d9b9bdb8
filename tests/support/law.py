"""Claims described by calendar dates, as statutes count them."""

from datetime import date

from tests.support.claims import LOSS, claim


def number(iso):
    return (date.fromisoformat(iso) - LOSS).days


def did(type, on, **fields):
    reason = (
        {"reason": "x"}
        if type in ("notify_more_time", "suspect_arson", "designate_catastrophe", "deny_claim")
        else {}
    )
    return {"type": type, "on": on, **reason, **fields}


def reported(form, on, *commands, **more):
    file = claim(form, *commands, **more)
    return file | {"loss": file["loss"] | {"occurred_on": on, "reported_on": on}}


PROOF = did("record_proof_of_loss", "2025-05-12")
