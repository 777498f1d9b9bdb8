"""Feeding the inbox to the workflows.

It only tells a claim's workflow to look. The workflow reads the events in order and marks them in
the transaction that applies them, so any number of dispatchers may run.
"""

import time
from datetime import timedelta

import structlog

from activities.recording import Recorder
from service.connections import Service
from store.carrier import inbox
from worker.loops import pump, repeat
from workflows.gateway import Unavailable

RETRY_AFTER = timedelta(seconds=3)
EXPIRY_SECONDS = 2
GIVE_WAY_SECONDS, WHILE_GIVING_WAY = 0.5, 2

log = structlog.get_logger()


async def dispatch(service: Service, recorder: Recorder) -> None:
    def concurrency() -> int:
        """A backlog gives way to callers who are waiting for an answer."""
        most = service.settings.intake_concurrency
        busy = time.monotonic() - recorder.last_command_at < GIVE_WAY_SECONDS
        return min(most, WHILE_GIVING_WAY) if busy else most

    async def hand_over(claim_id: str) -> None:
        try:
            await service.gateway.apply_intake(claim_id)
        except Unavailable:
            log.warning("intake postponed", claim_id=claim_id)
            await inbox.offer_again(service.pool, claim_id, RETRY_AFTER)

    await pump(
        "intake", lambda most: inbox.lease_claims(service.pool, most), hand_over, concurrency
    )


async def expire_orphans(service: Service) -> None:
    patience = timedelta(hours=service.settings.intake_wait_hours)
    await repeat("expiry", lambda: inbox.expire(service.pool, patience), EXPIRY_SECONDS)
