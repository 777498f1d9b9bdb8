"""The payment register: the numbered batches that finance exports."""

from datetime import datetime

from pydantic import BaseModel

from domain.house_rules import HouseRules
from domain.values.actors import Actor
from domain.values.money import Total
from domain.values.refusal import refuse
from store.carrier import handoffs, pause
from store.carrier.handoffs import NOT_HANDED_OVER
from store.database import Connection, Database
from store.paging import Key, Page, Paging, Select, whole_number
from store.read_models import stops
from store.read_models.tallies import Tally

MOST_IN_A_BATCH = 10_000
MOST_IN_DOUBT = 100

UNCONFIRMED = "NOT confirmed AND status = 'released'"
_BATCHES = f"""batches, LATERAL (
    SELECT count(*) AS payments, coalesce(sum((instruction ->> 'amount')::numeric), 0) AS amount,
           count(*) FILTER (WHERE {UNCONFIRMED}) AS unconfirmed,
           count(*) FILTER (WHERE {UNCONFIRMED} AND set_aside AND offered_to = '{{}}') AS set_aside
    FROM handoffs JOIN payments ON id = payment_id WHERE batch = number
) totals"""


class Batch(BaseModel):
    number: int
    exported_by: str
    exported_at: datetime
    payments: int
    amount: Total
    unconfirmed: int
    set_aside: int = 0
    """Of those, how many were marked "Do not pay". `all_issued` leaves them unpaid."""


class Export(BaseModel):
    batch: Batch | None
    """Null when there was nothing to pay."""


async def export(db: Connection, rules: HouseRules, actor: Actor, new: bool = False) -> Export:
    """A batch again while it has something to pay, or else the next. With `new`, the next first."""
    await db.execute("LOCK TABLE batches IN SHARE ROW EXCLUSIVE MODE")
    await pause.require_running(db)
    again = await to_pay_again(db, rules)
    if not new and (number := await _unfinished_latest(db, rules) or min(again, default=None)):
        return Export(batch=await find(db, number))
    number = await last_number(db) + 1
    await db.execute(
        "INSERT INTO batches (number, exported_by) VALUES ($1, $2)", number, actor.name
    )
    if await handoffs.hand_to_register(db, rules, number, MOST_IN_A_BATCH):
        batch = await find(db, number)
        await db.execute("UPDATE batches SET total = $2 WHERE number = $1", number, batch.amount)
        return Export(batch=batch)
    await db.execute("DELETE FROM batches WHERE number = $1", number)
    return Export(batch=await find(db, min(again)) if again else None)


async def last_number(db: Database) -> int:
    """Reconciling may know of batches that a restored database has lost."""
    number: int = await db.fetchval(
        "SELECT greatest((SELECT max(number) FROM batches),"
        " (SELECT max(last_batch) FROM payment_controls), 0)"
    )
    return number


async def to_pay_again(db: Database, rules: HouseRules) -> list[int]:
    """Batches with a payment that was marked "Do not pay", and is now free to go."""
    rows = await db.fetch(
        "SELECT DISTINCT batch FROM handoffs JOIN payments ON id = payment_id"
        f" WHERE set_aside AND NOT confirmed AND {stops.may_leave(rules)}"
    )
    return [row["batch"] for row in rows]


async def _unfinished_latest(db: Database, rules: HouseRules) -> int | None:
    number: int | None = await db.fetchval(
        "SELECT batch FROM handoffs JOIN payments ON id = payment_id"
        " WHERE batch = (SELECT max(number) FROM batches)"
        f" AND {UNCONFIRMED} AND {stops.stop(rules)} IS NULL LIMIT 1"
    )
    return number


async def find(db: Database, number: int) -> Batch:
    row = await db.fetchrow(f"SELECT * FROM {_BATCHES} WHERE number = $1", number)
    if row is None:
        raise refuse("batch", f"there is no batch {number}", "not_found")
    return Batch(**row)


async def list_batches(db: Database, paging: Paging) -> Page[Batch]:
    keys: list[Key] = [("number", whole_number)]
    return await Select(_BATCHES).page(db, Batch, keys, paging, descending=True)


async def exported(db: Database) -> Tally:
    """How many batches there are, and their amount."""
    own = "SELECT sum((instruction ->> 'amount')::numeric) FROM handoffs WHERE batch = number"
    query = f"SELECT count(*), coalesce(sum(coalesce(total, ({own}))), 0.00) FROM batches"
    (row,) = await db.fetch(query)
    return Tally(*row)


async def ready(db: Database, rules: HouseRules) -> Tally:
    """The payments that would leave next, were nothing paused."""
    (row,) = await db.fetch(
        "SELECT count(*), coalesce(sum(amount), 0) FROM payments"
        f" WHERE to_send AND {NOT_HANDED_OVER} AND {stops.stop(rules)} IS NULL"
    )
    return Tally(*row)


async def in_doubt(db: Database) -> list[tuple[str, str, Total, list[str]]]:
    """The first payments yet to leave a claim with a doubt: id, claim, amount and its kinds."""
    rows = await db.fetch(
        "SELECT id, claim_id, amount,"
        f" ARRAY(SELECT task FROM unnest(tasks) task WHERE task = ANY({stops.DOUBTS}))"
        " FROM payments JOIN claims USING (claim_id) WHERE (to_send OR status = 'held')"
        f" AND {NOT_HANDED_OVER} AND cardinality(tasks) > 0 AND tasks && {stops.DOUBTS}"
        f" ORDER BY id LIMIT {MOST_IN_DOUBT}"
    )
    return [(id_, claim_id, amount, kinds) for id_, claim_id, amount, kinds in rows]
