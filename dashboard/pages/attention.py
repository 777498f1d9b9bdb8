"""Incoming events that were refused, payments whose fate is unclear, and letters not sent."""

import re
import uuid
from functools import partial

from fastapi import Response

from api.access import require_role
from api.inputs import read_filters
from dashboard.forms.previewing import key_of
from dashboard.listing import export, scope_choices
from dashboard.visits import Visiting, page_router
from domain.payments.payment import claim_of
from domain.values.actors import HANDLERS, RECONCILERS
from domain.values.refusal import refuse
from store.carrier import reconciliation
from store.read_models import attention
from store.read_models.attention import AttentionFilter, AttentionItem
from workflows.resolving import resolve

router = page_router()

EXPORTED = {"Since": "since", "Claim": "claim_id", "What": "about", "Why": "reason"}


@router.get("/attention")
async def attention_page(visit: Visiting) -> Response:
    wanted = await read_filters(visit.request, AttentionFilter)
    page = await attention.list_items(visit.service.pool, wanted)
    return visit.page(
        "attention.html",
        page=page,
        wanted=wanted,
        scopes=await scope_choices(visit),
        key=uuid.uuid4().hex,
        may_resolve=visit.actor.role in HANDLERS,
        may_reconcile=visit.actor.role in RECONCILERS,
        disputed={item.id: _disputed_payment(item) for item in page.items},
    )


@router.get("/attention.csv")
async def export_attention(visit: Visiting) -> Response:
    read = partial(attention.list_items, visit.service.pool)
    return export(
        visit, "attention", EXPORTED, await read_filters(visit.request, AttentionFilter), read
    )


@router.post("/attention")
async def resolve_item(visit: Visiting) -> Response:
    """A failed payment is not mended here but on its claim, where the effect is shown."""
    form = await visit.posted()
    require_role(visit.actor, HANDLERS)
    retry, item = "retry" in form, str(form.get("item"))
    if item.startswith("payment-"):
        raise refuse("item", "mend a payment on its claim")
    await resolve(visit.service.gateway, item, retry, visit.actor, key_of(form))
    return visit.tell("It will be tried again." if retry else "It was dismissed.", "/attention")


def _disputed_payment(item: AttentionItem) -> str | None:
    """The payment on which the bank's books and the log differ, if the item is about one."""
    differs = re.match(rf"{reconciliation.SOURCE} \S+ (amount|status|voided_but_paid) ", item.about)
    if not (item.stops_payments or differs):
        return None
    names = re.findall(r"[\w.-]*-P[0-9]+", f"{item.about} {item.reason}")
    return next((name for name in names if claim_of(name) == item.claim_id), None)
