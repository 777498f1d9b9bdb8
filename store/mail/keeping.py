"""Making the file of each letter that a decision issues, and storing it with that decision."""

import asyncio
from dataclasses import dataclass
from datetime import date

from domain.claim import Claim
from domain.claim.account import last_day_of_link
from domain.claim.calculation import Calculation
from domain.claim.decisions import LetterIssued
from domain.claim.events import Event
from domain.decide import Outcome
from domain.facts.letters import Letter
from domain.values.refusal import refuse
from intake.attachments import Attachment
from letters.markup import one_line
from letters.stationery import Stationery, WordingError
from letters.writing import Link, Written, write
from store import documents
from store.database import Connection, Database
from store.mail import links
from store.people import people


@dataclass(frozen=True, slots=True)
class Made:
    claim: Claim
    event: Event
    secret: str
    last_day: date
    reply_to: str | None
    written: Written | None = None
    pdf: bytes = b""
    fault: str | None = None


async def signers_email(db: Database, letter: Letter) -> str | None:
    signer = await people.find_by(db, "name", letter.signed_by) if letter.signed_by else None
    return signer.email if signer and not signer.removed_at else None


async def as_pdf(stationery: Stationery, written: Written, is_draft: bool = False) -> bytes:
    from letters.typesetting import typeset  # most processes never need Typst

    return await asyncio.to_thread(typeset, stationery, written, is_draft)


def file_name(claim_id: str, letter: Letter) -> str:
    return f"{letter.title} {claim_id} {letter.issued_on}.pdf"


async def make(db: Database, stationery: Stationery, outcome: Outcome) -> list[Made]:
    issued = (each for each in outcome.events if isinstance(each.data, LetterIssued))
    return [await _make(db, stationery, outcome.calculation, each) for each in issued]


async def _make(db: Database, stationery: Stationery, now: Calculation, event: Event) -> Made:
    letter, secret = now.claim.handling.letters[event.version], links.new_secret()
    last_day, url = last_day_of_link(now, stationery.link_days), stationery.portal_url
    link = Link(links.url_of(url, secret), last_day) if url else None
    about = now.claim, event, secret, last_day, await signers_email(db, letter)
    try:
        written = write(stationery, now, letter, link, about[-1])
        return Made(*about, written, await as_pdf(stationery, written))
    except WordingError as error:
        if letter.is_automatic:  # a payment or a timer must not fail for its letter
            return Made(*about, fault=one_line(f"It was not sent. Its wording failed: {error}"))
        raise refuse("", f"the letter's wording failed: {error}", "conflict") from None


async def keep(db: Connection, made: Made, sends_mail: bool) -> None:
    claim, written, by = made.claim, made.written, made.event.actor
    letter, document = claim.handling.letters[made.event.version], None
    email = letter.to.email if sends_mail and not letter.order.on_paper else None
    if written:
        file = Attachment(file_name(claim.claim_id, letter), "application/pdf", made.pdf)
        document = (await documents.keep(db, claim, "correspondence", file, by)).id
    if written and written.link:
        for secret in [made.secret, *[links.secret_for_email(made.pdf)] * bool(email)]:
            await links.add(db, secret, claim, made.last_day, by, letter.number)
    row = {
        "claim_id": claim.claim_id,
        "number": letter.number,
        "kind": letter.kind,
        "document": document,
        "status": "withheld" if made.fault else "to_email" if email else "to_print",
        "addressee": str(letter.to),
        "has_address": letter.to.address is not None,
        "email": email,
        "reply_to": made.reply_to,
        "subject": written.subject if written else letter.title,
        "body": written.plain_text if written else "",
        "automatic": letter.is_automatic,
        "issued_at": made.event.recorded_at,
        "trouble": made.fault,
        "needs_attention": made.fault is not None,
    }
    await db.execute(
        "UPDATE letters SET needs_attention = false"
        " WHERE claim_id = $1 AND kind = $2 AND status = 'withheld' AND needs_attention",
        *(claim.claim_id, letter.kind),
    )
    places = ", ".join(f"${place}" for place in range(1, len(row) + 1))
    await db.execute(f"INSERT INTO letters ({', '.join(row)}) VALUES ({places})", *row.values())
