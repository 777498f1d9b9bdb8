"""Writing a letter to the insured, and reading one that was emailed."""

from dataclasses import replace
from datetime import UTC, datetime

from fastapi import Response
from starlette.datastructures import FormData

from api.access import require_role
from api.downloads import download
from api.inputs import ClaimInPath
from api.problems import STATUS
from api.routes.letters import Number, send
from dashboard.forms.commands import COMMAND_FORMS
from dashboard.forms.fields import Field, Section
from dashboard.forms.filled import Filled
from dashboard.forms.previewing import key_of
from dashboard.letter_preview import Preview, preview
from dashboard.visits import Visit, Visiting, on_this_site, page_router
from domain.claim import Claim
from domain.claim.calculation import calculate_at
from domain.claim.letters import is_denied, unissued
from domain.commands.letters import FIELDS_OF, SendLetter
from domain.facts.letters import LETTER_TITLES, LetterKind, LetterOrder
from domain.values.actors import WRITERS
from domain.values.parsing import parse
from domain.values.refusal import Refusal, refuse
from intake.attachments import Attachment
from letters.stationery import WordingError
from store.mail import keeping, outgoing
from workflows.availability import Unavailable

router = page_router("/claims/{claim_id}")


@router.get("/letters/{kind}")
async def letter_page(visit: Visiting, claim_id: ClaimInPath, kind: str) -> Response:
    require_role(visit.actor, WRITERS)
    claim, wanted = await visit.service.log.claim(claim_id), _kind(kind)
    unissued(LetterOrder(wanted), calculate_at(claim, datetime.now(UTC), visit.service.rules))
    denied = claim.facts.closure if wanted == "denial" else None
    filled = Filled.starting(_sections(visit, claim, wanted), {"reason": denied and denied.reason})
    shown = None if wanted in FIELDS_OF else await preview(visit, claim, SendLetter(kind=wanted))
    return _show(visit, claim, wanted, filled, shown)


@router.post("/letters/{kind}")
async def send_letter_from_page(visit: Visiting, claim_id: ClaimInPath, kind: str) -> Response:
    form = await visit.posted()
    require_role(visit.actor, WRITERS)
    claim, wanted = await visit.service.log.claim(claim_id), _kind(kind)
    filled = Filled.posted(_sections(visit, claim, wanted), form)
    try:
        return await _send(
            visit, claim, parse(SendLetter, {"kind": kind, **filled.data()}), filled, form
        )
    except Refusal as refusal:
        filled.show(refusal)
        return _show(visit, claim, wanted, filled, None, STATUS[refusal.ground])
    except Unavailable:
        filled.keep_for_retry(form)
        return _show(visit, claim, wanted, filled, None, 503)


async def _send(
    visit: Visit, claim: Claim, command: SendLetter, filled: Filled, form: FormData
) -> Response:
    """Only the very words that were previewed are sent."""
    service, key = visit.service, key_of(form)
    if not await service.gateway.has_applied(claim.claim_id, command, key):
        shown = await preview(visit, claim, command)
        if "draft" in form:
            return download(await _draft(visit, shown))
        if form.get("confirm") != shown.seen_as:
            return _show(visit, claim, command.kind, filled, shown, changed="confirm" in form)
    sent = await send(service, claim.claim_id, command, visit.actor, key, claim.version)
    way = f"is being emailed to {sent.email}" if sent.email else "waits for the next print batch"
    said = f"The {LETTER_TITLES[sent.kind].lower()} is kept with claim {claim.claim_id}, and {way}."
    return visit.tell(said, _back(visit, claim))


@router.get("/emails/{number}")
async def email_page(visit: Visiting, claim_id: ClaimInPath, number: Number) -> Response:
    service = visit.service
    claim, kept = (
        await service.log.claim(claim_id),
        await outgoing.find(service.pool, claim_id, number),
    )
    email = await outgoing.as_email(service.pool, claim, number, service.stationery.portal_url)
    return visit.page("email.html", email=email, kept=kept)


def _kind(name: str) -> LetterKind:
    for kind in (each for each in LETTER_TITLES if each == name):
        return kind
    raise refuse("", "there is no such letter", "not_found")


def _sections(visit: Visit, claim: Claim, kind: LetterKind) -> list[Section]:
    asked, own = COMMAND_FORMS["send_letter"].fields(claim), FIELDS_OF.get(kind, ())
    if len(asked["lines"].options) < 2 or is_denied(claim.facts):
        own = tuple(name for name in own if name != "lines")
    fields: list[Field] = [replace(asked[name], optional=name != own[0]) for name in own]
    fields += [asked["note"], *[asked["on_paper"]] * visit.service.settings.sends_mail]
    return [Section("", fields)]


async def _draft(visit: Visit, shown: Preview) -> Attachment:
    try:
        pdf = await keeping.as_pdf(visit.service.stationery, shown.written, is_draft=True)
    except WordingError as error:
        raise refuse("", str(error), "conflict") from None
    return Attachment("Draft.pdf", "application/pdf", pdf)


def _back(visit: Visit, claim: Claim) -> str:
    return on_this_site(visit.request.query_params.get("then", ""), f"/claims/{claim.claim_id}")


def _show(
    visit: Visit,
    claim: Claim,
    kind: LetterKind,
    filled: Filled,
    shown: Preview | None,
    status: int = 200,
    changed: bool = False,
) -> Response:
    about = {"claim": claim, "title": LETTER_TITLES[kind], "back": _back(visit, claim)}
    return visit.page("letter.html", status, filled=filled, shown=shown, changed=changed, **about)
