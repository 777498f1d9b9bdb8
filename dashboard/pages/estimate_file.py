"""Uploading an estimate or a supplement."""

from fastapi import Response
from starlette.datastructures import FormData

from api.access import require_role
from api.importing import MOST_UPLOAD_BYTES, estimate_for
from api.inputs import ClaimInPath
from api.uploads import uploaded
from dashboard.command_page import CommandPage
from dashboard.estimate_lines import changes, matched
from dashboard.forms import estimate_upload as upload
from dashboard.forms.estimate import rows_of
from dashboard.forms.files import Named, keep, kept
from dashboard.forms.filled import Filled
from dashboard.visits import Visit, Visiting, page_router
from domain.claim import Claim
from domain.values.actors import WRITERS
from domain.values.refusal import Refusal, refuse
from intake.estimates import Reading
from intake.estimates.coverages import UnknownCoverages
from intake.estimates.guessing import STATED
from intake.estimates.reading import NO_DEPRECIATION
from store.database import Database

router = page_router("/claims/{claim_id}/estimate-file")

_ANSWERS = ("asked", "is_ours", "unlisted", "depreciation", "named_", "means_")
_CHOICES = ("hidden_rows", "lines_only")


@router.get("")
async def estimate_upload_page(visit: Visiting, claim_id: ClaimInPath) -> Response:
    require_role(visit.actor, WRITERS)
    claim, ticket = (
        await visit.service.log.claim(claim_id),
        visit.request.query_params.get("ticket"),
    )
    name = (await kept(visit.service.pool, ticket, Named))[2].name if ticket else ""
    filled = Filled(upload.sections(claim, name), ticket=ticket or "")
    return visit.page("estimate_file.html", claim_id=claim_id, filled=filled, faults=())


@router.post("")
async def review_estimate(visit: Visiting, claim_id: ClaimInPath) -> Response:
    form = await visit.posted(MOST_UPLOAD_BYTES)
    require_role(visit.actor, WRITERS)
    claim, name = await visit.service.log.claim(claim_id), ""
    try:
        form = await _holding_its_files(visit.service.pool, form)
        data, mapping, file = await kept(visit.service.pool, str(form["ticket"]), Named)
        name = file.name
        if claim.facts.estimate and form.get("way") not in upload.WAYS:
            raise refuse("way", "the claim has an estimate; choose one")
        options, adapter = upload.options_in(form), upload.mapping_in(form, mapping)
        reading = await estimate_for(claim, data, options, adapter)
    except Refusal as refusal:
        return _refused(visit, claim, form, name, refusal)
    asked, answered = upload.questions(claim, reading, form)
    if answered:
        return await _in_its_form(visit, claim, reading, form)
    filled = Filled.posted([asked, *upload.sections(claim, name, upload.names_in(form))], form)
    for each in (each for each in asked.fields if "asked" in form and not form.get(each.name)):
        filled.errors[each.name].append("Answer this to go on.")
    return visit.page(
        "estimate_file.html", claim_id=claim_id, filled=filled, faults=(), asked=reading
    )


async def _holding_its_files(db: Database, form: FormData) -> FormData:
    """With a ticket for them, so that an answer needs no second upload."""
    (name, data), (_, mapping) = await uploaded(form), await uploaded(form, "mapping")
    ticket, given = str(form.get("ticket", "")), form.multi_items()
    if name or not ticket:  # what was answered about one file says nothing of another
        stale = (*_ANSWERS, *_CHOICES) if ticket else _ANSWERS
        given = [(key, value) for key, value in given if not key.startswith(stale)]
        if not data:
            raise refuse("file", "choose a file that is not empty")
        ticket = await keep(db, data, mapping, Named(name=name))
    elif mapping:
        data, _, file = await kept(db, ticket, Named)
        ticket = await keep(db, data, mapping, file)
    return FormData(
        [*((key, value) for key, value in given if key != "ticket"), ("ticket", ticket)]
    )


def _refused(visit: Visit, claim: Claim, form: FormData, name: str, refusal: Refusal) -> Response:
    """A fault that a field can mend stands beside that field."""
    names = upload.names_in(form)
    unknown = refusal.names if isinstance(refusal, UnknownCoverages) else ()
    names = list(dict.fromkeys([*names, *unknown]))[: upload.MOST_NAMES]
    filled = Filled.posted(upload.sections(claim, name, names), form)
    filled.ticket = filled.ticket if name else ""
    for place, each in enumerate(names):
        filled.typed[f"named_{place}"] = [each]
        if each in unknown:
            filled.errors[f"means_{place}"].append("This name is not known.")
    fields = {each.name for each in filled.sections[0].fields}
    filled.show(Refusal(fault for fault in refusal.faults if fault.field in fields))
    faults = [] if unknown else [fault for fault in refusal.faults if fault.field not in fields]
    return visit.page(
        "estimate_file.html", 422, claim_id=claim.claim_id, filled=filled, faults=faults
    )


async def _in_its_form(visit: Visit, claim: Claim, reading: Reading, form: FormData) -> Response:
    """The file only fills in the command's own form, so every guess can be changed."""
    adding = bool(claim.facts.estimate) and form.get("way") == "add"
    name, read = "add_to_estimate" if adding else "record_estimate", reading.command.items
    stated = {id_ for id_, why in reading.guesses.items() if why == STATED}
    items, number_notes = zip(*matched(claim, read, adding, stated), strict=True)
    page, before = await CommandPage.of(visit, claim.claim_id, name, {}), claim.facts.estimate or ()
    page.claim = claim  # the one that the lines were matched with
    rows, numbers = rows_of(items, claim.facts.policy), {item.id for item in (*before, *read)}
    for each in (each for each in rows if each["id"] not in numbers):
        each["id"] = None  # it is numbered on sending, in case a colleague adds a line meanwhile
    by_hand = reading.no_depreciation and form.get("depreciation") != upload.IN_FULL
    rows = [each | {"actual_cash_value": None} for each in rows] if by_hand else rows
    data = page.form.starting_data(claim, {}) | {"items": rows}
    filled = Filled.starting(page.sections(claim), data)
    filled.ticket = str(form["ticket"])
    for row, (item, note) in enumerate(zip(read, number_notes, strict=True)):
        filled.notes[f"items[{row}].description"] = note
        if item.kind == items[row].kind != "building" and (
            why := reading.guesses[item.id]
        ).startswith("the "):
            filled.notes[f"items[{row}].kind"] = f"From {why}"
    changed = changes(before, (*before, *items) if adding else items) if before else None
    reading.notes = [note for note in reading.notes if note != NO_DEPRECIATION or not by_hand]
    if by_hand:
        return page.show(filled, reading=reading, changes=changed, by_hand=True)
    return await page.show_previewed(filled, reading=reading, changes=changed, by_hand=False)
