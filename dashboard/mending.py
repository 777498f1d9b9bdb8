"""The links beside a doubt: where to look, how to mend it, and how to clear it."""

from collections.abc import Iterator
from urllib.parse import urlencode

from domain.claim import Claim
from domain.claim.doubts.doubt import NEVER_CLEARED, Doubt, DoubtKind
from domain.commands import COMMAND_TYPES
from domain.commands.checks import check_available
from domain.commands.corrections import AmendClaim, Retract
from domain.values.actors import Actor
from domain.values.refusal import Refusal

_MENDS: dict[DoubtKind, tuple[str, str, str]] = {  # the label, the form, and its subject's name
    "possible_duplicate": ("Withdraw this claim", "withdraw_claim", ""),
    "paid_on_duplicate": ("Record money paid elsewhere", "record_prior_payment", ""),
    "completion_mismatch": ("Correct the repairs", "document_completion", "correct"),
    "award_mismatch": ("Correct the estimate", "record_estimate", ""),
    "line_changed": ("Correct the estimate", "record_estimate", ""),
    "payee_changed": ("Amend the claim", "amend_claim", ""),
    "stale_payment": ("Void the payment", "void_payment", "payment"),
    "repeated_payment": ("Void the payment", "void_payment", "payment"),
    "already_paid": ("Void the payment", "void_payment", "payment"),
    "unclear_payment": ("Say what it was for", "reconcile_payment", "payment"),
    "doubled_recovery": ("Retract the recovery", "retract", "version"),
    "unchecked_lapse": ("Extend the deadline", "agree_extension", ""),
    "depreciated_labor": ("Correct the estimate", "record_estimate", ""),
    "valued_policy": ("Add a supplement", "add_to_estimate", ""),
}


def links_for(doubt: Doubt, claim: Claim, actor: Actor) -> Iterator[tuple[str, str]]:
    if doubt.kind in ("possible_duplicate", "paid_on_duplicate"):
        yield f"Open claim {doubt.subject}", f"/claims/{doubt.subject}"
        yield "See this claim's payments", "#payments"
    label, name, key = _MENDS[doubt.kind]
    if doubt.kind == "payee_changed" and not _is_about_the_policy(claim, doubt.subject):
        label, name, key = "Retract the change", "retract", "version"
    forms = [(label, name, {key: doubt.subject} if key else {})]
    if doubt.kind != NEVER_CLEARED and not actor.is_among(doubt.caused_by):
        forms.append(("Clear it", "clear_doubt", {"kind": doubt.kind, "cause": doubt.cause}))
    for label, name, query in forms:
        try:
            check_available(claim, COMMAND_TYPES[name], actor)
        except Refusal:
            continue
        yield label, f"/claims/{claim.claim_id}/do/{name}?{urlencode(query)}".rstrip("?")


def _is_about_the_policy(claim: Claim, version: str) -> bool:
    changed = next(each for each in claim.events if str(each.version) == version)
    return isinstance(changed.data, AmendClaim | Retract)
