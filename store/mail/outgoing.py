"""Each letter's way out: by email, by print, or not at all."""

from datetime import datetime, timedelta
from typing import Literal

from pydantic import BaseModel

from domain.claim import Claim
from domain.claim.calculation import Calculation
from domain.claim.letters import why_not, why_withheld
from domain.commands.letters import WithdrawLetter
from domain.facts.letters import Letter, LetterKind
from domain.values.actors import MAILROOM, Actor
from domain.values.refusal import refuse
from domain.values.workings import listed
from intake.envelopes import Envelope
from letters.mail import Email
from store import documents
from store.carrier import inbox
from store.database import Connection, Database
from store.mail import links
from store.paging import Counting, Key, Page, Select, whole_number, with_totals
from store.read_models.scope import Scope, with_claims

SOURCE = "holdback:mailroom"

LetterStatus = Literal["to_email", "emailed", "to_print", "printed", "withheld"]
_ONE = "(claim_id, number) = ($1, $2)"
_WAITING = "status IN ('to_email', 'to_print')"
_OWN_WAITING = f"""
    SELECT number, status, EXISTS (
        SELECT FROM links WHERE (claim_id, letter) = ($1, number) AND revoked_at IS NOT NULL)
    FROM letters WHERE claim_id = $1 AND {_WAITING} ORDER BY number
"""


class KeptLetter(BaseModel):
    claim_id: str
    number: int
    """The version of its `letter_issued`."""
    kind: LetterKind
    document: int | None
    """The id of its PDF among the claim's documents. Null only if its wording failed."""
    status: LetterStatus
    addressee: str
    has_address: bool
    email: str | None
    automatic: bool
    issued_at: datetime
    left_at: datetime | None
    """When the mail server took it, or its print batch was made."""
    batch: int | None
    trouble: str | None
    """Why it was withheld, or not emailed."""


class LetterFilter(Scope, Counting):
    status: LetterStatus | None = None


_COLUMNS = ", ".join(KeptLetter.model_fields)


async def of_claim(db: Database, claim_id: str) -> list[KeptLetter]:
    query = f"SELECT {_COLUMNS} FROM letters WHERE claim_id = $1 ORDER BY number"
    return [KeptLetter(**row) for row in await db.fetch(query, claim_id)]


async def find(db: Database, claim_id: str, number: int) -> KeptLetter:
    if row := await db.fetchrow(f"SELECT {_COLUMNS} FROM letters WHERE {_ONE}", claim_id, number):
        return KeptLetter(**row)
    raise refuse("number", "the claim has no such letter", "not_found")


async def list_letters(db: Database, wanted: LetterFilter) -> Page[KeptLetter]:
    def select() -> Select:
        return wanted.narrow(Select(with_claims("letters"))).where("status = {}", wanted.status)

    keys: list[Key] = [("issued_at", datetime.fromisoformat), ("claim_id", str)]
    keys.append(("number", whole_number))
    page = await select().page(db, KeptLetter, keys, wanted, descending=True)
    return await with_totals(page, wanted, lambda: select().totals(db, wanted))


async def still_true(db: Database, now: Calculation) -> dict[int, LetterStatus]:
    """Withholds the claim's waiting letters that are no longer true, and returns the others."""
    claim, waiting = now.claim, dict[int, LetterStatus]()
    rows = await db.fetch(_OWN_WAITING, claim.claim_id) if claim.handling.letters else ()
    for number, status, revoked in rows:
        if not (letter := claim.handling.letters.get(number)):
            continue  # it was issued this very moment
        reason = why_withheld(letter, now, by_email=status == "to_email")
        if reason := reason or (revoked and "its link was revoked"):
            await _withhold(db, now, letter, f"It was not sent: {reason}.")
        else:
            waiting[number] = status
    return waiting


async def _withhold(db: Database, now: Calculation, letter: Letter, why: str) -> None:
    claim = now.claim
    if not letter.withdrawn:  # the log must not go on saying that the insured was told
        undo = WithdrawLetter(letter=letter.number, reason=why)
        envelope = Envelope.of(SOURCE, f"{claim.claim_id} {letter.number}", undo, claim.claim_id)
        await inbox.receive(db, [envelope], MAILROOM)
    await db.execute(
        "UPDATE letters SET status = 'withheld', trouble = $3, needs_attention = $4"
        f" WHERE {_ONE} AND {_WAITING}",
        *(claim.claim_id, letter.number, why, _is_missed(letter, now)),
    )


def _is_missed(letter: Letter, now: Calculation) -> bool:
    """Whether a person should hear that it did not go."""
    others = now.claim.handling.letters.values()
    replaced = any(each.kind == letter.kind and each.number > letter.number for each in others)
    needless = letter.is_automatic and why_not(letter.kind, now)
    return not (letter.withdrawn or replaced or needless)


async def as_email(db: Database, claim: Claim, number: int, portal_url: str | None) -> Email:
    row = await db.fetchrow(
        "SELECT *, EXISTS (SELECT FROM links WHERE (claim_id, letter) = ($1, $2)) AS has_link"
        f" FROM letters WHERE {_ONE} AND email IS NOT NULL AND document IS NOT NULL",
        *(claim.claim_id, number),
    )
    if row is None:
        raise refuse("number", "the claim has no such email", "not_found")
    file, to = (
        await documents.fetch(db, claim.claim_id, row["document"]),
        claim.handling.letters[number].to,
    )
    link = portal_url and links.url_of(portal_url, links.secret_for_email(file.content))
    return Email(
        id=str(row["message_id"]),
        written_at=row["issued_at"],
        to=row["email"],
        to_name=to.care_of or listed(to.names),
        reply_to=row["reply_to"],
        subject=f"{row['subject']} (claim {claim.claim_id})",
        text=f"This letter is also attached, as a PDF.\n\n{row['body']}",
        link=link if row["has_link"] else None,
        file_name=file.name,
        pdf=file.content,
        is_automatic=row["automatic"],
    )


async def has_waited(db: Database, claim_id: str, number: int, patience: timedelta) -> bool:
    query = f"SELECT waiting_since < now() - $3::interval FROM letters WHERE {_ONE}"
    return bool(await db.fetchval(query, claim_id, number, patience))


async def emailed(db: Database, claim_id: str, number: int) -> None:
    """Even if it was withheld while the server was taking it."""
    await db.execute(
        "UPDATE letters SET status = 'emailed', left_at = now(), trouble = NULL,"
        f" needs_attention = false WHERE {_ONE} AND left_at IS NULL",
        *(claim_id, number),
    )


async def print_instead(db: Database, claim_id: str, number: int, why: str) -> None:
    await db.execute(
        "UPDATE letters SET status = 'to_print', waiting_since = now(), needs_attention = true,"
        " trouble = 'It was not emailed to ' || email || ': ' || $3::text || CASE WHEN has_address"
        " THEN '. It goes on paper instead.' ELSE '. The claim has no postal address either.' END"
        f" WHERE {_ONE} AND status = 'to_email'",
        *(claim_id, number, why.rstrip(".")),
    )


async def resolve(db: Connection, now: Calculation, number: int, retry: bool, actor: Actor) -> None:
    """Takes it off the attention list. To retry is to email it after all."""
    claim_id, letter = now.claim.claim_id, now.claim.handling.letters[number]
    if retry and (reason := why_withheld(letter, now, by_email=True)):
        raise refuse("id", f"it cannot be emailed, as {reason}; send a new letter", "conflict")
    query = f"UPDATE letters SET needs_attention = false, handled_by = $3 WHERE {_ONE}"
    await db.execute(query, claim_id, number, actor.name)
    if not retry:
        return
    if not await db.fetchval(
        "UPDATE letters SET status = 'to_email', waiting_since = now(), trouble = NULL"
        f" WHERE {_ONE} AND status = 'to_print' AND email IS NOT NULL RETURNING true",
        *(claim_id, number),
    ):
        raise refuse("id", "it cannot be emailed now; send a new letter if need be", "conflict")
    await inbox.prompt(db, [claim_id])
