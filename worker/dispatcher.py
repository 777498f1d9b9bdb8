"""Feeding the inbox to the workflows.

It only tells a claim's workflow to look. The workflow reads the events in order and marks them in
the transaction that applies them, so any number of dispatchers may run.
"""

from datetime import timedelta

import structlog

from store import inbox
from worker.connections import Service
from worker.loops import pump, repeat
from workflows.gateway import Unavailable

RETRY_AFTER = timedelta(seconds=3)
EXPIRY_SECONDS = 2

log = structlog.get_logger()


async def dispatch(service: Service) -> None:
    async def hand_over(claim_id: str) -> None:
        try:
            await service.gateway.apply_intake(claim_id)
        except Unavailable:
            log.warning("intake postponed", claim_id=claim_id)
            await inbox.offer_again(service.pool, claim_id, RETRY_AFTER)

    concurrency = service.settings.intake_concurrency
    await pump(
        "intake", lambda most: inbox.lease_claims(service.pool, most), hand_over, concurrency
    )


async def expire_orphans(service: Service) -> None:
    patience = timedelta(hours=service.settings.intake_wait_hours)
    await repeat("expiry", lambda: inbox.expire(service.pool, patience), EXPIRY_SECONDS)
