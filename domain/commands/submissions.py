"""What the insured sends from their page, and the adjuster's answer to it."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import Annotated, ClassVar, Literal

from pydantic import Field, StrictBool, StrictInt

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.draft import Draft
from domain.claim.events import Event
from domain.commands.base import BaseCommand
from domain.commands.checks import require_after_loss, require_by_receipt, require_structure
from domain.commands.correspondence import RecordCommunication
from domain.commands.elections import ClaimHoldback
from domain.commands.proposals import require_nothing_replaced, stands_for
from domain.facts.handling import Handling
from domain.facts.repairs import Document
from domain.facts.submissions import SUBMISSION_TITLES, InsuredSubmission, SubmissionKind
from domain.values.actors import HANDLERS, Actor
from domain.values.days import Day
from domain.values.money import Money
from domain.values.record import Ask, Flag, Label, Reason
from domain.values.refusal import Refusal, refuse

MOST_FILES = 30
_REQUIRED = {"contract_signed": ("done_on",), "repairs_finished": ("structure", "done_on", "spent")}


class _Submitting(BaseCommand):
    while_closed = needs_stored_claim = True
    retractable = False

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return False  # it is offered beside what the insured sent


class RecordSubmission(_Submitting):
    """The insured's own word, as from their page. It is a task, and changes no fact."""

    recorded_as = "submission_received"
    changes_claim = False
    title = "Record what the insured sent"

    type: Literal["record_submission"] = "record_submission"
    kind: SubmissionKind
    structure: Label | None = None
    """A contract is by default for every structure."""
    part: Literal["all", "roof", "rest"] = "all"
    done_on: Annotated[Day | None, Ask("Signed or finished on")] = None
    spent: Money | None = None
    code_upgrade_spent: Money | None = None
    documents: Annotated[tuple[Document, ...], Field(max_length=20)] = ()
    """The kinds of proof that the insured says are among the files."""
    files: Annotated[
        Annotated[tuple[StrictInt, ...], Field(max_length=MOST_FILES)] | None, Ask(hidden=True)
    ] = None
    """The ids of the claim's documents that came with it."""
    note: Reason | None = None
    as_our_form: Annotated[Flag, Ask("A request for time counts as one on our form")] = False
    """The insured was told that this request for more time counts as one on the insurer's form."""

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        for name in _REQUIRED.get(self.kind, ()):
            if getattr(self, name) is None:
                raise refuse(name, "is required")
        if self.as_our_form and self.kind != "more_time":
            raise refuse("as_our_form", "is only for a request for more time")
        require_structure(claim.facts, self.structure)
        if self.done_on:
            require_after_loss(claim.facts, "done_on", self.done_on)
            require_by_receipt("done_on", self.done_on, on)

    def as_submission(self, id_: int, received_on: date) -> InsuredSubmission:
        said = {name: value for name, value in self if name not in ("type", "on")}
        said["files"] = self.files or ()
        return InsuredSubmission(id_, received_on, **said)

    def apply_to_handling(self, handling: Handling, event: Event) -> Handling:
        sent = self.as_submission(event.version, event.on)
        return replace(handling, submissions={**handling.submissions, sent.id: sent})


class _Answering(_Submitting):
    roles = HANDLERS
    day_label = None
    leaves_it: ClassVar[Literal["accepted", "closed"]]

    submission: Annotated[StrictInt, Ask(hidden=True)]
    """Its `id` in the view's `submissions`."""

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        if (sent := claim.handling.submissions.get(self.submission)) is None:
            raise refuse("submission", f"the insured sent nothing at version {self.submission}")
        if sent.status != "waiting":
            raise refuse("submission", f"that was {sent.status} already", "conflict")

    def entails(self, before: Claim, draft: Draft) -> Sequence[BaseCommand]:
        """Reading: a note, or a request for time, is a communication that expects an answer."""
        sent = before.handling.submissions[self.submission]
        law = draft.occasion.rules.state_law.get(before.state or "")
        times_replies = law and any(duty.starts == "communication" for duty in law.duties)
        if not (times_replies and (sent.note or sent.kind == "more_time")):
            return []
        summary = sent.note or SUBMISSION_TITLES[sent.kind]
        return [RecordCommunication(on=sent.received_on, summary=summary)]

    def apply_to_handling(self, handling: Handling, event: Event) -> Handling:
        if (sent := handling.submissions.get(self.submission)) is None:
            return handling
        answered = replace(sent, status=self.leaves_it)
        return replace(handling, submissions={**handling.submissions, sent.id: answered})


class AcceptSubmission(_Answering):
    """Records what the insured sent as fact, dated the day that it arrived."""

    recorded_as = "submission_accepted"
    leaves_it = "accepted"
    title = "Accept what the insured sent"
    about = "It counts from the day that it arrived."

    type: Literal["accept_submission"] = "accept_submission"

    def entails(self, before: Claim, draft: Draft) -> Sequence[BaseCommand]:
        sent = before.handling.submissions[self.submission]
        try:
            require_nothing_replaced(before.facts, sent)
            return [*stands_for(before.facts, sent), *super().entails(before, draft)]
        except Refusal as refusal:
            advice = "record it yourself, dated the day it arrived, and close this"
            raise refuse("submission", f"{refusal}; {advice}", "conflict") from None


class CloseSubmission(_Answering):
    """What the insured sent was recorded otherwise, or is not accepted."""

    recorded_as = "submission_closed"
    leaves_it = "closed"
    retractable = True
    title = "Close what the insured sent"
    about = "Its figures are not recorded. The insured sees that it was reviewed, and not why."

    type: Literal["close_submission"] = "close_submission"
    reason: Reason
    counts_as_notice: Annotated[
        StrictBool, Ask("If it says that repairs are finished, it still claims the holdback")
    ] = True
    """Word of finished repairs claims the holdback on its day, even if its figures are wrong."""

    def entails(self, before: Claim, draft: Draft) -> Sequence[BaseCommand]:
        sent, facts = before.handling.submissions[self.submission], before.facts
        known = facts.received_by(sent.received_on, "claim_holdback", "document_completion")
        is_notice = self.counts_as_notice and sent.kind == "repairs_finished"
        notice = [ClaimHoldback(on=sent.received_on)] if is_notice and not known else []
        return [*(() if facts.closure else notice), *super().entails(before, draft)]
