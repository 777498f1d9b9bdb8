"""Each command's form. It follows from the command's fields, unless it needs more."""

from collections.abc import Container, Mapping
from dataclasses import asdict, replace

from dashboard.forms.amending import AmendmentForm
from dashboard.forms.base import CommandForm, Data
from dashboard.forms.completion import CompletionForm
from dashboard.forms.estimate import EstimateForm, SupplementForm
from dashboard.forms.fields import Field, choices
from dashboard.forms.notes import NoteForm
from dashboard.forms.payees import DirectionForm, OutsidePaymentForm, PartyForm
from dashboard.forms.replacement import ReplacementForm
from dashboard.words import money
from domain.claim import Claim
from domain.commands import COMMAND_TYPES
from domain.payments.balance import by_coverage


class _Improvement(CommandForm):
    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        earlier = claim.facts.improvements.get(query.get("subject", ""))
        return asdict(earlier) if earlier else {}


class _Assignment(CommandForm):
    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        return {"owner": claim.handling.owner}


class _Catastrophe(CommandForm):
    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        return {"catastrophe": claim.handling.named_catastrophe}


class _Clearing(CommandForm):
    """One cause at a time, so that nobody clears a doubt that they have not seen."""

    def fields(self, claim: Claim) -> dict[str, Field]:
        return super().fields(claim) | {"causes": Field("causes", "Doubt", "hidden")}

    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        return {"kind": query.get("kind"), "causes": query.get("cause")}

    def complete(self, claim: Claim, data: Data) -> None:
        if "causes" in data:
            data["causes"] = [data["causes"]]


class _Closing(CommandForm):
    def fields(self, claim: Claim) -> dict[str, Field]:
        fields, ledger = super().fields(claim), claim.ledger
        open_ = by_coverage(filter(ledger.is_open_advance, ledger.spoken_for))
        options = [each for each in fields["coverage"].options if each[0] in open_]
        return fields | {"coverage": replace(fields["coverage"], options=options)}


class _Denial(CommandForm):
    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        return asdict(claim.facts.closure) if claim.facts.closure else {}


class _Letter(CommandForm):
    """The inputs of the page on which a letter is previewed and sent."""

    def fields(self, claim: Claim) -> dict[str, Field]:
        items = (each for each in claim.facts.estimate or () if each.denied)
        denied = [(i.id, f"{i.description or i.id} ({money(i.replacement_cost)})") for i in items]
        lines = Field("lines", "Only these lines", "checks", options=denied, optional=True)
        return super().fields(claim) | {"lines": lines}


class _Recovery(CommandForm):
    def fields(self, claim: Claim) -> dict[str, Field]:
        fields, paid = super().fields(claim), by_coverage(claim.ledger.made)
        if not any(each.vendor for each in claim.ledger.made):
            fields["vendor"] = replace(fields["vendor"], kind="hidden")
        if len(paid) > 1:
            options = choices(list(paid), "Whichever is overpaid")
            fields["split"] = Field("split", "Returned under", "select", options=options)
        return fields

    def complete(self, claim: Claim, data: Data) -> None:
        if "split" in data:
            data["split"] = {data["split"]: data.get("amount", 0)}


class _Reconciling(CommandForm):
    """The log may lack the payment, so its id is typed. The amount must come from the bank."""

    def fields(self, claim: Claim) -> dict[str, Field]:
        fields = super().fields(claim)
        return fields | {"payment": replace(fields["payment"], kind="text")}

    def starting_data(self, claim: Claim, query: Mapping[str, str]) -> Data:
        for found in (each for each in claim.ledger.found if each.id == query.get("payment")):
            status = "accepted" if found.status == "released" else found.status
            return {"payment": found.id, "amount": found.amount, "status": status}
        return {"payment": query.get("payment")}


_NEEDS_MORE = {
    "record_estimate": EstimateForm,
    "add_to_estimate": SupplementForm,
    "document_completion": CompletionForm,
    "document_replacement": ReplacementForm,
    "record_party": PartyForm,
    "direct_payment": DirectionForm,
    "pay_outside_policy": OutsidePaymentForm,
    "report_improvement": _Improvement,
    "amend_claim": AmendmentForm,
    "add_note": NoteForm,
    "assign_claim": _Assignment,
    "name_catastrophe": _Catastrophe,
    "close_advance": _Closing,
    "deny_claim": _Denial,
    "record_recovery": _Recovery,
    "send_letter": _Letter,
    "clear_doubt": _Clearing,
    "reconcile_payment": _Reconciling,
}
_GROUPS = {  # a command that is not named here stands at the *
    "Estimate": "record_estimate add_to_estimate record_appraisal",
    "Repairs": "document_completion document_replacement contract_repair claim_holdback elect_acv "
    "decline_repair report_improvement prove_deductible_paid",
    "More time": "request_extension agree_extension refuse_extension declare_emergency",
    "Our duties": "acknowledge_claim record_proof_of_loss finish_investigation accept_claim "
    "notify_more_time warn_of_time_limit record_communication record_reply suspect_arson "
    "suspect_fraud designate_catastrophe",
    "Money": "pay_advance close_advance approve_interest record_prior_payment record_recovery "
    "pay_outside_policy direct_payment end_direction hold_payments lift_hold",
    "The claim": "assign_claim set_follow_up add_note record_party name_catastrophe amend_claim * "
    "withdraw_claim deny_claim reopen_claim",
}
_GROUP_OF = {name: group for group, names in _GROUPS.items() for name in names.split()}
_PLACES = {name: place for place, name in enumerate(_GROUP_OF)}
COMMAND_FORMS = {
    name: _NEEDS_MORE.get(name, CommandForm)(COMMAND_TYPES[name])
    for name in sorted(COMMAND_TYPES, key=lambda name: _PLACES.get(name, _PLACES["*"]))
}


def grouped(names: Container[str]) -> dict[str, list[str]]:
    """For a menu."""
    groups: dict[str, list[str]] = {}
    for name in (each for each in COMMAND_FORMS if each in names):
        groups.setdefault(_GROUP_OF.get(name, _GROUP_OF["*"]), []).append(name)
    return groups
