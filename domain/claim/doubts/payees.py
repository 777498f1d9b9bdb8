"""A change of payee, which is how claim money gets stolen."""

from collections.abc import Iterator

from domain.claim import Claim, terms_in
from domain.claim.calculation import Calculation
from domain.claim.doubts.doubt import Doubt
from domain.claim.events import Correction
from domain.facts import Facts
from domain.payments.splits import Payees, payees_of
from domain.values.money import ZERO, dollars, total


def changed_payees(now: Calculation) -> Iterator[Doubt]:
    """Measured from the payees that the claim opened with, or that a person last cleared."""
    claim, settlement = now.claim, now.settlement
    trusted = payees = _everyone(terms_in(claim.events[:1]))
    changed_at, cause, by = 0, "", list[str]()
    for changed_at, name, payees in _changes(claim, trusted):
        cause, by = f"version {changed_at}", [*by, name]
        if payees == trusted or ("payee_changed", cause) in claim.ledger.cleared_doubts:
            trusted, by = payees, []
    if not by:
        return
    unpaid = settlement.payable + settlement.holdback - claim.ledger.paid
    at_stake = max(ZERO, unpaid + total(each.amount for each in claim.unsent))
    text = (
        f"{' and '.join(dict.fromkeys(by))} changed the payees from {' and '.join(trusted)} to "
        f"{' and '.join(payees)}. "
        f"{dollars(at_stake) if at_stake else 'Any more money'} would go to them. Someone else "
        "must check this against the policy, and clear it or amend the claim back."
    )
    yield Doubt("payee_changed", cause, str(changed_at), text, at_stake, tuple(dict.fromkeys(by)))


def _changes(claim: Claim, payees: Payees) -> Iterator[tuple[int, str, Payees]]:
    """Each amendment or retraction that changed them: its version, its sender and the result."""
    corrections = [claim.events[0]]
    for event in claim.events:
        if isinstance(event.data, Correction):
            corrections.append(event)
            if (after := _everyone(terms_in(corrections))) != payees:
                yield event.version, event.actor.name, (payees := after)


def _everyone(terms: Facts) -> Payees:
    return payees_of(terms.policy, "A")
