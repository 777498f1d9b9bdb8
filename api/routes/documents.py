"""A claim's documents and photos."""

import hashlib
from typing import Annotated

from fastapi import APIRouter, Path, Request, Response

from api.access import Running, Writer
from api.downloads import download
from api.inputs import ClaimInPath, IdempotencyKey, read_body, read_query, takes
from api.problems import documented
from domain.values.record import Name
from domain.values.refusal import refuse
from intake.attachments import MOST_DOCUMENT_BYTES, read_attachment
from store import documents
from store.documents import Attached, Placement
from store.log import requests
from store.paging import Page

router = APIRouter(
    prefix="/claims/{claim_id}/documents", tags=["Documents"], responses=documented(404)
)

DocumentId = Annotated[int, Path(ge=1, lt=2**63)]


class Upload(Placement):
    name: Name = "document"


@router.post(
    "",
    status_code=201,
    responses=documented(403, 409, 413),
    openapi_extra=takes(query=Upload, also="application/octet-stream"),
)
async def attach_document(
    request: Request, service: Running, actor: Writer, claim_id: ClaimInPath, key: IdempotencyKey
) -> Attached:
    """The body is the file. It does not change a completion's `documents`."""
    upload, claim = read_query(request, Upload), await service.log.claim(claim_id)
    file = read_attachment(upload.name, await read_body(request, MOST_DOCUMENT_BYTES))
    asked = requests.Request.of(
        key, f"{claim_id}/{upload!r}", hashlib.sha256(file.content).hexdigest()
    )
    return await requests.once(
        service.pool, asked, Attached, lambda db: documents.attach(db, claim, upload, file, actor)
    )


@router.get("")
async def list_documents(service: Running, claim_id: ClaimInPath) -> Page[Attached]:
    await service.log.claim(claim_id)
    return Page(items=await documents.list_for(service.pool, claim_id))


@router.get("/{document_id}", response_class=Response, responses={200: {"content": {"*/*": {}}}})
async def download_document(
    service: Running, claim_id: ClaimInPath, document_id: DocumentId
) -> Response:
    return download(await documents.fetch(service.pool, claim_id, document_id))


@router.get(
    "/{document_id}/thumbnail",
    response_class=Response,
    responses={200: {"content": {"image/jpeg": {}}}},
)
async def show_thumbnail(
    service: Running, claim_id: ClaimInPath, document_id: DocumentId
) -> Response:
    if small := await documents.picture(service.pool, claim_id, document_id, large=False):
        return Response(small, media_type="image/jpeg")
    raise refuse("document_id", "that document is not a picture that can be read", "not_found")
