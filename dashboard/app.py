"""The whole HTTP application: the API, with the dashboard and the insured's page beside it."""

from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles

from api.app import create_api
from dashboard.pages import (
    attention,
    claim,
    claims,
    commands,
    deadlines,
    declaring,
    documents,
    estimate_file,
    importing,
    letters,
    links,
    mailroom,
    opening,
    orders,
    passwords,
    pausing,
    payments,
    people,
    reconciling,
    register,
    report,
    sign_in,
    work,
)
from portal.app import add_portal
from service.connections import Service

PAGES = (
    *(sign_in, passwords, people, work, report),
    *(claims, deadlines, attention, orders, declaring, importing),
    *(payments, register, pausing, reconciling),
    *(opening, claim, commands, documents, estimate_file),
    *(letters, links, mailroom),
)


def create_app(service: Service) -> FastAPI:
    app = create_api(service)
    for each in PAGES:
        app.include_router(each.router, include_in_schema=False)
    add_portal(app)
    app.mount("/static", StaticFiles(packages=[("dashboard", "static")]))
    return app
