"""The log as the law sees it: when each act was done, and each amount was owed and paid."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from domain.actors import WHAT_IF
from domain.claim import Claim
from domain.commands.base import BaseCommand
from domain.events import SettlementCalculated
from domain.money import ZERO

_ACTS = {
    "claim_acknowledged": "acknowledged",
    "investigation_finished": "investigated",
    "proof_of_loss_received": "proof_received",
    "claim_accepted": "accepted",
    "claim_denied": "rejected",
    "more_time_notified": "more_time",
    "payment_released": "paid",
    "prior_payment_recorded": "paid",
    "arson_suspected": "arson",
    "catastrophe_designated": "catastrophe",
    "claim_withdrawn": "withdrawn",
    "estimate_recorded": "estimated",
}
_CONDITIONS = {"completion_documented", "deductible_proved_paid"}


@dataclass(slots=True)
class Tranche:
    """A rise in `payable`, from `above` to `up_to`."""

    above: Decimal
    up_to: Decimal
    since: date
    earned: bool
    """The insured met a condition for it."""


@dataclass(slots=True)
class History:
    acts: dict[str, list[date]]
    tranches: list[Tranche] = field(default_factory=list)
    paid: list[tuple[date, Decimal]] = field(default_factory=list)
    """Each day of payment, with the total paid by then."""

    def first(self, *acts: str) -> date | None:
        return min((day for act in acts for day in self.acts.get(act, ())), default=None)

    def paid_in_full_on(self, level: Decimal) -> date | None:
        return next((day for day, total in self.paid if total >= level), None)


def history_of(claim: Claim, payable: Decimal) -> History:
    acts = defaultdict[str, list[date]](list, reported=[claim.facts.loss.reported_on])
    rises: list[Tranche] = []
    since, earned = None, False
    for event in claim.events:
        if event.version in claim.retracted:
            continue
        if act := _ACTS.get(event.type):
            acts[act].append(event.on)
        if isinstance(event.data, SettlementCalculated):
            rises = _with_level(rises, event.data.payable, since or event.on, earned)
            since, earned = None, False
        elif isinstance(event.data, BaseCommand):
            since = event.on
            earned = event.type in _CONDITIONS or (earned and event.type not in _ACTS)
    if claim.events[0].actor == WHAT_IF and acts["paid"]:
        acts["paid"] += acts["estimated"][:1]  # the service would have paid on the estimate's day
    if claim.facts.closure is None:  # reopened
        acts.pop("withdrawn", None)
    tranches = _with_level(rises, payable, since or claim.events[-1].on, earned)
    return History({act: sorted(days) for act, days in acts.items()}, tranches, _paid(claim))


def _with_level(rises: list[Tranche], payable: Decimal, since: date, earned: bool) -> list[Tranche]:
    """Money that a later decision took back was never owed."""
    while rises and rises[-1].above >= payable:
        rises.pop()
    top = rises[-1].up_to if rises else ZERO
    if payable > top and not (rises and (rises[-1].since, rises[-1].earned) == (since, earned)):
        rises.append(Tranche(top, payable, since, earned))
    elif rises:
        rises[-1].up_to = payable
    return rises


def _paid(claim: Claim) -> list[tuple[date, Decimal]]:
    """Readings: a payment is made when it is released, and money paid elsewhere was in time."""
    made = (each for each in claim.ledger.made if each.status != "failed")
    total, paid = ZERO, []
    for day, amount in sorted(
        (date.min if each.kind == "prior" else each.on, each.amount) for each in made
    ):
        total += amount
        paid.append((day, total))
    return paid
