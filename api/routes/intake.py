"""Events in, and what became of them."""

import json
from datetime import datetime

from fastapi import APIRouter, Request
from pydantic import BaseModel

from api.access import Handler, Running, Writer
from api.inputs import IdempotencyKey, read_body, read_filters, read_query, takes
from api.problems import documented
from domain.values.record import Record, Text
from domain.values.refusal import refuse
from intake.cloud_events import read_cloud_events
from intake.envelopes import Envelope
from store.carrier import inbox
from store.carrier.inbox import Fate
from store.database import Connection
from store.log import requests
from store.paging import Page
from store.read_models import attention
from store.read_models.attention import AttentionFilter, AttentionItem
from workflows.resolving import resolve

router = APIRouter(tags=["Intake"])


class Stored(Fate):
    duplicate: bool
    """An event with this source and id was here already, and this one was dropped."""


class Received(BaseModel):
    items: list[Stored]


class WhichEvent(Record):
    source: Text
    id: Text


@router.post(
    "/intake",
    status_code=202,
    responses=documented(403, 409, 413),
    openapi_extra=takes("CloudEvents"),
)
async def receive_events(
    request: Request, service: Running, actor: Writer, key: IdempotencyKey
) -> Received:
    """CloudEvents in structured, binary or batch mode. They are stored, and applied soon after."""
    envelopes = read_cloud_events(request.headers, await read_body(request))

    async def store(db: Connection) -> Received:
        new, items = await inbox.receive(db, envelopes, actor), []
        first = {each[:2]: each for each in reversed(envelopes)}
        known = await inbox.fates(db, [key for key in first if key not in new])
        for each in envelopes:
            if fate := known.get(key := each[:2]):
                items.append(Stored(**dict(fate), duplicate=True))
            else:
                items.append(_just_stored(first[key], new[key], duplicate=each is not first[key]))
        return Received(items=items)

    asked = requests.Request.of(key, "/intake", json.dumps(envelopes) if key else "")
    return await requests.once(service.pool, asked, Received, store)


def _just_stored(event: Envelope, received_at: datetime, duplicate: bool) -> Stored:
    return Stored(
        source=event.source,
        id=event.id,
        claim_id=event.claim_id,
        status="refused" if event.reason else "waiting",
        reason=event.reason,
        version=None,
        received_at=received_at,
        duplicate=duplicate,
    )


@router.get("/intake", responses=documented(404), openapi_extra=takes(query=WhichEvent))
async def show_fate(request: Request, service: Running) -> Fate:
    """What became of one event."""
    which = read_query(request, WhichEvent)
    for fate in (await inbox.fates(service.pool, [(which.source, which.id)])).values():
        return fate
    raise refuse("id", "no event with this source and id was received", "not_found")


@router.get("/attention", openapi_extra=takes(query=AttentionFilter))
async def list_attention(request: Request, service: Running) -> Page[AttentionItem]:
    """Refused events, and payments that failed or whose fate is unclear. Oldest first."""
    return await attention.list_items(service.pool, await read_filters(request, AttentionFilter))


@router.post("/attention/{item_id}/retry", status_code=204, responses=documented(403, 404, 409))
async def retry_item(item_id: str, service: Running, actor: Handler, key: IdempotencyKey) -> None:
    """Applies the event again, as its sender; or reissues the payment."""
    await resolve(service.gateway, item_id, True, actor, key)


@router.post("/attention/{item_id}/dismiss", status_code=204, responses=documented(403, 404, 409))
async def dismiss_item(item_id: str, service: Running, actor: Handler, key: IdempotencyKey) -> None:
    """Sets the event aside for good; or voids the payment."""
    await resolve(service.gateway, item_id, False, actor, key)
