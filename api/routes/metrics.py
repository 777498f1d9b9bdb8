"""Metrics for Prometheus. They hold counts and ages, and no personal data."""

import asyncio
import math

from fastapi import APIRouter, Response
from prometheus_client import CONTENT_TYPE_LATEST, Gauge, generate_latest

from api.access import Running
from api.observing import REGISTRY
from store.upkeep.vitals import VITALS, measure
from workflows.gateway import GLANCE_SECONDS, NO_ANSWER

router = APIRouter(tags=["Operations"])

_GAUGES = {
    name: Gauge(f"holdback_{name}", meaning, registry=REGISTRY)
    for name, (meaning, _) in VITALS.items()
}
_FAILING = Gauge(
    "holdback_failing_workflows", "Claims whose workflow tasks keep failing.", registry=REGISTRY
)
_TEMPORAL_UP = Gauge("holdback_temporal_up", "Whether Temporal answers.", registry=REGISTRY)


@router.get("/metrics", response_class=Response, responses={200: {"content": {"text/plain": {}}}})
async def metrics(service: Running) -> Response:
    for name, value in (await measure(service.pool)).items():
        _GAUGES[name].set(value)
    try:
        _FAILING.set(await asyncio.wait_for(service.gateway.count_failing(), GLANCE_SECONDS))
        _TEMPORAL_UP.set(1)
    except (*NO_ANSWER, TimeoutError):  # also where an older Temporal reports no problems
        _FAILING.set(math.nan)
        _TEMPORAL_UP.set(await service.gateway.temporal_answers())
    return Response(generate_latest(REGISTRY), media_type=CONTENT_TYPE_LATEST)
