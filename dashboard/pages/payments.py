"""Payments across claims, and those that wait for a supervisor."""

from functools import partial

from fastapi import Response

from api.inputs import read_filters
from dashboard.forms.fields import choices
from dashboard.listing import export, scope_choices
from dashboard.visits import Visiting, page_router
from domain.payments.payment import PaymentStatus
from domain.values.actors import RECONCILERS
from store.read_models import approvals, lists
from store.read_models.approvals import ApprovalFilter
from store.read_models.lists import PaymentFilter

router = page_router()


_BOTH = {"Payment": "id", "Claim": "claim_id", "Owner": "owner", "Kind": "kind", "Amount": "amount"}
PAYMENTS = _BOTH | {"Day": "day", "To": "payees", "Status": "status", "Reference": "reference"}
APPROVALS = _BOTH | {"Insured": "insured", "Asked by": "caused_by", "Waiting since": "created_at"}


@router.get("/payments")
async def payments_page(visit: Visiting) -> Response:
    wanted = await read_filters(visit.request, PaymentFilter)
    page = await lists.list_payments(visit.service.pool, wanted)
    return visit.page(
        "payments.html",
        wanted=wanted,
        page=page,
        scopes=await scope_choices(visit),
        statuses=choices(PaymentStatus, "Any status"),
        may_pause=visit.actor.role in RECONCILERS and not visit.pause.paused,
    )


@router.get("/payments.csv")
async def export_payments(visit: Visiting) -> Response:
    read = partial(lists.list_payments, visit.service.pool)
    return export(
        visit, "payments", PAYMENTS, await read_filters(visit.request, PaymentFilter), read
    )


@router.get("/approvals")
async def approvals_page(visit: Visiting) -> Response:
    wanted = await read_filters(visit.request, ApprovalFilter)
    page = await approvals.list_approvals(visit.service.pool, wanted)
    return visit.page("approvals.html", wanted=wanted, scopes=await scope_choices(visit), page=page)


@router.get("/approvals.csv")
async def export_approvals(visit: Visiting) -> Response:
    read = partial(approvals.list_approvals, visit.service.pool)
    return export(
        visit, "approvals", APPROVALS, await read_filters(visit.request, ApprovalFilter), read
    )
