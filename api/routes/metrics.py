"""Metrics for Prometheus. They hold counts and ages, and no personal data."""

from fastapi import APIRouter, Response
from prometheus_client import CONTENT_TYPE_LATEST, Gauge, generate_latest

from api.access import Running
from api.observing import REGISTRY
from store.vitals import VITALS, measure

router = APIRouter(tags=["Operations"])

_GAUGES = {
    name: Gauge(f"holdback_{name}", meaning, registry=REGISTRY)
    for name, (meaning, _) in VITALS.items()
}


@router.get("/metrics", response_class=Response, responses={200: {"content": {"text/plain": {}}}})
async def metrics(service: Running) -> Response:
    for name, value in (await measure(service.pool)).items():
        _GAUGES[name].set(value)
    return Response(generate_latest(REGISTRY), media_type=CONTENT_TYPE_LATEST)
