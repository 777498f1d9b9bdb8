"""Choosing a password: by invitation, or to replace one's own."""

from fastapi import Request, Response
from starlette.datastructures import FormData

from api.access import Running
from dashboard.pages.sign_in import too_many_tries, welcome
from dashboard.visits import Visit, Visiting, page_router, read_own_form, render
from dashboard.words import sentence
from domain.values.refusal import Refusal, refuse
from service.connections import Service
from store.people import passwords, people, sign_ins
from store.people.passwords import Slowed
from store.people.people import Person

router = page_router()


@router.get("/invitation/{secret}")
async def invitation_page(service: Running, secret: str) -> Response:
    """Looking does not use it up, since mail scanners open links."""
    return render("password.html", person=await _invited(service, secret), error="")


@router.post("/invitation/{secret}")
async def accept_invitation(request: Request, service: Running, secret: str) -> Response:
    form, person = await read_own_form(request, 8192), await _invited(service, secret)
    try:
        await _choose(service, person, form)
    except Refusal as refusal:
        return render(
            "password.html", 422, person=person, error=sentence(refusal.faults[0].message)
        )
    return await welcome(request, service, person)


@router.get("/password")
async def password_page(visit: Visiting) -> Response:
    return visit.page("password.html", person=await _own(visit), error="")


@router.post("/password")
async def change_password(visit: Visiting) -> Response:
    form, person, pool = await visit.posted(), await _own(visit), visit.service.pool
    try:
        if not await passwords.check(pool, person.email or "", str(form.get("current", ""))):
            raise refuse("current", "that is not your present password")
        await _choose(visit.service, person, form)
    except Slowed as slowed:
        return visit.page("password.html", 429, person=person, error=too_many_tries(slowed))
    except Refusal as refusal:
        error = sentence(refusal.faults[0].message)
        return visit.page("password.html", 422, person=person, error=error)
    return await welcome(visit.request, visit.service, person)


async def _choose(service: Service, person: Person, form: FormData) -> None:
    if form.get("password") != form.get("again"):
        raise refuse("again", "the two passwords differ")
    await passwords.choose(service.pool, person, str(form.get("password", "")))


async def _invited(service: Service, secret: str) -> Person:
    holder = await sign_ins.find(service.pool, secret, "invitation")
    if holder is None or holder.person_id is None or service.settings.oidc_issuer:
        message = "that link was used already, or has expired; ask a supervisor for another"
        raise refuse("", message, "not_found")
    return await people.find(service.pool, holder.person_id)


async def _own(visit: Visit) -> Person:
    person = await people.find_by(visit.service.pool, "id", visit.holder.person_id)
    if person is None or not visit.has_password:
        raise refuse("", "you have no password; a supervisor gives the link to one", "not_found")
    return person
