"""Reading a claim's log as the law sees it."""

from collections import defaultdict
from datetime import date
from decimal import Decimal

from domain.claim import Claim
from domain.commands.base import BaseCommand
from domain.commands.handling import DenyClaim, ReopenClaim, Retract
from domain.commands.payments import RecordPriorPayment
from domain.events import PaymentReleased, SettlementCalculated
from domain.law.history import History, Tranche
from domain.values.actors import WHAT_IF
from domain.values.money import ZERO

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


def history_of(claim: Claim, payable: Decimal) -> History:
    acts = defaultdict[str, list[date]](list, reported=[claim.facts.loss.reported_on])
    rises: list[Tranche] = []
    interest = {each.id for each in claim.ledger.payments.values() if each.kind == "interest"}
    since, earned, denied, paid = None, False, False, ZERO
    for event in claim.events:
        data, stands = event.data, event.version not in claim.retracted
        if stands and (act := _ACTS.get(event.type)):
            acts[act].append(event.on)
        if isinstance(data, SettlementCalculated) and not denied:
            # What was paid keeps its history, however `payable` dips and recovers.
            level = max(data.payable, min(paid, rises[-1].up_to if rises else ZERO))
            rises = _with_level(rises, level, since or event.on, earned)
            since, earned = None, False
        elif isinstance(data, PaymentReleased | RecordPriorPayment) and stands:
            paid += data.amount if getattr(data, "payment", None) not in interest else 0
        elif isinstance(data, BaseCommand):
            since = event.on
            earned = event.type in _CONDITIONS or (earned and event.type not in _ACTS)
            denied = _denied_after(claim, data, denied)
    if claim.events[0].actor == WHAT_IF and acts["paid"]:
        acts["paid"] += acts["estimated"][:1]  # the service would have paid on the estimate's day
    if claim.facts.closure is None:  # reopened
        acts.pop("withdrawn", None)
    tranches = _with_level(rises, payable, since or claim.events[-1].on, earned)
    return History({act: sorted(days) for act, days in acts.items()}, tranches, _paid(claim))


def _denied_after(claim: Claim, command: BaseCommand, denied: bool) -> bool:
    """A denial that is undone leaves the debts as they were."""
    if isinstance(command, Retract):
        denials = (event.version for event in claim.events if isinstance(event.data, DenyClaim))
        return denied and command.version not in denials
    return isinstance(command, DenyClaim) or (denied and not isinstance(command, ReopenClaim))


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
