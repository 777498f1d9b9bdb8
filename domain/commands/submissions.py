"""What the insured sends from their page, and the adjuster's answer to it."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from typing import Annotated, ClassVar, Literal

from pydantic import Field, StrictBool, StrictInt

from domain.claim import Claim
from domain.claim.asked import could_be_notice
from domain.claim.calculation import Calculation, calculate
from domain.claim.draft import Draft
from domain.claim.events import Event
from domain.commands.base import BaseCommand
from domain.commands.checks import require_after_loss, require_by_receipt, require_structure
from domain.commands.correspondence import RecordCommunication
from domain.commands.elections import ClaimHoldback
from domain.commands.proposals import require_no_guess, require_nothing_taken_back, stands_for
from domain.facts.handling import Handling
from domain.facts.repairs import Document
from domain.facts.submissions import SUBMISSION_TITLES, InsuredSubmission, SubmissionKind
from domain.forms import FORMS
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
    seen_version: Annotated[StrictInt | None, Field(ge=1), Ask(hidden=True)] = None
    """The claim's version when the insured was shown the work. By default it is the latest."""

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        for name in _REQUIRED.get(self.kind, ()):
            if getattr(self, name) is None:
                raise refuse(name, "is required")
        has_a_form = FORMS[claim.facts.policy.form].extension_offer(claim.facts)
        if self.as_our_form and not (self.kind == "more_time" and has_a_form):
            raise refuse("as_our_form", "is only for a request for time that the policy grants")
        require_structure(claim.facts, self.structure)
        if self.done_on:
            require_after_loss(claim.facts, "done_on", self.done_on)
            require_by_receipt("done_on", self.done_on, on)

    def entails(self, before: Claim, draft: Draft) -> Iterator[BaseCommand]:
        """Reading: a note, or a request for time, is a communication that expects an answer."""
        law = draft.occasion.rules.state_law.get(before.state or "")
        times_replies = law and any(duty.starts == "communication" for duty in law.duties)
        if times_replies and (self.note or self.kind == "more_time"):
            yield RecordCommunication(summary=self.note or SUBMISSION_TITLES[self.kind])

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
    counts_as_notice: Annotated[
        StrictBool | None,
        Ask(
            "Does it claim the holdback, from its day?",
            "A notice, or word of finished repairs, usually does. If not, they may lose it.",
            "As usual",
        ),
    ] = None
    """Whether it claims the holdback on its day. Of papers or a message, a person must say."""

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        if (sent := claim.handling.submissions.get(self.submission)) is None:
            raise refuse("submission", f"the insured sent nothing at version {self.submission}")
        if sent.status != "waiting":
            raise refuse("submission", f"that was {sent.status} already", "conflict")

    def _notice(self, sent: InsuredSubmission, draft: Draft) -> list[BaseCommand]:
        """Unless something else has given that notice by its day."""
        facts, on = draft.claim.facts, sent.received_on
        in_time = could_be_notice(calculate(draft.claim, draft.today, draft.occasion.rules), sent)
        counts = self.counts_as_notice
        if counts is None and sent.kind in ("holdback_notice", "repairs_finished"):
            counts = True
        if counts is None and in_time:
            message = "it came in time to claim the holdback; say whether it does"
            raise refuse("counts_as_notice", message, "conflict")
        given = facts.received_by(on, "claim_holdback", "document_completion")
        adds_nothing = given and not (in_time or facts.repair_declined)
        return [ClaimHoldback(on=on)] if counts and not adds_nothing else []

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

    def entails(self, before: Claim, draft: Draft) -> Iterator[BaseCommand]:
        sent = before.handling.submissions[self.submission]
        try:
            require_no_guess(before, sent)
            yield from stands_for(before, sent)
            require_nothing_taken_back(before.facts, draft.claim.facts)
        except Refusal as refusal:
            advice = "record it yourself with the day that it arrived, or close it"
            raise refuse("submission", f"{refusal}; {advice}", "conflict") from None
        yield from self._notice(sent, draft)


class CloseSubmission(_Answering):
    """What the insured sent was recorded otherwise, or its figures are not accepted."""

    recorded_as = "submission_closed"
    leaves_it = "closed"
    retractable = True
    title = "Close what the insured sent"
    about = "Its figures are not recorded. The insured sees that it was reviewed, and not why."

    type: Literal["close_submission"] = "close_submission"
    reason: Reason

    def entails(self, before: Claim, draft: Draft) -> Iterator[BaseCommand]:
        sent = before.handling.submissions[self.submission]
        if sent.as_our_form and self.counts_as_notice is not False:
            yield from stands_for(before, sent)  # they were told that asking was enough
        yield from self._notice(sent, draft)
