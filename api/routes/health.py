"""Probes for an orchestrator. They need no token."""

import asyncio
from collections.abc import Awaitable
from datetime import timedelta
from typing import Literal

from fastapi import APIRouter, Response
from pydantic import BaseModel
from temporalio.service import RPCError

from api.access import Running
from store.database import UNREACHABLE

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
    """Whether PostgreSQL and Temporal answer, and which does not."""
    temporal = service.gateway.temporal.service_client
    postgres, engine = await asyncio.gather(
        _probe(service.pool.fetchval("SELECT true")),
        _probe(temporal.check_health(timeout=timedelta(seconds=PROBE_SECONDS))),
    )
    if "down" in (postgres, engine):
        response.status_code = 503
    return Readiness(postgres=postgres, temporal=engine)


async def _probe(answer: Awaitable[bool]) -> Health:
    try:
        return "up" if await asyncio.wait_for(answer, PROBE_SECONDS) else "down"
    except (*UNREACHABLE, RPCError, RuntimeError):
        return "down"
