"""Access tokens. Only their hashes are stored."""

import hashlib
import secrets
from dataclasses import dataclass
from datetime import datetime

from domain.values.actors import PAYMENT_SYSTEM, SYSTEM, WHAT_IF, Actor, Role
from domain.values.refusal import refuse
from domain.values.staff import name_key
from store.database import Database

MOST_NAME_CHARACTERS = 100


@dataclass(frozen=True, slots=True)
class Token:
    id: int
    name: str
    role: Role
    created_at: datetime
    revoked_at: datetime | None

    @property
    def actor(self) -> Actor:
        return Actor(self.name, self.role)


COLUMNS = "id, name, role, created_at, revoked_at"


def digest(secret: str) -> bytes:
    """A secret is 256 random bits, so a slow password hash would add nothing."""
    return hashlib.sha256(secret.encode(errors="replace")).digest()


def check_name(name: str) -> str:
    name = name.strip()
    if not 0 < len(name) <= MOST_NAME_CHARACTERS or not name.isprintable():
        raise refuse("name", f"give 1 to {MOST_NAME_CHARACTERS} printable characters")
    if name.casefold() in (SYSTEM.name, WHAT_IF.name, PAYMENT_SYSTEM.name):
        raise refuse("name", f"{name!r} names the service itself; choose another")
    return name


async def create(db: Database, name: str, role: Role) -> str:
    """Tokens that share a name are one person's, which lets a token be rotated."""
    name, removed = check_name(name), "name_key = $1 AND removed_at IS NOT NULL"
    if await db.fetchval(f"SELECT EXISTS (SELECT FROM people WHERE {removed})", name_key(name)):
        raise refuse("name", f"{name!r} was removed; restore them first, or use another name")
    secret = f"hb_{secrets.token_urlsafe(32)}"
    query = "INSERT INTO tokens (name, role, hash) VALUES ($1, $2, $3)"
    await db.execute(query, name, role, digest(secret))
    return secret


async def find(db: Database, secret: str) -> Token | None:
    query = f"SELECT {COLUMNS} FROM tokens WHERE hash = $1 AND revoked_at IS NULL"
    row = await db.fetchrow(query, digest(secret))
    return Token(*row) if row else None


async def list_all(db: Database) -> list[Token]:
    return [Token(*row) for row in await db.fetch(f"SELECT {COLUMNS} FROM tokens ORDER BY id")]


async def revoke(db: Database, name: str, token_id: int | None = None) -> int:
    """Revokes the name's tokens, or just one of them. Returns how many."""
    rows = await db.fetch(
        "UPDATE tokens SET revoked_at = now()"
        " WHERE revoked_at IS NULL AND name = $1 AND id = coalesce($2::bigint, id) RETURNING id",
        name,
        token_id,
    )
    return len(rows)


async def standing(db: Database, name: str, role: Role) -> Token:
    """The name's token of that role, made if there is none. Its secret is never shown."""
    query = f"SELECT {COLUMNS} FROM tokens WHERE name = $1 AND role = $2 AND revoked_at IS NULL"
    if not await db.fetchrow(query, name, role):
        await create(db, name, role)
    return Token(*(await db.fetch(query, name, role))[-1])
