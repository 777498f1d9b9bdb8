"""Carrying out an extension order: one ordinary command for each window, through the inbox."""

import hashlib
from contextlib import suppress
from datetime import UTC, date, datetime
from decimal import Decimal

from pydantic import BaseModel

from domain.claim.doubts import doubts_of
from domain.claim.draft import Occasion
from domain.commands.extension_orders import ExtensionOrder
from domain.decide import decide
from domain.forms.windows import DeadlineStatus
from domain.house_rules import HouseRules
from domain.values.actors import WHAT_IF, Actor
from domain.values.money import ZERO, Total, total
from domain.values.refusal import Refusal
from intake.envelopes import Envelope
from store.carrier import inbox
from store.database import Connection, Database, in_chunks
from store.log.event_log import EventLog
from store.orders import MOST_LISTED
from store.paging import Select

SOURCE = "holdback:extension-order"


class Extended(BaseModel):
    claim_id: str
    subject: str | None
    status: DeadlineStatus
    due_on: date
    until: date
    would_pay: Total = ZERO
    """On the whole claim, shown beside its first window."""


class Reach(BaseModel):
    claims: int
    windows: int
    lapsed_windows: int
    """Of those windows, how many had closed and so open again."""
    would_pay: Total
    """For repairs already on record that the new dates bring in time."""
    would_restore: Total = ZERO
    """Holdback that had lapsed, and can be recovered again."""
    extended_before: int = 0
    """Of those claims, how many had this window extended for the same reason already."""
    sample: list[Extended]
    doubts: list[str] = []
    """On the claims that would be paid more; the first of them."""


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
        .where("due_on >= {}", order.due_from)
        .where("due_on <= {}", order.due_to)
        .where("state = {}", order.state)
        .where("form = {}", order.form)
        .where("occurred_on >= {}", order.loss_from)
        .where("occurred_on <= {}", order.loss_to)
    )


async def preview(log: EventLog, rules: HouseRules, order: ExtensionOrder) -> Reach:
    db, select = log.pool, _reached(order)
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
    gains, restored, doubts = await _gains(log, rules, order)
    would_pay = total(gains.values())
    for each in sample:
        each.would_pay = gains.pop(each.claim_id, ZERO)
    return Reach(
        **counts,
        would_pay=would_pay,
        would_restore=restored,
        extended_before=await _extended_before(db, order),
        sample=sample,
        doubts=doubts[:MOST_LISTED],
    )


async def _extended_before(db: Database, order: ExtensionOrder) -> int:
    """An order that is sent again with wider dates is another order, and adds its days again."""
    same = {"deadline": order.deadline, "reason": order.reason}
    select = _reached(order).where(
        "EXISTS (SELECT FROM events e WHERE e.claim_id = d.claim_id"
        " AND type = 'extension_agreed' AND data @> {})",
        same,
    )
    count: int = await db.fetchval(
        f"SELECT count(DISTINCT claim_id) {select.clause}", *select.values
    )
    return count


async def _gains(
    log: EventLog, rules: HouseRules, order: ExtensionOrder
) -> tuple[dict[str, Decimal], Decimal, list[str]]:
    """Only a window that has closed can be keeping money back from finished work."""
    select, gains, doubts = _reached(order).where("status = {}", "lapsed"), {}, []
    restored = ZERO
    query = f"SELECT claim_id, array_agg(nullif(subject, '')), array_agg(due_on) {select.clause}"
    for claim_id, subjects, days in await log.pool.fetch(
        f"{query} GROUP BY claim_id", *select.values
    ):
        claim, commands = await log.claim(claim_id), list(map(order.command_for, subjects, days))
        with suppress(Refusal):  # it will be refused in the inbox too, and say why there
            after = decide(claim, commands, Occasion(datetime.now(UTC), WHAT_IF, rules))
            before = claim.calculated
            gains[claim_id] = after.settlement.payable - (before.payable if before else ZERO)
            restored += after.settlement.holdback - (before.holdback if before else ZERO)
            if gains[claim_id]:
                doubts += [f"{claim_id}: {each.text}" for each in doubts_of(after.calculation)]
    return gains, restored, doubts


async def carry_out(db: Connection, order: ExtensionOrder, reach: Reach, actor: Actor) -> Reach:
    """`reach` is its preview, which is also the answer."""
    select = _reached(order)
    query = f"SELECT event_id, claim_id, nullif(subject, ''), due_on {select.clause}"
    async for rows in in_chunks(db, query, *select.values):
        envelopes = [
            Envelope.of(SOURCE, event_id, order.command_for(subject, due_on), claim_id)
            for event_id, claim_id, subject, due_on in rows
        ]
        await inbox.receive(db, envelopes, actor)
    return reach
