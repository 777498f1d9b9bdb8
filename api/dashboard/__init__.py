"""The operations dashboard: pages rendered on the server, with no build step and no CDN."""

from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles

from api.dashboard.pages import (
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


def install(app: FastAPI) -> None:
    for each in PAGES:
        app.include_router(each.router, include_in_schema=False)
    app.mount("/static", StaticFiles(packages=[("api.dashboard", "static")]))
