"""Carrying out a declaration: one command for each claim that it reaches."""

import hashlib
from datetime import UTC, datetime

from pydantic import BaseModel

from domain.claim.calculation import calculate
from domain.claim.differences import Difference, Figures, difference
from domain.claim.draft import Occasion
from domain.commands.declarations import Declaration
from domain.decide import decide
from domain.values.actors import WHAT_IF, Actor
from domain.values.money import Total, total
from domain.values.refusal import Fault, Refusal
from intake.envelopes import Envelope
from store.carrier import inbox
from store.database import Connection, Database, in_chunks
from store.log.event_log import EventLog
from store.orders import MOST_LISTED
from store.paging import Select

SOURCE = "holdback:declaration"
_HAS_LAPSED = "EXISTS (SELECT FROM deadlines d WHERE d.claim_id = c.claim_id AND status = 'lapsed')"


class Declared(BaseModel):
    claims: int
    """Those that already have such a declaration are not counted."""
    would_pay: Total
    """For repairs already on record that the longer windows bring in time."""
    would_restore: Total
    """Holdback that had lapsed, and can be recovered again."""
    has_effect: bool
    """Whether the state's law gives more time for it. If not, it is only recorded."""
    sample: list[Difference]
    """Those with a closed window come first."""


def _reached(order: Declaration) -> Select:
    name = hashlib.sha256(order.model_dump_json().encode()).hexdigest()[:16]
    select = Select(f"(SELECT *, '{name} ' || claim_id AS event_id FROM claims) c")
    said = "SELECT FROM events e WHERE e.claim_id = c.claim_id AND type = {} AND NOT EXISTS ("
    said += "SELECT FROM events r WHERE r.claim_id = e.claim_id AND r.type = 'fact_retracted'"
    said += " AND (r.data ->> 'version')::integer = e.version)"
    return (
        select.where("state = {}", order.state)
        .where("occurred_on >= {}", order.loss_from)
        .where("occurred_on <= {}", order.loss_to)
        .where("peril = ANY({})", order.perils or None)
        .where("claim_id != ALL({})", order.leave_out)
        .where(f"NOT EXISTS ({said})", order.command.recorded_as)
        .where("NOT EXISTS (SELECT FROM inbox WHERE source = {} AND id = event_id)", SOURCE)
    )


async def preview(log: EventLog, order: Declaration) -> Declared:
    """The totals are whole, since only a window that has closed can be keeping money back."""
    await _require_known(log.pool, order.leave_out or ())
    select, law = _reached(order), log.rules.state_law.get(order.state)
    for_insured = order.kind == "emergency"
    longer = law and any(each.months_in_emergency for each in law.window_minimum or ())
    has_effect = bool(longer if for_insured else law and law.catastrophe)
    rows = await log.pool.fetch(
        f"SELECT claim_id, {_HAS_LAPSED} AS lapsed {select.clause} ORDER BY 2 DESC, 1",
        *select.values,
    )
    tried = [
        await _try_on(log, claim_id, order)
        for place, (claim_id, lapsed) in enumerate(rows)
        if place < MOST_LISTED or (lapsed and for_insured and has_effect)
    ]
    return Declared(
        claims=len(rows),
        would_pay=total(each.changes["payable"] for each in tried),
        would_restore=total(each.changes["holdback"] for each in tried),
        has_effect=has_effect,
        sample=tried[:MOST_LISTED],
    )


async def _require_known(db: Database, left_out: tuple[str, ...]) -> None:
    """A mistyped id would leave its claim in."""
    query = "SELECT unnest($1::text[]) EXCEPT SELECT claim_id FROM claims WHERE claim_id = ANY($1)"
    if unknown := sorted(id_ for (id_,) in await db.fetch(query, left_out))[:10]:
        raise Refusal([Fault("leave_out", f"there is no claim {id_!r}") for id_ in unknown])


async def _try_on(log: EventLog, claim_id: str, order: Declaration) -> Difference:
    claim, now = await log.claim(claim_id), datetime.now(UTC)
    before = calculate(claim, today := claim.today(now), log.rules)
    after = decide(claim, order.command, Occasion(now, WHAT_IF, log.rules)).calculation
    return difference(claim, today, Figures.of(before), Figures.of(after))


async def carry_out(db: Connection, order: Declaration, seen: Declared, actor: Actor) -> Declared:
    """`seen` is its preview, which is also the answer."""
    select = _reached(order)
    async for rows in in_chunks(db, f"SELECT event_id, claim_id {select.clause}", *select.values):
        envelopes = [Envelope.of(SOURCE, id_, order.command, claim_id) for id_, claim_id in rows]
        await inbox.receive(db, envelopes, actor)
    return seen
