"""One loss, opened twice."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from itertools import takewhile
from typing import Self

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.context import Twin
from domain.claim.decisions import ClaimOpened
from domain.claim.doubts.doubt import Doubt
from domain.claim.events import PaymentEvent
from domain.facts.loss import Loss
from domain.facts.policy import Policy
from domain.payments.outcomes import UNPAID
from domain.payments.references import reference_key
from domain.values.days import days_after
from domain.values.money import dollars, total

WITHIN_DAYS = 3
_KINDS = ("possible_duplicate", "paid_on_duplicate")


@dataclass(frozen=True, slots=True)
class Likeness:
    """Two claims are twins if their ids differ only in case, or if they have one `policy_key`
    and their losses are within `WITHIN_DAYS`.
    """

    claim_id: str
    policy_key: str
    occurred_on: date
    stands: bool
    """It is neither denied nor withdrawn."""
    cleared: list[str]
    """The twins that a person has found to be other losses."""

    @classmethod
    def of_new(cls, claim_id: str, policy: Policy, loss: Loss) -> Self:
        return cls(claim_id, reference_key(policy.number), loss.occurred_on, True, [])


class Met:
    """The claims met so far in a list that is not stored yet."""

    def __init__(self) -> None:
        self._first: dict[object, Twin] = {}

    def add(self, claim: Likeness) -> None:
        for key in (claim.claim_id.lower(), (claim.policy_key, claim.occurred_on)):
            self._first.setdefault(key, Twin(claim.claim_id, claim.occurred_on))

    def twins_of(self, claim: Likeness) -> tuple[Twin, ...]:
        days = (days_after(claim.occurred_on, n) for n in range(-WITHIN_DAYS, WITHIN_DAYS + 1))
        keys = (claim.claim_id.lower(), *((claim.policy_key, day) for day in days))
        found = dict.fromkeys(self._first[key] for key in keys if key in self._first)
        return tuple(twin for twin in found if twin.claim_id != claim.claim_id)


def likeness_of(claim: Claim) -> Likeness:
    facts, cleared = claim.facts, claim.ledger.cleared_doubts
    return Likeness(
        claim.claim_id,
        reference_key(facts.policy.number),
        facts.loss.occurred_on,
        stands=facts.closure is None,
        cleared=sorted(cause for kind, cause in cleared if kind in _KINDS),
    )


def likeness_as_opened(claim: Claim) -> Likeness:
    opened = claim.events[0].data
    assert isinstance(opened, ClaimOpened)
    return Likeness.of_new(claim.claim_id, opened.policy, opened.loss)


def possible_duplicates(now: Calculation) -> Iterator[Doubt]:
    claim, settlement = now.claim, now.settlement
    if not (twins := [each for each in claim.context.twins if not each.paid_before_closing]):
        return
    at_stake = settlement.payable + settlement.holdback
    mend = (
        "Withdraw the one from which no money has left, and void its payments, or clear this if "
        "they are different losses."
    )
    if claim.facts.pays_nobody and (unsent := claim.unsent):  # closing must not set its check free
        at_stake = total(each.amount for each in unsent)
        mend = "This one is closed. Unless it is another loss, void its unsent payments."
    elif claim.facts.pays_nobody:
        yield from _come_back_since_closing(claim, twins)
        return
    for twin in twins:
        money = dollars(at_stake) if at_stake else "The loss"
        text = f"{_alike(claim, twin)}. {money} could be paid twice. {mend}"
        yield Doubt("possible_duplicate", twin.claim_id, twin.claim_id, text, at_stake)


def paid_on_duplicates(now: Calculation) -> Iterator[Doubt]:
    """Closing the claim that paid must not let the other pay the same loss again."""
    for twin in () if now.claim.facts.pays_nobody else now.claim.context.twins:
        if paid := twin.paid_before_closing:
            text = (
                f"{_alike(now.claim, twin)}. It is closed, but paid {dollars(paid)}. If that was "
                "for this loss, record it here as paid elsewhere. Then clear this."
            )
            yield Doubt("paid_on_duplicate", twin.claim_id, twin.claim_id, text, paid)


def _come_back_since_closing(claim: Claim, twins: list[Twin]) -> Iterator[Doubt]:
    """The other claim may be counting that money as paid."""
    since = takewhile(
        lambda e: e.data.legal_act not in ("rejected", "withdrawn"), claim.events[::-1]
    )
    touched = {each.data.payment for each in since if isinstance(each.data, PaymentEvent)}
    sent = (each for id_, each in claim.ledger.payments.items() if id_ in touched)
    if back := total(each.amount for each in sent if each.acknowledged and each.status in UNPAID):
        for twin in twins:
            text = (
                f"{_alike(claim, twin)}. {dollars(back)} from this closed claim was not paid after "
                "all. If that claim has it as paid elsewhere, retract it there. Then clear this."
            )
            yield Doubt("possible_duplicate", twin.claim_id, twin.claim_id, text, back)


def _alike(claim: Claim, twin: Twin) -> str:
    if twin.claim_id.lower() == claim.claim_id.lower():
        return f"Claim {twin.claim_id} has the same number but for its capitals"
    return f"Claim {twin.claim_id} has the same policy number and a loss on {twin.occurred_on}"
