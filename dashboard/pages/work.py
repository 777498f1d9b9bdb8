"""The home page: one person's claims in order of urgency, each with the thing to do next."""

import uuid
from functools import partial
from typing import get_args

from fastapi import Response

from api.inputs import read_filters
from dashboard.listing import export, scope_choices
from dashboard.tasks import TASKS, action_for
from dashboard.visits import Visit, Visiting, page_router
from domain.claim.doubts.doubt import DoubtKind
from domain.values.actors import FINANCE, WRITERS
from domain.values.staff import NOBODY
from store.carrier import register
from store.mail import print_batches
from store.paging import Paging
from store.read_models import attention, tallies, work
from store.read_models.tallies import Tally, added
from store.read_models.work import SUPERVISORS_DESK, WorkFilter

router = page_router()

BESIDE_ONES_OWN = 8
RECENT_BATCHES = 10
EXPORTED = {
    "Claim": "claim_id",
    "Insured": "insured",
    "Owner": "owner",
    "Urgency": "urgency",
    "Next step": "text",
    "By": "due_on",
    "Amount": "amount",
}


@router.get("/")
async def work_page(visit: Visiting) -> Response:
    wanted, pool = await read_filters(visit.request, WorkFilter), visit.service.pool
    lists = {wanted.person: await work.list_work(pool, wanted, visit.actor.name)}
    for desk in () if wanted.person or wanted.cursor else _shared_desks(visit):
        few = wanted.model_copy(update={"person": desk, "limit": BESIDE_ONES_OWN})
        lists[desk] = await work.list_work(pool, few, visit.actor.name)
    found = await tallies.read(pool, "task", "claims")
    queues = [
        (label, found["task"][kind].count, f"/claims?task={kind}") for kind, label in TASKS.items()
    ]
    queues.append(("Need attention", await attention.count(pool), "/attention"))
    queues.append(("Letters to print", (await print_batches.waiting(pool))[0], "/letters"))
    by_register = visit.actor.role in FINANCE and not visit.service.settings.payment_url
    ready = await register.ready(pool, visit.service.rules) if by_register else Tally()
    queues.append(("Ready for a batch", ready.count, "/register"))
    is_clerk = by_register and visit.actor.role == "finance"
    batches = (
        (await register.list_batches(pool, Paging(limit=RECENT_BATCHES))).items if is_clerk else []
    )
    return visit.page(
        "work.html",
        wanted=wanted,
        scopes=await scope_choices(visit),
        lists=lists,
        doubt_kinds=get_args(DoubtKind),
        ready=ready if is_clerk else None,
        batches=[each for each in batches if each.unconfirmed],
        queues=[each for each in queues if each[1]],
        claims=added(found["claims"].values()).count,
        action_for=partial(action_for, actor=visit.actor),
        may_write=visit.actor.role in WRITERS,
        key=uuid.uuid4().hex,
    )


@router.get("/work.csv")
async def export_work(visit: Visiting) -> Response:
    read = partial(work.list_work, visit.service.pool, caller=visit.actor.name)
    return export(visit, "work", EXPORTED, await read_filters(visit.request, WorkFilter), read)


def _shared_desks(visit: Visit) -> list[str]:
    return [SUPERVISORS_DESK] * visit.leads + [NOBODY] * (visit.actor.role in WRITERS)
