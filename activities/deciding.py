"""Deciding what was sent for a claim, with all that the store must add. It writes nothing."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

import structlog

from domain.claim import Claim
from domain.claim.context import ALONE
from domain.claim.doubts.duplicates import Likeness
from domain.claim.draft import Occasion
from domain.commands import commands_in, parse_claim_file, parse_commands
from domain.commands.payments import PaymentCommand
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
    """What one step came to, for one claim."""

    claim: Claim | None = None
    outcome: Outcome | None = None
    """With the events of the whole step. None if nothing applied."""
    letters: list[Made] = field(default_factory=list)
    results: dict[int, int | Refusal] = field(default_factory=dict)
    """By the number of each event from the inbox: the version that it led to, or its refusal."""

    def refused(self, event: Waiting) -> bool:
        return isinstance(self.results[event.number], Refusal)


class Decider:
    """For one step. `alone` takes each new claim to have no twin, which the caller must check."""

    def __init__(self, event_log: EventLog, stationery: Stationery, alone: bool = False) -> None:
        self._pool, self._rules = event_log.pool, event_log.rules
        self._stationery, self._alone = stationery, alone
        self._occasions = Occasions(event_log.pool)

    async def open(
        self,
        done: Decided,
        body: Any,
        occasion: Occasion,
        owner: str | None,
        early: Sequence[Waiting],
    ) -> Outcome:
        """`early` commands came before their claim, so they count before its money leaves."""
        file = parse_claim_file(body)
        if done.claim:
            message = "exists already; work on that one, or use another number"
            raise refuse("claim_id", f"claim {file.claim_id!r} {message}", "conflict")
        likeness = Likeness.of_new(file.claim_id, file.policy, file.loss)
        context = ALONE if self._alone else await context_of_new(self._pool, likeness)
        occasion = await self._occasions.completed(occasion, file)
        occasion, own = replace(occasion, defers_release=bool(early)), Decided()
        opened = await self._add(own, surely(lambda: open_claim(file, occasion, context, owner)))
        own = await self._apply_early(own, early, occasion.now)
        done.claim, done.outcome, done.letters = own.claim, own.outcome, own.letters
        done.results |= own.results
        return opened

    async def command(self, done: Decided, claim_id: str, body: Any, occasion: Occasion) -> Outcome:
        """No body is a prompt, which only looks again."""
        if (claim := done.claim) is None:
            raise no_such_claim(claim_id)
        commands = () if body is None else parse_commands(body)
        occasion = await self._occasions.completed(occasion, commands)
        return await self._add(done, surely(lambda: decide(claim, commands, occasion)))

    async def decide_waiting(
        self, claim: Claim | None, waiting: Sequence[Waiting], now: datetime, owner: str | None
    ) -> Decided:
        """One by one, each as if it were sent alone."""
        done = Decided(claim)
        for each in waiting:
            if each.opens:
                early = [it for it in waiting if not it.opens and it.number < each.number]
                await self._apply(done, each, now, owner=owner, early=early)
            elif done.claim and each.number not in done.results:
                await self._apply(done, each, now)
        return done

    async def _apply_early(self, done: Decided, early: Sequence[Waiting], now: datetime) -> Decided:
        deferred = bool(early and done.claim and done.claim.ledger.payments)
        for each in early:
            await self._apply(done, each, now, deferred)
            if deferred and done.refused(each) and _is_about_a_payment(each):
                # As a void does, it may need that payment released. Otherwise nothing is.
                tried = replace(done, letters=[*done.letters], results={**done.results})
                await self._release(tried, now)
                await self._apply(tried, each, now)
                if not tried.refused(each):
                    done, deferred = tried, False
        if deferred:
            await self._release(done, now)
        return done

    async def _apply(
        self,
        done: Decided,
        event: Waiting,
        now: datetime,
        defers_release: bool = False,
        owner: str | None = None,
        early: Sequence[Waiting] = (),
    ) -> None:
        occasion = Occasion(
            now,
            event.actor,
            self._rules,
            received_at=event.received_at,
            defers_release=defers_release,
        )
        try:
            body = load_json(event.body)
            if event.opens:
                outcome = await self.open(done, body, occasion, owner, early)
            else:
                outcome = await self.command(done, event.claim_id, body, occasion)
            done.results[event.number] = outcome.claim.version
        except Refusal as refusal:
            done.results[event.number] = refusal
            log.info("refused", claim_id=event.claim_id, ground=refusal.ground)

    async def _release(self, done: Decided, now: datetime) -> None:
        assert done.claim
        await self.command(done, done.claim.claim_id, None, Occasion(now, rules=self._rules))

    async def _add(self, done: Decided, outcome: Outcome) -> Outcome:
        done.letters += await keeping.make(self._pool, self._stationery, outcome)
        earlier = done.outcome.events if done.outcome else []
        done.claim, done.outcome = outcome.claim, replace(outcome, events=earlier + outcome.events)
        self._occasions.learn_from(outcome.claim)
        return outcome


def _is_about_a_payment(event: Waiting) -> bool:
    with suppress(Refusal):
        commands = commands_in(parse_commands(load_json(event.body)))
        return any(isinstance(each, PaymentCommand) for each in commands)
    return False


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
