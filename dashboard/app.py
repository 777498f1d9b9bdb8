"""The whole HTTP application: the API, with the dashboard's pages beside it."""

from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles

from api.app import create_api
from dashboard.pages import (
    claim,
    commands,
    documents,
    files,
    letters,
    opening,
    orders,
    overview,
    payments,
    queues,
    sign_in,
)
from service.connections import Service

PAGES = (
    sign_in,
    overview,
    queues,
    payments,
    orders,
    opening,
    claim,
    commands,
    documents,
    files,
    letters,
)


def create_app(service: Service) -> FastAPI:
    app = create_api(service)
    for each in PAGES:
        app.include_router(each.router, include_in_schema=False)
    app.mount("/static", StaticFiles(packages=[("dashboard", "static")]))
    return app
