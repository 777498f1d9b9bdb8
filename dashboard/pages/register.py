"""Finance's register, and one batch of it."""

from functools import partial
from hashlib import sha256

from fastapi import Response

from api.access import require_role
from api.inputs import read_filters, read_query
from api.problems import STATUS
from api.register_file import register_file
from api.routes.payments import BatchNumber, require_register
from api.uploads import uploaded
from dashboard.listing import export, scope_choices
from dashboard.visits import Visit, Visiting, page_router, see
from dashboard.words import count, money
from domain.values.actors import FINANCE, RECONCILERS
from domain.values.refusal import Refusal, refuse
from intake.payment_lists.confirmations import read_confirmations
from store.carrier import batch_lines, register
from store.paging import Paging
from store.read_models import lists
from store.read_models.scope import Scope

router = page_router()


EXPORTED = {
    "Batch": "number",
    "Exported": "exported_at",
    "By": "exported_by",
    "Payments": "payments",
    "Amount": "amount",
    "Unconfirmed": "unconfirmed",
}


@router.get("/batches.csv")
async def export_batches(visit: Visiting) -> Response:
    return export(
        visit, "batches", EXPORTED, Paging(), partial(register.list_batches, visit.service.pool)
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
    async with visit.service.pool.transaction() as db:
        # A second click finds nothing to add.
        batch = (await register.export(db, visit.service.rules, visit.actor, new=True)).batch
    if batch is None:
        return see("/register")
    holds = f"{count(batch.payments, 'payment')} for {money(batch.amount)}"
    return visit.tell(f"Batch {batch.number} has {holds}. Download it to pay them.", "/register")


@router.get("/register/{number}.csv")
async def download_from_page(visit: Visiting, number: BatchNumber) -> Response:
    return await register_file(visit.service, number, visit.actor)


@router.get("/register/{number}")
async def batch_page(visit: Visiting, number: BatchNumber) -> Response:
    pool, wanted = visit.service.pool, await read_filters(visit.request, Scope)
    lines = await batch_lines.download(
        pool, visit.service.rules, number, visit.actor, on_screen=True
    )
    claims = await lists.within(pool, wanted, [each.instruction.claim_id for each in lines])
    return visit.page(
        "batch.html",
        batch=await register.find(pool, number),
        lines=[each for each in lines if each.instruction.claim_id in claims],
        wanted=wanted,
        scopes=await scope_choices(visit),
    )


@router.post("/register/{number}")
async def confirm_from_page(visit: Visiting, number: BatchNumber) -> Response:
    form = await visit.posted()
    require_role(visit.actor, FINANCE)
    try:
        said = None if "all_issued" in form else read_confirmations((await uploaded(form))[1])
        async with visit.service.pool.transaction() as db:
            batch = await batch_lines.confirm(db, visit.service.rules, number, said, visit.actor)
    except Refusal as refusal:
        return await _register(visit, refusal)
    left = (
        f"{count(batch.unconfirmed, 'payment')} still unconfirmed"
        if batch.unconfirmed
        else "confirmed"
    )
    return visit.tell(
        f"Batch {number}: {left}.", f"/register/{number}" if batch.unconfirmed else "/register"
    )


async def _register(visit: Visit, refusal: Refusal | None = None) -> Response:
    in_doubt = await register.in_doubt(pool := visit.service.pool)
    return visit.page(
        "register.html",
        STATUS[refusal.ground] if refusal else 200,
        page=await register.list_batches(pool, read_query(visit.request, Paging)),
        ready=await register.ready(pool, visit.service.rules),
        in_doubt=in_doubt,
        exported=await register.exported(pool),
        seen=_seen(in_doubt),
        to_pay_again=await register.to_pay_again(pool, visit.service.rules),
        may_reconcile=visit.actor.role in RECONCILERS,
        by_url=bool(visit.service.settings.payment_url),
        is_finance=visit.actor.role in FINANCE,
        refusal=refusal,
    )


def _seen(in_doubt: object) -> str:
    return sha256(repr(in_doubt).encode()).hexdigest()[:32]
