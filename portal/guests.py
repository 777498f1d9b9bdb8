"""Whoever holds a link: the one claim that it opens, how often, and the pages that they get."""

from collections.abc import Callable, Coroutine
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Annotated, Any

import jinja2
import structlog
from fastapi import Depends, HTTPException, Request, Response
from fastapi.responses import HTMLResponse
from fastapi.routing import APIRoute
from limits import RateLimitItemPerMinute
from limits.storage import MemoryStorage
from limits.strategies import FixedWindowRateLimiter

from api.problems import diagnose
from domain.claim.account import Account, account_of
from domain.claim.calculation import Calculation, calculate_at
from domain.claim.view import view_of
from domain.values.days import long_day
from domain.values.money import dollars
from service.connections import Records
from store.mail import links

HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; form-action 'self'; "
    "frame-ancestors 'none'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "X-Robots-Tag": "noindex, nofollow",
    "Cache-Control": "no-store",
}
PAGES_A_MINUTE = RateLimitItemPerMinute(60)  # for one claim
WORK_A_MINUTE = RateLimitItemPerMinute(15)  # uploads and forms to print, for one claim
MISSES_A_MINUTE = RateLimitItemPerMinute(20)  # unknown links, from one address

TEMPLATES = jinja2.Environment(
    loader=jinja2.PackageLoader("portal"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
TEMPLATES.filters |= {"day": long_day, "money": dollars}

log = structlog.get_logger()


class Limits(FixedWindowRateLimiter):
    """Each process counts for itself."""

    def __init__(self) -> None:
        super().__init__(MemoryStorage())


@dataclass(frozen=True, slots=True)
class Guest:
    request: Request
    records: Records
    home: str
    now: Calculation
    """As of the moment that the request began, so that a slow upload costs no day."""
    account: Account

    def page(self, template: str, status: int = 200, **context: Any) -> Response:
        """A page is given the account, and never the claim."""
        claim = self.now.claim
        loss, policy = claim.facts.loss, claim.facts.policy
        about = {"claim_id": claim.claim_id, "insured": policy.insured, "lost_on": loss.occurred_on}
        about |= {"address": policy.property_address, "adjuster": claim.handling.owner}
        context |= {"home": self.home, "account": self.account, "about": about}
        return _render(self.request, template, status, **context)

    def asks_for_work(self) -> None:
        if not self.request.app.state.limits.hit(WORK_A_MINUTE, self.now.claim.claim_id):
            raise HTTPException(429)


async def _guest(request: Request, secret: str) -> Guest:
    """An ended link and an unknown one get the same answer."""
    records: Records = request.app.state.service
    limits: Limits = request.app.state.limits
    caller, arrived_at = request.client.host if request.client else "", datetime.now(UTC)
    secret = links.as_meant(secret)
    # Only a miss is refused, since many insureds can share one address.
    if not (grant := await links.use(records.pool, secret)) and not limits.hit(
        MISSES_A_MINUTE, caller
    ):
        raise HTTPException(429)
    if grant is None or not grant.in_force:
        raise HTTPException(404)
    structlog.contextvars.bind_contextvars(claim_id=grant.claim_id)
    if not limits.hit(PAGES_A_MINUTE, grant.claim_id):
        raise HTTPException(429)
    if not grant.opens(claim := await records.log.claim(grant.claim_id)):
        raise HTTPException(404)
    request.state.home = home = f"{links.PATH}/{secret}"
    now = calculate_at(claim, arrived_at, records.rules)
    return Guest(request, records, home, now, account_of(now, view_of(now)))


Visiting = Annotated[Guest, Depends(_guest)]


def explain(request: Request, error: Exception) -> Response:
    """It never repeats the error's own words, which are for staff."""
    if (status := diagnose(error).status) == 500:
        log.exception("page failed")
    response = _render(request, "error.html", status, home=getattr(request.state, "home", None))
    if status in (429, 503):
        response.headers["Retry-After"] = "60"
    return response


def _render(request: Request, template: str, status: int, **context: Any) -> Response:
    context |= {"insurer": request.app.state.service.stationery.insurer, "status": status}
    return HTMLResponse(TEMPLATES.get_template(template).render(context), status, HEADERS)


class GuestRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_as_page(request: Request) -> Response:
            try:
                response = await handle(request)
            except Exception as error:
                response = explain(request, error)
            for name, value in HEADERS.items():
                response.headers.setdefault(name, value)
            return response

        return handle_as_page
