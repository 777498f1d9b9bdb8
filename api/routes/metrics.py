"""Metrics for Prometheus. They hold counts and ages, and no personal data."""

import asyncio
import math

from fastapi import APIRouter, Response
from prometheus_client import CONTENT_TYPE_LATEST, Gauge, generate_latest

from api.access import Running
from api.observing import REGISTRY
from store.database import takes_writes
from store.upkeep.stalls import overdue_chores
from store.upkeep.vitals import VITALS, measure
from workflows.availability import GLANCE_SECONDS, NO_ANSWER

router = APIRouter(tags=["Operations"])

_GAUGES = {
    name: Gauge(f"holdback_{name}", meaning, registry=REGISTRY)
    for name, (meaning, _) in VITALS.items()
}
_FAILING = Gauge(
    "holdback_failing_workflows", "Claims whose workflow tasks keep failing.", registry=REGISTRY
)
_TEMPORAL_UP = Gauge("holdback_temporal_up", "Whether Temporal answers.", registry=REGISTRY)
_POSTGRES_UP = Gauge("holdback_postgres_up", "Whether PostgreSQL takes writes.", registry=REGISTRY)
_CHORES = Gauge(
    "holdback_chore_overdue_seconds",
    "How long ago some worker should have done this background work again.",
    ["chore"],
    registry=REGISTRY,
)


@router.get("/metrics", response_class=Response, responses={200: {"content": {"text/plain": {}}}})
async def metrics(service: Running) -> Response:
    settings = service.settings
    for name, value in (await measure(service.pool, [it.name for it in settings.webhooks])).items():
        _GAUGES[name].set(value)
    for name, seconds in (await overdue_chores(service.pool)).items():
        turned_off = name in ("schedule", "reconcile") and not settings.reconcile_every
        _CHORES.labels(name).set(0 if turned_off else seconds)
    _POSTGRES_UP.set(await takes_writes(service.pool))
    _TEMPORAL_UP.set(await service.gateway.temporal_answers())
    try:
        _FAILING.set(await asyncio.wait_for(service.gateway.count_failing(), GLANCE_SECONDS))
    except (*NO_ANSWER, TimeoutError):  # also where an older Temporal reports no problems
        _FAILING.set(math.nan)
    return Response(generate_latest(REGISTRY), media_type=CONTENT_TYPE_LATEST)
