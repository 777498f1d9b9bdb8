"""Attaching a document to a completion, and downloading one."""

from fastapi import Response

from api.access import require_role
from api.downloads import download
from api.inputs import ClaimInPath
from api.routes.documents import DocumentId
from api.uploads import uploaded
from dashboard.forms.fields import Field, Section, choices
from dashboard.forms.filled import Filled
from dashboard.visits import Visiting, page_router, see
from dashboard.words import day
from domain.claim import Claim
from domain.facts.repairs import Document
from domain.values.actors import WRITERS
from domain.values.parsing import parse
from domain.values.refusal import Refusal
from intake.attachments import MOST_DOCUMENT_BYTES, read_attachment
from store import documents
from store.documents import Placement

router = page_router("/claims/{claim_id}/documents")


def _sections(claim: Claim) -> list[Section]:
    done = [
        (str(c.version), f"{c.structure}, finished {day(c.completed_on)}")
        for c in claim.facts.completions
    ]
    hint = f"A PDF or a picture, up to {MOST_DOCUMENT_BYTES // 1024**2} MB."
    fields = [
        Field("completion", "Repairs", "select", options=done),
        Field("kind", "Kind of document", "select", options=choices(Document)),
        Field("file", "File", "file", hint),
    ]
    return [Section("", fields)]


@router.get("")
async def attaching_page(visit: Visiting, claim_id: ClaimInPath) -> Response:
    require_role(visit.actor, WRITERS)
    sections = _sections(await visit.service.log.claim(claim_id))
    filled = Filled.starting(sections, {"completion": visit.request.query_params.get("completion")})
    return visit.page("attach.html", claim_id=claim_id, filled=filled)


@router.post("")
async def attach_from_page(visit: Visiting, claim_id: ClaimInPath) -> Response:
    form = await visit.posted(2 * MOST_DOCUMENT_BYTES)  # so that its error shows in the form
    require_role(visit.actor, WRITERS)
    claim = await visit.service.log.claim(claim_id)
    filled = Filled.posted(_sections(claim), form)
    try:
        place, file = parse(Placement, filled.data()), read_attachment(*await uploaded(form))
        attached = await documents.attach(visit.service.pool, claim, place, file, visit.actor)
    except Refusal as refusal:
        filled.show(refusal)
        return visit.page("attach.html", 422, claim_id=claim_id, filled=filled)
    completion = next(c for c in claim.facts.completions if c.version == attached.completion)
    if attached.kind in completion.documents or claim.facts.closure:
        return see(f"/claims/{claim_id}", done=1)
    # Counting a new kind of paper can release money, so that goes through its own preview.
    path = f"/claims/{claim_id}/do/document_completion"
    return see(path, correct=completion.version, document=attached.kind)


@router.get("/{document_id}")
async def download_from_claim(
    visit: Visiting, claim_id: ClaimInPath, document_id: DocumentId
) -> Response:
    return download(await documents.fetch(visit.service.pool, claim_id, document_id))
