"""The dashboard's sessions, one-time links and invitations. Like tokens, they are stored hashed."""

import secrets
from dataclasses import dataclass
from datetime import timedelta
from typing import Literal

from domain.values.actors import Actor
from store.database import Database
from store.people.people import Person
from store.people.tokens import Token, digest

Kind = Literal["session", "link", "invitation"]
LIFETIMES: dict[Kind, timedelta] = {
    "session": timedelta(hours=12),
    "link": timedelta(hours=12),
    "invitation": timedelta(days=3),
}
_VALID = """
    SELECT token_id, person_id, coalesce(t.name, p.name), coalesce(t.role, p.role),
           password IS NOT NULL
    FROM {} s LEFT JOIN tokens t ON t.id = token_id LEFT JOIN people p ON p.id = person_id
    WHERE s.hash = $1 AND kind = $2 AND expires_at > now()
    AND revoked_at IS NULL AND removed_at IS NULL
"""


@dataclass(frozen=True, slots=True)
class Holder:
    """A token or a person. The role is today's, not that of the day they signed in."""

    token_id: int | None
    person_id: int | None
    actor: Actor
    has_password: bool


async def start(db: Database, of: Token | Person | Holder, kind: Kind = "session") -> str:
    ids = (of.token_id, of.person_id) if isinstance(of, Holder) else (of.id, None)
    secret = secrets.token_urlsafe(32)
    await db.execute("DELETE FROM sign_ins WHERE expires_at < now()")
    await db.execute(
        "INSERT INTO sign_ins (hash, kind, expires_at, token_id, person_id)"
        " VALUES ($1, $2, now() + $3, $4, $5)",
        *(digest(secret), kind, LIFETIMES[kind], *(ids[::-1] if isinstance(of, Person) else ids)),
    )
    return secret


async def find(db: Database, secret: str, kind: Kind = "session") -> Holder | None:
    return await _holder(db, _VALID.format("sign_ins"), secret, kind)


async def use_up(db: Database, secret: str, kind: Kind) -> Holder | None:
    used = "WITH used AS (DELETE FROM sign_ins WHERE hash = $1 AND kind = $2 RETURNING *)"
    return await _holder(db, used + _VALID.format("used"), secret, kind)


async def end_all(db: Database, person_id: int) -> None:
    await db.execute("DELETE FROM sign_ins WHERE person_id = $1", person_id)


async def _holder(db: Database, query: str, secret: str, kind: Kind) -> Holder | None:
    for token_id, person_id, name, role, password in await db.fetch(query, digest(secret), kind):
        return Holder(token_id, person_id, Actor(name, role), password)
    return None
