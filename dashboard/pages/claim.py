"""One claim."""

import uuid
from datetime import UTC, date, datetime
from typing import Any
from urllib.parse import quote, urlencode
from zoneinfo import ZoneInfo

from fastapi import Response

from api.inputs import ClaimInPath, read_query
from api.routes.claims import AsOf
from dashboard.audit import details_of, withdrawn_in
from dashboard.changes import worded
from dashboard.estimate_view import estimate_view, figures_of
from dashboard.forms.amending import EditForm
from dashboard.forms.commands import COMMAND_FORMS, grouped
from dashboard.forms.filled import Filled
from dashboard.forms.terms import TERMS, as_asked
from dashboard.mending import links_for
from dashboard.pages.documents import KINDS
from dashboard.submissions import reviews_of
from dashboard.tasks import writing
from dashboard.timeline import timeline_of
from dashboard.visits import Visit, Visiting, page_router
from domain.claim import Claim, rewind
from domain.claim.calculation import calculate
from domain.claim.changes import changes_by_version
from domain.claim.letters import letters_for, owes_denial
from domain.claim.view import ClaimView, view_of
from domain.commands import COMMAND_TYPES, available
from domain.commands.letters import LETTER_FOR
from domain.facts.letters import LetterKind
from domain.forms import sublimits_of
from domain.forms.windows import Need
from domain.values.actors import WRITERS, Actor
from domain.values.money import total
from store import documents
from store.carrier import handoffs
from store.mail import links, outgoing
from store.people import staff
from store.read_models import attention
from workflows.availability import Unavailable
from workflows.gateway import workflow_id

router = page_router()

RECENT_EVENTS = 50
_NOTES = ("note_added", "communication_received", "reply_sent")
ONLOOKER = Actor("", "viewer")


class Showing(AsOf):
    whole_trail: bool = False
    whole_estimate: bool = False


@router.get("/claims/{claim_id}")
async def claim_page(visit: Visiting, claim_id: ClaimInPath) -> Response:
    showing, pool = read_query(visit.request, Showing), visit.service.pool
    latest = await visit.service.log.claim(claim_id)
    today = latest.today(datetime.now(UTC))
    claim = rewind(latest, as_of := showing.as_of or today)
    view = view_of(calculation := calculate(claim, as_of, visit.service.rules))
    actor = visit.actor if as_of == today else ONLOOKER  # nothing is done from another day's page

    offered = available.for_claim(calculation, actor)
    sent = await handoffs.handed_over(pool, claim.ledger.payments)
    by_payment = {p.id: available.for_payment(claim, p.id, actor, today) for p in view.payments}
    events = claim.events if showing.whole_trail else claim.events[-RECENT_EVENTS:]
    lines, changes = claim.facts.estimate or (), changes_by_version(latest)
    writable = letters_for(calculation) if actor.role in WRITERS else {}
    to_write = [kind for kind in _letters_due(claim, view) if kind in writable]
    suggested = _suggested(view, offered, by_payment, to_write)
    terms = Filled.starting(TERMS, as_asked(claim.facts))
    kept = [
        k for k in await outgoing.of_claim(pool, claim_id) if k.number in claim.handling.letters
    ]
    return visit.page(
        "claim.html",
        view=view,
        claim=claim,
        today=today,
        owed=total(calculation.balance.owed.values()),
        sublimits=sublimits_of(claim.facts.policy).values(),
        replaced=[(i, view.replacements[i.id]) for i in lines if i.id in view.replacements],
        showing=showing,
        zone=ZoneInfo(claim.time_zone),
        forms=COMMAND_FORMS,
        offered=[name for name in COMMAND_FORMS if name in offered],
        suggested=suggested,
        menu=grouped({n for n in offered if f"do/{n}" not in (s.split("?")[0] for s in suggested)}),
        key=uuid.uuid4().hex,
        handlers=(await staff.read(pool)).handlers if offered else [],
        editing=lambda *paths: Filled(EditForm(paths).sections(claim), terms.typed),
        notes=[
            e for e in claim.events[::-1] if e.type in _NOTES and e.version not in claim.retracted
        ],
        estimate=estimate_view(claim, changes),
        figures_of=figures_of,
        kinds=KINDS,
        needs=_needs(view),
        doubts=[(each, list(links_for(each, claim, actor))) for each in view.doubts],
        sent=sent,
        attention=await attention.of_claim(pool, claim_id) if as_of == today else [],
        payment_offers=by_payment,
        timeline=timeline_of(view, list(claim.events)),
        documents=await documents.list_for(pool, claim_id),
        may_attach=actor.role in WRITERS,
        writable=writable,
        letters=kept[::-1],
        links=await links.of_claim(pool, latest),
        reviews=await reviews_of(visit, calculation, offered),
        withdrawn=withdrawn_in(claim.events),
        trail=[
            (
                e,
                details_of(e),
                worded(changes.get(e.version, ())),
                available.may_retract(latest, e.version, actor, today),
            )
            for e in events[::-1]
        ],
        workflow=await _workflow(visit, claim_id) if visit.leads else None,
    )


def _letters_due(claim: Claim, view: ClaimView) -> list[LetterKind]:
    undone = sorted((d for d in view.duties if not d.done_on), key=lambda duty: duty.due_on)
    kinds = [LETTER_FOR[duty.name] for duty in undone if duty.name in LETTER_FOR]
    return ["denial", *kinds] if owes_denial(claim) else kinds


def _suggested(
    view: ClaimView, offered: list[str], by_payment: dict[str, list[str]], letters: list[LetterKind]
) -> dict[str, str]:
    """By its path under the claim, the label of each step that the claim is waiting for."""
    undone = (d.name for d in view.duties if not d.done_on and d.name not in LETTER_FOR)
    causes = (view.stage, *undone, *(task.kind for task in view.tasks))
    wanted = {n: "" for cause in causes for n in offered if COMMAND_TYPES[n].suggested_for == cause}
    for need in _needs(view, repaired=False):
        wanted.setdefault(need.command, f"?{urlencode({'subject': need.subject or ''})}")
    for_payments = {
        name: f"?payment={payment}"
        for payment, names in by_payment.items()
        for name in names
        if COMMAND_TYPES[name].suggested_for
    }
    on_claim = {name: query for name, query in wanted.items() if name in offered}

    def forms(queries: dict[str, str]) -> list[tuple[str, str]]:
        return [(f"do/{name}{query}", COMMAND_FORMS[name].title) for name, query in queries.items()]

    to_write = [(f"letters/{kind}", writing(kind)) for kind in dict.fromkeys(letters)]
    return dict([*forms(for_payments), *to_write[:1], *forms(on_claim)][:3])


def _needs(view: ClaimView, repaired: bool | None = None) -> list[Need]:
    releases = (each for each in view.statement.releases if repaired in (None, each.repaired))
    distinct = {(need.act, need.subject): need for each in releases for need in each.needs}
    return sorted(distinct.values(), key=lambda need: need.due_on or date.max)


async def _workflow(visit: Visit, claim_id: str) -> dict[str, Any]:
    settings = visit.service.settings
    namespace = quote(settings.temporal_namespace, safe="")
    path = f"/namespaces/{namespace}/workflows/{workflow_id(claim_id)}"
    link = settings.temporal_ui_url and settings.temporal_ui_url.rstrip("/") + path
    try:
        state = await visit.service.gateway.workflow_state(claim_id)
    except Unavailable:
        return {"reachable": False, "state": None, "link": link}
    history = link and state and f"{link}/{state.run_id}/history"
    return {"reachable": True, "state": state, "link": history}
