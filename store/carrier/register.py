"""The payment register: numbered batches that finance exports and confirms back."""

from datetime import datetime

from pydantic import BaseModel

from domain.commands.payments import ConfirmPayment
from domain.values.actors import Actor
from domain.values.money import Total, dollars
from domain.values.refusal import Fault, Refusal, refuse
from intake.confirmations import Confirmation
from intake.envelopes import Envelope
from store.carrier import handoffs, inbox
from store.carrier.handoffs import Instruction
from store.database import Connection, Database
from store.paging import Key, Page, Paging, Select, whole_number
from store.read_models.tallies import Tally

MOST_IN_A_BATCH = 10_000

_BATCHES = """batches, LATERAL (
    SELECT count(*) AS payments, coalesce(sum((instruction ->> 'amount')::numeric), 0) AS amount,
           count(*) FILTER (WHERE NOT confirmed AND status = 'released') AS unconfirmed
    FROM handoffs JOIN payments ON id = payment_id WHERE batch = number
) totals"""


class Batch(BaseModel):
    number: int
    exported_by: str
    exported_at: datetime
    payments: int
    amount: Total
    unconfirmed: int


class Export(BaseModel):
    batch: Batch | None
    """Null when there was nothing to pay."""


async def export(db: Connection, actor: Actor, new: bool = False) -> Export:
    """The latest batch again while finance has not confirmed it, or else the next."""
    await db.execute("LOCK TABLE batches IN SHARE ROW EXCLUSIVE MODE")
    latest = await db.fetchval("SELECT coalesce(max(number), 0) FROM batches")
    if latest and not new and (last := await find(db, latest)).unconfirmed:
        return Export(batch=last)
    number = latest + 1
    await db.execute(
        "INSERT INTO batches (number, exported_by) VALUES ($1, $2)", number, actor.name
    )
    if await handoffs.hand_to_register(db, number, MOST_IN_A_BATCH):
        return Export(batch=await find(db, number))
    await db.execute("DELETE FROM batches WHERE number = $1", number)
    return Export(batch=None)


async def find(db: Database, number: int) -> Batch:
    row = await db.fetchrow(f"SELECT * FROM {_BATCHES} WHERE number = $1", number)
    if row is None:
        raise refuse("batch", f"there is no batch {number}", "not_found")
    return Batch(**row)


async def list_batches(db: Database, paging: Paging) -> Page[Batch]:
    keys: list[Key] = [("number", whole_number)]
    return await Select(_BATCHES).page(db, Batch, keys, paging, descending=True)


async def instructions(db: Database, number: int) -> list[Instruction]:
    await find(db, number)
    rows = await db.fetch(
        "SELECT instruction FROM handoffs WHERE batch = $1 ORDER BY payment_id", number
    )
    return [Instruction.model_validate(row["instruction"]) for row in rows]


async def confirm(
    db: Connection, number: int, confirmations: list[Confirmation] | None, actor: Actor
) -> Batch:
    """With no list, every payment not yet confirmed was issued. The claims follow by the inbox."""
    sent = {each.payment_id: each for each in await instructions(db, number)}
    if confirmations is None:
        rows = await db.fetch(
            "SELECT id FROM handoffs JOIN payments ON id = payment_id"
            " WHERE batch = $1 AND NOT confirmed AND status = 'released'",
            number,
        )
        confirmations = [Confirmation(payment_id=row["id"], status="issued") for row in rows]
    if faults := [fault for each in confirmations if (fault := _mismatch(each, sent, number))]:
        raise Refusal(faults)

    envelopes = []
    for each in confirmations:
        word = ConfirmPayment(
            payment=each.payment_id,
            status=each.status,
            reference=each.reference,
            reason=each.reason,
        )
        id_ = f"{each.payment_id} {each.status} {each.reference or ''}".strip()
        envelopes.append(
            Envelope.of("holdback:register", id_, word, sent[each.payment_id].claim_id)
        )
    await inbox.receive(db, envelopes, actor)
    ids = [each.payment_id for each in confirmations]
    await db.execute("UPDATE handoffs SET confirmed = true WHERE payment_id = ANY($1)", ids)
    return await find(db, number)


def _mismatch(said: Confirmation, sent: dict[str, Instruction], number: int) -> Fault | None:
    if said.payment_id not in sent:
        return Fault("payment_id", f"{said.payment_id!r} is not in batch {number}")
    if said.amount not in (None, amount := sent[said.payment_id].amount):
        return Fault("amount", f"{said.payment_id} was exported for {dollars(amount)}")
    return None


async def ready(db: Database) -> Tally:
    """The payments that the next batch would take."""
    (row,) = await db.fetch(
        "SELECT count(*), coalesce(sum(amount), 0) FROM payments"
        " WHERE to_send AND NOT EXISTS (SELECT FROM handoffs WHERE payment_id = id)"
    )
    return Tally(*row)


async def outcomes(db: Database, number: int) -> dict[str, tuple[str, str, str]]:
    """Status, reference and reason, for the batch's payments that must not be paid now."""
    rows = await db.fetch(
        "SELECT id, status, reference, reason FROM handoffs JOIN payments ON id = payment_id"
        " WHERE batch = $1 AND NOT to_send",
        number,
    )
    held = ("", "", "Do not pay: on hold, or accepted already")
    return {
        id_: held if status == "released" else (status, reference or "", reason or "")
        for id_, status, reference, reason in rows
    }
