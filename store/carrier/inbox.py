"""The inbox: events from outside, kept until their claim's workflow has applied them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal
from uuid import uuid4

from pydantic import BaseModel

from domain.commands.outcomes import Contradiction
from domain.values.actors import SYSTEM, Actor
from domain.values.refusal import Refusal, refuse
from intake.envelopes import Envelope
from store.database import Connection, Database
from store.read_models import lists

LEASE = timedelta(seconds=20)
"""A dispatcher that dies holds its claims up for this long. Correctness does not rest on it."""
PARKED_FOR = timedelta(seconds=5)
PROMPT = "holdback:prompt"


class Fate(BaseModel):
    source: str
    id: str
    claim_id: str | None
    status: Literal["waiting", "applied", "refused", "dismissed"]
    reason: str | None
    version: int | None
    """The claim's version just after the event was applied."""
    received_at: datetime


@dataclass(frozen=True, slots=True)
class Waiting:
    number: int
    opens: bool
    body: str
    actor: Actor
    received_at: datetime


_FATE = ", ".join(Fate.model_fields)


async def receive(
    db: Database, envelopes: Sequence[Envelope], actor: Actor
) -> set[tuple[str, str]]:
    """Stores them in order, and returns the source and id of those that were not duplicates."""
    rows = await db.fetch(
        """
        INSERT INTO inbox (source, id, claim_id, opens, body, reason, disputes,
                           readable, status, actor, role)
        SELECT source, id, claim_id, opens, body, reason, disputes, reason IS NULL,
               CASE WHEN reason IS NULL THEN 'waiting' ELSE 'refused' END, $8, $9
        FROM unnest($1::text[], $2::text[], $3::text[], $4::bool[], $5::text[], $6::text[],
                    $7::bool[])
             WITH ORDINALITY AS given (source, id, claim_id, opens, body, reason, disputes, place)
        ORDER BY place
        ON CONFLICT (source, id) DO NOTHING RETURNING source, id
        """,
        *([envelope[column] for envelope in envelopes] for column in range(len(Envelope._fields))),
        actor.name,
        actor.role,
    )
    return {(row["source"], row["id"]) for row in rows}


async def prompt(db: Database, claim_ids: Iterable[str]) -> None:
    """Has each claim's workflow look again, because something outside its log has changed."""
    if prompts := [Envelope(PROMPT, str(uuid4()), id_, False, "null") for id_ in claim_ids]:
        await receive(db, prompts, SYSTEM)


async def is_prompted(db: Database, claim_id: str) -> bool:
    query = "SELECT FROM inbox WHERE claim_id = $1 AND status = 'waiting' AND source = $2"
    return bool(await db.fetchval(f"SELECT EXISTS ({query})", claim_id, PROMPT))


async def fates(db: Database, keys: Sequence[tuple[str, str]]) -> list[Fate]:
    rows = await db.fetch(
        f"SELECT {_FATE} FROM unnest($1::text[], $2::text[])"
        " WITH ORDINALITY AS asked (source, id, n) JOIN inbox USING (source, id) ORDER BY n",
        [source for source, _ in keys],
        [id_ for _, id_ in keys],
    )
    return [Fate(**row) for row in rows]


async def lease_claims(db: Database, most: int) -> list[str]:
    """Claims with events that can be applied. A command that came before its claim is parked."""
    rows = await db.fetch(
        """
        WITH due AS (
            SELECT claim_id FROM inbox WHERE status = 'waiting' AND available_at <= now()
            ORDER BY available_at, number LIMIT $1 FOR UPDATE SKIP LOCKED
        ), theirs AS (
            SELECT number, claim_id, opens FROM inbox
            WHERE status = 'waiting' AND claim_id = ANY(ARRAY(SELECT claim_id FROM due))
            FOR UPDATE SKIP LOCKED
        ), judged AS (
            SELECT number, bool_or(opens) OVER (PARTITION BY claim_id)
                OR EXISTS (SELECT FROM claims WHERE claim_id = theirs.claim_id) AS ready
            FROM theirs
        )
        UPDATE inbox SET parked = NOT ready,
            available_at = now() + CASE WHEN ready THEN $2::interval ELSE $3::interval END
        FROM judged WHERE inbox.number = judged.number RETURNING claim_id, ready
        """,
        most,
        LEASE,
        PARKED_FOR,
    )
    return list(dict.fromkeys(row["claim_id"] for row in rows if row["ready"]))


async def offer_again(db: Database, claim_id: str, after: timedelta = timedelta(0)) -> None:
    query = "UPDATE inbox SET available_at = now() + $2 WHERE claim_id = $1 AND status = 'waiting'"
    await db.execute(query, claim_id, after)


async def waiting_for(db: Database, claim_id: str, most: int, opened: bool) -> list[Waiting]:
    """In the order received, except that an unopened claim's opening goes first."""
    rows = await db.fetch(
        "SELECT number, opens, body, actor, role, received_at FROM inbox"
        " WHERE claim_id = $1 AND status = 'waiting'"
        " ORDER BY (opens AND NOT $3) DESC, number LIMIT $2",
        claim_id,
        most,
        opened,
    )
    return [
        Waiting(n, opens, body, Actor(name, role), at) for n, opens, body, name, role, at in rows
    ]


async def settle(db: Database, results: dict[int, int | Refusal]) -> None:
    """By the event's number: the version that it led to, or why it was refused."""
    await db.executemany(
        "UPDATE inbox SET status = $2, version = $3, reason = $4, disputes = disputes OR $5"
        " WHERE number = $1 AND status = 'waiting'",
        [
            (number, "applied", result, None, False)
            if isinstance(result, int)
            else (number, "refused", None, str(result), isinstance(result, Contradiction))
            for number, result in results.items()
        ],
    )


async def expire(db: Database, patience: timedelta) -> None:
    await db.execute(
        "UPDATE inbox SET status = 'refused', reason = 'claim_id: the claim never arrived; "
        "open it and retry this, or dismiss it' WHERE status = 'waiting' AND parked"
        " AND waiting_since < now() - $1::interval"
        " AND NOT EXISTS (SELECT FROM claims WHERE claim_id = inbox.claim_id)",
        patience,
    )


async def resolve(db: Connection, number: int, retry: bool, actor: Actor) -> None:
    """A retried event keeps its sender, so that retrying lends it no authority."""
    row = await db.fetchrow(
        "SELECT * FROM inbox WHERE number = $1 AND status = 'refused' FOR UPDATE", number
    )
    if row is None:
        raise refuse("id", "this no longer needs attention", "not_found")
    if retry and not row["readable"]:
        advice = "deal with what it says, and dismiss it; a mended event needs a new id"
        raise refuse("id", f"it has nothing that can be retried; {advice}", "conflict")
    if row["disputes"]:  # it has been stopping the claim's payments
        await prompt(db, await lists.existing(db, [row["claim_id"]]))
    change = "status = 'dismissed'"
    if retry:
        change = "status = 'waiting', reason = NULL, waiting_since = now(), available_at = now()"
    await db.execute(
        f"UPDATE inbox SET {change}, handled_by = $2 WHERE number = $1", number, actor.name
    )
