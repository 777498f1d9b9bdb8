"""Opening, commanding, reading and listing claims."""

from datetime import UTC, datetime

import structlog
from fastapi import APIRouter, Request, Response

from api.access import Commander, Running, Writer
from api.inputs import ClaimInPath, IdempotencyKey, read_filters, read_json, read_query, takes
from api.problems import documented
from domain.claim.changes import Change, changes_by_version
from domain.claim.view import VIEW, ClaimView, view_as_of, view_of
from domain.commands import parse_claim_file, parse_commands
from domain.values.days import Day
from domain.values.record import Record
from domain.what_if import what_if
from store.log.event_log import no_such_claim
from store.log.event_rows import LoggedEvent, read_rows
from store.paging import Page
from store.read_models import lists
from store.read_models.lists import ClaimFilter, ClaimRow, DeadlineFilter, DeadlineRow

router = APIRouter(tags=["Claims"])


class AsOf(Record):
    as_of: Day | None = None
    """Leaves out what was received after this day. By default today, where the property is."""


class Settling(AsOf):
    by_day: bool = False
    """Pays after each day's commands, as the service would have, and not once at the end."""


def answer(view: ClaimView, status: int = 200, **headers: str) -> Response:
    return Response(VIEW.dump_json(view), status, headers, "application/json")


@router.post(
    "/claims",
    status_code=201,
    response_model=ClaimView,
    responses=documented(403, 409, 413),
    openapi_extra=takes("ClaimFile"),
)
async def open_claim(
    request: Request, service: Running, actor: Writer, key: IdempotencyKey
) -> Response:
    """Opens the claim and applies its commands, all or none."""
    file = parse_claim_file(await read_json(request))
    structlog.contextvars.bind_contextvars(claim_id=file.claim_id)
    view = await service.gateway.submit(file.claim_id, file, actor, key)
    return answer(view, 201, Location=f"/v1/claims/{file.claim_id}")


@router.post(
    "/claims/{claim_id}/commands",
    response_model=ClaimView,
    responses=documented(403, 404, 409, 413),
    openapi_extra=takes("OneOrMoreCommands"),
)
async def send_commands(
    request: Request, service: Running, actor: Commander, claim_id: ClaimInPath, key: IdempotencyKey
) -> Response:
    """One command, or a list that applies all or none and pays once, on its net result."""
    commands = parse_commands(await read_json(request))
    return answer(await service.gateway.submit(claim_id, commands, actor, key))


@router.get(
    "/claims/{claim_id}",
    response_model=ClaimView,
    responses=documented(404),
    openapi_extra=takes(query=AsOf),
)
async def show_claim(request: Request, service: Running, claim_id: ClaimInPath) -> Response:
    """Calculated from the facts known now, by the current rules."""
    as_of = read_query(request, AsOf).as_of
    claim = await service.log.claim(claim_id)
    return answer(view_as_of(claim, as_of or claim.today(datetime.now(UTC)), service.rules))


@router.get("/claims/{claim_id}/events", responses=documented(404))
async def show_events(service: Running, claim_id: ClaimInPath) -> Page[LoggedEvent]:
    """The whole log, oldest first: what was reported and decided at the time."""
    rows = await read_rows(service.pool, claim_id)
    if not rows:
        raise no_such_claim(claim_id)
    return Page(items=[row.logged() for row in rows])


@router.get("/claims/{claim_id}/changes", responses=documented(404))
async def show_changes(service: Running, claim_id: ClaimInPath) -> dict[int, list[Change]]:
    """By version: each field that an amendment, an estimate or a correction changed."""
    return changes_by_version(await service.log.claim(claim_id))


@router.get("/claims", openapi_extra=takes(query=ClaimFilter))
async def list_claims(request: Request, service: Running) -> Page[ClaimRow]:
    return await lists.list_claims(service.pool, await read_filters(request, ClaimFilter))


@router.get("/deadlines", openapi_extra=takes(query=DeadlineFilter))
async def list_deadlines(request: Request, service: Running) -> Page[DeadlineRow]:
    """The insured's windows or the insurer's duties, soonest first."""
    return await lists.list_deadlines(service.pool, await read_filters(request, DeadlineFilter))


@router.post(
    "/settlements",
    response_model=ClaimView,
    responses=documented(404, 409, 413),
    openapi_extra=takes("ClaimFile", Settling),
)
async def settle(request: Request, service: Running) -> Response:
    """A claim file's view. It stores nothing, and allows future days to ask "what if"."""
    asked = read_query(request, Settling)
    file = parse_claim_file(await read_json(request))
    outcome = what_if(file, datetime.now(UTC), asked.as_of, service.rules, asked.by_day)
    return answer(view_of(outcome.calculation))
