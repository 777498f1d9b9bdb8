"""The links that open the insured's page. Like tokens, they are stored hashed."""

import hashlib
import re
import secrets
from dataclasses import dataclass
from datetime import date, datetime

from pydantic import BaseModel

from domain.claim import Claim
from domain.claim.account import household_of
from domain.claim.parties import parties_of
from domain.values.actors import Actor
from domain.values.days import days_after, start_of
from store.database import Database
from store.people.tokens import digest

PATH = "/my"
_ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789"  # none that a reader could take for another
_GROUPS, _GROUP = 7, 4  # 138 bits
_SECRET = re.compile("-".join([f"[{_ALPHABET}]{{{_GROUP}}}"] * _GROUPS))
_IN_FORCE = "revoked_at IS NULL AND expires_at > now()"
_GRANT = f"""claim_id, letter, household, {_IN_FORCE}, (SELECT email FROM letters
    WHERE (claim_id, number) = (links.claim_id, letter) AND status = 'emailed')"""


class Links(BaseModel):
    open: int
    """A letter that is emailed has two: one in the file, and one in the email."""
    last_used_at: datetime | None
    last_revoked_at: datetime | None


@dataclass(frozen=True, slots=True)
class Grant:
    claim_id: str
    letter: int | None
    household: list[str]
    in_force: bool
    emailed_to: str | None

    def opens(self, claim: Claim) -> bool:
        letter = claim.handling.letters.get(self.letter or 0)
        same_people = not household_of(claim.facts).isdisjoint(self.household)
        emails = {(each.email or "").casefold() for each in parties_of(claim.facts)}
        misdirected = self.emailed_to and self.emailed_to.casefold() not in emails
        return self.in_force and same_people and not (misdirected or (letter and letter.withdrawn))


def new_secret() -> str:
    return _spelled(secrets.token_bytes(32))


def secret_for_email(pdf: bytes) -> str:
    """From the letter's file, which has a link anyway. So no secret waits for the mail server."""
    return _spelled(hashlib.sha512(pdf).digest())


def url_of(portal_url: str, secret: str) -> str:
    return f"{portal_url.rstrip('/')}{PATH}/{secret}"


def _spelled(random: bytes) -> str:
    number, base = int.from_bytes(random), len(_ALPHABET)
    letters = "".join(_ALPHABET[number // base**n % base] for n in range(_GROUPS * _GROUP))
    return "-".join(letters[n : n + _GROUP] for n in range(0, len(letters), _GROUP))


async def add(
    db: Database, secret: str, claim: Claim, last_day: date, by: Actor, letter: int | None = None
) -> datetime:
    """Returns when it expires."""
    expires_at = start_of(days_after(last_day, 1), claim.time_zone)
    await db.execute(
        "INSERT INTO links (hash, claim_id, letter, household, made_by, expires_at)"
        " VALUES ($1, $2, $3, $4, $5, $6)",
        *(digest(secret), claim.claim_id, letter, sorted(household_of(claim.facts))),
        *(by.name, expires_at),
    )
    return expires_at


def as_meant(typed: str) -> str:
    """From a letter, in capitals, or from an email with the full stop that followed it."""
    return (typed.lower() if typed.isupper() else typed).rstrip(".,;)> ")


async def use(db: Database, secret: str) -> Grant | None:
    if not _SECRET.fullmatch(secret):
        return None
    row = await db.fetchrow(
        f"UPDATE links SET used_at = CASE WHEN {_IN_FORCE} THEN now() ELSE used_at END"
        f" WHERE hash = $1 RETURNING {_GRANT}",
        digest(secret),
    )
    return Grant(*row) if row else None


async def revoke(db: Database, claim_id: str, by: Actor) -> None:
    """All of them, since each opens the letters that hold the others."""
    query = "UPDATE links SET revoked_at = now(), revoked_by = $2 WHERE claim_id = $1"
    await db.execute(f"{query} AND {_IN_FORCE}", claim_id, by.name)


async def of_claim(db: Database, claim: Claim) -> Links:
    rows = await db.fetch(
        f"SELECT {_GRANT}, used_at, revoked_at FROM links WHERE claim_id = $1",
        claim.claim_id,
    )
    return Links(
        open=sum(Grant(*row[:5]).opens(claim) for row in rows),
        last_used_at=max(filter(None, (row["used_at"] for row in rows)), default=None),
        last_revoked_at=max(filter(None, (row["revoked_at"] for row in rows)), default=None),
    )
