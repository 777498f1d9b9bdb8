"""The list of claims, and doing one thing to many of them."""

import uuid
from functools import partial

from fastapi import Response
from pydantic import BaseModel
from starlette.datastructures import FormData

from api.access import require_role
from api.inputs import read_filters
from api.problems import STATUS
from dashboard.forms.fields import choices, verbatim
from dashboard.forms.previewing import key_of
from dashboard.listing import export, scope_choices
from dashboard.tasks import TASKS
from dashboard.visits import Visit, Visiting, page_router, see
from dashboard.words import count
from domain.claim.stage import Stage
from domain.commands.ownership import NameCatastrophe
from domain.forms import FORMS
from domain.values.actors import SUPERVISORS
from domain.values.parsing import parse
from domain.values.refusal import Refusal, refuse
from store.database import Connection
from store.log import requests
from store.orders import assignments
from store.orders.assignments import Assignment
from store.people import staff
from store.read_models import lists, search
from store.read_models.lists import ClaimChoice, ClaimFilter

router = page_router()

SHARE = " share"  # no name begins with a space
EXPORTED = {
    "Claim": "claim_id",
    "Insured": "insured",
    "Policy": "policy_number",
    "Form": "form",
    "State": "state",
    "Peril": "peril",
    "Date of loss": "occurred_on",
    "Stage": "stage",
    "Payable": "payable",
    "Paid": "paid",
    "Held back": "holdback",
    "Overpaid": "overpaid",
    "Reserve": "reserve",
    "Next deadline": "first_due_on",
    "Advanced": "advanced",
    "Net cost": "net_cost",
    "Deadline is for": "first_due_party",
    "Owner": "owner",
    "Catastrophe": "catastrophe",
}


class _Said(BaseModel):
    text: str


@router.get("/claims")
async def claims_page(visit: Visiting) -> Response:
    wanted = await read_filters(visit.request, ClaimFilter)
    if wanted.q and (claim_id := await search.claim_numbered(visit.service.pool, wanted.q)):
        return see(f"/claims/{claim_id}")
    return await _page(visit, wanted)


@router.get("/claims.csv")
async def export_claims(visit: Visiting) -> Response:
    wanted = await read_filters(visit.request, ClaimFilter)
    return export(visit, "claims", EXPORTED, wanted, partial(lists.list_claims, visit.service.pool))


@router.post("/claims")
async def change_many(visit: Visiting) -> Response:
    form = await visit.posted()
    require_role(visit.actor, SUPERVISORS)
    wanted = await read_filters(visit.request, ClaimFilter)
    try:
        said = await _carry_out(visit, wanted, form)
    except Refusal as refusal:
        return await _page(visit, wanted, refusal, form)
    return visit.tell(f"{said} The list follows in a moment.", visit.link())


async def _carry_out(visit: Visit, wanted: ClaimFilter, form: FormData) -> str:
    chosen: dict[str, object] = {"claim_ids": form.getlist("claim_ids")}
    if form.get("all"):
        chosen = {"matching": {name: getattr(wanted, name) for name in ClaimChoice.model_fields}}
    elif not chosen["claim_ids"]:
        raise refuse("", "tick the claims first")
    owner, named = str(form.get("to_owner", "")), str(form.get("to_catastrophe", "")).strip()
    if not (owner or named):
        raise refuse("", "choose an owner, or name a catastrophe")
    order = parse(Assignment, chosen | {"owner": None if owner in ("", SHARE) else owner})
    naming = parse(NameCatastrophe, {"catastrophe": named or None})

    async def work(db: Connection) -> _Said:
        said = []
        if named:
            claims = await assignments.name_catastrophe(db, order, naming, visit.actor)
            said.append(f"Counting {count(claims, 'claim')} under {named}.")
        if owner:
            shares = (await assignments.assign(db, order, visit.actor)).claims.items()
            each = ", ".join(f"{count(claims, 'claim')} to {name}" for name, claims in shares)
            said.append(f"Assigning {each}." if each else "No claim needed another owner.")
        return _Said(text=" ".join(said))

    asked = requests.Request.of(key_of(form), "/claims", f"{order!r} {owner!r} {naming!r}")
    return (await requests.once(visit.service.pool, asked, _Said, work)).text


async def _page(
    visit: Visit, wanted: ClaimFilter, refusal: Refusal | None = None, form: FormData | None = None
) -> Response:
    handlers = (await staff.read(visit.service.pool)).handlers if visit.leads else []
    return visit.page(
        "claims.html",
        STATUS[refusal.ground] if refusal else 200,
        wanted=wanted,
        scopes=await scope_choices(visit),
        filtered=bool(wanted.model_fields_set & ClaimChoice.model_fields.keys()),
        page=await lists.list_claims(visit.service.pool, wanted),
        stages=choices(Stage, "Any"),
        forms=verbatim(FORMS, "Any"),
        tasks=[("", "Anything"), *TASKS.items()],
        owners=[("", "No change"), (SHARE, "Share them out evenly"), *verbatim(handlers)],
        key=uuid.uuid4().hex,
        refusal=refusal,
        sent=form or FormData(),
    )
