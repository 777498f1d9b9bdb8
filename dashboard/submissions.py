"""What the insured sent, each with what accepting it would do."""

from dataclasses import dataclass, field
from urllib.parse import urlencode

from dashboard.command_page import CommandPage, as_previewed
from dashboard.effect import Effect
from dashboard.forms.commands import COMMAND_FORMS
from dashboard.visits import Visit
from dashboard.words import sentence
from domain.claim import Claim
from domain.claim.asked import in_time_for
from domain.claim.calculation import Calculation
from domain.commands.base import BaseCommand
from domain.commands.open_work import paid_apart
from domain.commands.proposals import stands_for, with_its_proof
from domain.commands.submissions import AcceptSubmission
from domain.facts.estimate import Item
from domain.facts.submissions import InsuredSubmission, SubmissionKind
from domain.forms.windows import Deadline
from domain.values.actors import HANDLERS
from domain.values.refusal import Refusal

MOST_PREVIEWED = 5
RECORDED_BY: dict[SubmissionKind, tuple[str, ...]] = {
    "repairs_finished": ("document_completion",),
    "contract_signed": ("contract_repair",),
    "more_time": ("request_extension",),
    "papers": (
        *("document_completion", "document_replacement", "contract_repair"),
        *("prove_deductible_paid", "report_improvement", "elect_acv"),
    ),
}
"""The forms in which an adjuster can record it with changes."""
_AS_NOTICE = {
    None: "Accept",
    True: "Accept as a claim for the holdback",
    False: "Accept as no claim",
}


@dataclass(frozen=True, slots=True)
class Acceptance:
    label: str
    counts_as_notice: bool | None
    effect: Effect
    previewed: str
    records_something: bool


@dataclass(slots=True)
class Review:
    sent: InsuredSubmission
    files: list[int]
    has_proof: bool
    in_time_for: list[Deadline]
    paid_apart: list[Item]
    forms: dict[str, str]
    """By name, the query of each form that can record it with changes."""
    acceptances: list[Acceptance] = field(default_factory=list)
    obstacle: str = ""


async def reviews_of(visit: Visit, now: Calculation, offered: list[str]) -> list[Review]:
    """The newest first, since it may correct the others. Nothing is offered to an onlooker."""
    claim, reviews = now.claim, list[Review]()
    for sent in claim.handling.waiting_submissions[::-1]:
        together, windows = with_its_proof(claim, sent), in_time_for(now, sent)
        subjects = {each.name: each.subject or "" for each in windows}
        review = Review(
            sent,
            [id_ for each in together for id_ in each.files],
            any(each.documents for each in together),
            windows,
            paid_apart(claim.facts, sent.structure or "") if sent.spent is not None else [],
            {
                name: urlencode({"submission": sent.id, "subject": subjects.get(name, "")})
                for name in RECORDED_BY.get(sent.kind, ())
                if name in offered
            },
        )
        if offered and visit.actor.role in HANDLERS and len(reviews) < MOST_PREVIEWED:
            try:
                review.acceptances = await _acceptances(visit, claim, sent)
            except Refusal as refusal:
                review.obstacle = sentence(refusal.faults[0].message)
        reviews.append(review)
    return reviews


async def _acceptances(visit: Visit, claim: Claim, sent: InsuredSubmission) -> list[Acceptance]:
    name = AcceptSubmission.type_name()
    page = CommandPage(visit, claim, name, COMMAND_FORMS[name], {}, [])

    async def tried(notice: bool | None) -> Acceptance:
        commands: list[BaseCommand] = [
            AcceptSubmission(submission=sent.id, counts_as_notice=notice)
        ]
        effect = await page.effect(commands, claim.version)
        records = bool(notice or stands_for(claim, sent))
        label = _AS_NOTICE[notice] if records else "File it, and record nothing"
        if sent.kind == "papers" and stands_for(claim, sent):
            label = "Accept as proof of the repairs" + ", and as a claim" * bool(notice)
        label = effect.confirmation.replace("Confirm", label)
        return Acceptance(label, notice, effect, as_previewed(commands, effect), records)

    try:
        return [await tried(None)]
    except Refusal as refusal:
        if not refusal.faults[0].field.endswith("counts_as_notice"):
            raise
    return [await tried(True), await tried(False)]
