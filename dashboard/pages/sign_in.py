"""Signing in: through the identity provider, or with a password, a token or a one-time link."""

import secrets
from urllib.parse import quote, unquote

import structlog
from fastapi import Request, Response

from api.access import Running
from api.routes.people import public_url
from dashboard.visits import (
    Visiting,
    cookie_name,
    on_this_site,
    page_router,
    read_own_form,
    render,
    see,
    set_cookie,
)
from dashboard.words import count, sentence
from domain.values.refusal import Refusal
from service.connections import Service
from service.single_sign_on import Attempt, NotSignedIn
from store.people import identities, passwords, sign_ins, tokens
from store.people.passwords import Slowed
from store.people.people import Person
from store.people.sign_ins import Holder
from store.people.tokens import Token

router = page_router()
log = structlog.get_logger()

ATTEMPT_SECONDS = 600
_PROVIDER_FAILED = (
    "Your company's sign-in did not go through. Try again, or tell your administrator."
)


@router.get("/sign-in")
async def sign_in_page(request: Request, service: Running) -> Response:
    return await _ask(request, service)


@router.post("/sign-in")
async def sign_in(request: Request, service: Running) -> Response:
    form, then = await read_own_form(request, 8192), request.query_params.get("then", "")
    if "email" not in form or service.settings.oidc_issuer:
        if token := await tokens.find(service.pool, str(form.get("token", "")).strip()):
            return await welcome(request, service, token, then)
        return await _ask(request, service, "That token is unknown or has been revoked.")
    email = str(form["email"])
    try:
        if person := await passwords.check(service.pool, email, str(form.get("password", ""))):
            return await welcome(request, service, person, then)
    except Slowed as slowed:
        response = await _ask(request, service, too_many_tries(slowed), 429, email)
        response.headers["Retry-After"] = str(slowed.seconds)
        return response
    return await _ask(request, service, "That email address and password do not match.", 401, email)


@router.get("/sign-in/provider")
async def go_to_provider(request: Request, service: Running) -> Response:
    if not service.settings.oidc_issuer:
        return see("/sign-in")
    secret, then = secrets.token_urlsafe(32), request.query_params.get("then", "")
    try:
        response = see(await _attempt(request, service, secret).authorization_url())
    except NotSignedIn as error:
        log.warning("single sign-on failed", reason=str(error))
        return await _ask(request, service, _PROVIDER_FAILED, 503)
    kept = f"{secret}.{quote(then[:1000], safe='')}"
    set_cookie(request, response, _attempt_cookie(request), kept, ATTEMPT_SECONDS)
    return response


@router.get("/sign-in/callback")
async def come_back_from_provider(request: Request, service: Running) -> Response:
    secret, _, then = request.cookies.get(_attempt_cookie(request), "").partition(".")
    state, code = (request.query_params.get(name, "") for name in ("state", "code"))
    try:
        if not (secret and code and service.settings.oidc_issuer):
            raise NotSignedIn("the provider gave no code, or this browser began no sign-in")
        identity = await _attempt(request, service, secret).identity(state, code)
        person = await identities.admit(service.pool, identity, service.rules)
        response = await welcome(request, service, person, unquote(then))
    except NotSignedIn as error:
        log.warning("single sign-on failed", reason=str(error))
        response = await _ask(request, service, _PROVIDER_FAILED)
    except Refusal as refusal:
        response = await _ask(request, service, sentence(refusal.faults[0].message), 403)
    response.delete_cookie(_attempt_cookie(request))
    return response


@router.get("/sign-in/{link}")
async def sign_in_by_link(request: Request, service: Running, link: str) -> Response:
    if holder := await sign_ins.use_up(service.pool, link, "link"):
        return await welcome(request, service, holder)
    if await sign_ins.find(service.pool, request.cookies.get(cookie_name(request), "")):
        return see("/")
    return await _ask(request, service, "That link was used already, or has expired.")


@router.post("/sign-out")
async def sign_out(visit: Visiting) -> Response:
    await visit.posted()
    await sign_ins.use_up(visit.service.pool, visit.session, "session")
    response = see("/sign-in")
    response.delete_cookie(cookie_name(visit.request))
    return response


async def welcome(
    request: Request, service: Service, who: Token | Person | Holder, then: str = ""
) -> Response:
    response = see(on_this_site(then))
    set_cookie(request, response, cookie_name(request), await sign_ins.start(service.pool, who))
    return response


def too_many_tries(slowed: Slowed) -> str:
    minutes = -(-slowed.seconds // 60)
    wait = count(slowed.seconds, "second") if slowed.seconds < 120 else count(minutes, "minute")
    return f"Too many tries. Wait {wait}, or ask a supervisor for a link to a new password."


def _attempt(request: Request, service: Service, secret: str) -> Attempt:
    return Attempt(service.settings, public_url(request, service, "/sign-in/callback"), secret)


def _attempt_cookie(request: Request) -> str:
    return f"{cookie_name(request)}_attempt"


async def _ask(
    request: Request, service: Service, error: str = "", status: int = 401, email: str = ""
) -> Response:
    by_provider = bool(service.settings.oidc_issuer)
    return render(
        "sign_in.html",
        status if error else 200,
        error=error,
        email=email,
        then=request.query_params.get("then"),
        by_provider=by_provider,
        by_password=not by_provider and await passwords.any_are_set(service.pool),
    )
