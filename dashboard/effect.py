"""What a command would do, worked out before it is sent."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import takewhile

from dashboard.changes import worded
from dashboard.estimate_lines import Change, changes, repeats
from dashboard.words import count, money
from domain.claim.calculation import Calculation
from domain.claim.changes import changes_between
from domain.claim.doubts.doubt import Doubt
from domain.claim.view import ClaimView, view_of
from domain.facts import Facts
from domain.forms.windows import Deadline
from domain.payments.payment import Payment
from domain.settlement.counted import as_counted
from domain.settlement.running_sum import StatementLine
from domain.values.money import ZERO, total

FIGURES = {  # the first three are always shown
    "payable": "Payable",
    "paid": "Paid",
    "holdback": "Held back",
    "advanced": "Advanced ahead of the estimate",
    "overpaid": "Overpaid",
    "paid_outside_policy": "Paid outside the policy",
    "recovered_from_others": "Recovered from others",
}


@dataclass(frozen=True, slots=True)
class Effect:
    figures: list[tuple[str, Decimal, Decimal]]
    """Label, before and after."""
    payments: list[Payment]
    """Those that would be new or different."""
    deadlines: list[Deadline]
    remarks: list[str]
    invoices: list[str]
    lines: list[Change]
    doubts: list[Doubt]
    """All that the claim would have."""
    raises_doubt: bool
    ended_doubts: list[Doubt]
    warnings: list[str]
    changes: list[str]
    """In the policy, the loss or a party."""
    moves_deadline: bool
    why_less: list[str]
    given_up: Decimal
    """How much less the insured could come to receive."""
    renumbered: list[str]
    """What other claims say against a new policy number."""

    @property
    def needs_a_look(self) -> bool:
        moves_money = self.payments or any(before != after for _, before, after in self.figures)
        doubtful = self.raises_doubt or self.moves_deadline or self.renumbered
        return bool(moves_money or self.invoices or self.lines or doubtful)

    @property
    def confirmation(self) -> str:
        """The button says the gravest of what it does."""
        paid = total(each.amount for each in self.payments if each.status == "released")
        removed = sum(each.after is None for each in self.lines)
        acts = [f"remove {count(removed, 'line')}"] * bool(removed)
        acts += [f"add {count(len(self.warnings), 'possible repeat')}"] * bool(self.warnings)
        acts += [f"pay {money(paid)}"] * bool(paid)
        return " and ".join([", ".join(["Confirm", *acts[:-1]]), *acts[-1:]])

    @property
    def seen_as(self) -> object:
        """If this differs when a person confirms, they must look again."""
        return (
            self.figures,
            [(p.amount, p.addressed_to) for p in self.payments],
            self.doubts,
            self.changes,
        )


def effect_of(then: Calculation, now: Calculation, renumbered: list[str]) -> Effect:
    before, after, old, new = view_of(then), view_of(now), then.claim.facts, now.claim.facts
    figures = [(label, getattr(before, f), getattr(after, f)) for f, label in FIGURES.items()]
    was, will_be = (each.interest.accrued if each.interest else ZERO for each in (before, after))
    figures.append(("Late-payment interest", was, will_be))
    windows = {(each.name, each.subject, each.due_on, each.status) for each in before.deadlines}
    days = {(each.name, each.subject): each.due_on for each in before.deadlines}
    had, has = ({(each.kind, each.subject): each for each in v.doubts} for v in (before, after))
    raised = {kind for kind, _ in has.keys() - had.keys()}
    lines = changes(old.estimate, new.estimate or ()) if old.estimate else []
    return Effect(
        figures[:3] + [figure for figure in figures[3:] if any(figure[1:])],
        [payment for payment in after.payments if payment not in before.payments],
        [d for d in after.deadlines if (d.name, d.subject, d.due_on, d.status) not in windows],
        [each.text for each in after.statement.remarks if each not in before.statement.remarks],
        list(_invoices(old, new)),
        lines,
        after.doubts,
        bool(raised),
        [each for key, each in had.items() if key[0] not in raised and key not in has],
        list(repeats(old.estimate or (), new.estimate or ())) if lines else [],
        worded([each for each in changes_between(then.claim, now.claim) if each.part != "line"]),
        any(days.get((d.name, d.subject), d.due_on) != d.due_on for d in after.deadlines),
        list(_why_less(before, after)),
        max(ZERO, before.payable + before.holdback - after.payable - after.holdback),
        renumbered,
    )


def _why_less(before: ClaimView, after: ClaimView) -> Iterator[str]:
    """From the statement of loss. A higher estimate can pay less, once it is no small loss."""
    was, now = _down_to_payable(before), _down_to_payable(after)
    small, still = (
        total(each.amount for each in lines.values() if each.name == "small_loss")
        for lines in (was, now)
    )
    if small and not still and (after.holdback > before.holdback or after.payable < before.payable):
        waits = f"its depreciation of {money(small)} was paid at once, and now is not"
        yield f"It is no longer a small loss: {waits}."
    for key in now | was if after.payable < before.payable else ():
        old, new = (each[key].amount if key in each else ZERO for each in (was, now))
        if old != new:
            yield f"{key[1]}: {money(old)} to {money(new)}."


def _down_to_payable(view: ClaimView) -> dict[tuple[str, str], StatementLine]:
    lines = takewhile(lambda each: each.name != "payable", view.statement.lines)
    return {(each.name, each.label): each for each in lines if each.kind != "total"}


def _invoices(old: Facts, new: Facts) -> Iterator[str]:
    priced = as_counted(new).estimate or ()
    for done in new.completions:
        earlier = old.completion_at(done.version)
        if earlier and (earlier.spent, earlier.items) == (done.spent, done.items):
            continue
        lines = [item for item in priced if item.id in done.items]
        estimate = money(total(item.functional_cost for item in lines))
        text = f"{money(done.spent)} was spent on {count(len(lines), 'line')} of {done.structure}"
        text += f", estimated at {estimate}."
        if earlier:
            had = f"{money(earlier.spent)} on {count(len(earlier.items), 'line')}"
            text += f" Until now it was {had} (version {earlier.version})."
        yield text
