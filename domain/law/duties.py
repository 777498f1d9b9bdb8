"""The insurer's duties on one claim, each with its last day. None of them ever blocks it."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Literal

from domain.facts.loss import Loss
from domain.law.calendar import last_day
from domain.law.history import History, Tranche
from domain.law.rules import DutyRule, StateLaw, first_governing

DutyStatus = Literal["open", "met", "missed", "late"]


@dataclass(slots=True)
class Duty:
    name: str
    subject: str | None
    """For a duty that recurs: the day on which this one began."""
    due_on: date
    status: DutyStatus
    """`missed` is overdue and still undone; `late` was done after its last day."""
    citation: str
    basis: Literal["text", "secondary"]
    act: str
    starts_on: date
    done_on: date | None


@dataclass(frozen=True, slots=True)
class Clock:
    law: StateLaw
    loss: Loss
    history: History

    def duties(self, as_of: date) -> list[Duty]:
        found = []
        withdrawn_on = self.history.first("withdrawn") or date.max
        for rule in (each for each in self.law.duties if each.governs(self.loss)):
            for subject, start, done_on, days in self._occasions(rule):
                due_on = self.due_on(rule, start, days)
                if done_on is None and withdrawn_on < date.max:
                    continue
                status: DutyStatus = "open" if as_of <= due_on else "missed"
                if done_on:
                    status, done_on = "met" if done_on <= due_on else "late", max(done_on, start)
                cited = (rule.citation, rule.basis, rule.act)
                found.append(Duty(rule.name, subject, due_on, status, *cited, start, done_on))
        return found

    def due_on(self, rule: DutyRule, start: date, days: int | None = None) -> date:
        days, business, acts = days or rule.days, rule.business_days, self.history.acts
        if rule.days_if_arson and acts.get("arson"):
            days, business = rule.days_if_arson, False
        catastrophe = first_governing(self.law.catastrophe, self.loss)
        added = catastrophe.days if catastrophe and acts.get("catastrophe") else 0
        return last_day(self.law.state, self.law.calendar, start, days, business, added)

    def start_of(self, rule: DutyRule, tranche: Tranche) -> date | None:
        """When the time to pay one amount began, if it has."""
        if tranche.earned:  # Reading: documenting the repair is meeting a condition.
            return tranche.since
        if rule.starts == "money_accepted":
            accepted_on = self.history.first("accepted")
            return accepted_on and max(accepted_on, tranche.since if tranche.above else date.min)
        # Reading: a supplement runs from the latest proof before it, and all else from the first.
        proofs = self.history.acts.get("proof_received", [])
        before = [day for day in proofs if day <= tranche.since] if tranche.above else []
        return before[-1] if before else next(iter(proofs), None)

    def _occasions(
        self, rule: DutyRule
    ) -> Iterator[tuple[str | None, date, date | None, int | None]]:
        """Subject, start, the day it was done, and its days if they are not the rule's own."""
        history = self.history
        if rule.starts.startswith("money"):
            levels = {self.start_of(rule, each): each.up_to for each in history.tranches}
            for start, level in levels.items():
                if start:
                    yield str(start), start, history.paid_in_full_on(level), None
            if not history.tranches and not history.first("estimated", "rejected"):
                # The clock does not wait for our own estimate.
                act = "accepted" if rule.starts == "money_accepted" else "proof_received"
                if start := history.first(act):
                    yield str(start), start, None, None
            return
        done_on = history.first(*rule.met_by)
        starts = sorted(set(history.acts.get(rule.starts, [])))
        if not rule.then_every_days:
            yield from ((None, start, done_on, None) for start in starts[:1])
            return
        starts = [start for start in starts if start <= (done_on or date.max)]
        ends = [*starts[1:], done_on]
        for place, (start, again_on) in enumerate(zip(starts, ends, strict=False)):
            yield str(start), start, again_on, rule.then_every_days if place else None
