"""Payments, and the register through which finance takes them."""

from typing import Annotated

from fastapi import APIRouter, Path, Request, Response

from api.access import Caller, Finance, Running
from api.inputs import IdempotencyKey, read_body, read_filters, read_query, takes
from api.problems import documented
from api.register_file import register_file
from domain.values.record import Record
from domain.values.refusal import refuse
from intake.payment_lists.confirmations import read_confirmations
from service.connections import Service
from store.carrier import batch_lines, register
from store.carrier.register import Batch, Export
from store.log import requests
from store.paging import Page, Paging
from store.read_models import lists
from store.read_models.lists import PaymentFilter, PaymentRow

router = APIRouter(tags=["Payments"])

BatchNumber = Annotated[int, Path(ge=1, lt=2**31)]


class ExportOptions(Record):
    new: bool = False
    """Start the next batch even though the latest is not confirmed."""


class ConfirmOptions(Record):
    all_issued: bool = False
    """In place of a body: all that was to be paid, and is not yet confirmed, was issued."""


def require_register(service: Service) -> None:
    if service.settings.payment_url:
        raise refuse("", "payments go to the payment URL, so there is no register", "conflict")


@router.get("/payments", openapi_extra=takes(query=PaymentFilter))
async def list_payments(request: Request, service: Running) -> Page[PaymentRow]:
    return await lists.list_payments(service.pool, await read_filters(request, PaymentFilter))


@router.post(
    "/register/batches", responses=documented(403, 409), openapi_extra=takes(query=ExportOptions)
)
async def export_batch(
    request: Request, service: Running, actor: Finance, key: IdempotencyKey
) -> Export:
    """Puts released payments in the next batch. Until that is confirmed, it is the answer again."""
    new = read_query(request, ExportOptions).new
    require_register(service)
    asked = requests.Request.of(key, "/register", str(new))
    return await requests.once(
        service.pool, asked, Export, lambda db: register.export(db, service.rules, actor, new)
    )


@router.get("/register/batches", openapi_extra=takes(query=Paging))
async def list_batches(request: Request, service: Running) -> Page[Batch]:
    """Newest first."""
    return await register.list_batches(service.pool, read_query(request, Paging))


@router.get(
    "/register/batches/{number}",
    response_class=Response,
    responses={200: {"content": {"text/csv": {}}}, **documented(404)},
)
async def download_batch(number: BatchNumber, service: Running, actor: Caller) -> Response:
    """The batch as CSV, always with the same payments. Those with an outcome show it."""
    return await register_file(service, number, actor)


@router.post(
    "/register/batches/{number}/confirmations",
    status_code=202,
    responses=documented(403, 404, 409, 413),
    openapi_extra=takes("Confirmations", ConfirmOptions, also="text/csv", required=False),
)
async def confirm_batch(
    request: Request, number: BatchNumber, service: Running, actor: Finance, key: IdempotencyKey
) -> Batch:
    """The batch's CSV with `status` filled in, or the same as JSON. Its claims follow shortly."""
    all_issued, body = read_query(request, ConfirmOptions).all_issued, await read_body(request)
    if all_issued == bool(body.strip()):
        raise refuse("", "send the confirmations, or no body and all_issued=true")
    said = None if all_issued else read_confirmations(body)
    asked = requests.Request.of(key, f"/register/{number}", repr(said))
    return await requests.once(
        service.pool,
        asked,
        Batch,
        lambda db: batch_lines.confirm(db, service.rules, number, said, actor),
    )
