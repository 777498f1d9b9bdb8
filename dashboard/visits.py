"""A signed-in person's request: their session, what they posted, and the page that they get."""

import base64
import hashlib
import hmac
import re
from collections.abc import Callable, Coroutine
from dataclasses import dataclass
from datetime import UTC, date, datetime
from typing import Annotated, Any
from urllib.parse import urlencode
from zoneinfo import ZoneInfo

import jinja2
import structlog
from fastapi import APIRouter, Depends, HTTPException, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from fastapi.routing import APIRoute
from starlette.datastructures import FormData

from api.access import Running
from api.inputs import MOST_BODY_BYTES
from api.problems import diagnose
from api.uploads import read_form
from dashboard import words
from dashboard.tables import with_labels
from domain.facts.letters import LETTER_TITLES
from domain.facts.submissions import SUBMISSION_TITLES
from domain.values.actors import SUPERVISORS, Actor
from domain.values.days import day_in, long_day
from service.connections import Service
from store.carrier import pause
from store.carrier.pause import Pause
from store.people import sign_ins
from store.people.sign_ins import Holder

HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; script-src 'self'; "
    "img-src 'self'; connect-src 'self'; form-action 'self'; "
    "frame-ancestors 'none'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}

TEMPLATES = jinja2.Environment(
    loader=jinja2.PackageLoader("dashboard"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
for _name in (
    "sentence",
    "day",
    "moment",
    "money",
    "countdown",
    "count",
    "value",
    "dated",
    "zone",
):
    TEMPLATES.filters[_name] = getattr(words, _name)
TEMPLATES.filters |= {"letter_title": LETTER_TITLES.get, "submission_title": SUBMISSION_TITLES.get}
TEMPLATES.filters |= {"long_day": long_day, "words": words.title, "with_labels": with_labels}

log = structlog.get_logger()


class SignInNeeded(Exception):
    pass


def render(template: str, status: int = 200, **context: Any) -> Response:
    return HTMLResponse(
        TEMPLATES.get_template(template).render({"visit": None, "done": "", **context}), status
    )


def see(path: str, **query: object) -> Response:
    return RedirectResponse(f"{path}?{urlencode(query)}" if query else path, 303)


def on_this_site(path: str, otherwise: str = "/") -> str:
    return path if re.fullmatch(r"/([\w?][!-~]*)?", path) else otherwise


def set_cookie(
    request: Request, response: Response, name: str, value: str, seconds: int | None = None
) -> None:
    public = request.app.state.service.settings.public_url
    secure = "https" in (request.url.scheme, public and public.scheme)
    response.set_cookie(name, value, seconds, httponly=True, samesite="lax", secure=secure)


def cookie_name(request: Request) -> str:
    """A browser shares cookies between ports, and two services may run side by side."""
    return f"holdback_session_{request.url.port or ''}".rstrip("_")


@dataclass(frozen=True, slots=True)
class Visit:
    request: Request
    service: Service
    holder: Holder
    session: str
    pause: Pause

    @property
    def actor(self) -> Actor:
        return self.holder.actor

    @property
    def has_password(self) -> bool:
        return self.holder.has_password and not self.service.settings.oidc_issuer

    @property
    def csrf(self) -> str:
        return self._signed("csrf")

    @property
    def leads(self) -> bool:
        return self.actor.role in SUPERVISORS

    @property
    def today(self) -> date:
        return day_in(self.service.settings.time_zone, datetime.now(UTC))

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.service.settings.time_zone)

    def page(self, template: str, status: int = 200, **context: Any) -> Response:
        response = render(template, status, visit=self, done=self._done(), **context)
        if self._done_cookie in self.request.cookies:
            response.delete_cookie(self._done_cookie)
        return response

    def tell(self, said: str, path: str) -> Response:
        """Goes to a page, which says once what was done."""
        response, text = see(path), base64.urlsafe_b64encode(said.encode()[:2000]).decode()
        set_cookie(self.request, response, self._done_cookie, f"{self._signed(text)}.{text}", 60)
        return response

    def link(self, path: str | None = None, **changes: object) -> str:
        """This view with some of its query changed, from its first page."""
        query = {**self.request.query_params, "cursor": None, **changes}
        kept = urlencode({name: value for name, value in query.items() if value})
        return (path or self.request.url.path) + (f"?{kept}" if kept else "")

    async def posted(self, most_bytes: int = MOST_BODY_BYTES) -> FormData:
        form = await read_own_form(self.request, most_bytes)
        if not hmac.compare_digest(str(form.get("csrf")).encode(), self.csrf.encode()):
            raise HTTPException(403, "This form is from another sign-in. Open it again.")
        return form

    @property
    def _done_cookie(self) -> str:
        return f"{cookie_name(self.request)}_done"

    def _done(self) -> str:
        signature, _, text = self.request.cookies.get(self._done_cookie, "").partition(".")
        if hmac.compare_digest(signature.encode(), self._signed(text).encode()):
            return base64.urlsafe_b64decode(text).decode(errors="ignore")
        return ""

    def _signed(self, text: str) -> str:
        return hmac.new(self.session.encode(), text.encode(), hashlib.sha256).hexdigest()


async def read_own_form(request: Request, most_bytes: int) -> FormData:
    if request.headers.get("sec-fetch-site", "same-origin") not in ("same-origin", "none"):
        raise HTTPException(403, "Another site sent this form.")
    return await read_form(request, most_bytes)


async def _visit(request: Request, service: Running) -> Visit:
    session = request.cookies.get(cookie_name(request), "")
    if not session or not (holder := await sign_ins.find(service.pool, session)):
        raise SignInNeeded
    paused = await pause.state(service.pool)
    request.state.visit = visit = Visit(request, service, holder, session, paused)
    return visit


Visiting = Annotated[Visit, Depends(_visit)]


class _PageRoute(APIRoute):
    """Adds the security headers, and explains errors in a page instead of JSON."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_as_page(request: Request) -> Response:
            try:
                response = await handle(request)
            except SignInNeeded:
                back = request.url.path + (f"?{request.url.query}" if request.url.query else "")
                back = back if request.method == "GET" or "/do/" in back else "/"
                response = see("/sign-in") if back == "/" else see("/sign-in", then=back)
            except Exception as error:
                if (problem := diagnose(error)).status == 500:
                    log.exception("page failed")
                visit = getattr(request.state, "visit", None)
                response = render("error.html", problem.status, problem=problem, visit=visit)
            for name, value in HEADERS.items():
                response.headers.setdefault(name, value)
            return response

        return handle_as_page


def page_router(prefix: str = "") -> APIRouter:
    return APIRouter(prefix=prefix, route_class=_PageRoute)
