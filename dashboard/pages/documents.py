"""Attaching documents to a claim, and showing or downloading one."""

from typing import get_args
from urllib.parse import urlencode

from fastapi import Response

from api.access import require_role
from api.downloads import download
from api.inputs import ClaimInPath
from api.routes.documents import DocumentId
from api.uploads import all_uploaded
from dashboard.forms.fields import Field, Section, choices
from dashboard.forms.filled import Filled
from dashboard.visits import Visiting, page_router, see
from dashboard.words import count, day, sentence
from domain.claim import Claim
from domain.facts.repairs import Document
from domain.values.actors import WRITERS
from domain.values.parsing import parse
from domain.values.refusal import Refusal, refuse
from intake.attachments import KINDS_TAKEN, MOST_DOCUMENT_BYTES, read_attachment
from store import documents
from store.documents import Attached, Kind, Placement

router = page_router("/claims/{claim_id}/documents")

MOST_AT_ONCE_BYTES = 128 * 1024 * 1024
KINDS = choices(Kind, "Photo, or other")


def _sections(claim: Claim) -> list[Section]:
    done = [
        (str(c.version), f"{c.structure}, finished {day(c.completed_on)}")
        for c in claim.facts.completions
    ]
    hint = f"Each is {KINDS_TAKEN}, up to {MOST_DOCUMENT_BYTES >> 20} MB."
    fields = [
        Field("file", "Files", "files", hint),
        Field("kind", "Kind of document", "select", options=KINDS),
        Field("completion", "For", "select", options=[("", "The whole claim"), *done]),
    ]
    return [Section("", fields if done else fields[:-1])]


@router.get("")
async def attaching_page(visit: Visiting, claim_id: ClaimInPath) -> Response:
    require_role(visit.actor, WRITERS)
    sections = _sections(await visit.service.log.claim(claim_id))
    filled = Filled.starting(sections, {"completion": visit.request.query_params.get("completion")})
    return visit.page("attach.html", claim_id=claim_id, filled=filled, attached=())


@router.post("")
async def attach_from_page(visit: Visiting, claim_id: ClaimInPath) -> Response:
    """One bad file does not cost the others their upload."""
    form = await visit.posted(MOST_AT_ONCE_BYTES)
    require_role(visit.actor, WRITERS)
    claim, attached = await visit.service.log.claim(claim_id), dict[int, Attached]()
    filled, files = Filled.posted(_sections(claim), form), await all_uploaded(form, "file")
    try:
        place = parse(Placement, filled.data())
        if not files:
            raise refuse("file", "choose at least one file")
        for name, content in files:
            try:
                file = read_attachment(name, content)
            except Refusal as refusal:
                filled.errors["file"].append(f"{name}: {sentence(refusal.faults[0].message)}")
                continue
            kept = await documents.attach(visit.service.pool, claim, place, file, visit.actor)
            attached[kept.id] = kept
    except Refusal as refusal:
        filled.show(refusal)
    if filled.errors:
        filled.unsent = bool(attached)
        names = [each.name for each in attached.values()]
        return visit.page("attach.html", 422, claim_id=claim_id, filled=filled, attached=names)
    said = f"{count(len(attached), 'document')} attached."
    if query := _uncounted(claim, kept):
        path = f"/claims/{claim_id}/do/document_completion?{urlencode(query)}"
        return visit.tell(f"{said} To count it toward the holdback, continue here.", path)
    return visit.tell(said, f"/claims/{claim_id}")


def _uncounted(claim: Claim, paper: Attached) -> dict[str, object]:
    """Counting a new kind of paper can release money, so that goes through its own preview."""
    done = claim.facts.completion_at(paper.completion)
    if done and not claim.facts.closure and paper.kind in {*get_args(Document)} - done.documents:
        return {"correct": done.version, "document": paper.kind}
    return {}


@router.get("/{document_id}")
async def download_from_claim(
    visit: Visiting, claim_id: ClaimInPath, document_id: DocumentId
) -> Response:
    return download(await documents.fetch(visit.service.pool, claim_id, document_id))


@router.get("/{document_id}/picture")
async def show_picture(
    visit: Visiting, claim_id: ClaimInPath, document_id: DocumentId, large: bool = False
) -> Response:
    if small := await documents.picture(visit.service.pool, claim_id, document_id, large):
        return Response(small, 200, {"Cache-Control": "private, max-age=3600"}, "image/jpeg")
    return see(f"/claims/{claim_id}/documents/{document_id}" if large else "/static/icon.svg")
