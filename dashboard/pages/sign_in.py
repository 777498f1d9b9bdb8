"""Signing in with a token or a one-time link, and out again."""

import re

from fastapi import Request, Response

from api.access import Running
from dashboard.visits import Visiting, cookie_name, page_router, read_own_form, render, see
from service.connections import Service
from store.people import sign_ins, tokens
from store.people.tokens import Token

router = page_router()


@router.get("/sign-in")
async def sign_in_page(request: Request) -> Response:
    return _ask(request)


@router.post("/sign-in")
async def sign_in(request: Request, service: Running) -> Response:
    given = str((await read_own_form(request, 4096)).get("token", "")).strip()
    if token := await tokens.find(service.pool, given):
        return await _welcome(request, service, token)
    return _ask(request, "That token is unknown or has been revoked.")


@router.get("/sign-in/{link}")
async def sign_in_by_link(request: Request, service: Running, link: str) -> Response:
    if token := await sign_ins.use_up(service.pool, link, "link"):
        return await _welcome(request, service, token)
    if await sign_ins.find_session(service.pool, request.cookies.get(cookie_name(request), "")):
        return see("/")
    return _ask(request, "That link was used already, or has expired.")


@router.post("/sign-out")
async def sign_out(visit: Visiting) -> Response:
    await visit.posted()
    await sign_ins.use_up(visit.service.pool, visit.session, "session")
    response = see("/sign-in")
    response.delete_cookie(cookie_name(visit.request))
    return response


def _ask(request: Request, error: str | None = None) -> Response:
    then = request.query_params.get("then")
    return render("sign_in.html", 401 if error else 200, error=error, then=then)


async def _welcome(request: Request, service: Service, token: Token) -> Response:
    then = request.query_params.get("then", "")
    response = see(then if re.fullmatch(r"/\w[!-~]*", then) else "/")  # never to another site
    response.set_cookie(
        cookie_name(request),
        await sign_ins.start(service.pool, token),
        httponly=True,
        samesite="lax",
        secure=request.url.scheme == "https",
    )
    return response
