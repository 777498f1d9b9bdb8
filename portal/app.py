"""The insured's page, as routes beside the dashboard or as an application with nothing else."""

from fastapi import FastAPI, Request, Response
from starlette.exceptions import HTTPException

from api.observing import Observed
from portal import pages
from portal.guests import Limits, explain
from service.connections import Records


def add_portal(app: FastAPI) -> None:
    app.state.limits = Limits()
    app.include_router(pages.router, include_in_schema=False)


def create_portal(records: Records) -> FastAPI:
    app = FastAPI(openapi_url=None, exception_handlers={HTTPException: _nothing_else})
    app.state.service = records
    add_portal(app)
    app.add_middleware(Observed)
    return app


async def _nothing_else(request: Request, error: Exception) -> Response:
    return explain(request, HTTPException(404))
