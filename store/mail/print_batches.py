"""The letters that go on paper, gathered into numbered batches."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime

from pydantic import BaseModel

from domain.claim.calculation import calculate_at
from domain.house_rules import HouseRules
from domain.values.actors import Actor
from domain.values.refusal import refuse
from intake.attachments import Attachment
from store.carrier import pause
from store.database import Connection, Database
from store.log.projecting import read_claim
from store.mail import outgoing
from store.paging import Key, Page, Paging, Select, whole_number

MOST_IN_A_BATCH = 250
_BINDER = ThreadPoolExecutor(1, "binder")


class PrintBatch(BaseModel):
    number: int
    letters: int
    made_by: str
    made_at: datetime


class Printing(BaseModel):
    batch: PrintBatch | None
    """Null when no letter waited."""


async def make(db: Connection, rules: HouseRules, actor: Actor) -> Printing:
    """Of those that have waited longest, and are still true."""
    await db.execute("LOCK TABLE print_batches IN SHARE ROW EXCLUSIVE MODE")
    if (await pause.state(db)).restored:
        message = "the database was restored, and its figures may be wrong until payments resume"
        raise refuse("", message, "conflict")
    waiting = await db.fetch(
        "SELECT claim_id, number FROM letters WHERE status = 'to_print'"
        " ORDER BY issued_at, claim_id, number LIMIT $1 FOR UPDATE",
        MOST_IN_A_BATCH,
    )
    true: list[tuple[str, int]] = []
    for claim_id in dict.fromkeys(row["claim_id"] for row in waiting):
        claim = await read_claim(db, claim_id)
        now = calculate_at(claim, datetime.now(UTC), rules)
        true += [(claim_id, number) for number in await outgoing.still_true(db, now)]
    if not (chosen := set(true) & {tuple(row) for row in waiting}):
        return Printing(batch=None)
    query = "INSERT INTO print_batches (letters, made_by) VALUES ($1, $2) RETURNING *"
    batch = PrintBatch(**(await db.fetch(query, len(chosen), actor.name))[0])
    await db.executemany(
        "UPDATE letters SET status = 'printed', left_at = now(), batch = $3"
        " WHERE (claim_id, number) = ($1, $2)",
        [(*each, batch.number) for each in chosen],
    )
    return Printing(batch=batch)


async def list_batches(db: Database, paging: Paging) -> Page[PrintBatch]:
    keys: list[Key] = [("number", whole_number)]
    return await Select("print_batches").page(db, PrintBatch, keys, paging, descending=True)


async def waiting(db: Database) -> tuple[int, int, datetime | None]:
    """How many there are, how many of them have no address, and when the oldest was issued."""
    (row,) = await db.fetch(
        "SELECT count(*), count(*) FILTER (WHERE NOT has_address), min(issued_at) FROM letters"
        " WHERE status = 'to_print'"
    )
    return row[0], row[1], row[2]


async def as_pdf(db: Database, number: int, two_sided: bool) -> Attachment:
    """Without any letter that was withdrawn since. Those with no address come first."""
    from letters.binding import bound  # most processes never need PDFium

    rows = await db.fetch(
        "SELECT content FROM letters l JOIN documents ON id = document WHERE batch = $1"
        " AND NOT EXISTS (SELECT FROM events WHERE claim_id = l.claim_id"
        "  AND type = 'letter_withdrawn' AND (data -> 'letter')::integer = l.number)"
        " ORDER BY has_address, l.claim_id, number",
        number,
    )
    if not rows:
        raise refuse("number", f"there is nothing to print in batch {number}", "not_found")
    files = [row["content"] for row in rows]
    pdf = await asyncio.get_running_loop().run_in_executor(_BINDER, bound, files, two_sided)
    return Attachment(f"letters-{number}.pdf", "application/pdf", pdf)
