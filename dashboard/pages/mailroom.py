"""Every letter and its fate, and the batches of those that go on paper."""

import uuid
from functools import partial

from fastapi import Response

from api.access import require_role
from api.inputs import read_filters
from api.routes.letters import Number, download_print_batch, make_print_batch
from dashboard.forms.fields import choices
from dashboard.forms.previewing import key_of
from dashboard.listing import export, scope_choices
from dashboard.visits import Visiting, page_router
from dashboard.words import count
from domain.values.actors import WRITERS
from store.mail import outgoing, print_batches
from store.mail.outgoing import LetterFilter, LetterStatus
from store.paging import Paging

router = page_router()

RECENT_BATCHES = 5
EXPORTED = {
    "Issued": "issued_at",
    "Claim": "claim_id",
    "Letter": "kind",
    "To": "addressee",
    "Email": "email",
    "Status": "status",
    "Left": "left_at",
    "Batch": "batch",
    "Trouble": "trouble",
}


@router.get("/letters")
async def mailroom_page(visit: Visiting) -> Response:
    wanted, pool = await read_filters(visit.request, LetterFilter), visit.service.pool
    return visit.page(
        "mailroom.html",
        wanted=wanted,
        page=await outgoing.list_letters(pool, wanted),
        scopes=await scope_choices(visit) | {"status": choices(LetterStatus, "Any")},
        waiting=await print_batches.waiting(pool),
        most=print_batches.MOST_IN_A_BATCH,
        batches=(await print_batches.list_batches(pool, Paging(limit=RECENT_BATCHES))).items,
        may_print=visit.actor.role in WRITERS,
        key=uuid.uuid4().hex,
    )


@router.get("/letters.csv")
async def export_letters(visit: Visiting) -> Response:
    read = partial(outgoing.list_letters, visit.service.pool)
    return export(visit, "letters", EXPORTED, await read_filters(visit.request, LetterFilter), read)


@router.post("/letters")
async def batch_from_page(visit: Visiting) -> Response:
    form = await visit.posted()
    require_role(visit.actor, WRITERS)
    if batch := (await make_print_batch(visit.service, visit.actor, key_of(form))).batch:
        said = f"Batch {batch.number} has {count(batch.letters, 'letter')}."
        return visit.tell(f"{said} Download it below, print it and mail it today.", "/letters")
    return visit.tell("No batch was made, since no letter that is still true waits.", "/letters")


@router.get("/letters/batches/{number}")
async def download_batch_from_page(visit: Visiting, number: Number) -> Response:
    return await download_print_batch(visit.request, visit.service, number)
