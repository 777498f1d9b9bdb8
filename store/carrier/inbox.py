"""The inbox: events from outside, kept with what became of each."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from hashlib import sha256
from typing import Literal
from uuid import uuid4

from pydantic import BaseModel

from domain.values.actors import SYSTEM, Actor
from domain.values.refusal import refuse
from intake.envelopes import Envelope
from store.database import Connection, Database
from store.read_models import lists

PROMPT = "holdback:prompt"
MOST_CHARACTERS = 300

Key = tuple[str, str]
"""An event's source and id."""


class Fate(BaseModel):
    source: str
    id: str
    claim_id: str | None
    status: Literal["waiting", "applied", "refused", "dismissed"]
    reason: str | None
    version: int | None
    """The claim's version just after the event was applied."""
    received_at: datetime


_FATE = ", ".join(Fate.model_fields)


async def receive(db: Database, envelopes: Sequence[Envelope], actor: Actor) -> dict[Key, datetime]:
    """Stores them in order. Returns those that were not duplicates, and when they were received."""
    stored = {_as_stored(each[:2]): each[:2] for each in envelopes}
    given = [(*_as_stored(each[:2]), *each[2:]) for each in envelopes]
    rows = await db.fetch(
        """
        INSERT INTO inbox (source, id, claim_id, opens, body, reason, disputes,
                           readable, status, actor, role, for_new_claim)
        SELECT source, id, claim_id, opens, body, reason, disputes, reason IS NULL,
               CASE WHEN reason IS NULL THEN 'waiting' ELSE 'refused' END, $8, $9,
               (SELECT true FROM claims WHERE claim_id = given.claim_id) IS NULL
        FROM unnest($1::text[], $2::text[], $3::text[], $4::bool[], $5::text[], $6::text[],
                    $7::bool[])
             WITH ORDINALITY AS given (source, id, claim_id, opens, body, reason, disputes, place)
        ORDER BY place
        ON CONFLICT (source, id) DO NOTHING RETURNING source, id, received_at
        """,
        *([row[column] for row in given] for column in range(len(Envelope._fields))),
        actor.name,
        actor.role,
    )
    return {stored[source, id_]: received_at for source, id_, received_at in rows}


def _as_stored(key: Key) -> Key:
    """An index has no room for a long source or id, so a hash stands for its end."""
    return _shortened(key[0]), _shortened(key[1])


def _shortened(text: str) -> str:
    if len(text) <= MOST_CHARACTERS:
        return text
    return f"{text[:200]}... {sha256(text.encode()).hexdigest()}"


async def prompt(db: Database, claim_ids: Iterable[str]) -> None:
    """Has each claim's workflow look again, because something outside its log has changed."""
    if prompts := [Envelope(PROMPT, str(uuid4()), id_, False, "null") for id_ in claim_ids]:
        await receive(db, prompts, SYSTEM)


async def is_prompted(db: Database, claim_id: str) -> bool:
    query = "SELECT FROM inbox WHERE claim_id = $1 AND status = 'waiting' AND source = $2"
    return bool(await db.fetchval(f"SELECT EXISTS ({query})", claim_id, PROMPT))


async def fates(db: Database, keys: Sequence[Key]) -> dict[Key, Fate]:
    if not (asked := {_as_stored(key): key for key in keys}):
        return {}
    rows = await db.fetch(
        f"SELECT {_FATE} FROM unnest($1::text[], $2::text[]) AS asked (source, id)"
        " JOIN inbox USING (source, id)",
        *zip(*asked, strict=True),
    )
    found = ((asked[row["source"], row["id"]], dict(row)) for row in rows)
    return {key: Fate(**row | {"source": key[0], "id": key[1]}) for key, row in found}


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
