"""Making a link to the insured's page, and ending a claim's links."""

from fastapi import Response

from api.access import require_role
from api.inputs import ClaimInPath
from api.routes.letters import make_link, revoke_links
from dashboard.visits import Visiting, page_router
from domain.values.actors import WRITERS

router = page_router("/claims/{claim_id}/links")


@router.post("")
async def change_links(visit: Visiting, claim_id: ClaimInPath) -> Response:
    form = await visit.posted()
    require_role(visit.actor, WRITERS)
    if "revoke" in form:
        await revoke_links(visit.service, visit.actor, claim_id)
        said = "No link opens this claim now. The next letter will carry a new one."
        return visit.tell(said, f"/claims/{claim_id}")
    link = await make_link(visit.request, visit.service, visit.actor, claim_id)
    return visit.page("link.html", claim_id=claim_id, link=link)


@router.get("")
async def back_to_the_claim(visit: Visiting, claim_id: ClaimInPath) -> Response:
    """A new link is shown once, so reloading its page makes no other."""
    return visit.tell("A link is shown only once.", f"/claims/{claim_id}")
