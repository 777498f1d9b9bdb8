"""Each kind of task as a queue, and where a next step is taken."""

from urllib.parse import urlencode

from dashboard.forms.commands import COMMAND_FORMS
from domain.claim.tasks import TaskKind
from domain.commands.letters import LETTER_FOR
from domain.commands.payments import PaymentCommand
from domain.facts.letters import LETTER_TITLES, LetterKind
from domain.forms import WINDOW_TITLES
from domain.values.actors import WRITERS, Actor
from store.read_models.work import WorkRow

TASKS: dict[TaskKind, str] = {
    "missed_duty": "Our duties missed",
    "overdue_follow_up": "Follow-ups overdue",
    "submission": "Sent by the insured",
    "follow_up": "Follow-ups due today",
    "interest": "Interest to approve",
    "approval": "Payments to approve",
    "sent_back": "Payments sent back",
    "extension_request": "Extension requests",
    "missing_documents": "Missing documents",
    "overpayment": "Overpayments",
    "open_advance": "Advances to close",
    "failed_payment": "Payments to reissue",
    "payment_hold": "On payment hold",
    "diary": "Idle claims",
    "returned_payment": "Returns to confirm",
    "possible_duplicate": "Possible duplicates",
    "paid_on_duplicate": "Paid on a closed duplicate",
    "completion_mismatch": "Invoices to check",
    "award_mismatch": "Awards to check",
    "line_changed": "Renumbered lines",
    "payee_changed": "Changed payees",
    "stale_payment": "Payments no longer owed",
    "unclear_payment": "Found payments to place",
    "repeated_payment": "Payments asked for twice",
    "already_paid": "Perhaps paid already",
    "doubled_recovery": "Returns entered twice",
    "unchecked_lapse": "Lapses to check against state law",
    "depreciated_labor": "Depreciated labor",
    "valued_policy": "Total losses for counsel",
    "small_deductible": "Deductibles to check",
    "earthquake_cover": "Earthquake cover to check",
    "recoverable_differs": "Depreciation marked otherwise",
}


def writing(kind: LetterKind) -> str:
    return f"Write the {LETTER_TITLES[kind].lower()}"


def action_for(step: WorkRow, actor: Actor) -> tuple[str, str] | None:
    """The label and address of the form that takes the step, where one does."""
    here = f"/claims/{step.claim_id}"
    if step.kind == "awaiting_estimate" and actor.role in WRITERS:
        return "Upload the estimate", f"{here}/estimate-file"
    if step.kind == "submission":
        return "Review", f"{here}#submissions"
    reminds = step.kind in WINDOW_TITLES and step.urgency == "due_soon"
    if (letter := "reminder" if reminds else LETTER_FOR.get(step.kind)) and actor.role in WRITERS:
        return writing(letter), f"{here}/letters/{letter}?then=/"
    for name, form in COMMAND_FORMS.items():
        if form.command.suggested_for == step.kind and actor.role in form.command.roles:
            if not issubclass(form.command, PaymentCommand):
                return form.title, f"{here}/do/{name}?then=/"
            if step.subject and step.urgency != "waiting":
                return (
                    "Review",
                    f"{here}/do/{name}?{urlencode({'payment': step.subject, 'then': '/'})}",
                )
    return None
