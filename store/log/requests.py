"""Idempotency keys, and the bodies of requests too large to pass through Temporal."""

import hashlib
import uuid
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from datetime import date
from typing import Self, TypeVar

from pydantic import BaseModel

from domain.values.refusal import refuse
from intake.quoting import quoted, unquoted
from store.database import Connection, Database, Pool

M = TypeVar("M", bound=BaseModel)


@dataclass(frozen=True, slots=True)
class Request:
    key: str
    fingerprint: str
    """A hash of what was asked, and of what."""

    @classmethod
    def of(cls, key: str | None, target: str, body: str) -> Self:
        """Without the caller's key, one of ours still makes our own retries safe."""
        fingerprint = hashlib.sha256(f"{target} {body}".encode()).hexdigest()
        return cls(f"given:{key}" if key else f"made:{uuid.uuid4()}", fingerprint)

    @property
    def may_be_repeated(self) -> bool:
        return self.key.startswith("given:")

    @property
    def spellings(self) -> list[str]:
        """`k` and `"k"` are one key. It is stored as it was sent, as every release has done."""
        kind, _, given = self.key.partition(":")
        return [f"{kind}:{(bare := unquoted(given))}", f"{kind}:{quoted(bare)}", self.key]


class Answer(BaseModel):
    """Enough to calculate a command's view again."""

    version: int
    as_of: date


async def first_answer(db: Database, request: Request, shape: type[M]) -> M | None:
    query = "SELECT fingerprint, answer FROM requests WHERE key IN ($1, $2, $3) ORDER BY key != $3"
    row = await db.fetchrow(query, *request.spellings)
    if row is None:
        return None
    if row["fingerprint"] != request.fingerprint:
        message = "this key was used for a different request; give each request its own"
        raise refuse("Idempotency-Key", message, "conflict")
    return shape.model_validate_json(row["answer"])


async def remember(db: Connection, request: Request, answer: BaseModel) -> None:
    query = "INSERT INTO requests (key, fingerprint, answer) VALUES ($1, $2, $3)"
    await db.execute(query, request.key, request.fingerprint, answer.model_dump_json())


async def once(
    pool: Pool, request: Request, shape: type[M], work: Callable[[Connection], Awaitable[M]]
) -> M:
    """Does `work` in one transaction with its key. A repeat gets the first answer instead."""
    async with pool.transaction() as db:
        if not request.may_be_repeated:
            return await work(db)
        lock = "SELECT pg_advisory_xact_lock(hashtextextended($1, 0))"
        await db.execute(lock, request.spellings[0])
        if (answer := await first_answer(db, request, shape)) is None:
            await remember(db, request, answer := await work(db))
        return answer


async def store_parcel(db: Database, name: str, body: str) -> None:
    await db.execute(
        "INSERT INTO parcels (name, body) VALUES ($1, $2)"
        " ON CONFLICT (name) DO UPDATE SET stored_at = now()",
        name,
        body,
    )
    await db.execute("DELETE FROM parcels WHERE stored_at < now() - interval '1 day'")


async def fetch_parcel(db: Database, name: str) -> str:
    body: str | None = await db.fetchval("SELECT body FROM parcels WHERE name = $1", name)
    if body is None:
        raise refuse("", "this waited more than a day; send it again", "conflict")
    return body
