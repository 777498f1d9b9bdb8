"""Stopping every payment from leaving, while commands go on. A restored database starts so."""

from datetime import date, datetime
from typing import Literal

from pydantic import BaseModel

from domain.house_rules import HouseRules
from domain.values.actors import Actor
from domain.values.refusal import refuse
from store.carrier import inbox
from store.database import Connection, Database
from store.read_models.pending import to_post

RESTORED = "This database was restored or moved, and may lack payments that have been made."
_RESUMING = 7_401_010

# The last payment that left before the backup, or the first whose outcome it lacks. Twelve hours
# behind UTC, so that the day is early enough wherever the payment system is.
_LIST_FROM = """
    SELECT (least(max(handed_at), min(handed_at) FILTER (WHERE status = 'released'))
        AT TIME ZONE 'UTC' - interval '12 hours')::date
    FROM handoffs JOIN payments ON id = payment_id WHERE way IN ('register', 'url')
"""


class Pause(BaseModel):
    paused: bool = False
    reason: str | None = None
    paused_by: str | None = None
    paused_at: datetime | None = None
    restored: bool = False
    """The database is not the one in which payments last ran."""
    needs_reconciling: bool = False
    """No list has yet shown a payment that it lacked."""
    list_from: date | None = None
    """The day by which that list must begin. Null if it must have every payment."""


async def state(db: Database) -> Pause:
    if (row := await db.fetchrow("SELECT * FROM pause")) is None:
        return Pause()
    return Pause(
        paused=True,
        reason=RESTORED if row["restored"] else row["reason"],
        paused_by=row["actor"],
        paused_at=row["done_at"],
        restored=row["restored"],
        needs_reconciling=row["restored"] and not row["reconciled"],
        list_from=await db.fetchval(_LIST_FROM) if row["restored"] else None,
    )


async def require_whole_list(db: Database, since: date | None) -> None:
    now = await state(db)
    if since and now.restored and now.list_from and since > now.list_from:
        message = f"after this restore, the list must begin on or before {now.list_from}"
        raise refuse("since", message, "conflict")


async def require_running(db: Database) -> None:
    if (now := await state(db)).paused:
        raise refuse(
            "", f"payments are paused until a supervisor resumes them: {now.reason}", "conflict"
        )


async def pause(db: Database, reason: str, actor: Actor) -> Pause:
    await record(db, "pause", reason, actor)
    return await state(db)


async def resume(
    db: Connection, rules: HouseRules, by_url: bool, reason: str, nothing_lost: bool, actor: Actor
) -> Pause:
    if not (now := await state(db)).paused:
        return now
    if now.needs_reconciling and not nothing_lost:
        message = (
            "this database was restored or moved, and no list has shown a payment that it lacks; "
            "reconcile it with the payment system's newest list, or say that nothing was lost"
        )
        raise refuse("nothing_lost", message, "conflict")
    await record(db, "resume", f"Nothing was lost. {reason}" if nothing_lost else reason, actor)
    if by_url:
        await db.execute("SELECT pg_advisory_xact_lock($1)", _RESUMING)
        rows = await db.fetch(f"SELECT DISTINCT claim_id FROM {to_post(rules)} ORDER BY claim_id")
        await inbox.prompt(db, (row["claim_id"] for row in rows))
    return await state(db)


async def wait_for_resuming(db: Database) -> None:
    """A payment that commits while payments are resumed is seen by one side or the other."""
    await db.execute("SELECT pg_advisory_xact_lock_shared($1)", _RESUMING)


async def record(
    db: Database,
    act: Literal["pause", "restore", "reconcile", "resume"],
    reason: str,
    actor: Actor,
    last_batch: int | None = None,
    found: int | None = None,
) -> None:
    await db.execute(
        "INSERT INTO payment_controls (act, reason, actor, last_batch, found, whereabouts)"
        " VALUES ($1, $2, $3, $4, $5, whereabouts())",
        *(act, reason, actor.name, last_batch, found),
    )
