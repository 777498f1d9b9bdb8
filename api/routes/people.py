"""Adding, changing and removing the people who sign in."""

from typing import Annotated

from fastapi import APIRouter, Path, Request
from pydantic import BaseModel

from api.access import Running, Supervisor
from api.inputs import IdempotencyKey, read_body, read_json, takes
from api.problems import documented
from domain.values.actors import Actor
from domain.values.parsing import load_json, parse
from domain.values.refusal import refuse
from service.connections import Service
from store.log import requests
from store.orders import assignments
from store.paging import Page
from store.people import passwords, people
from store.people.people import NewPerson, Person, PersonChange, Removal

router = APIRouter(prefix="/people", tags=["People"], responses=documented(403, 404, 409, 413))
PersonId = Annotated[int, Path(ge=1, lt=2**31)]


class Invitation(BaseModel):
    url: str
    """Where they choose a password. It works once, within three days."""


def public_url(request: Request, service: Service, path: str) -> str:
    return str(service.settings.public_url or request.base_url).rstrip("/") + path


@router.get("")
async def list_people(service: Running, _: Supervisor) -> Page[Person]:
    return Page(items=await people.list_all(service.pool))


@router.post("", status_code=201, openapi_extra=takes("NewPerson"))
async def add_person(
    request: Request, service: Running, actor: Supervisor, key: IdempotencyKey
) -> Person:
    return await add(service, parse(NewPerson, await read_json(request)), actor, key)


@router.post("/{person_id}", openapi_extra=takes("PersonChange"))
async def change_person(
    request: Request, person_id: PersonId, service: Running, actor: Supervisor, key: IdempotencyKey
) -> Person:
    """If their new role cannot work on claims, those that they have are handed on shortly."""
    return await change(
        service, person_id, parse(PersonChange, await read_json(request)), actor, key
    )


@router.post("/{person_id}/invitation")
async def invite_person(
    request: Request, person_id: PersonId, service: Running, actor: Supervisor
) -> Invitation:
    """A new link at which they choose a password. It ends any earlier one."""
    return await invite(request, service, person_id, actor)


@router.post("/{person_id}/remove", openapi_extra=takes("Removal", required=False))
async def remove_person(
    request: Request, person_id: PersonId, service: Running, actor: Supervisor
) -> Person:
    """Their sign-ins and tokens end at once. Their claims and follow-ups are handed on shortly."""
    removal = parse(Removal, load_json((await read_body(request)).strip() or "{}"))
    return await remove(service, person_id, removal, actor)


@router.post("/{person_id}/restore")
async def restore_person(person_id: PersonId, service: Running, actor: Supervisor) -> Person:
    """They may sign in again. Their claims, password and tokens do not come back."""
    async with service.pool.transaction() as db:
        return await people.restore(db, person_id, actor)


async def add(service: Service, new: NewPerson, actor: Actor, key: str | None) -> Person:
    asked = requests.Request.of(key, "/people", new.model_dump_json())
    return await requests.once(service.pool, asked, Person, lambda db: people.add(db, new, actor))


async def change(
    service: Service, person_id: int, said: PersonChange, actor: Actor, key: str | None
) -> Person:
    asked = requests.Request.of(key, f"/people/{person_id}", said.model_dump_json())
    person = await requests.once(
        service.pool,
        asked,
        Person,
        lambda db: people.change(db, person_id, said, actor, service.rules),
    )
    await assignments.hand_on(service.pool)
    return person


async def invite(request: Request, service: Service, person_id: int, actor: Actor) -> Invitation:
    person = await people.find(service.pool, person_id)
    if service.settings.oidc_issuer:
        raise refuse(
            "", "people sign in through the identity provider, with no password", "conflict"
        )
    secret = await passwords.invite(service.pool, person, actor)
    return Invitation(url=public_url(request, service, f"/invitation/{secret}"))


async def remove(service: Service, person_id: int, removal: Removal, actor: Actor) -> Person:
    async with service.pool.transaction() as db:
        person = await people.remove(db, person_id, removal, actor)
    await assignments.hand_on(service.pool)  # a worker does too, should this fail
    return person
