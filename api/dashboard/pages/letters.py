"""Letters to the insured, to print."""

from datetime import UTC, datetime

from fastapi import Response

from api.dashboard.visits import Visiting, page_router
from api.inputs import ClaimInPath
from domain.claim import Claim
from domain.forms import FORMS
from domain.refusal import refuse
from domain.view import ClaimView, view_as_of

router = page_router()


def letters_for(claim: Claim, view: ClaimView) -> dict[str, str]:
    """By name, the titles of the letters that would be true today."""
    facts, form = claim.facts, FORMS[claim.facts.policy.form]
    statuses = {deadline.status for deadline in view.deadlines if deadline.at_stake != 0}
    true = {
        ("settlement", "Settlement explanation"): facts.estimate is not None and not facts.closure,
        ("reminder", "Deadline reminder"): "open" in statuses,
        ("lapse", "Lapse notice"): view.lapsed > 0,
        ("extension", "Extension request form"): form.extension_offer(facts)
        and not facts.closure
        and not form.granted_extension(facts),
    }
    return dict(letter for letter, applies in true.items() if applies)


@router.get("/claims/{claim_id}/letters/{name}")
async def letter_page(visit: Visiting, claim_id: ClaimInPath, name: str) -> Response:
    claim = await visit.service.log.claim(claim_id)
    view = view_as_of(claim, claim.today(datetime.now(UTC)), visit.service.rules)
    if name not in (letters := letters_for(claim, view)):
        raise refuse("", "this letter does not apply to the claim today", "not_found")
    form = FORMS[claim.facts.policy.form]
    return visit.page(
        f"letters/{name}.html",
        title=letters[name],
        view=view,
        line={each.name: each.amount for each in view.statement.summary},
        made=claim.ledger.made,
        waiting=claim.ledger.waiting,
        recovered=claim.ledger.recovered,
        extension_offer=form.extension_offer(claim.facts) if "extension" in letters else None,
        settings=visit.service.settings,
    )
