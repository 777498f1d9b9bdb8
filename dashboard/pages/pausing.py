"""Pausing every payment, and resuming."""

from fastapi import Response

from api.access import require_role
from api.problems import STATUS
from api.routes.controls import Pausing, Resuming, resume
from dashboard.forms.fields import Field, Section
from dashboard.forms.filled import Filled
from dashboard.forms.previewing import key_of
from dashboard.visits import Visit, Visiting, page_router, see
from domain.values.actors import RECONCILERS, SUPERVISORS
from domain.values.parsing import parse
from domain.values.refusal import Refusal
from store.carrier import pause, register

router = page_router("/pause")

_REASON = Field("reason", "Reason", "long", "It is kept with your name.")
_NOTHING_LOST = Field(
    "nothing_lost",
    "Nothing was lost",
    "check",
    "Only if you are sure that no payment left after the backup was made.",
)


@router.get("")
async def pause_page(visit: Visiting) -> Response:
    return await _page(visit, Filled(_sections(visit)))


@router.post("")
async def pause_or_resume(visit: Visiting) -> Response:
    """The form says which, so that a second click cannot undo the first."""
    form = await visit.posted()
    resuming = form.get("act") == "resume"
    require_role(visit.actor, SUPERVISORS if resuming else RECONCILERS)
    filled = Filled.posted(_sections(visit), form)
    try:
        if resuming:
            await resume(visit.service, parse(Resuming, filled.data()), visit.actor, key_of(form))
        else:
            reason = parse(Pausing, {"reason": filled.data().get("reason")}).reason
            await pause.pause(visit.service.pool, reason, visit.actor)
    except Refusal as refusal:
        filled.show(refusal)
        return await _page(visit, filled, STATUS[refusal.ground])
    return see("/pause")


def _sections(visit: Visit) -> list[Section]:
    return [Section("", [_REASON, *([_NOTHING_LOST] if visit.pause.needs_reconciling else [])])]


async def _page(visit: Visit, filled: Filled, status: int = 200) -> Response:
    pool = visit.service.pool
    return visit.page(
        "pause.html",
        status,
        filled=filled,
        may_act=visit.actor.role in (SUPERVISORS if visit.pause.paused else RECONCILERS),
        may_reconcile=visit.actor.role in RECONCILERS,
        ready=await register.ready(pool, visit.service.rules),
        in_doubt=await register.in_doubt(pool),
    )
