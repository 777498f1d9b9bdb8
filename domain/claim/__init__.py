"""A claim's state, and `evolve`, which folds its log into it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime

from domain.claim.context import ALONE, Context
from domain.claim.decisions import Announcement, ClaimOpened, Key, SettlementCalculated
from domain.claim.events import Correction, Event
from domain.claim.validation import estimate_faults
from domain.facts import Facts
from domain.facts.coverages import Split
from domain.facts.handling import Handling
from domain.law.library import state_of
from domain.payments.ledger import Ledger
from domain.payments.payees import Addressing
from domain.payments.payment import Payment
from domain.values.days import STATE_ZONES, day_in
from domain.values.money import ZERO


@dataclass(frozen=True, slots=True)
class Snapshot:
    """The facts just after an event that changed them."""

    event: Event
    facts: Facts
    payable: dict[str, tuple[object, Split]] = field(default_factory=dict)
    """A cache for `debts`, which would otherwise settle the whole past on every command."""


@dataclass(frozen=True, slots=True)
class Claim:
    claim_id: str
    version: int
    events: tuple[Event, ...]
    default_time_zone: str
    facts: Facts
    ledger: Ledger
    handling: Handling
    retracted: frozenset[int] = frozenset()
    calculated: SettlementCalculated | None = None
    """The amounts as last decided."""
    announced: frozenset[Key] = frozenset()
    """The keys of the announcements made so far."""
    context: Context = ALONE
    snapshots: tuple[Snapshot, ...] = field(default=(), compare=False, repr=False)

    @property
    def unsent(self) -> list[Payment]:
        """Released, and still ours to stop."""
        return [each for each in self.ledger.unanswered if each.id not in self.context.left]

    @property
    def state(self) -> str | None:
        return state_of(self.facts)

    @property
    def time_zone(self) -> str:
        by_state = STATE_ZONES.get(self.state or "")
        return self.facts.policy.time_zone or by_state or self.default_time_zone

    def addressing(self, day: date) -> Addressing:
        return Addressing(self.facts, self.ledger, day)

    def clock(self, now: datetime) -> datetime:
        """Time never runs backwards within a claim, even if two machines' clocks disagree."""
        return max(now, self.events[-1].recorded_at)

    def today(self, now: datetime) -> date:
        return day_in(self.time_zone, self.clock(now))


def evolve(claim: Claim, event: Event) -> Claim:
    events = (*claim.events, event)
    if isinstance(event.data, Correction):
        return fold(claim.claim_id, events, context=claim.context)
    return _apply(claim, event, events)


def fold(
    claim_id: str, events: Sequence[Event], terms: Facts | None = None, context: Context = ALONE
) -> Claim:
    """The claim as if retracted facts had never been reported, nor amended ones wrong.

    With `terms`, it is read under their policy and loss instead.
    """
    opened, log = events[0].data, tuple(events)
    assert isinstance(opened, ClaimOpened)
    retracted, facts = retracted_in(log), terms_in(log)
    if terms:
        facts = replace(facts, policy=terms.policy, loss=terms.loss)
    ledger, handling = Ledger(claim_id), Handling(opened.owner)
    zone = opened.default_time_zone
    claim = Claim(claim_id, 1, log, zone, facts, ledger, handling, retracted, context=context)
    for event in log[1:]:
        if event.version in retracted:
            claim = replace(claim, facts=event.data.apply_once_retracted(claim.facts))
        else:
            claim = _apply(claim, event, log)
    return claim


def terms_in(events: Sequence[Event]) -> Facts:
    """The policy and the loss, as opened and then amended."""
    opened, retracted = events[0].data, retracted_in(events)
    assert isinstance(opened, ClaimOpened)
    facts = Facts(
        opened.policy,
        opened.loss,
        opened.require_deductible_proof,
        opened.mortgagee_threshold or ZERO,
        {party.key: party for party in opened.parties or ()},
    )
    for event in events:
        if isinstance(event.data, Correction) and event.version not in retracted:
            facts = event.data.amend(facts)
    return facts


def retracted_in(events: Iterable[Event]) -> frozenset[int]:
    corrections = (event.data for event in events if isinstance(event.data, Correction))
    return frozenset(version for each in corrections for version in each.retracts())


def rewind(claim: Claim, as_of: date) -> Claim:
    """The claim without what happened after `as_of`. It keeps the whole log's version."""
    kept = [event for event in claim.events if event.on <= as_of or event.version == 1]
    if len(kept) == len(claim.events):
        return claim
    past = fold(claim.claim_id, kept)
    if any(estimate_faults(past.facts)):
        # A back-dated estimate can rest on a later amendment. Read it under the terms it fitted.
        then = fold(claim.claim_id, claim.events[: past.facts.estimated_at])
        past = fold(claim.claim_id, kept, then.facts)
    return replace(past, version=claim.version, context=claim.context)


def _apply(claim: Claim, event: Event, log: tuple[Event, ...]) -> Claim:
    data = event.data
    facts = data.apply_to_facts(claim.facts, event)
    changed = facts is not claim.facts or data.revalues
    return Claim(
        claim.claim_id,
        event.version,
        log,
        claim.default_time_zone,
        facts,
        data.apply_to_ledger(claim.ledger, event),
        data.apply_to_handling(claim.handling, event),
        claim.retracted,
        data if isinstance(data, SettlementCalculated) else claim.calculated,
        data.after(claim.announced) if isinstance(data, Announcement) else claim.announced,
        claim.context,
        (*claim.snapshots, Snapshot(event, facts)) if changed else claim.snapshots,
    )
