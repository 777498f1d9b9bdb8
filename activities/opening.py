"""Opening the inbox's new claims in batches, which is what clears a storm.

A claim that does not exist has no workflow to order its events, so hundreds are decided here and
committed together. Whatever is out of the ordinary is left to the claim's own workflow.
"""

import time
from collections.abc import Awaitable, Callable
from datetime import datetime

import structlog

from activities.deciding import Decided, Decider, log_recorded
from activities.messages import Status
from activities.recording import EVENTS_AT_ONCE
from domain.decide import Outcome
from letters.stationery import Stationery
from store.carrier import inbox_queue, unstarted
from store.carrier.unstarted import Unstarted
from store.database import UNREACHABLE
from store.log.event_log import EventLog
from store.mail import keeping
from store.team import rota

BATCH_EVENTS = 360  # a claim takes two of PostgreSQL's few thousand locks
BATCH_SECONDS = 3  # well within the lease, even where each claim has letters to set
MOST_BYTES = 128 * 1024  # of one claim's events

log = structlog.get_logger()

Breath = Callable[[float], Awaitable[None]]
"""Lets other work in, after a claim that took so many seconds."""


class Opener:
    def __init__(
        self, event_log: EventLog, stationery: Stationery, posts_payments: bool, sends_mail: bool
    ) -> None:
        self._log, self._pool, self._stationery = event_log, event_log.pool, stationery
        self._posts_payments, self._sends_mail = posts_payments, sends_mail

    async def lease(self) -> list[str]:
        return await inbox_queue.lease_claims(self._pool, BATCH_EVENTS, new=True)

    async def decide(self, ids: list[str], now: datetime, breathe: Breath) -> dict[str, Decided]:
        """As many of them as there is time for. The others go back."""
        waiting = await inbox_queue.waiting_for_new(self._pool, ids, EVENTS_AT_ONCE, MOST_BYTES)
        decider = Decider(self._log, self._stationery, alone=True)
        loads, batch = await rota.open_claims(self._pool), dict[str, Decided]()
        deadline = time.monotonic() + BATCH_SECONDS
        for place, claim_id in enumerate(ids):
            if (started := time.monotonic()) > deadline:
                await inbox_queue.put_back(self._pool, ids[place:])
                break
            try:
                events, owner = waiting.get(claim_id, ()), rota.fewest(loads)
                done = await decider.decide_waiting(None, events, now, owner)
            except UNREACHABLE:
                raise
            except Exception:  # one claim must not hold up the others
                log.exception("could not decide a new claim", claim_id=claim_id)
                done = Decided()
            if done.outcome and (owner := done.outcome.claim.handling.owner) in loads:
                loads[owner] += 1
            batch[claim_id] = done
            await breathe(time.monotonic() - started)
        return batch

    async def store(self, batch: dict[str, Decided]) -> list[Outcome]:
        """Returns those that it opened."""
        opened: list[Outcome] = []
        try:
            opened = await self._commit(batch)
        except UNREACHABLE:
            raise  # they are leased again
        except Exception:
            log.exception("could not store a batch of new claims")
        for each in opened:
            log_recorded(each)
        if others := batch.keys() - {each.claim.claim_id for each in opened}:
            await inbox_queue.leave_to_workflows(self._pool, sorted(others))
        return opened

    async def _commit(self, batch: dict[str, Decided]) -> list[Outcome]:
        outcomes = [each.outcome for each in batch.values() if each.outcome]
        async with self._log.opening(outcomes) as (db, opened):
            done = [batch[each.claim.claim_id] for each in opened]
            await inbox_queue.settle(db, {n: it for each in done for n, it in each.results.items()})
            for letter in (letter for each in done for letter in each.letters):
                await keeping.keep(db, letter, self._sends_mail)
            await unstarted.add(db, [it for it in map(self._workflow_for, opened) if it])
        return opened

    def _workflow_for(self, outcome: Outcome) -> Unstarted | None:
        claim = outcome.claim
        to_post = self._posts_payments and claim.ledger.unanswered
        if to_post or claim.handling.letters:
            return Unstarted(claim.claim_id, outcome.events[-1].recorded_at, None, claim.version)
        if outcome.alarm is None:
            return None
        status = Status.of(outcome).model_dump_json()
        return Unstarted(claim.claim_id, outcome.alarm.at, status, claim.version)
