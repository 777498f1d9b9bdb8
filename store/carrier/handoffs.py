"""Which released payments have left for the payment system, and by which way."""

from datetime import date

from pydantic import BaseModel

from domain.commands.payments import already_sent
from domain.facts.policy import Coverage
from domain.payments.payment import PaymentKind
from domain.values.money import Total
from store.database import Connection, Database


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


_HAND_OVER = """
    INSERT INTO handoffs (payment_id, way, batch, instruction)
    SELECT id, $1, $2, jsonb_build_object(
        'payment_id', id, 'claim_id', claim_id, 'policy_number', policy_number, 'kind', kind,
        'amount', amount::text, 'payees', payees, 'split', split, 'released_on', day)
    FROM payments JOIN claims USING (claim_id)
    WHERE to_send AND {} ORDER BY id LIMIT $3
    ON CONFLICT DO NOTHING RETURNING payment_id
"""


async def hand_to_register(db: Connection, batch: int, most: int) -> int:
    new = "NOT EXISTS (SELECT FROM handoffs WHERE payment_id = id)"
    return len(await db.fetch(_HAND_OVER.format(new), "register", batch, most))


async def hand_to_url(db: Database, payment_id: str) -> Instruction | None:
    """Commits before the payment is posted. None if it must not be posted now."""
    await db.execute(_HAND_OVER.format("id = $4"), "url", None, 1, payment_id)
    instruction = await db.fetchval(
        "SELECT instruction FROM handoffs JOIN payments ON id = payment_id"
        " WHERE payment_id = $1 AND way = 'url' AND to_send",
        payment_id,
    )
    return Instruction.model_validate(instruction) if instruction else None


async def for_url(db: Database, claim_id: str) -> list[str]:
    """The claim's payments that are to be posted, oldest first."""
    rows = await db.fetch(
        "SELECT id FROM payments LEFT JOIN handoffs ON payment_id = id"
        " WHERE claim_id = $1 AND to_send AND coalesce(way, 'url') = 'url' ORDER BY created_at, id",
        claim_id,
    )
    return [row["id"] for row in rows]


async def withhold(db: Connection, payment_ids: list[str]) -> None:
    for payment_id in payment_ids:
        if not await db.fetchval(
            "INSERT INTO handoffs (payment_id, way) VALUES ($1, 'withheld')"
            " ON CONFLICT DO NOTHING RETURNING true",
            payment_id,
        ):
            raise already_sent(payment_id)


async def handed_over(db: Database, claim_id: str) -> dict[str, int | None]:
    """The claim's payments that have left, each with its batch if it went by the register."""
    rows = await db.fetch(
        "SELECT id, batch FROM payments JOIN handoffs ON payment_id = id"
        " WHERE claim_id = $1 AND way != 'withheld'",
        claim_id,
    )
    return {row["id"]: row["batch"] for row in rows}


async def require_unsent(db: Database, payment_ids: list[str]) -> None:
    """An early answer, for a caller that cannot let `withhold` undo its whole transaction."""
    for payment_id in payment_ids:
        if await db.fetchval("SELECT true FROM handoffs WHERE payment_id = $1", payment_id):
            raise already_sent(payment_id)
