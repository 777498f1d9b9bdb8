"""Pausing every payment, and reconciling with the payment system's own list."""

import asyncio
from datetime import UTC, datetime
from hashlib import sha256

from fastapi import APIRouter, Request
from pydantic import StrictBool

from api.access import Reconciler, Running, Supervisor
from api.importing import MOST_UPLOAD_BYTES
from api.inputs import IdempotencyKey, read_body, read_json, read_query, takes
from api.problems import documented
from domain.values.actors import Actor
from domain.values.days import Day, day_in
from domain.values.parsing import parse
from domain.values.record import Reason, Record
from intake.payment_lists.statements import read_statement
from intake.tables.options import ReadingOptions
from service.connections import Service
from store.carrier import pause, reconciliation
from store.carrier.pause import Pause
from store.carrier.reconciliation import Reconciliation
from store.log import requests

router = APIRouter(tags=["Payments"])


class Pausing(Record):
    reason: Reason


class Resuming(Pausing):
    nothing_lost: StrictBool = False
    """The payment system was given nothing that this database lacks."""


class ReconcileOptions(ReadingOptions):
    confirm: bool = False
    """Record what the log lacks. Without this, it only names the differences."""
    since: Day | None = None
    """The list begins on this day, so earlier payments are not missed from it."""


@router.get("/payments/pause")
async def show_pause(service: Running) -> Pause:
    return await pause.state(service.pool)


@router.post("/payments/pause", responses=documented(403, 409, 413), openapi_extra=takes("Pausing"))
async def pause_payments(
    request: Request, service: Running, actor: Reconciler, key: IdempotencyKey
) -> Pause:
    """Nothing is exported or posted until a supervisor resumes. Commands go on."""
    said = parse(Pausing, await read_json(request))
    asked = requests.Request.of(key, "/pause", said.model_dump_json())
    return await requests.once(
        service.pool, asked, Pause, lambda db: pause.pause(db, said.reason, actor)
    )


@router.post(
    "/payments/resume", responses=documented(403, 409, 413), openapi_extra=takes("Resuming")
)
async def resume_payments(
    request: Request, service: Running, actor: Supervisor, key: IdempotencyKey
) -> Pause:
    """After a restore, it is refused until a list has been reconciled, or `nothing_lost`."""
    return await resume(service, parse(Resuming, await read_json(request)), actor, key)


@router.post(
    "/register/reconciliations",
    responses=documented(403, 409, 413),
    openapi_extra=takes("ListedPayments", ReconcileOptions, also="text/csv"),
)
async def reconcile_register(
    request: Request, service: Running, actor: Reconciler, key: IdempotencyKey
) -> Reconciliation:
    """Names each difference from the payment system's own list. Its claims follow shortly."""
    options, data = (
        read_query(request, ReconcileOptions),
        await read_body(request, MOST_UPLOAD_BYTES),
    )
    return await reconcile(service, data, options, actor, key)


async def resume(service: Service, said: Resuming, actor: Actor, key: str | None) -> Pause:
    by_url = bool(service.settings.payment_url)
    return await requests.once(
        service.pool,
        requests.Request.of(key, "/resume", said.model_dump_json()),
        Pause,
        lambda db: pause.resume(db, service.rules, by_url, said.reason, said.nothing_lost, actor),
    )


async def reconcile(
    service: Service, data: bytes, options: ReconcileOptions, actor: Actor, key: str | None
) -> Reconciliation:
    lines = await asyncio.to_thread(read_statement, data, options)
    today = day_in(service.settings.time_zone, datetime.now(UTC))
    by, said = actor if options.confirm else None, f"{options} {sha256(data).hexdigest()}"
    return await requests.once(
        service.pool,
        requests.Request.of(key if by else None, "/reconciliations", said),
        Reconciliation,
        lambda db: reconciliation.reconcile(db, lines, options.since, today, by),
    )
