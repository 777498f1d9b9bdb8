"""Idempotency keys, and the bodies of requests too large to pass through Temporal."""

from dataclasses import dataclass
from datetime import date

from domain.claim import Claim
from domain.refusal import refuse
from store.database import Database


@dataclass(frozen=True, slots=True)
class Request:
    key: str
    fingerprint: str
    """A hash of what was asked, of which claim."""


@dataclass(frozen=True, slots=True)
class Answer:
    """Enough to calculate a request's view again."""

    version: int
    as_of: date


async def first_answer(db: Database, request: Request) -> Answer | None:
    query = "SELECT fingerprint, version, as_of FROM requests WHERE key = $1"
    row = await db.fetchrow(query, request.key)
    if row is None:
        return None
    if row["fingerprint"] != request.fingerprint:
        message = "this key was used for a different request; give each request its own"
        raise refuse("Idempotency-Key", message, "conflict")
    return Answer(row["version"], row["as_of"])


async def remember(db: Database, request: Request, claim: Claim, as_of: date) -> None:
    await db.execute(
        "INSERT INTO requests (key, fingerprint, claim_id, version, as_of)"
        " VALUES ($1, $2, $3, $4, $5)",
        request.key,
        request.fingerprint,
        claim.claim_id,
        claim.version,
        as_of,
    )


async def store_parcel(db: Database, request: Request, body: str) -> None:
    await db.execute(
        "INSERT INTO parcels (fingerprint, body) VALUES ($1, $2)"
        " ON CONFLICT (fingerprint) DO UPDATE SET stored_at = now()",
        request.fingerprint,
        body,
    )
    await db.execute("DELETE FROM parcels WHERE stored_at < now() - interval '1 day'")


async def fetch_parcel(db: Database, request: Request) -> str:
    query = "SELECT body FROM parcels WHERE fingerprint = $1"
    body: str | None = await db.fetchval(query, request.fingerprint)
    if body is None:
        raise refuse("", "the request waited more than a day; send it again", "conflict")
    return body
