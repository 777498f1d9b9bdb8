"""The holdback: what more would be payable if the insured did today all that is undone."""

from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal

from domain.facts import Facts
from domain.facts.coverages import Split
from domain.forms.form import Form
from domain.forms.windows import Condition, Deadline, Need, all_met, needs
from domain.settlement.caps import merged
from domain.settlement.last_step import Net, last_step
from domain.settlement.lines import Prospect, Worksheet
from domain.settlement.running_sum import minus, plus
from domain.values.money import ZERO, Total, total


@dataclass(slots=True)
class Release:
    """A share of the holdback, and what would make it payable.

    Each amount assumes the releases before it, since they share the deductible and the limits.
    """

    subject: str
    amount: Total
    needs: list[Need]
    repaired: bool
    """The work is finished, and only papers or a notice are missing."""
    paid_when_incurred: bool


@dataclass(slots=True)
class Holdback:
    releases: list[Release]
    best: Net
    """The settlement once every release is earned."""
    lapsed: Split = field(default_factory=dict)
    """What more there would be, had no window closed."""
    when_incurred: Decimal = ZERO
    """Of the releases, what is for lines on which nothing is advanced."""


def holdback_of(
    sheet: Worksheet, form: Form, facts: Facts, now: Net, deductible: Decimal, as_of: date
) -> Holdback:
    def reachable(conditions: list[Condition]) -> bool:
        return not any(each.ruled_out or each.lapsed(as_of) for each in conditions)

    def net(prospects: list[Prospect], raise_limits: bool) -> Net:
        lines = sheet.lines + [prospect.line for prospect in prospects]
        return last_step(form, facts, lines, deductible, raise_limits)

    result = Holdback([], now)

    def release(
        subject: str, after: Net, conditions: list[Condition], repaired: bool, incurred: Decimal
    ) -> None:
        if (gain := after.payable - result.best.payable) > 0:
            wholly = incurred >= gain
            result.releases.append(Release(subject, gain, needs(conditions), repaired, wholly))
            result.when_incurred += min(gain, incurred)
            result.best = after

    # Proof of a cheap repair lowers its line. Those go first, so that every release is net of them.
    prospects = [each for each in sheet.prospects if reachable(each.conditions)]
    prospects.sort(key=lambda prospect: prospect.line.amount >= 0)
    for_limits = form.limit_conditions(facts)
    so_far = sheet.lines
    for each in prospects:
        so_far = merged([*so_far, each.line])
        after = last_step(form, facts, so_far, deductible, all_met(for_limits))
        release(each.subject, after, each.conditions, each.repaired, each.when_incurred)
    if reachable(for_limits) and not all_met(for_limits):
        repairs = [each for each in prospects if each.line.repaired]
        conditions = [*for_limits, *(c for each in repairs for c in each.conditions)]
        repaired = all(each.repaired for each in repairs)
        release("repairs above the limit", net(prospects, True), conditions, repaired, ZERO)

    if any(each.lapsed(as_of) for each in sheet.conditions):
        possible = [p for p in sheet.prospects if not any(c.ruled_out for c in p.conditions)]
        if (had := net(possible, True)).payable > result.best.payable:
            result.lapsed = plus(had.by_coverage, minus(result.best.by_coverage))
    return result


def at_stake(window: Deadline, releases: list[Release]) -> Decimal:
    return total(
        release.amount
        for release in releases
        if any((n.deadline, n.subject) == (window.name, window.subject) for n in release.needs)
    )


def lapsing(window: Deadline, releases: list[Release]) -> Decimal:
    """What is at stake in this window and in no earlier one, so that a total counts it once."""
    first = (
        replace(r, needs=sorted(r.needs, key=lambda n: n.due_on or date.max)[:1]) for r in releases
    )
    return at_stake(window, list(first))
