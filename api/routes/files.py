"""The files that offices have: estimates and claim lists."""

import hashlib
from functools import partial

from fastapi import APIRouter, Request, Response

from api.access import Caller, Running, Writer, require_role
from api.importing import MOST_UPLOAD_BYTES, Imported, estimate_for, import_list
from api.inputs import IdempotencyKey, read_query, takes
from api.problems import documented
from api.uploads import read_files
from domain.values.actors import WRITERS
from domain.values.record import ClaimId, Label, Name
from domain.values.refusal import refuse
from intake.attachments import estimate_file
from intake.estimates import EstimateMapping, EstimateOptions, Reading
from intake.tables.options import ReadingOptions
from store import documents
from store.log import requests

router = APIRouter(tags=["Files"], responses=documented(413))

FILE = "application/octet-stream"


class EstimateQuery(EstimateOptions):
    claim_id: ClaimId | None = None
    """Maps coverages to this claim's structures, and compares the file's particulars with it."""
    structure: Label | None = None
    """The dwelling's id."""
    keep: bool = False
    """Keeps the file among the claim's documents, if it can be read."""
    name: Name = "estimate"
    """The name that it is kept under."""


class ImportOptions(ReadingOptions):
    dry_run: bool = False


@router.post(
    "/estimates",
    response_model=Reading,
    responses=documented(403, 404),
    openapi_extra=takes(query=EstimateQuery, also=FILE),
)
async def read_estimate(request: Request, service: Running, actor: Caller) -> Response:
    """Reads an estimate, and records nothing. Check its `command`, then send it to the claim.

    Send the file, or a form with `file` and `mapping`.
    """
    options = read_query(request, EstimateQuery)
    claim = await service.log.claim(options.claim_id) if options.claim_id else None
    if options.keep:
        require_role(actor, WRITERS)
        if claim is None:
            raise refuse("claim_id", "name the claim that the file is to be kept with")
    data, mapping = await read_files(request, MOST_UPLOAD_BYTES)
    adapter = EstimateMapping.read(mapping)
    reading = await estimate_for(claim, data, options, adapter, options.structure)
    if claim and options.keep:
        file = estimate_file(options.name, data)
        reading.document = (await documents.keep(service.pool, claim, "estimate", file, actor)).id
    return Response(reading.model_dump_json(exclude_none=True), media_type="application/json")


@router.post(
    "/imports",
    status_code=202,
    responses=documented(403, 409),
    openapi_extra=takes(query=ImportOptions, also=FILE),
)
async def import_claims(
    request: Request, service: Running, actor: Writer, key: IdempotencyKey
) -> Imported:
    """Puts a list's claims in the inbox. Send the file, or a form with `file` and `mapping`."""
    options = read_query(request, ImportOptions)
    data, mapping = await read_files(request, MOST_UPLOAD_BYTES)
    if options.dry_run:
        return await import_list(service, None, data, mapping, options, actor)
    asked = requests.Request.of(
        key, f"/imports {options!r}", hashlib.sha256(mapping + data).hexdigest()
    )
    work = partial(import_list, service, data=data, mapping=mapping, options=options, actor=actor)
    return await requests.once(service.pool, asked, Imported, work)
