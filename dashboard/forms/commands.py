"""Each command's form: its title, what it asks, and what it starts out holding."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from dashboard.forms import estimate
from dashboard.forms.fields import Field, Section, choices, verbatim
from dashboard.forms.terms import TERMS
from domain.claim import Claim
from domain.commands.payments import Confirmed
from domain.facts.repairs import Document
from domain.forms import FORMS

Asked = Sequence[Field | Section]

RECEIVED = Field("on", "Received on", "date", "Today, if left empty.", optional=True)
DONE = Field("on", "Done on", "date", "Today, if left empty.", optional=True)
REASON = Field("reason", "Reason", "long")
PAYMENT = Field("payment", "Payment", "hidden")
MONEY = [
    Field("amount", "Amount", "money"),
    Field("reference", "Reference", hint="Such as a check's number."),
    RECEIVED,
]


@dataclass(frozen=True, slots=True)
class CommandForm:
    title: str
    about: str
    asks: Asked | Callable[[Claim], Asked]

    def sections(self, claim: Claim) -> list[Section]:
        asked = self.asks(claim) if callable(self.asks) else self.asks
        loose = [each for each in asked if isinstance(each, Field)]
        return [*(each for each in asked if isinstance(each, Section)), Section("", loose)]


def _structure(claim: Claim, blank: str | None = None) -> Field:
    options = verbatim(claim.facts.policy.structures_by_id, blank)
    return Field("structure", "Structure", "select", options=options)


def _contract(claim: Claim) -> Asked:
    return [
        _structure(claim, "Every structure"),
        Field("contracted_on", "Signed on", "date"),
        RECEIVED,
        Field("same_use", "The building keeps its use", "check", default="yes"),
    ]


def _completion(claim: Claim) -> Asked:
    items = [item for item in claim.facts.estimate or () if item.structure]
    named = [(i.id, f"{i.id}. {i.description or ''} ({i.structure})") for i in items]
    parts = [("all", "All that is left"), ("roof", "The roof only"), ("rest", "All but the roof")]
    code = Field(
        "code_upgrade_spent",
        "Spent on code upgrades",
        "money",
        "Enter 0 if none will be.",
        optional=True,
    )
    return [
        Field("id", "Completion", "hidden"),
        _structure(claim),
        Field("part", "What was repaired", "select", options=parts),
        Field("completed_on", "Finished on", "date"),
        Field("spent", "Amount spent", "money", "Without code upgrades, or items paid at ACV."),
        *([code] if any(item.kind == "code_upgrade" for item in items) else []),
        RECEIVED,
        Field("documents", "Documents in hand", "checks", options=choices(Document)),
        Field("items", "Only these lines", "checks", options=named, optional=True),
    ]


def _agreement(claim: Claim) -> Asked:
    facts = claim.facts
    windows = [window.name for window in FORMS[facts.policy.form].windows]
    subjects = verbatim([*facts.policy.structures_by_id, *facts.improvements], "All")
    return [
        Field("deadline", "Window", "select", options=choices(windows)),
        Field("subject", "For", "select", options=subjects),
        Field("until", "New last day", "date"),
        REASON,
    ]


COMMAND_FORMS = {
    "record_estimate": CommandForm(
        "Record the estimate",
        "This is the whole estimate. For a supplement, change or add lines and keep the rest.",
        lambda claim: [estimate.lines(claim), RECEIVED, estimate.total_losses(claim)],
    ),
    "document_completion": CommandForm(
        "Record finished repairs", "If they count, the holdback on them is paid.", _completion
    ),
    "contract_repair": CommandForm(
        "Record a repair contract", "The day it was signed is what counts.", _contract
    ),
    "claim_holdback": CommandForm(
        "Record a holdback claim",
        "The insured claims the rest, or says that they will.",
        [RECEIVED],
    ),
    "elect_acv": CommandForm(
        "Record an ACV election", "The insured chooses actual cash value terms.", [RECEIVED]
    ),
    "decline_repair": CommandForm(
        "Record a decision not to repair",
        "Nothing stays held back, unless they change their mind in time.",
        [RECEIVED],
    ),
    "report_improvement": CommandForm(
        "Record an improvement",
        "A new building, addition or remodel. The same name again updates it.",
        [
            Field("id", "Name", hint="Such as kitchen."),
            Field("started_on", "Work began on", "date"),
            Field("value", "Value", "money"),
            Field("notified_on", "Insured gave notice on", "date", optional=True),
            RECEIVED,
        ],
    ),
    "request_extension": CommandForm(
        "Record an extension request",
        "TX-FRC grants one that was mailed in time on our form. Any other waits for an answer.",
        [
            Field("mailed_on", "Mailed on", "date"),
            RECEIVED,
            Field("on_insurer_form", "It is on our form", "check", default="yes"),
        ],
    ),
    "agree_extension": CommandForm(
        "Extend a window", "This works even after the window has closed.", _agreement
    ),
    "refuse_extension": CommandForm(
        "Refuse the extension", "The windows keep their dates.", [REASON]
    ),
    "acknowledge_claim": CommandForm(
        "Record our acknowledgment",
        "We told the insured that we have the claim, and asked for what we need.",
        [DONE],
    ),
    "record_proof_of_loss": CommandForm(
        "Record the proof of loss",
        "We have everything that we asked for. This starts our time to decide and to pay.",
        [RECEIVED],
    ),
    "finish_investigation": CommandForm(
        "Record the investigation's end", "Accepting or denying the claim also ends it.", [DONE]
    ),
    "accept_claim": CommandForm(
        "Record our acceptance", "We told the insured in writing that we will pay.", [DONE]
    ),
    "notify_more_time": CommandForm(
        "Record a more-time notice", "We told the insured why we cannot decide yet.", [DONE, REASON]
    ),
    "suspect_arson": CommandForm(
        "Record suspected arson", "In Texas this allows 30 days to decide.", [REASON]
    ),
    "designate_catastrophe": CommandForm(
        "Record a catastrophe designation",
        "In Texas this adds 15 days to each of our duties.",
        [REASON],
    ),
    "prove_deductible_paid": CommandForm(
        "Record proof of the deductible", "The insured showed that they paid it.", [RECEIVED]
    ),
    "approve_interest": CommandForm(
        "Approve interest", "It is paid apart from the claim, and counts against no limit.", []
    ),
    "record_prior_payment": CommandForm(
        "Record money paid elsewhere", "It will not be paid again.", MONEY
    ),
    "record_recovery": CommandForm("Record money returned", "Up to the amount overpaid.", MONEY),
    "hold_payments": CommandForm(
        "Hold payments", "Nothing more leaves until a supervisor lifts the hold.", [REASON]
    ),
    "lift_hold": CommandForm(
        "Lift the payment hold", "Payments that waited only for this are released.", [REASON]
    ),
    "add_note": CommandForm(
        "Add a note",
        "It goes in the audit trail, and changes nothing else.",
        [Field("text", "Note", "long")],
    ),
    "amend_claim": CommandForm(
        "Amend the policy or loss", "The claim is settled again on the new facts.", [*TERMS, REASON]
    ),
    "withdraw_claim": CommandForm(
        "Withdraw the claim", "What was paid stands, and nothing more is paid.", [RECEIVED, REASON]
    ),
    "deny_claim": CommandForm(
        "Deny the claim",
        "Nothing is payable, so anything paid becomes an overpayment.",
        [DONE, REASON],
    ),
    "reopen_claim": CommandForm("Reopen the claim", "Its windows keep their dates.", [REASON]),
    "retract": CommandForm(
        "Retract an entry",
        "It stays in the audit trail, and stops counting.",
        [Field("version", "Entry", "hidden"), REASON],
    ),
    "approve_payment": CommandForm(
        "Approve payment",
        "You approve exactly the amount shown.",
        [PAYMENT, Field("amount", "Amount", "hidden")],
    ),
    "confirm_payment": CommandForm(
        "Record outcome",
        "What the payment system says became of it.",
        [
            PAYMENT,
            Field("status", "Outcome", "select", options=choices(Confirmed), default="issued"),
            Field("reference", "Reference", hint="Such as a check's number.", optional=True),
            Field("reason", "Reason", "long", optional=True),
        ],
    ),
    "reissue_payment": CommandForm(
        "Reissue payment", "A new payment replaces it, for what is still owed.", [PAYMENT]
    ),
    "void_payment": CommandForm(
        "Void payment", "Its money is not paid again until someone reissues it.", [PAYMENT, REASON]
    ),
}


def starting_data(claim: Claim, name: str, query: Mapping[str, str]) -> dict[str, Any]:
    facts = claim.facts
    if name == "record_estimate":
        return {
            "items": estimate.rows_of(facts.estimate or ()),
            "total_loss": list(facts.total_losses),
        }
    if name == "amend_claim":
        return {
            "policy": facts.policy.model_dump(mode="json"),
            "loss": facts.loss.model_dump(mode="json"),
        }
    if payment := claim.ledger.payments.get(query.get("payment", "")):
        return {"payment": payment.id, "amount": payment.amount}
    if improvement := facts.improvements.get(query.get("subject", "")):
        return asdict(improvement) | {"subject": improvement.id}
    for earlier in facts.completions:
        if str(earlier.version) == query.get("correct"):
            fields = ("id", "structure", "completed_on", "spent", "code_upgrade_spent")
            documents = sorted(earlier.documents | {query.get("document", "")})
            items = None if earlier.id else sorted(earlier.items)
            return {each: getattr(earlier, each) for each in fields} | {
                "documents": documents,
                "items": items,
            }
    return {
        "version": query.get("version"),
        "structure": query.get("subject"),
        "deadline": query.get("deadline"),
    }
