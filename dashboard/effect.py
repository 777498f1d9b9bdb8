"""What a command would do, worked out before it is sent."""

from dataclasses import dataclass
from decimal import Decimal

from domain.claim.view import ClaimView
from domain.forms.windows import Deadline
from domain.payments.payment import Payment
from domain.values.money import ZERO

FIGURES = {"payable": "Payable", "paid": "Paid", "holdback": "Held back", "overpaid": "Overpaid"}


@dataclass(frozen=True, slots=True)
class Effect:
    figures: list[tuple[str, Decimal, Decimal]]
    """Label, before and after."""
    payments: list[Payment]
    """Those that would be new or different."""
    deadlines: list[Deadline]
    remarks: list[str]

    @property
    def moves_money(self) -> bool:
        return bool(self.payments) or any(before != after for _, before, after in self.figures)


def effect_of(before: ClaimView, after: ClaimView) -> Effect:
    figures = [(label, getattr(before, f), getattr(after, f)) for f, label in FIGURES.items()]
    was, will_be = (each.interest.accrued if each.interest else ZERO for each in (before, after))
    figures.append(("Late-payment interest", was, will_be))
    windows = {(each.name, each.subject, each.due_on, each.status) for each in before.deadlines}
    return Effect(
        figures[:3] + [figure for figure in figures[3:] if any(figure[1:])],
        [payment for payment in after.payments if payment not in before.payments],
        [d for d in after.deadlines if (d.name, d.subject, d.due_on, d.status) not in windows],
        [each.text for each in after.statement.remarks if each not in before.statement.remarks],
    )
