"""Reading a claim's log as the law sees it."""

from collections import defaultdict
from datetime import date
from decimal import Decimal

from domain.claim import Claim, retracted_in
from domain.claim.decisions import Decision, PaymentReleased, SettlementCalculated
from domain.claim.events import Event
from domain.law.history import History, Tranche
from domain.values.actors import WHAT_IF
from domain.values.money import ZERO


def history_of(claim: Claim, payable: Decimal) -> History:
    acts = defaultdict[str, list[date]](list, reported=[claim.facts.loss.reported_on])
    rises: list[Tranche] = []
    apart = {each.id for each in claim.ledger.payments.values() if not each.for_the_loss}
    elsewhere = {each.version: each.amount for each in claim.ledger.made if not each.payees}
    since, earned, denied, paid = None, False, False, ZERO
    for event in claim.events:
        data, stands = event.data, event.version not in claim.retracted
        if stands and data.legal_act:
            acts[data.legal_act].append(event.on)
        if isinstance(data, SettlementCalculated) and not denied:
            # What was paid keeps its history, however `payable` dips and recovers.
            level = max(data.payable, min(paid, rises[-1].up_to if rises else ZERO))
            rises = _with_level(rises, level, since or event.on, earned)
            since, earned = None, False
        elif isinstance(data, PaymentReleased):
            paid += ZERO if data.payment in apart else data.amount
        elif event.version in elsewhere:
            paid += elsewhere[event.version]
        elif not isinstance(data, Decision):
            since = event.on
            earned = data.starts_time_to_pay or (earned and data.legal_act in (None, "reopened"))
            denied = data.legal_act == "rejected" or (denied and not _undoes_denial(claim, event))
    if claim.events[0].actor == WHAT_IF and acts["paid"]:
        acts["paid"] += acts["estimated"][:1]  # the service would have paid on the estimate's day
    if claim.facts.closure is None:  # reopened
        acts.pop("withdrawn", None)
    tranches = _with_level(rises, payable, since or claim.events[-1].on, earned)
    return History({act: sorted(days) for act, days in acts.items()}, tranches, _paid(claim))


def _undoes_denial(claim: Claim, event: Event) -> bool:
    """A denial that is undone leaves the debts as they were."""
    denials = (each.version for each in claim.events if each.data.legal_act == "rejected")
    return event.data.legal_act == "reopened" or not retracted_in([event]).isdisjoint(denials)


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
    for day, amount in sorted((date.min if p.kind == "prior" else p.on, p.amount) for p in made):
        total += amount
        paid.append((day, total))
    return paid
