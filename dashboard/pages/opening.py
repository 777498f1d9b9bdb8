"""Opening a claim."""

import hashlib
from itertools import count

from fastapi import Response
from starlette.datastructures import FormData

from api.access import require_role
from api.problems import STATUS
from dashboard.forms import opening
from dashboard.forms.fields import Section, with_staff
from dashboard.forms.filled import Filled
from dashboard.forms.previewing import key_of
from dashboard.known_policies import claims_on, for_another, whose
from dashboard.visits import Visit, Visiting, page_router
from domain.claim import Claim
from domain.commands import ClaimFile
from domain.payments.references import reference_key
from domain.values.actors import WRITERS
from domain.values.refusal import Refusal
from store.people import staff
from store.read_models import lists
from workflows.availability import Unavailable

router = page_router("/open")


@router.get("")
async def opening_page(visit: Visiting) -> Response:
    require_role(visit.actor, WRITERS)
    own = (await staff.read(visit.service.pool)).spelling(visit.actor.name)
    data = {"loss": {"reported_on": visit.today}, "policy": {"structures": [{"id": "house"}]}}
    owner = {"owner": own} if visit.actor.role == "adjuster" else {}
    return _page(visit, Filled.starting(await _sections(visit), data | owner))


@router.get("/known")
async def policy_is_known(visit: Visiting, number: str = "") -> Response:
    require_role(visit.actor, WRITERS)
    return Response(status_code=200 if await claims_on(visit.service, number) else 204)


@router.post("")
async def open_from_page(visit: Visiting) -> Response:
    form = await visit.posted()
    require_role(visit.actor, WRITERS)
    filled, service = Filled.posted(await _sections(visit), form), visit.service
    source = await _source(visit, form)
    if "more" in form:
        filled.add_rows(str(form["more"]))
        return _page(visit, filled, source=source)
    number = str(form.get("policy.number", ""))
    renumbered = source and reference_key(source.facts.policy.number) != reference_key(number)
    if "look_up" in form or renumbered:
        return await _filled_in(visit, filled, number, was_filled=source is not None)
    try:
        file = await _numbered(visit, filled, form)
        if source:
            opening.require_own_details(file.policy, source.facts.policy)
        other = await for_another(service, file.claim_id, file.policy)
        if other and form.get("checked") != other.claim_id:
            ours = f"This one would be for {file.policy.insured}. If both are right, open it again."
            filled.errors["policy.number"].append(f"{whose(other)} {ours}")
            for path in opening.left_behind(file.policy, source.facts.policy) if source else ():
                filled.errors[path].append("This was filled in too. Clear it, unless it is right.")
            return _page(visit, filled, 409, source, checked=other.claim_id)
        view = await service.gateway.submit(file.claim_id, file, visit.actor, key_of(form))
    except Refusal as refusal:
        filled.show(refusal)
        return _page(visit, filled, STATUS[refusal.ground], source)
    except Unavailable:
        filled.keep_for_retry(form)
        return _page(visit, filled, 503, source)
    owned = f", and assigned to {view.owner}" if view.owner else ""
    return visit.tell(f"Claim {file.claim_id} is open{owned}.", f"/claims/{file.claim_id}")


async def _sections(visit: Visit) -> list[Section]:
    return with_staff(opening.SECTIONS, (await staff.read(visit.service.pool)).handlers)


def _page(
    visit: Visit, filled: Filled, status: int = 200, source: Claim | None = None, checked: str = ""
) -> Response:
    filled.lifted = opening.LIFTED
    return visit.page("open.html", status, filled=filled, source=source, checked=checked)


async def _source(visit: Visit, form: FormData) -> Claim | None:
    """The claim that the policy's fields were filled in from."""
    claim_id = "".join(filter(str.isprintable, str(form.get("source", ""))))
    return await visit.service.log.claim(claim_id) if claim_id else None


async def _filled_in(visit: Visit, filled: Filled, number: str, was_filled: bool) -> Response:
    for source in await claims_on(visit.service, number):
        opening.with_policy(filled, source.facts)
        return _page(visit, filled, source=source)
    filled.notes["policy.number"] = "No earlier claim is on this policy."
    if was_filled:
        opening.with_policy(filled, None)
        filled.notes["policy.number"] += " The other policy's details were cleared."
    return _page(visit, filled)


async def _numbered(visit: Visit, filled: Filled, form: FormData) -> ClaimFile:
    """A made number follows from the form's key, so a second click gets the same one.

    It is not serial: after a restore, a sequence would give a lost claim's payment ids again.
    """
    data, service, tries = filled.data(), visit.service, count()
    file = opening.claim_file(data, data.get("claim_id", "new"), data.get("owner"))
    while "claim_id" not in data:
        digest = hashlib.sha256(f"{key_of(form)} {next(tries)}".encode()).digest()
        number = f"{file.loss.reported_on.year}-{int.from_bytes(digest) % 10**7:07}"
        file = file.model_copy(update={"claim_id": number})
        taken = await lists.existing(service.pool, [number])
        if not taken or await service.gateway.has_applied(number, file, key_of(form)):
            break
    return file
