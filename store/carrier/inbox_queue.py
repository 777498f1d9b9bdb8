"""Taking the events that wait in the inbox, and marking them as applied or refused."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Self

from asyncpg import Record

from domain.commands.outcomes import Contradiction
from domain.values.actors import Actor
from domain.values.refusal import Refusal
from store.database import Connection, Database, Pool

LEASE = timedelta(seconds=20)
"""A dispatcher that dies holds its claims up for this long. Correctness does not rest on it."""
PARKED_FOR = timedelta(seconds=5)
NOW = timedelta(0)
BULK = 400  # events
_WAITING = "number, claim_id, opens, body, actor, role, received_at"
_OF_CLAIMS = "WHERE claim_id = ANY($1) AND status = 'waiting'"


@dataclass(frozen=True, slots=True)
class Waiting:
    number: int
    claim_id: str
    opens: bool
    body: str
    actor: Actor
    received_at: datetime

    @classmethod
    def of(cls, row: Record) -> Self:
        number, claim_id, opens, body, name, role, received_at = row
        return cls(number, claim_id, opens, body, Actor(name, role), received_at)


async def lease_claims(db: Database, most: int, new: bool = False) -> list[str]:
    """The claims of the next `most` events in one of the two queues, oldest first.

    A command that came before its claim is parked.
    """
    rows = await db.fetch(
        f"""
        WITH due AS (
            SELECT claim_id FROM inbox
            WHERE status = 'waiting' AND {"" if new else "NOT"} for_new_claim
            AND available_at <= now() ORDER BY available_at, number LIMIT $1 FOR UPDATE SKIP LOCKED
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
        FROM judged WHERE inbox.number = judged.number RETURNING inbox.number, claim_id, ready
        """,
        most,
        LEASE,
        PARKED_FOR,
    )
    return list(dict.fromkeys(id_ for _, id_, ready in sorted(map(tuple, rows)) if ready))


async def offer_again(db: Database, claim_ids: Sequence[str], after: timedelta = NOW) -> None:
    await db.execute(f"UPDATE inbox SET available_at = now() + $2 {_OF_CLAIMS}", claim_ids, after)


async def put_back(db: Database, claim_ids: Sequence[str]) -> None:
    """Ends their lease, and keeps their place in the queue."""
    await db.execute(f"UPDATE inbox SET available_at = waiting_since {_OF_CLAIMS}", claim_ids)


async def leave_to_workflows(db: Database, claim_ids: Sequence[str]) -> None:
    change = "for_new_claim = false, available_at = now()"
    await db.execute(f"UPDATE inbox SET {change} {_OF_CLAIMS}", claim_ids)


async def waiting_for(db: Database, claim_id: str, most: int, opened: bool) -> list[Waiting]:
    """In the order received, except that an unopened claim's opening goes first."""
    rows = await db.fetch(
        f"SELECT {_WAITING} FROM inbox WHERE claim_id = $1 AND status = 'waiting'"
        " ORDER BY (opens AND NOT $3) DESC, number LIMIT $2",
        claim_id,
        most,
        opened,
    )
    return [Waiting.of(row) for row in rows]


async def waiting_for_new(
    db: Database, claim_ids: Sequence[str], most_events: int, most_bytes: int
) -> dict[str, list[Waiting]]:
    """Of those claims that are within both bounds and do not exist yet, in the same order."""
    rows = await db.fetch(
        f"""
        SELECT {_WAITING} FROM (
            SELECT *, count(*) OVER claim AS events, sum(octet_length(body)) OVER claim AS bytes
            FROM inbox {_OF_CLAIMS} WINDOW claim AS (PARTITION BY claim_id)
        ) own
        WHERE events <= $2 AND bytes <= $3
        AND NOT EXISTS (SELECT FROM claims WHERE claim_id = own.claim_id)
        ORDER BY opens DESC, number
        """,
        *(claim_ids, most_events, most_bytes),
    )
    waiting: dict[str, list[Waiting]] = {}
    for each in map(Waiting.of, rows):
        waiting.setdefault(each.claim_id, []).append(each)
    return waiting


async def is_filling(db: Database, at_most: timedelta) -> bool:
    """Whether events are coming in bulk right now, and no new claim has waited that long."""
    return bool(
        await db.fetchval(
            """
            SELECT (SELECT received_at FROM inbox ORDER BY number DESC OFFSET $1 LIMIT 1)
                   > now() - interval '1 second'
               AND (SELECT min(available_at) FROM inbox WHERE status = 'waiting' AND for_new_claim)
                   > now() - $2::interval
            """,
            BULK,
            at_most,
        )
    )


async def settle(db: Connection, results: dict[int, int | Refusal]) -> None:
    """By the event's number: the version that it led to, or why it was refused."""
    if not results:
        return
    await db.execute(
        """
        UPDATE inbox SET version = result.version, reason = result.reason,
            status = CASE WHEN result.reason IS NULL THEN 'applied' ELSE 'refused' END,
            disputes = disputes OR contradicts
        FROM unnest($1::bigint[], $2::int[], $3::text[], $4::bool[])
             AS result (number, version, reason, contradicts)
        WHERE inbox.number = result.number AND inbox.number = ANY($1) AND status = 'waiting'
        """,
        list(results),
        [each if isinstance(each, int) else None for each in results.values()],
        [None if isinstance(each, int) else str(each) for each in results.values()],
        [isinstance(each, Contradiction) for each in results.values()],
    )


async def expire(pool: Pool, patience: timedelta) -> None:
    async with pool.transaction() as db:
        await db.execute(
            "UPDATE inbox SET status = 'refused', reason = 'claim_id: the claim never arrived; "
            "open it and retry this, or dismiss it' WHERE status = 'waiting' AND parked"
            " AND waiting_since < now() - $1::interval"
            " AND NOT EXISTS (SELECT FROM claims WHERE claim_id = inbox.claim_id)",
            patience,
        )
