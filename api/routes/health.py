"""Probes for an orchestrator. They need no token."""

import asyncio
from typing import Literal

from fastapi import APIRouter, Response
from pydantic import BaseModel

from api.access import Running
from service.connections import Service
from store.database import takes_writes

PROBE_SECONDS = 2

router = APIRouter(tags=["Operations"])

Health = Literal["up", "down"]


class Readiness(BaseModel):
    postgres: Health
    temporal: Health


@router.get("/healthz")
async def alive() -> dict[str, str]:
    """The process answers."""
    return {"status": "ok"}


@router.get("/readyz", responses={503: {"model": Readiness}})
async def ready(service: Running, response: Response) -> Readiness:
    """Whether PostgreSQL takes writes and Temporal answers, and which does not."""
    postgres, temporal = await asyncio.gather(
        _postgres_answers(service), service.gateway.temporal_answers()
    )
    if not (postgres and temporal):
        response.status_code = 503
    return Readiness(postgres="up" if postgres else "down", temporal="up" if temporal else "down")


async def _postgres_answers(service: Service) -> bool:
    try:
        return await asyncio.wait_for(takes_writes(service.pool), PROBE_SECONDS)
    except TimeoutError:
        return False
