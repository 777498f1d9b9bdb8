"""What the insured sent, each with what accepting it would do."""

from dataclasses import dataclass

from dashboard.command_page import CommandPage, as_previewed
from dashboard.effect import Effect
from dashboard.forms.commands import COMMAND_FORMS
from dashboard.visits import Visit
from dashboard.words import sentence
from domain.claim import Claim
from domain.commands.base import BaseCommand
from domain.commands.open_work import paid_apart
from domain.commands.submissions import AcceptSubmission
from domain.facts.estimate import Item
from domain.facts.submissions import InsuredSubmission, SubmissionKind
from domain.values.actors import HANDLERS, Actor
from domain.values.refusal import Refusal

MOST_PREVIEWED = 5
RECORDED_BY: dict[SubmissionKind, tuple[str, ...]] = {
    "repairs_finished": ("document_completion",),
    "contract_signed": ("contract_repair",),
    "more_time": ("request_extension",),
    "papers": (
        *("document_completion", "document_replacement", "contract_repair"),
        *("prove_deductible_paid", "claim_holdback"),
    ),
}
"""The forms in which an adjuster can record it with changes."""


@dataclass(slots=True)
class Review:
    sent: InsuredSubmission
    paid_apart: list[Item]
    may_answer: bool
    forms: list[str]
    effect: Effect | None = None
    previewed: str = ""
    obstacle: str = ""


async def reviews_of(visit: Visit, claim: Claim, actor: Actor, offered: list[str]) -> list[Review]:
    page = CommandPage(
        visit, claim, "accept_submission", COMMAND_FORMS["accept_submission"], {}, []
    )
    reviews: list[Review] = []
    for sent in claim.handling.waiting_submissions:
        apart = paid_apart(claim.facts, sent.structure or "") if sent.spent is not None else []
        forms = [name for name in RECORDED_BY.get(sent.kind, ()) if name in offered]
        reviews.append(review := Review(sent, apart, actor.role in HANDLERS, forms))
        if review.may_answer and len(reviews) <= MOST_PREVIEWED:
            commands: list[BaseCommand] = [AcceptSubmission(submission=sent.id)]
            try:
                review.effect = await page.effect(commands, claim.version)
                review.previewed = as_previewed(commands, review.effect)
            except Refusal as refusal:
                review.obstacle = sentence(refusal.faults[0].message)
    return reviews
