"""Carrying out an extension order: one ordinary command for each window, through the inbox."""

import hashlib
from datetime import date

from pydantic import BaseModel

from domain.actors import Actor
from domain.orders import ExtensionOrder
from domain.windows import DeadlineStatus
from intake.envelopes import Envelope
from store import inbox
from store.database import Connection, Database
from store.paging import Select

SOURCE = "holdback:extension-order"
MOST_LISTED = 200
CHUNK = 2_000


class Extended(BaseModel):
    claim_id: str
    subject: str | None
    status: DeadlineStatus
    due_on: date
    until: date


class Reach(BaseModel):
    claims: int
    windows: int
    lapsed_windows: int
    """Of those windows, how many had closed and so open again."""
    sample: list[Extended]


def _reached(order: ExtensionOrder) -> Select:
    """Its windows that are not met, less those that this same order has reached before."""
    name = hashlib.sha256(order.model_dump_json().encode()).hexdigest()[:16]
    event_id = f"'{name} ' || claim_id || ' ' || subject"
    select = Select(
        f"(SELECT *, {event_id} AS event_id FROM deadlines) d JOIN claims USING (claim_id)"
    )
    return (
        select.where(
            "party = 'insured' AND name = {} AND status IN ('open', 'lapsed')", order.deadline
        )
        .where("NOT EXISTS (SELECT FROM inbox WHERE source = {} AND id = event_id)", SOURCE)
        .where("due_on < {}", order.until)
        .where("state = {}", order.state)
        .where("form = {}", order.form)
        .where("occurred_on >= {}", order.loss_from)
        .where("occurred_on <= {}", order.loss_to)
    )


async def preview(db: Database, order: ExtensionOrder) -> Reach:
    select = _reached(order)
    (counts,) = await db.fetch(
        "SELECT count(DISTINCT claim_id) AS claims, count(*) AS windows,"
        f" count(*) FILTER (WHERE status = 'lapsed') AS lapsed_windows {select.clause}",
        *select.values,
    )
    rows = await db.fetch(
        f"SELECT claim_id, nullif(subject, '') AS subject, status, due_on {select.clause}"
        f" ORDER BY due_on, claim_id LIMIT {MOST_LISTED}",
        *select.values,
    )
    sample = [Extended(**row, until=order.command_for(None, row["due_on"]).until) for row in rows]
    return Reach(**counts, sample=sample)


async def carry_out(db: Connection, order: ExtensionOrder, actor: Actor) -> Reach:
    reach, select = await preview(db, order), _reached(order)
    query = f"SELECT event_id, claim_id, nullif(subject, ''), due_on {select.clause}"
    cursor = await db.cursor(query, *select.values)
    while rows := await cursor.fetch(CHUNK):
        envelopes = [
            Envelope.of(SOURCE, event_id, order.command_for(subject, due_on), claim_id)
            for event_id, claim_id, subject, due_on in rows
        ]
        await inbox.receive(db, envelopes, actor)
    return reach
