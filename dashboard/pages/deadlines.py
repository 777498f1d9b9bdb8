"""The insured's deadlines, and our own duties."""

from functools import partial

from fastapi import Response

from api.inputs import read_filters
from dashboard.forms.fields import choices
from dashboard.listing import export, scope_choices
from dashboard.visits import Visit, Visiting, page_router
from store.read_models import lists
from store.read_models.lists import DeadlineFilter

router = page_router()

EXPORTED = {
    "Last day": "due_on",
    "Claim": "claim_id",
    "Insured": "insured",
    "Owner": "owner",
    "What must be done": "act",
    "For": "subject",
    "Status": "status",
    "At stake": "at_stake",
}


@router.get("/deadlines")
async def deadlines_page(visit: Visiting) -> Response:
    return visit.page(
        "deadlines.html",
        wanted=(wanted := await _wanted(visit)),
        scopes=await scope_choices(visit),
        page=await lists.list_deadlines(visit.service.pool, wanted),
        statuses=choices(["unmet", "lapsed", "missed", "late", "met", "all"]),
        parties=[("insured", "The insured's"), ("insurer", "Our duties")],
    )


@router.get("/deadlines.csv")
async def export_deadlines(visit: Visiting) -> Response:
    read = partial(lists.list_deadlines, visit.service.pool)
    return export(visit, "deadlines", EXPORTED, await _wanted(visit), read)


async def _wanted(visit: Visit) -> DeadlineFilter:
    """By default what is still to do, so that an overdue duty stands first."""
    wanted = await read_filters(visit.request, DeadlineFilter)
    return (
        wanted
        if "status" in wanted.model_fields_set
        else wanted.model_copy(update={"status": "unmet"})
    )
