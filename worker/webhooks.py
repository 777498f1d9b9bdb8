"""Sending events to webhooks, signed per Standard Webhooks.

This runs beside the workflows rather than in them, so a dead receiver delays no claim.
"""

import json
import random
from datetime import UTC, datetime, timedelta

import httpx
import structlog
from standardwebhooks import Webhook as Signer

from service.settings import Webhook
from store.carrier import deliveries
from store.carrier.deliveries import Delivery
from store.database import Pool
from store.log.event_rows import EventRow, read_rows
from worker.loops import pump

CONCURRENCY = 8
LONGEST_WAIT = timedelta(minutes=30)

log = structlog.get_logger()


async def relay(pool: Pool, http: httpx.AsyncClient, webhook: Webhook) -> None:
    async def lease(most: int) -> list[Delivery]:
        await deliveries.follow_feed(pool, webhook.name)
        return await deliveries.lease(pool, webhook.name, most)

    async def send(delivery: Delivery) -> None:
        for row in await read_rows(pool, delivery.claim_id, delivery.next_version):
            if row.version > delivery.last_version:
                break
            if webhook.wants(row.type) and (error := await _post(http, webhook, row)):
                log.warning(
                    "webhook failed", claim_id=row.claim_id, webhook=webhook.name, cause=error
                )
                await deliveries.postpone(pool, delivery, error, backoff(delivery.failures))
                return
            if not await deliveries.advance(pool, delivery):
                return
        await deliveries.finish(pool, delivery)

    await pump(f"webhook {webhook.name}", lease, send, lambda: CONCURRENCY)


def backoff(failures: int) -> timedelta:
    doubled = timedelta(seconds=2 ** min(failures, 20))
    return min(doubled, LONGEST_WAIT) * random.uniform(0.5, 1)


async def _post(http: httpx.AsyncClient, webhook: Webhook, row: EventRow) -> str | None:
    """Returns what went wrong, if anything did."""
    event = row.logged().model_dump(mode="json")
    body = json.dumps({"type": row.type, "timestamp": event["recorded_at"], "data": event})
    message_id, now = f"evt_{row.hash.hex()[:32]}", datetime.now(UTC)
    headers = {
        "Content-Type": "application/json",
        "webhook-id": message_id,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": Signer(webhook.secret.get_secret_value()).sign(message_id, now, body),
    }
    try:
        response = await http.post(str(webhook.url), content=body, headers=headers)
    except httpx.HTTPError as error:
        return type(error).__name__
    return None if response.is_success else f"HTTP {response.status_code}"
