"""Sending a command from its form, with a preview of anything that moves money."""

from contextlib import suppress
from urllib.parse import parse_qsl, urlencode

from fastapi import Response
from starlette.datastructures import FormData

from api.access import require_role
from api.importing import MOST_UPLOAD_BYTES
from api.inputs import ClaimInPath
from dashboard.changes import worded
from dashboard.command_page import CommandPage, as_previewed
from dashboard.forms import papers
from dashboard.forms.files import Named, kept
from dashboard.forms.filled import Filled
from dashboard.forms.merging import merged
from dashboard.forms.papers import Paper
from dashboard.forms.previewing import key_of
from dashboard.outcome import outcome_of, paid_since
from dashboard.visits import Visit, Visiting, on_this_site, page_router
from dashboard.words import count
from domain.claim import Claim, fold
from domain.claim.changes import changes_between
from domain.commands.checks import check_available
from domain.values.parsing import parse
from domain.values.refusal import Refusal, refuse
from intake.attachments import estimate_file
from store import documents
from store.documents import Placement
from store.read_models import approvals
from store.read_models.approvals import ApprovalFilter
from store.team.spelling import as_spelled
from workflows.availability import Unavailable

router = page_router("/claims/{claim_id}/do/{name}")


@router.get("")
async def command_page(visit: Visiting, claim_id: ClaimInPath, name: str) -> Response:
    page = await CommandPage.of(visit, claim_id, name, visit.request.query_params)
    check_available(page.claim, page.form.command, visit.actor)
    filled = page.starting(page.claim)
    if all(field.kind == "hidden" for section in filled.sections for field in section.fields):
        return await page.show_previewed(filled)
    return page.show(filled)


@router.post("")
async def send_from_page(visit: Visiting, claim_id: ClaimInPath, name: str) -> Response:
    form = await visit.posted(MOST_UPLOAD_BYTES)
    page = await CommandPage.of(visit, claim_id, name, visit.request.query_params)
    require_role(visit.actor, page.form.command.roles)
    seen = _as_seen(page.claim, form)
    filled = Filled.posted(page.sections(seen), form)
    if "more" in form:
        filled.add_rows(str(form["more"]))
        return page.show(filled, seen=seen.version)
    try:
        return await _send(page, seen, filled, form)
    except Refusal as refusal:
        if refusal.faults[0].field != "seen_version":
            return page.show_refused(filled, refusal, seen=seen.version)
        page.claim = now = await visit.service.log.claim(claim_id)
        filled = merged(page.starting(seen), filled, page.starting(now))
        if paid := paid_since(now, seen.version):
            filled.errors[""].append(f"Meanwhile: {paid}")
        return page.show_refused(filled, refusal, overtaken=worded(changes_between(seen, now)))
    except Unavailable:
        filled.keep_for_retry(form)
        return page.show(filled, 503, seen=seen.version)


async def _send(page: CommandPage, seen: Claim, filled: Filled, form: FormData) -> Response:
    visit, claim_id, service = page.visit, page.claim.claim_id, page.visit.service
    held, data = await papers.hold(service.pool, filled, form), filled.data()
    if filled.errors:
        return page.show(filled, 422, seen=seen.version)
    if held:
        data["documents"] = sorted({*data.get("documents", ()), *(kind for kind, _ in held)})
    commands = page.commands(seen, data)
    content = commands[0] if len(commands) == 1 else commands
    # Asked after the claim was loaded, so a double click is never taken for a stale form.
    if not await service.gateway.has_applied(claim_id, content, key_of(form)):
        effect = await page.effect(commands, seen.version)
        needs_a_look = effect.needs_a_look or (page.form.always_previewed and effect.changes)
        if needs_a_look and form.get("confirm") != (previewed := as_previewed(commands, effect)):
            return page.show(filled, effect=effect, previewed=previewed)
        if filled.ticket:  # first, so that no estimate is recorded without its file
            await _keep_estimate(visit, page.claim, filled)
    view = await service.gateway.submit(claim_id, content, visit.actor, key_of(form), seen.version)
    after = await service.log.claim(claim_id, view.version)
    await _attach(visit, after, held)
    said = outcome_of(after) + f" {count(len(held), 'document')} attached." * bool(held)
    if (then := page.query.get("then")) is None:
        return visit.tell(said, f"/claims/{claim_id}")
    return visit.tell(f"Claim {claim_id}: {said}", await _next_page(visit, then))


def _as_seen(claim: Claim, form: FormData) -> Claim:
    """The form is read against what it showed, so that a second click means what the first did."""
    given = str(form.get("seen"))
    version = int(given) if given.isascii() and given.isdecimal() and len(given) < 10 else 0
    return claim if version >= claim.version else fold(claim.claim_id, claim.events[: version or 1])


async def _next_page(visit: Visit, then: str) -> str:
    path, _, filters = then.partition("?")
    wanted = None
    with suppress(Refusal):  # the command is done, so a bad address must not look like a failure
        wanted = parse(ApprovalFilter, dict(parse_qsl(filters))) if path == "/approvals" else None
    wanted = wanted and await as_spelled(visit.service.pool, wanted)
    if wanted and (waiting := await approvals.next_for(visit.service.pool, wanted, visit.actor)):
        query = urlencode({"payment": waiting.id, "then": then})
        return f"/claims/{waiting.claim_id}/do/approve_payment?{query}"
    return on_this_site(then)


async def _keep_estimate(visit: Visit, claim: Claim, filled: Filled) -> None:
    try:
        data, _, file = await kept(visit.service.pool, filled.ticket, Named)
    except Refusal:
        filled.ticket = ""
        said = "the uploaded file waited more than a day, and is gone; upload it again, or go on"
        raise refuse("", f"{said} to record these lines without it", "conflict") from None
    await documents.keep(
        visit.service.pool, claim, "estimate", estimate_file(file.name, data), visit.actor
    )


async def _attach(visit: Visit, claim: Claim, held: list[Paper]) -> None:
    """To the repairs that were just recorded or corrected. A repeat attaches nothing twice."""
    said = [each for each in claim.events if each.type == "completion_documented"][-1:]
    for event, (kind, file) in ((event, paper) for event in said for paper in held):
        version = event.fields().get("corrects", event.version)
        repairs = str(version) if claim.facts.completion_at(version) else None
        place = parse(Placement, {"completion": repairs, "kind": kind})
        await documents.attach(visit.service.pool, claim, place, file, visit.actor)
