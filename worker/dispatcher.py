"""Working through the inbox. Any number of workers may, since events are marked as they commit.

an event for a claim that exists -> its workflow is told to look, and applies it
events for a new claim -> opened in a batch -> its workflow is started behind, soonest need first
"""

import asyncio
import time
from datetime import UTC, datetime, timedelta

import structlog

from activities.messages import Status
from activities.opening import Opener
from activities.recording import Recorder
from service.connections import Service
from store.carrier import inbox_queue, unstarted
from worker.loops import pump
from workflows.availability import Unavailable

RETRY_AFTER = timedelta(seconds=3)
GIVE_WAY_SECONDS, WHILE_GIVING_WAY = 0.5, 2
FOR_AN_IMPORT = timedelta(minutes=1)
"""The longest that new claims wait so that more can be stored first."""
REST = 3
"""While a batch gives way, it rests for this many times as long as it works."""
BACKLOG = 50  # claims in one batch

log = structlog.get_logger()


class Dispatcher:
    """A backlog gives way to callers who are waiting for an answer."""

    def __init__(self, service: Service, recorder: Recorder, opener: Opener) -> None:
        self._service, self._pool = service, service.pool
        self._recorder, self._opener = recorder, opener
        self._deciding = asyncio.Lock()
        self._backlogs = 0

    async def tell_workflows(self) -> None:
        async def tell(claim_id: str) -> None:
            try:
                await self._service.gateway.apply_intake(claim_id)
            except Unavailable:
                log.warning("intake postponed", claim_id=claim_id)
                await inbox_queue.offer_again(self._pool, [claim_id], RETRY_AFTER)

        async def lease(most: int) -> list[str]:
            return await inbox_queue.lease_claims(self._pool, most)

        await pump("intake", lease, tell, self._concurrency)

    async def open_new_claims(self) -> None:
        """Two batches at a time: PostgreSQL stores one while the next is decided."""

        async def lease(_: int) -> list[list[str]]:
            async with self._deciding:
                if await inbox_queue.is_filling(self._pool, FOR_AN_IMPORT):
                    return []
                return [ids] if (ids := await self._opener.lease()) else []

        await pump("new claims", lease, self._open, lambda: 2)

    async def start_workflows(self) -> None:
        async def lease(_: int) -> list[dict[str, str | None]]:
            most, only_urgent = self._concurrency(), self._backlogs > 0
            return (
                [group] if (group := await unstarted.lease(self._pool, most, only_urgent)) else []
            )

        async def start(group: dict[str, str | None]) -> None:
            """After a failure, they are tried again when their lease ends."""
            known = {
                id_: Status.model_validate_json(it) if it else None for id_, it in group.items()
            }
            await self._service.gateway.start(known)
            await unstarted.remove(self._pool, list(group))

        await pump("starting", lease, start, lambda: 1 if self._callers_wait() else 2)

    async def _open(self, ids: list[str]) -> None:
        self._backlogs += (is_backlog := len(ids) >= BACKLOG)
        try:
            async with self._deciding:
                batch = await self._opener.decide(ids, datetime.now(UTC), self._breathe)
            await self._opener.store(batch)
        finally:
            self._backlogs -= is_backlog

    async def _breathe(self, worked: float) -> None:
        await asyncio.sleep(worked * REST if self._callers_wait() else 0)

    def _callers_wait(self) -> bool:
        return time.monotonic() - self._recorder.last_command_at < GIVE_WAY_SECONDS

    def _concurrency(self) -> int:
        most = self._service.settings.intake_concurrency
        return min(most, WHILE_GIVING_WAY) if self._callers_wait() else most
