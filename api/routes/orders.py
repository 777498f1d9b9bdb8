"""Orders for many claims: assigning them, extending one kind of window, declaring a disaster."""

from fastapi import APIRouter, Request

from api.access import Running, Supervisor
from api.inputs import IdempotencyKey, read_json, takes
from api.problems import documented
from domain.commands.declarations import Declaration
from domain.commands.extension_orders import ExtensionOrder
from domain.values.parsing import parse
from store.log import requests
from store.orders import assignments, declarations, extensions
from store.orders.assignments import Assigned, Assignment
from store.orders.declarations import Declared
from store.orders.extensions import Reach

router = APIRouter(tags=["Claims"], responses=documented(403, 409, 413))


@router.post("/extensions/preview", openapi_extra=takes("ExtensionOrder"))
async def preview_extension(request: Request, service: Running, _: Supervisor) -> Reach:
    """Which windows the order would move. It changes nothing."""
    return await extensions.preview(
        service.log, service.rules, parse(ExtensionOrder, await read_json(request))
    )


@router.post("/extensions", status_code=202, openapi_extra=takes("ExtensionOrder"))
async def order_extension(
    request: Request, service: Running, actor: Supervisor, key: IdempotencyKey
) -> Reach:
    """Moves them, shortly. The same order again reaches only windows that it has not moved."""
    order = parse(ExtensionOrder, await read_json(request))
    reach = await extensions.preview(service.log, service.rules, order)
    asked = requests.Request.of(key, "/extensions", order.model_dump_json())
    return await requests.once(
        service.pool, asked, Reach, lambda db: extensions.carry_out(db, order, reach, actor)
    )


@router.post("/declarations/preview", openapi_extra=takes("Declaration"))
async def preview_declaration(request: Request, service: Running, _: Supervisor) -> Declared:
    """Which claims a catastrophe or an emergency would reach, and how. It changes nothing."""
    return await declarations.preview(service.log, parse(Declaration, await read_json(request)))


@router.post("/declarations", status_code=202, openapi_extra=takes("Declaration"))
async def declare(
    request: Request, service: Running, actor: Supervisor, key: IdempotencyKey
) -> Declared:
    """Records it on them, shortly. Send it again for claims that are reported later."""
    order = parse(Declaration, await read_json(request))
    seen = await declarations.preview(service.log, order)
    asked = requests.Request.of(key, "/declarations", order.model_dump_json())
    return await requests.once(
        service.pool, asked, Declared, lambda db: declarations.carry_out(db, order, seen, actor)
    )


@router.post("/assignments", status_code=202, openapi_extra=takes("Assignment"))
async def assign_claims(
    request: Request, service: Running, actor: Supervisor, key: IdempotencyKey
) -> Assigned:
    """Gives the claims to one owner or shares them out, shortly."""
    order = parse(Assignment, await read_json(request))
    asked = requests.Request.of(key, "/assignments", order.model_dump_json())
    return await requests.once(
        service.pool, asked, Assigned, lambda db: assignments.assign(db, order, actor)
    )
