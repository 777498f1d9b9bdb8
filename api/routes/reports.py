"""Totals of any claims, and what waits for whom."""

from fastapi import APIRouter, Request

from api.access import Caller, Running, Supervisor
from api.inputs import read_filters, takes
from api.problems import documented
from store.paging import Page
from store.read_models import reports, work
from store.read_models.reports import Summary
from store.read_models.scope import Scope
from store.read_models.work import WorkFilter, WorkRow
from store.team.loads import Load, loads

router = APIRouter(tags=["Reports"])


@router.get("/reports/summary", openapi_extra=takes(query=Scope))
async def show_summary(request: Request, service: Running) -> Summary:
    return await reports.summary(service.pool, await read_filters(request, Scope))


@router.get("/reports/team", responses=documented(403), openapi_extra=takes(query=Scope))
async def show_team(request: Request, service: Running, _: Supervisor) -> Page[Load]:
    """Each person's load, the most overdue first."""
    return Page(items=await loads(service.pool, await read_filters(request, Scope)))


@router.get("/work", openapi_extra=takes(query=WorkFilter))
async def list_work(request: Request, service: Running, actor: Caller) -> Page[WorkRow]:
    """A person's claims in order of urgency, each with the one thing to do next."""
    return await work.list_work(service.pool, await read_filters(request, WorkFilter), actor.name)
