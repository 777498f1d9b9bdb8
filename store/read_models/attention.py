"""The needs-attention list: refused events, and payments and letters that went wrong."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel

from domain.values.refusal import refuse
from store.database import Database
from store.paging import Counting, Key, Page, Select, with_totals
from store.read_models.scope import Scope, with_claims


class AttentionItem(BaseModel):
    id: str
    kind: Literal["intake", "payment", "letter"]
    claim_id: str | None
    about: str
    """The event's source and id, the payment's id, or the letter's number."""
    reason: str
    since: datetime
    can_retry: bool
    stops_payments: bool
    """It says that money is out which the log does not count, so nothing leaves its claim."""


class AttentionFilter(Scope, Counting):
    pass


async def list_items(db: Database, wanted: AttentionFilter) -> Page[AttentionItem]:
    def select() -> Select:
        return wanted.narrow(Select(with_claims("attention")))

    keys: list[Key] = [("since", datetime.fromisoformat), ("id", str)]
    page = await select().page(db, AttentionItem, keys, wanted)
    return await with_totals(page, wanted, lambda: select().totals(db, wanted))


async def of_claim(db: Database, claim_id: str) -> list[AttentionItem]:
    """The first that are no task of the claim's own, as a failed payment is."""
    rows = await db.fetch(
        "SELECT * FROM attention WHERE claim_id = $1 AND (kind != 'payment' OR NOT EXISTS ("
        " SELECT FROM payments WHERE payments.id = about AND (status = 'failed' OR return_reported)"
        ")) ORDER BY since, id LIMIT 5",
        claim_id,
    )
    return [AttentionItem(**row) for row in rows]


async def find(db: Database, item_id: str) -> AttentionItem:
    query = "SELECT * FROM attention WHERE id = $1"
    if item_id.isprintable() and (row := await db.fetchrow(query, item_id)):
        return AttentionItem(**row)
    raise refuse("id", "there is no such item, or it no longer needs attention", "not_found")


async def count(db: Database) -> int:
    return int(await db.fetchval("SELECT count(*) FROM attention"))
