"""Making sure that every claim with pending work has a workflow to do it."""

import asyncio
from collections.abc import AsyncIterator
from datetime import timedelta
from typing import Protocol

import structlog
from pydantic import BaseModel
from temporalio import activity

from store.log.event_log import EventLog
from store.read_models.pending import pending_claims
from store.upkeep import stalls

AT_ONCE = 8

log = structlog.get_logger()


class Workflows(Protocol):
    def running_claims(self) -> AsyncIterator[str]: ...
    async def wake(self, claim_id: str) -> None: ...


class Reconciled(BaseModel):
    pending: int = 0
    woken: int = 0


class Reconciler:
    def __init__(
        self, event_log: EventLog, workflows: Workflows, posts_payments: bool, every: timedelta
    ) -> None:
        self._every = every
        self._log = event_log
        self._workflows = workflows
        self._posts_payments = posts_payments

    @activity.defn
    async def reconcile(self, everything: bool = False) -> Reconciled:
        """Waking a workflow that was fine is harmless: it reads the log and goes back to sleep."""
        running, done = set[str](), Reconciled()
        if not everything:
            async for claim_id in self._workflows.running_claims():
                running.add(claim_id)
                _beat()
        async for page in pending_claims(self._log.pool, self._log.rules, self._posts_payments):
            asleep = [claim_id for claim_id, overdue in page if overdue or claim_id not in running]
            for start in range(0, len(asleep), AT_ONCE):
                await asyncio.gather(*map(self._workflows.wake, asleep[start : start + AT_ONCE]))
                _beat()
            done.pending += len(page)
            done.woken += len(asleep)
            _beat()
        await stalls.did_chore(self._log.pool, "reconcile", self._every)
        if done.woken:
            log.warning("woke workflows", pending=done.pending, woken=done.woken)
        return done


def _beat() -> None:
    if activity.in_activity():  # `holdback reconcile` calls this directly
        activity.heartbeat()
