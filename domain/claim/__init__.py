"""A claim's state, and `evolve`, which folds its log into it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime

from domain.claim.validation import estimate_faults
from domain.commands.handling import AmendClaim, Retract
from domain.commands.repair import RecordEstimate
from domain.events import Announcement, ClaimOpened, Event, SettlementCalculated
from domain.facts import Facts
from domain.law.rules import state_of
from domain.learning import learn
from domain.payments.ledger import Ledger, post
from domain.values.days import STATE_ZONES, day_in


@dataclass(frozen=True, slots=True)
class Claim:
    claim_id: str
    version: int
    events: tuple[Event, ...]
    default_time_zone: str
    facts: Facts
    ledger: Ledger
    retracted: frozenset[int] = frozenset()
    calculated: SettlementCalculated | None = None
    """The amounts as last decided."""
    announced: frozenset[object] = frozenset()
    """The keys of the announcements made so far."""

    @property
    def state(self) -> str | None:
        return state_of(self.facts)

    @property
    def time_zone(self) -> str:
        by_state = STATE_ZONES.get(self.state or "")
        return self.facts.policy.time_zone or by_state or self.default_time_zone

    def clock(self, now: datetime) -> datetime:
        """Time never runs backwards within a claim, even if two machines' clocks disagree."""
        return max(now, self.events[-1].recorded_at)

    def today(self, now: datetime) -> date:
        return day_in(self.time_zone, self.clock(now))


def evolve(claim: Claim, event: Event) -> Claim:
    events = (*claim.events, event)
    if isinstance(event.data, Retract | AmendClaim):
        return fold(claim.claim_id, events)  # these change what earlier facts meant
    return _apply(claim, event, events)


def fold(claim_id: str, events: Sequence[Event]) -> Claim:
    """The claim as if retracted facts had never been reported, nor amended ones wrong."""
    opened, log = events[0].data, tuple(events)
    assert isinstance(opened, ClaimOpened)
    retracted = frozenset(e.data.version for e in log if isinstance(e.data, Retract))
    standing = [event for event in log[1:] if event.version not in retracted]
    facts = _amended(Facts(opened.policy, opened.loss, opened.require_deductible_proof), standing)
    claim = Claim(claim_id, 1, log, opened.default_time_zone, facts, Ledger(claim_id), retracted)
    for event in log[1:]:
        if event.version not in retracted:
            claim = _apply(claim, event, log)
        elif isinstance(event.data, RecordEstimate):
            claim = replace(claim, facts=replace(claim.facts, retracted_estimate=event.data.items))
    return claim


def rewind(claim: Claim, as_of: date) -> Claim:
    """The claim without what happened after `as_of`. It keeps the whole log's version."""
    kept = [event for event in claim.events if event.on <= as_of or event.version == 1]
    if len(kept) == len(claim.events):
        return claim
    past = fold(claim.claim_id, kept)
    if any(estimate_faults(past.facts)):
        # A back-dated estimate can rest on a later amendment. Read it under the terms it fitted.
        estimates = [e.version for e in kept if isinstance(e.data, RecordEstimate)]
        recorded_at = max(set(estimates) - past.retracted)
        then = fold(claim.claim_id, claim.events[:recorded_at]).facts
        terms = AmendClaim(policy=then.policy, loss=then.loss, reason="as the estimate found them")
        past = replace(evolve(past, replace(kept[-1], version=0, data=terms)), events=tuple(kept))
    return replace(past, version=claim.version)


def _amended(facts: Facts, events: Iterable[Event]) -> Facts:
    for event in events:
        if isinstance(amendment := event.data, AmendClaim):
            facts = replace(
                facts, policy=amendment.policy or facts.policy, loss=amendment.loss or facts.loss
            )
    return facts


def _apply(claim: Claim, event: Event, log: tuple[Event, ...]) -> Claim:
    data = event.data
    return Claim(
        claim.claim_id,
        event.version,
        log,
        claim.default_time_zone,
        learn(claim.facts, event),
        post(claim.ledger, event),
        claim.retracted,
        data if isinstance(data, SettlementCalculated) else claim.calculated,
        claim.announced | {data.key} if isinstance(data, Announcement) else claim.announced,
    )
