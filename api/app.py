"""The JSON API as an application."""

from functools import partial
from importlib.metadata import version

from fastapi import Depends, FastAPI
from fastapi_offline import FastAPIOffline

from api.access import caller
from api.observing import Observed
from api.openapi import document
from api.problems import documented, explain_errors
from api.routes import (
    claims,
    controls,
    documents,
    files,
    health,
    intake,
    letters,
    metrics,
    notices,
    orders,
    payments,
    people,
    reports,
)
from service.connections import Service

DESCRIPTION = """
Claims under functional replacement cost endorsements, from intake to final payment.

Amounts go out as strings with two decimals, and come in as strings or numbers. Dates are
`YYYY-MM-DD`. Errors are RFC 9457 problem documents whose `errors` name each field.
"""


def create_api(service: Service) -> FastAPI:
    app: FastAPI = FastAPIOffline(
        title="Holdback",
        version=version("holdback"),
        description=DESCRIPTION,
        redoc_url=None,
        swagger_ui_parameters={"validatorUrl": None},
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.service = service
    guarded, errors = [Depends(caller)], documented(401, 422, 503)
    for routes in (
        claims,
        documents,
        letters,
        files,
        orders,
        intake,
        payments,
        controls,
        notices,
        reports,
        people,
    ):
        app.include_router(routes.router, prefix="/v1", dependencies=guarded, responses=errors)
    app.include_router(metrics.router, dependencies=guarded, responses=errors)
    app.include_router(health.router)
    app.add_middleware(Observed)
    explain_errors(app)
    app.openapi = partial(document, app)  # type: ignore[method-assign]
    return app
