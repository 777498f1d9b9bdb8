"""A log line and a measurement for each request."""

import time

import structlog
from prometheus_client import CollectorRegistry, Histogram
from starlette.types import ASGIApp, Message, Receive, Scope, Send

REGISTRY = CollectorRegistry()
REQUESTS = Histogram(
    "holdback_http_request_seconds",
    "Time to answer a request.",
    ["route", "status"],
    registry=REGISTRY,
)

log = structlog.get_logger()


class Observed:
    """Names the route and never the URL, whose query may hold a person's name."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        status, started = 500, time.perf_counter()

        async def noting_status(message: Message) -> None:
            nonlocal status
            status = message.get("status", status)
            await send(message)

        structlog.contextvars.clear_contextvars()
        try:
            await self._app(scope, receive, noting_status)
        finally:
            seconds = time.perf_counter() - started
            route = getattr(scope.get("route"), "name", "other")
            REQUESTS.labels(route, status).observe(seconds)
            report = log.debug if scope.get("method") == "GET" and status < 500 else log.info
            report("request", route=route, status=status, ms=round(seconds * 1000))
