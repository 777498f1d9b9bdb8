"""Which released payments have left for the payment system, and by which way."""

from collections.abc import Iterable
from datetime import date

from pydantic import BaseModel

from domain.facts.coverages import Coverage
from domain.facts.parties import MailTo
from domain.house_rules import HouseRules
from domain.payments.payment import PaymentKind
from domain.values.money import Total
from store.carrier import inbox, pause
from store.database import Connection, Database, Pool
from store.read_models import stops
from store.read_models.pending import to_post


class Instruction(BaseModel):
    """What the payment system is told. It is kept, so that every repeat says the same."""

    payment_id: str
    claim_id: str
    policy_number: str
    kind: PaymentKind
    amount: Total
    currency: str = "USD"
    payees: list[str]
    split: dict[Coverage, Total]
    released_on: date
    mail_to: MailTo | None = None
    loan_numbers: list[str] | None = None
    purpose: str | None = None


class Overtaken(Exception):
    """A payment left while a decision to stop it was being made. Decide again."""


NOT_HANDED_OVER = "NOT EXISTS (SELECT FROM handoffs WHERE payment_id = id)"


async def hand_to_register(db: Connection, rules: HouseRules, batch: int, most: int) -> int:
    return await _hand_over(db, rules, NOT_HANDED_OVER, "register", batch, most)


async def hand_to_url(
    pool: Pool, rules: HouseRules, payment_id: str
) -> tuple[Instruction, int] | None:
    """What to post, and how many posts that makes. None if it must not be posted now.

    It commits before the post, which therefore counts even if we die during it.
    """
    async with pool.transaction() as db:
        await _hand_over(db, rules, "id = $4", "url", None, 1, payment_id)
        row = await db.fetchrow(
            "UPDATE handoffs SET posts = posts + 1 FROM payments WHERE payment_id = $1"
            f" AND id = $1 AND way = 'url' AND {stops.may_leave(rules)}"
            " RETURNING instruction, posts",
            payment_id,
        )
    return (Instruction.model_validate(row["instruction"]), row["posts"]) if row else None


async def never_arrived(db: Database, payment_id: str) -> None:
    await db.execute("UPDATE handoffs SET posts = posts - 1 WHERE payment_id = $1", payment_id)


async def ask_a_person(db: Database, payment_id: str, why: str) -> None:
    await db.execute("UPDATE handoffs SET trouble = $2 WHERE payment_id = $1", payment_id, why)


async def for_url(db: Database, rules: HouseRules, claim_id: str) -> list[str]:
    """The claim's payments that are to be posted, oldest first."""
    await pause.wait_for_resuming(db)
    query = f"SELECT id FROM {to_post(rules)} AND claim_id = $1 ORDER BY created_at, id"
    return [row["id"] for row in await db.fetch(query, claim_id)]


async def withhold(db: Connection, payment_ids: Iterable[str]) -> None:
    for payment_id in sorted(payment_ids):
        if not await db.fetchval(
            "INSERT INTO handoffs (payment_id, way) VALUES ($1, 'withheld')"
            " ON CONFLICT DO NOTHING RETURNING true",
            payment_id,
        ):
            raise Overtaken(payment_id)


async def handed_over(db: Database, payment_ids: Iterable[str]) -> dict[str, int | None]:
    """Those of the payments that have left, each with its batch if it went by the register."""
    if not (ids := list(payment_ids)):
        return {}
    query = (
        "SELECT payment_id, batch FROM handoffs WHERE payment_id = ANY($1) AND way != 'withheld'"
    )
    return {row["payment_id"]: row["batch"] for row in await db.fetch(query, ids)}


async def _hand_over(db: Connection, rules: HouseRules, which: str, *arguments: object) -> int:
    rows = await db.fetch(
        f"""
        WITH handed AS (
            INSERT INTO handoffs (payment_id, way, batch, posts, instruction)
            SELECT id, $1, $2, 0, jsonb_build_object(
                'payment_id', id, 'claim_id', claim_id, 'policy_number', policy_number,
                'kind', kind, 'amount', amount::text, 'payees', payees, 'split', split,
                'released_on', day, 'mail_to', mail_to, 'loan_numbers', loan_numbers,
                'purpose', purpose)
            FROM payments JOIN claims USING (claim_id)
            WHERE {stops.may_leave(rules)} AND {which} ORDER BY id LIMIT $3
            ON CONFLICT DO NOTHING RETURNING instruction ->> 'claim_id' AS claim_id
        )
        SELECT claim_id, stage IN ('denied', 'withdrawn')
            OR tasks && '{{stale_payment, repeated_payment}}' AS stale
        FROM handed JOIN claims USING (claim_id)
        """,
        *arguments,
    )
    # Their doubts were about money that had not left.
    await inbox.prompt(db, sorted({row["claim_id"] for row in rows if row["stale"]}))
    return len(rows)
