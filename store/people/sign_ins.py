"""The dashboard's sessions and one-time links. Like tokens, they are stored hashed."""

import secrets
from datetime import timedelta
from typing import Literal

from store.database import Database
from store.people.tokens import COLUMNS, Token, digest

LIFETIME = timedelta(hours=12)

Kind = Literal["session", "link"]

_VALID = "sign_ins.hash = $1 AND kind = $2 AND expires_at > now() AND revoked_at IS NULL"


async def start(db: Database, token: Token, kind: Kind = "session") -> str:
    secret = secrets.token_urlsafe(32)
    await db.execute("DELETE FROM sign_ins WHERE expires_at < now()")
    await db.execute(
        "INSERT INTO sign_ins (hash, kind, token_id, expires_at) VALUES ($1, $2, $3, now() + $4)",
        digest(secret),
        kind,
        token.id,
        LIFETIME,
    )
    return secret


async def find_session(db: Database, secret: str) -> Token | None:
    query = f"SELECT {COLUMNS} FROM sign_ins JOIN tokens ON id = token_id WHERE {_VALID}"
    row = await db.fetchrow(query, digest(secret), "session")
    return Token(*row) if row else None


async def use_up(db: Database, secret: str, kind: Kind) -> Token | None:
    query = (
        f"DELETE FROM sign_ins USING tokens WHERE id = token_id AND {_VALID} RETURNING {COLUMNS}"
    )
    row = await db.fetchrow(query, digest(secret), kind)
    return Token(*row) if row else None
