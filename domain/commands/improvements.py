"""Improvements to the property, which a form may want notice of."""

from dataclasses import replace
from datetime import date
from typing import Annotated, Literal

from domain.claim import Claim
from domain.claim.events import Event
from domain.commands.base import BaseCommand
from domain.commands.checks import require_by_receipt
from domain.facts import Facts
from domain.facts.repairs import Improvement
from domain.values.actors import Actor
from domain.values.days import Day
from domain.values.money import Money
from domain.values.record import Ask, Label


class ReportImprovement(BaseCommand):
    """{forms with report_improvement} only: a new building, addition or remodel. \
The same id again updates it."""

    recorded_as = "improvement_reported"
    releases_holdback = before_loss = True
    title = "Record an improvement"
    about = "A new building, addition or remodel. The same name again updates it."

    type: Literal["report_improvement"] = "report_improvement"
    id: Annotated[Label, Ask("Name", "Such as kitchen.")]
    started_on: Annotated[Day, Ask("Work began on")]
    value: Money
    notified_on: Annotated[Day | None, Ask("Insured gave notice on")] = None
    """The day the insured told the insurer. Only this is notice."""

    def check(self, claim: Claim, on: date, actor: Actor) -> None:
        require_by_receipt("notified_on", self.notified_on, on)

    def apply_to_facts(self, facts: Facts, event: Event) -> Facts:
        earlier = facts.improvements.get(self.id)  # a notice once given stands
        notified_on = self.notified_on or (earlier.notified_on if earlier else None)
        improvement = Improvement(self.id, self.started_on, self.value, notified_on)
        return replace(facts, improvements={**facts.improvements, self.id: improvement})
