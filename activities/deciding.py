"""Deciding what was sent for a claim, with all that the store must add. It writes nothing."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

import structlog

from domain.claim import Claim
from domain.claim.context import ALONE
from domain.claim.doubts.duplicates import Likeness
from domain.claim.draft import Occasion
from domain.commands import parse_claim_file, parse_commands
from domain.decide import Outcome, decide, open_claim
from domain.values.parsing import load_json
from domain.values.refusal import Refusal, refuse
from letters.stationery import Stationery
from store.carrier.inbox_queue import Waiting
from store.log.event_log import EventLog, no_such_claim
from store.log.occasions import Occasions
from store.log.projecting import context_of_new
from store.mail import keeping
from store.mail.keeping import Made

log = structlog.get_logger()


@dataclass(slots=True)
class Decided:
    """What a claim's waiting events came to."""

    outcome: Outcome | None = None
    """With the events of them all. None if none applied."""
    letters: list[Made] = field(default_factory=list)
    results: dict[int, int | Refusal] = field(default_factory=dict)


class Decider:
    """For one step. `alone` takes each new claim to have no twin, which the caller must check."""

    def __init__(self, event_log: EventLog, stationery: Stationery, alone: bool = False) -> None:
        self._pool, self._rules = event_log.pool, event_log.rules
        self._stationery, self._alone = stationery, alone
        self._occasions = Occasions(event_log.pool)

    async def decide(
        self,
        claim_id: str,
        claim: Claim | None,
        opens: bool,
        body: Any,
        occasion: Occasion,
        owner: str | None,
    ) -> Outcome:
        """No body is a prompt, which only looks again."""
        if opens and claim:
            message = f"claim {claim_id!r} exists already; work on that one, or use another number"
            raise refuse("claim_id", message, "conflict")
        if opens:
            file = parse_claim_file(body)
            likeness = Likeness.of_new(claim_id, file.policy, file.loss)
            context = ALONE if self._alone else await context_of_new(self._pool, likeness)
            occasion = await self._occasions.completed(occasion, file)
            return surely(lambda: open_claim(file, occasion, context, owner))
        if claim is None:
            raise no_such_claim(claim_id)
        commands = () if body is None else parse_commands(body)
        occasion = await self._occasions.completed(occasion, commands)
        return surely(lambda: decide(claim, commands, occasion))

    async def decide_waiting(
        self,
        claim_id: str,
        claim: Claim | None,
        waiting: Sequence[Waiting],
        now: datetime,
        owner: str | None,
    ) -> Decided:
        """One by one, each as if it were sent alone."""
        done, events = Decided(), []
        for each in waiting:
            if claim is None and not each.opens:
                break
            occasion = Occasion(now, each.actor, self._rules, received_at=each.received_at)
            try:
                body = load_json(each.body)
                outcome = await self.decide(claim_id, claim, each.opens, body, occasion, owner)
                done.letters += await keeping.make(self._pool, self._stationery, outcome)
            except Refusal as refusal:
                done.results[each.number] = refusal
                log.info("refused", claim_id=claim_id, ground=refusal.ground)
                continue
            events += outcome.events
            claim, done.outcome = outcome.claim, replace(outcome, events=events)
            done.results[each.number] = claim.version
            self._occasions.learn_from(claim)
        return done


def surely(deciding: Callable[[], Outcome]) -> Outcome:
    """Deciding is pure, so a fault in it would come again on every retry, and block the inbox."""
    try:
        return deciding()
    except Refusal:
        raise
    except Exception as error:
        log.exception("deciding failed")
        message = f"Holdback failed on this ({type(error).__name__}), and recorded nothing"
        raise refuse("", f"{message}; its log has the details", "conflict") from None


def log_recorded(outcome: Outcome) -> None:
    if outcome.events:
        claim, types = outcome.claim, list(dict.fromkeys(each.type for each in outcome.events))
        log.info("recorded", claim_id=claim.claim_id, version=claim.version, events=types)
