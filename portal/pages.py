"""Where the claim stands, the insured's letters, and the forms by which they answer."""

import asyncio
from importlib.resources import files
from typing import get_args

from fastapi import APIRouter, HTTPException, Response
from fastapi.responses import RedirectResponse

from api.downloads import download
from api.uploads import read_form
from domain.claim.asked import NOTICE_WINDOWS, may_undo_lapse
from domain.claim.letters import unissued
from domain.commands.open_work import invited, open_work, paid_apart
from domain.facts.letters import LetterOrder
from domain.facts.submissions import SUBMISSION_TITLES, SubmissionKind
from intake.attachments import Attachment
from letters.writing import write
from portal.guests import Guest, GuestRoute, Visiting
from portal.sending import MOST_NOTE_CHARACTERS, PAPERS, PAPERS_FOR, Sending
from store import documents
from store.mail import incoming, keeping, links, outgoing
from store.mail.outgoing import KeptLetter

router = APIRouter(prefix=links.PATH, route_class=GuestRoute)

MOST_SENT_BYTES = 64 * 1024 * 1024
MOST_SENDING_SECONDS = 900
_STYLE = files("portal").joinpath("style.css").read_text("utf-8")


@router.get("/style.css")
async def insureds_style() -> Response:
    return Response(_STYLE, 200, {"Cache-Control": "max-age=3600"}, "text/css")


@router.get("/{secret}")
async def insureds_page(guest: Visiting) -> Response:
    return await _home(guest, "sent" in guest.request.query_params, [])


@router.get("/{secret}/letters/{number}")
async def insureds_letter(guest: Visiting, number: str) -> Response:
    for each in await _letters(guest):
        if str(each.number) == number and each.document:
            return download(await documents.fetch(guest.records.pool, each.claim_id, each.document))
    raise HTTPException(404)


@router.get("/{secret}/extension-form")
async def insureds_extension_form(guest: Visiting) -> Response:
    if not guest.account.extension:
        raise HTTPException(404)
    guest.asks_for_work()
    stationery, letter = guest.records.stationery, unissued(LetterOrder("extension"), guest.now)
    pdf = await keeping.as_pdf(stationery, write(stationery, guest.now, letter))
    name = keeping.file_name(guest.now.claim.claim_id, letter)
    return download(Attachment(name, "application/pdf", pdf))


@router.get("/{secret}/send/{kind}")
async def insureds_form(guest: Visiting, kind: str) -> Response:
    sending = Sending(_kind(kind))
    return _form(guest, sending) if kind in invited(guest.now) else _see(guest.home)


@router.post("/{secret}/send/{kind}")
async def insured_sends(guest: Visiting, kind: str) -> Response:
    """It is taken even if the form is no longer on offer. An adjuster will judge it."""
    sending = Sending(_kind(kind))
    guest.asks_for_work()
    async with asyncio.timeout(MOST_SENDING_SECONDS):
        form = await read_form(guest.request, MOST_SENT_BYTES)
    if not (said := await sending.read(form, guest.now, _counts_as_the_form(guest))):
        return _form(guest, sending, 422)
    try:
        await incoming.receive(guest.records.pool, guest.now.claim, said, sending.papers)
    except incoming.TooMuch as why:
        sending.errors["limit"] = str(why)
        return _form(guest, sending, 429)
    if sending.left_out:
        return await _home(guest, True, sending.left_out)
    return _see(f"{guest.home}?sent")


async def _home(guest: Guest, just_sent: bool, left_out: list[str]) -> Response:
    pool, claim = guest.records.pool, guest.now.claim
    arriving = await incoming.on_their_way(pool, claim.claim_id)
    # Read after the inbox, so that one which is applied this very moment is not missed.
    logged = list((await guest.records.log.claim(claim.claim_id)).handling.submissions.values())
    standing = [each for each in logged if each.status != "closed"]
    sent = logged + [a for a in arriving if not any(map(a.is_same_as, standing))]
    return guest.page(
        "claim.html",
        received_on=sent[-1].received_on if sent and just_sent else None,
        left_out=left_out,
        sent=sent[::-1],
        titles=SUBMISSION_TITLES,
        may_undo_lapse=may_undo_lapse(guest.now, (s for s in sent if s.status == "waiting")),
        invited=invited(guest.now),
        counts_as_the_form=_counts_as_the_form(guest),
        needs_notice=_needs_notice(guest),
        letters=[claim.handling.letters[each.number] for each in (await _letters(guest))[::-1]],
    )


def _form(guest: Guest, sending: Sending, status: int = 200) -> Response:
    facts = guest.now.claim.facts
    work = open_work(facts)
    apart = [
        item
        for name in dict.fromkeys(w.structure for w in work)
        for item in paid_apart(facts, name)
    ]
    return guest.page(
        f"{sending.kind}.html",
        status,
        sending=sending,
        papers={kind: PAPERS[kind] for kind in PAPERS_FOR.get(sending.kind, ())},
        work=work,
        seen=guest.now.claim.version,
        has_told_of_repairs=bool(facts.completions),
        asks_code_upgrades=any(item.kind == "code_upgrade" and not item.denied for item in apart),
        apart=[item.description or item.kind.replace("_", " ") for item in apart],
        counts_as_the_form=_counts_as_the_form(guest),
        needs_notice=_needs_notice(guest),
        most_characters=MOST_NOTE_CHARACTERS,
    )


async def _letters(guest: Guest) -> list[KeptLetter]:
    claim = guest.now.claim
    standing = {each.number for each in claim.handling.letters.values() if not each.withdrawn}
    kept = await outgoing.of_claim(guest.records.pool, claim.claim_id)
    return [each for each in kept if each.number in standing and each.status != "withheld"]


def _needs_notice(guest: Guest) -> bool:
    return any(each.name in NOTICE_WINDOWS for each in guest.account.windows)


def _counts_as_the_form(guest: Guest) -> bool:
    return guest.records.stationery.page_counts_as_form and guest.account.extension is not None


def _kind(name: str) -> SubmissionKind:
    kinds: tuple[SubmissionKind, ...] = get_args(SubmissionKind)
    for kind in (each for each in kinds if each == name):
        return kind
    raise HTTPException(404)


def _see(path: str) -> Response:
    return RedirectResponse(path, 303)
