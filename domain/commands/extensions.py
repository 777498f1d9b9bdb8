"""More time: the insured's request, and the insurer's answer."""

from dataclasses import replace
from datetime import date
from typing import Annotated, Literal

from pydantic import StrictBool

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.events import Event
from domain.claim.tasks import unanswered_requests
from domain.commands.base import BaseCommand
from domain.commands.checks import require_after_loss, require_by_receipt
from domain.facts import Facts
from domain.facts.repairs import Extension, ExtensionRequest
from domain.forms import windows_of
from domain.values.actors import HANDLERS, SUPERVISORS, Actor
from domain.values.days import Day, days_after
from domain.values.record import Ask, Label, Reason
from domain.values.refusal import refuse, suggest


class RequestExtension(BaseCommand):
    """The insured asks for more time. Automatic under {forms with automatic_extension}; \
elsewhere it awaits an answer."""

    recorded_as = "extension_requested"
    releases_holdback = True
    title = "Record an extension request"
    about = (
        "{forms with automatic_extension} grants one that was mailed in time on our form. "
        "Any other waits for an answer."
    )

    type: Literal["request_extension"] = "request_extension"
    mailed_on: Day
    on_insurer_form: Annotated[StrictBool, Ask("It is on our form", unassumed=True)] = True

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return any(each.status != "met" for each in now.settlement.deadlines)

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        require_after_loss(claim.facts, "mailed_on", self.mailed_on)
        require_by_receipt("mailed_on", self.mailed_on, on)

    def apply_to_facts(self, facts: Facts, event: Event) -> Facts:
        request = ExtensionRequest(self.mailed_on, self.on_insurer_form)
        return replace(facts, extension_requests=(*facts.extension_requests, request))


class AgreeExtension(BaseCommand):
    """A supervisor moves a window to a later date, even one that has lapsed."""

    recorded_as = "extension_agreed"
    roles = SUPERVISORS
    releases_holdback = True
    title = "Extend a deadline"
    about = "This works even after the deadline has passed."
    day_label = None
    suggested_for = "extension_request"

    type: Literal["agree_extension"] = "agree_extension"
    deadline: Annotated[Label, Ask("Deadline", blank="")]
    """The window's name, such as `complete_repair`."""
    subject: Annotated[Label | None, Ask("For", blank="All", expected=True)] = None
    """A structure or an improvement. By default all of them."""
    until: Annotated[Day, Ask("New last day")]
    reason: Reason

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return bool(now.settlement.deadlines)

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        facts, name, subject = claim.facts, self.deadline, self.subject
        windows = {window.name: window for window in windows_of(facts.policy)}
        if name not in windows:
            message = f"{facts.policy.form} has no window {name!r}; {suggest(name, windows)}"
            raise refuse("deadline", message)
        window, subjects = windows[name], windows[name].subjects(facts)
        if subject is not None and window.each is None:
            raise refuse("subject", f"{name} is one window for the whole claim; leave out subject")
        if subject is not None and subject not in subjects:
            known = suggest(subject, filter(None, subjects))
            raise refuse("subject", f"the claim has no {window.each} {subject!r}; {known}")
        starts = [window.starts_on(facts, each) for each in ([subject] if subject else subjects)]
        if starts and self.until <= (own := days_after(min(starts), window.days)):
            raise refuse("until", f"the form itself allows until {own}; give a later date")

    def apply_to_facts(self, facts: Facts, event: Event) -> Facts:
        extension = Extension(self.deadline, self.subject, self.until, self.reason)
        return replace(_answered(facts, "agreed"), extensions=(*facts.extensions, extension))


class RefuseExtension(BaseCommand):
    """The insurer says no to the requests for more time that await an answer."""

    recorded_as = "extension_refused"
    roles = HANDLERS
    title = "Refuse the extension"
    about = "The deadlines stay as they are."
    day_label = None
    suggested_for = "extension_request"

    type: Literal["refuse_extension"] = "refuse_extension"
    reason: Reason

    @classmethod
    def offered(cls, now: Calculation) -> bool:
        return bool(unanswered_requests(now.claim.facts))

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        if not unanswered_requests(claim.facts):
            raise refuse("type", "no extension request awaits an answer", "conflict")

    def apply_to_facts(self, facts: Facts, event: Event) -> Facts:
        return _answered(facts, "refused")


def _answered(facts: Facts, answer: Literal["agreed", "refused"]) -> Facts:
    requests = (replace(r, answer=r.answer or answer) for r in facts.extension_requests)
    return replace(facts, extension_requests=tuple(requests))
