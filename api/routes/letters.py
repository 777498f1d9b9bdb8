"""Letters to the insured, print batches, and links to the insured's page."""

from datetime import UTC, datetime
from typing import Annotated

from fastapi import APIRouter, Path, Request, Response
from pydantic import BaseModel

from api.access import Running, Writer
from api.downloads import download
from api.inputs import ClaimInPath, IdempotencyKey, read_filters, read_json, read_query, takes
from api.problems import documented
from domain.claim.account import last_day_of_link
from domain.claim.calculation import calculate_at
from domain.commands.letters import LetterRequest, SendLetter
from domain.values.actors import Actor
from domain.values.parsing import parse
from domain.values.record import Record
from service.connections import Service
from store.log import requests
from store.mail import links, outgoing, print_batches
from store.mail.links import Links
from store.mail.outgoing import KeptLetter, LetterFilter
from store.mail.print_batches import PrintBatch, Printing
from store.paging import Page, Paging

router = APIRouter(tags=["Letters"], responses=documented(403, 404, 409, 413))
Number = Annotated[int, Path(ge=1, lt=2**31)]


class NewLink(BaseModel):
    url: str
    """It is shown only this once."""
    expires_at: datetime


class Sides(Record):
    two_sided: bool = False
    """Adds blank pages, so that each letter begins on a sheet of its own."""


@router.post("/claims/{claim_id}/letters", status_code=201, openapi_extra=takes("LetterRequest"))
async def send_letter(
    request: Request, service: Running, actor: Writer, claim_id: ClaimInPath, key: IdempotencyKey
) -> KeptLetter:
    """Stores its PDF with the claim, meets the duty that it answers, and starts it on its way."""
    asked = parse(LetterRequest, await read_json(request))
    return await send(service, claim_id, SendLetter(**dict(asked)), actor, key)


@router.get("/claims/{claim_id}/letters")
async def list_claims_letters(service: Running, claim_id: ClaimInPath) -> Page[KeptLetter]:
    await service.log.claim(claim_id)
    return Page(items=await outgoing.of_claim(service.pool, claim_id))


@router.get("/letters", openapi_extra=takes(query=LetterFilter))
async def list_letters(request: Request, service: Running) -> Page[KeptLetter]:
    """The newest first."""
    return await outgoing.list_letters(service.pool, await read_filters(request, LetterFilter))


@router.post("/letters/batches")
async def make_print_batch(service: Running, actor: Writer, key: IdempotencyKey) -> Printing:
    """Of the letters that wait to be printed, and are still true."""
    asked = requests.Request.of(key, "/letters/batches", "")
    return await requests.once(
        service.pool, asked, Printing, lambda db: print_batches.make(db, service.rules, actor)
    )


@router.get("/letters/batches", openapi_extra=takes(query=Paging))
async def list_print_batches(request: Request, service: Running) -> Page[PrintBatch]:
    return await print_batches.list_batches(service.pool, read_query(request, Paging))


@router.get(
    "/letters/batches/{number}",
    response_class=Response,
    responses={200: {"content": {"application/pdf": {}}}},
    openapi_extra=takes(query=Sides),
)
async def download_print_batch(request: Request, service: Running, number: Number) -> Response:
    two_sided = read_query(request, Sides).two_sided
    return download(await print_batches.as_pdf(service.pool, number, two_sided))


@router.post("/claims/{claim_id}/links", status_code=201)
async def make_link(
    request: Request, service: Running, actor: Writer, claim_id: ClaimInPath
) -> NewLink:
    """Each call makes another, since no answer that holds one is stored."""
    claim, secret = await service.log.claim(claim_id), links.new_secret()
    now = calculate_at(claim, datetime.now(UTC), service.rules)
    last_day = last_day_of_link(now, service.stationery.link_days)
    expires_at = await links.add(service.pool, secret, claim, last_day, actor)
    portal_url = service.stationery.portal_url or str(request.base_url)
    return NewLink(url=links.url_of(portal_url, secret), expires_at=expires_at)


@router.get("/claims/{claim_id}/links")
async def count_links(service: Running, claim_id: ClaimInPath) -> Links:
    return await links.of_claim(service.pool, await service.log.claim(claim_id))


@router.post("/claims/{claim_id}/links/revoke")
async def revoke_links(service: Running, actor: Writer, claim_id: ClaimInPath) -> Links:
    """Ends all of the claim's links, those in its letters too. Later ones work."""
    claim = await service.log.claim(claim_id)
    await links.revoke(service.pool, claim_id, actor)
    await outgoing.still_true(service.pool, calculate_at(claim, datetime.now(UTC), service.rules))
    return await links.of_claim(service.pool, claim)


async def send(
    service: Service,
    claim_id: str,
    command: SendLetter,
    actor: Actor,
    key: str | None,
    seen_version: int | None = None,
) -> KeptLetter:
    view = await service.gateway.submit(claim_id, command, actor, key, seen_version)
    letters = (await service.log.claim(claim_id, view.version)).handling.letters.values()
    number = max(each.number for each in letters if not each.is_automatic)
    return await outgoing.find(service.pool, claim_id, number)
