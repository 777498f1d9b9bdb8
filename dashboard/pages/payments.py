"""Payments across claims, and finance's register."""

from hashlib import sha256

from fastapi import Response

from api.access import require_role
from api.inputs import read_query
from api.problems import STATUS
from api.register_file import register_file
from api.routes.payments import BatchNumber, require_register
from api.uploads import uploaded
from dashboard.forms.fields import choices
from dashboard.visits import Visit, Visiting, page_router, see
from domain.payments.payment import PaymentStatus
from domain.values.actors import FINANCE, RECONCILERS
from domain.values.refusal import Refusal, refuse
from intake.payment_lists.confirmations import read_confirmations
from store.carrier import batch_lines, register
from store.paging import Paging
from store.read_models import lists
from store.read_models.lists import PaymentFilter

router = page_router()


@router.get("/payments")
async def payments_page(visit: Visiting) -> Response:
    wanted = read_query(visit.request, PaymentFilter)
    page = await lists.list_payments(visit.service.pool, wanted)
    return visit.page(
        "payments.html",
        wanted=wanted,
        page=page,
        statuses=choices(PaymentStatus, "Any status"),
        may_pause=visit.actor.role in RECONCILERS and not visit.pause.paused,
    )


@router.get("/register")
async def register_page(visit: Visiting) -> Response:
    return await _register(visit)


@router.post("/register")
async def export_from_page(visit: Visiting) -> Response:
    form = await visit.posted()
    require_role(visit.actor, FINANCE)
    require_register(visit.service)
    in_doubt = await register.in_doubt(visit.service.pool)
    if in_doubt and not visit.service.rules.payment_review and form.get("seen") != _seen(in_doubt):
        message = "the payments in doubt changed while this page was open; look at them again"
        return await _register(visit, refuse("", message, "conflict"))
    async with visit.service.pool.acquire() as db, db.transaction():
        # A second click finds nothing to add.
        await register.export(db, visit.service.rules, visit.actor, new=True)
    return see("/register")


@router.get("/register/{number}.csv")
async def download_from_page(visit: Visiting, number: BatchNumber) -> Response:
    return await register_file(visit.service, number, visit.actor)


@router.post("/register/{number}")
async def confirm_from_page(visit: Visiting, number: BatchNumber) -> Response:
    form = await visit.posted()
    require_role(visit.actor, FINANCE)
    try:
        said = None if "all_issued" in form else read_confirmations((await uploaded(form))[1])
        async with visit.service.pool.acquire() as db, db.transaction():
            await batch_lines.confirm(db, visit.service.rules, number, said, visit.actor)
    except Refusal as refusal:
        return await _register(visit, refusal)
    return see("/register")


async def _register(visit: Visit, refusal: Refusal | None = None) -> Response:
    in_doubt = await register.in_doubt(pool := visit.service.pool)
    return visit.page(
        "register.html",
        STATUS[refusal.ground] if refusal else 200,
        page=await register.list_batches(pool, read_query(visit.request, Paging)),
        ready=await register.ready(pool, visit.service.rules),
        in_doubt=in_doubt,
        seen=_seen(in_doubt),
        to_pay_again=await register.to_pay_again(pool, visit.service.rules),
        may_reconcile=visit.actor.role in RECONCILERS,
        by_url=bool(visit.service.settings.payment_url),
        is_finance=visit.actor.role in FINANCE,
        refusal=refusal,
    )


def _seen(in_doubt: object) -> str:
    return sha256(repr(in_doubt).encode()).hexdigest()[:32]
