"""The team: each person's load, and adding, changing and removing people."""

from dataclasses import replace
from typing import Any

from fastapi import Response

from api.access import require_role
from api.downloads import csv_file
from api.inputs import read_filters
from api.problems import STATUS
from api.routes import people as by_api
from api.routes.people import PersonId
from dashboard.forms.asking import fields_of
from dashboard.forms.fields import Section, with_staff
from dashboard.forms.filled import Filled
from dashboard.forms.previewing import key_of
from dashboard.listing import scope_choices
from dashboard.visits import Visit, Visiting, page_router
from dashboard.words import count, money
from domain.values.actors import SUPERVISORS, WRITERS
from domain.values.parsing import parse
from domain.values.refusal import Refusal
from intake.spreadsheets import BYTE_ORDER_MARK, csv_lines
from store.people import people, staff
from store.people.people import Duties, NewPerson, PersonChange, Removal
from store.read_models import lists
from store.read_models.lists import ClaimFilter
from store.read_models.scope import Scope
from store.team.loads import loads

router = page_router()

_NEW = fields_of(NewPerson)
_ADDING = [Section("", [_NEW.pop("name"), _NEW.pop("email"), *_NEW.values()])]
_ASKED = fields_of(Duties)
_SHOWN = [replace(each, name=f"was.{name}", kind="hidden") for name, each in _ASKED.items()]
_DUTIES = [Section("", [*_ASKED.values(), *_SHOWN])]
_REMOVING = [Section("", [*fields_of(Removal).values()])]
_EXPORTED = ("Name", "Open claims", "Held back", "Overdue", "Due soon", "To do", "Has access")


@router.get("/team")
async def team_page(visit: Visiting) -> Response:
    require_role(visit.actor, SUPERVISORS)
    wanted, pool = await read_filters(visit.request, Scope), visit.service.pool
    return visit.page(
        "team.html",
        wanted=wanted,
        scopes=await scope_choices(visit),
        loads=await loads(pool, wanted),
        people=await people.list_all(pool),
    )


@router.get("/team.csv")
async def export_team(visit: Visiting) -> Response:
    require_role(visit.actor, SUPERVISORS)
    rows = await loads(visit.service.pool, await read_filters(visit.request, Scope))
    text = csv_lines([_EXPORTED, *(dict(each).values() for each in rows)])
    return csv_file("team.csv", BYTE_ORDER_MARK + text)


@router.get("/team/add")
async def adding_page(visit: Visiting) -> Response:
    require_role(visit.actor, SUPERVISORS)
    return visit.page("add_person.html", filled=Filled(_ADDING))


@router.post("/team/add")
async def add_from_page(visit: Visiting) -> Response:
    form = await visit.posted()
    require_role(visit.actor, SUPERVISORS)
    filled, service = Filled.posted(_ADDING, form), visit.service
    try:
        person = await by_api.add(
            service, parse(NewPerson, filled.data()), visit.actor, key_of(form)
        )
    except Refusal as refusal:
        filled.show(refusal)
        return visit.page("add_person.html", STATUS[refusal.ground], filled=filled)
    if service.settings.oidc_issuer:
        return visit.tell(f"{person.name} was added, and can sign in now.", f"/team/{person.id}")
    invitation = await by_api.invite(visit.request, service, person.id, visit.actor)
    return await _person_page(visit, person.id, invitation=invitation.url)


@router.get("/team/{person_id}")
async def person_page(visit: Visiting, person_id: PersonId) -> Response:
    require_role(visit.actor, SUPERVISORS)
    return await _person_page(visit, person_id)


@router.post("/team/{person_id}")
async def change_from_page(visit: Visiting, person_id: PersonId) -> Response:
    form = await visit.posted()
    require_role(visit.actor, SUPERVISORS)
    filled, service, act = Filled.posted(_DUTIES, form), visit.service, form.get("act")
    if act == "invite":
        invitation = await by_api.invite(visit.request, service, person_id, visit.actor)
        return await _person_page(visit, person_id, invitation=invitation.url)
    if act == "restore":
        person = await by_api.restore_person(person_id, service, visit.actor)
        return visit.tell(f"{person.name} has access again.", f"/team/{person.id}")
    try:
        person = await by_api.change(service, person_id, _changed(filled), visit.actor, None)
    except Refusal as refusal:
        filled.show(refusal)
        return await _person_page(visit, person_id, STATUS[refusal.ground], filled=filled)
    handed = " Any claims of theirs are handed on." * (person.role not in WRITERS)
    limit = (
        service.rules.authority.get(person.role) if person.authority is None else person.authority
    )
    pays = "pay nothing" if limit is None else f"pay up to {money(limit)} on a claim unapproved"
    return visit.tell(f"{person.name} was changed, and can {pays}.{handed}", f"/team/{person.id}")


def _changed(filled: Filled) -> PersonChange:
    """Only what was edited, so that a page left open undoes nobody's change."""
    data, typed = filled.data(), filled.typed
    said = {name: data.get(name) for name in _ASKED if typed[name] != typed[f"was.{name}"]}
    if "takes_claims" in said and said["takes_claims"] is None:
        said["takes_claims"] = data.get("role") == "adjuster"
    return parse(PersonChange, said | {"drop_authority": said.get("authority", 0) is None})


@router.get("/team/{person_id}/remove")
async def removing_page(visit: Visiting, person_id: PersonId) -> Response:
    require_role(visit.actor, SUPERVISORS)
    return await _removing_page(visit, person_id, Filled(_REMOVING))


@router.post("/team/{person_id}/remove")
async def remove_from_page(visit: Visiting, person_id: PersonId) -> Response:
    form = await visit.posted()
    require_role(visit.actor, SUPERVISORS)
    filled = Filled.posted(_REMOVING, form)
    try:
        person = await people.find(visit.service.pool, person_id)
        owned = await _owned(visit, person.name)
        await by_api.remove(visit.service, person_id, parse(Removal, filled.data()), visit.actor)
    except Refusal as refusal:
        filled.show(refusal)
        return await _removing_page(visit, person_id, filled, STATUS[refusal.ground])
    handing = f" Handing on their {count(owned, 'claim')} takes a moment." * bool(owned)
    return visit.tell(f"{person.name} no longer has access.{handing}", "/team")


async def _owned(visit: Visit, name: str) -> int:
    return (await lists.claim_totals(visit.service.pool, ClaimFilter(owner=name))).count


async def _person_page(visit: Visit, person_id: int, status: int = 200, **more: Any) -> Response:
    person = await people.find(pool := visit.service.pool, person_id)
    return visit.page(
        "person.html",
        status,
        person=person,
        tokens=await people.tokens_of(pool, person),
        history=await people.history(pool, person_id),
        **{
            "filled": Filled.starting(_DUTIES, {**dict(person), "was": dict(person)}),
            "invitation": None,
            **more,
        },
    )


async def _removing_page(
    visit: Visit, person_id: int, filled: Filled, status: int = 200
) -> Response:
    person = await people.find(pool := visit.service.pool, person_id)
    others = [name for name in (await staff.read(pool)).handlers if name != person.name]
    filled.sections, owned = with_staff(_REMOVING, others), await _owned(visit, person.name)
    return visit.page("remove_person.html", status, person=person, owned=owned, filled=filled)
