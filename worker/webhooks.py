"""Sending events to webhooks, signed per Standard Webhooks.

This runs beside the workflows rather than in them, so a dead receiver delays no claim.
"""

import json
import random
from datetime import UTC, datetime, timedelta
from email.utils import parsedate_to_datetime
from http import HTTPStatus
from typing import NamedTuple

import httpx
import structlog
from standardwebhooks import Webhook as Signer

from service.webhook_settings import Webhook
from store.carrier import deliveries
from store.carrier.deliveries import Delivery
from store.database import Pool
from store.log.event_rows import EventRow, read_rows
from worker.loops import pump

CONCURRENCY = 8
LONGEST_WAIT = timedelta(minutes=30)
LONGEST_REST = timedelta(days=1)
OVERLOADED = (429, 502, 503, 504)

log = structlog.get_logger()


class Failure(NamedTuple):
    cause: str
    status: int | None = None
    retry_after: timedelta = timedelta(0)


async def relay(pool: Pool, http: httpx.AsyncClient, webhook: Webhook) -> None:
    async def lease(most: int) -> list[Delivery]:
        await deliveries.follow_feed(pool, webhook.name)
        return await deliveries.lease(pool, webhook.name, most)

    async def send(delivery: Delivery) -> None:
        for row in await read_rows(pool, delivery.claim_id, delivery.next_version):
            if row.version > delivery.last_version:
                break
            if webhook.wants(row.type) and (failure := await _post(http, webhook, row)):
                await _put_off(pool, webhook, delivery, failure)
                return
            if not await deliveries.advance(pool, delivery):
                return
        await deliveries.finish(pool, delivery)

    await pump(f"webhook {webhook.name}", lease, send, lambda: CONCURRENCY)


def backoff(failures: int) -> timedelta:
    doubled = timedelta(seconds=2 ** min(failures, 20))
    return min(doubled, LONGEST_WAIT) * random.uniform(0.5, 1)


async def _put_off(pool: Pool, webhook: Webhook, delivery: Delivery, failure: Failure) -> None:
    log.warning(
        "webhook failed", claim_id=delivery.claim_id, webhook=webhook.name, cause=failure.cause
    )
    if failure.status == HTTPStatus.GONE:
        await deliveries.mark_gone(pool, webhook.name, str(webhook.url))
    elif failure.status in OVERLOADED and failure.retry_after:
        await deliveries.rest(pool, webhook.name, failure.retry_after)
    wait = max(backoff(delivery.failures), failure.retry_after)
    await deliveries.postpone(pool, delivery, failure.cause, wait)


def retry_after(header: str, now: datetime) -> timedelta:
    """In seconds, or as a date."""
    try:
        seconds = (
            int(header)
            if header.isdecimal()
            else (parsedate_to_datetime(header) - now).total_seconds()
        )
    except (ValueError, TypeError, OverflowError):
        return timedelta(0)
    return timedelta(seconds=max(0, min(seconds, LONGEST_REST.total_seconds())))


async def _post(http: httpx.AsyncClient, webhook: Webhook, row: EventRow) -> Failure | None:
    event = row.logged().model_dump(mode="json")
    body = json.dumps({"type": row.type, "timestamp": event["recorded_at"], "data": event})
    message_id, now = f"evt_{row.hash.hex()[:32]}", datetime.now(UTC)
    headers = {
        "Content-Type": "application/json",
        "webhook-id": message_id,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": " ".join(
            Signer(key).sign(message_id, now, body) for key in webhook.signing_keys
        ),
    }
    try:
        response = await http.post(str(webhook.url), content=body, headers=headers)
    except httpx.HTTPError as error:
        return Failure(type(error).__name__)
    if response.is_success:
        return None
    wait = retry_after(response.headers.get("retry-after", ""), datetime.now(UTC))
    return Failure(f"HTTP {response.status_code}", response.status_code, wait)
