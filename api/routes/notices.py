"""Events out: the feed, and the webhooks' state."""

from typing import Annotated

from fastapi import APIRouter, Request
from pydantic import BaseModel, StringConstraints

from api.access import Running, Supervisor
from api.inputs import IdempotencyKey, read_json, read_query, takes
from api.problems import documented
from domain.values.parsing import parse
from domain.values.record import ClaimId, Record
from store.carrier import deliveries
from store.carrier.deliveries import Backlog
from store.database import Connection
from store.log import feed, requests
from store.log.feed import Feed
from store.paging import Page, Paging

router = APIRouter(tags=["Events"])


class Replay(Record):
    claim_id: ClaimId | None = None
    """By default every claim."""
    cursor: Annotated[str, StringConstraints(pattern=r"^[0-9]{1,18}$")] | None = None
    """Only events after this cursor of the feed. By default from the start."""


class Replayed(BaseModel):
    claims: int


@router.get("/events", responses=documented(409), openapi_extra=takes(query=Paging))
async def read_feed(request: Request, service: Running) -> Feed:
    """Every claim's events. Following the cursor misses none, and each claim's are in order."""
    return await feed.read(service.pool, read_query(request, Paging))


@router.get("/webhooks")
async def list_webhooks(service: Running) -> Page[Backlog]:
    return Page(items=await deliveries.backlogs(service.pool))


@router.post(
    "/webhooks/{name}/replay",
    status_code=202,
    responses=documented(403, 404, 409, 413),
    openapi_extra=takes("Replay"),
)
async def replay_events(
    request: Request, name: str, service: Running, _: Supervisor, key: IdempotencyKey
) -> Replayed:
    """Sends past events again, under their first `webhook-id`."""
    wanted = parse(Replay, await read_json(request))
    await deliveries.require(service.pool, name)

    async def queue(db: Connection) -> Replayed:
        after = await feed.position_of(db, wanted.cursor)
        return Replayed(claims=await deliveries.replay(db, name, wanted.claim_id, after))

    asked = requests.Request.of(key, f"/webhooks/{name}", wanted.model_dump_json())
    return await requests.once(service.pool, asked, Replayed, queue)


@router.post("/webhooks/{name}/resume", status_code=204, responses=documented(403, 404))
async def resume_webhook(name: str, service: Running, _: Supervisor) -> None:
    """After its receiver has answered 410 Gone, or asked for a rest."""
    await deliveries.require(service.pool, name)
    await deliveries.resume(service.pool, name)
