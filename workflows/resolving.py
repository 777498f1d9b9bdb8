"""Retrying or dismissing an item of the needs-attention list."""

from datetime import UTC, datetime

from pydantic import BaseModel

from domain.claim.calculation import calculate_at
from domain.commands.payments import ReissuePayment, VoidPayment
from domain.values.actors import Actor
from domain.values.refusal import refuse
from store.carrier import inbox
from store.database import Connection
from store.log import requests
from store.log.requests import Request
from store.mail import outgoing
from store.read_models import attention
from workflows.gateway import Gateway


class _Done(BaseModel):
    pass


async def resolve(
    gateway: Gateway, item_id: str, retry: bool, actor: Actor, key: str | None
) -> None:
    pool, request = gateway.log.pool, Request.of(key, "/attention", f"{item_id!r} {retry}")
    if await requests.first_answer(pool, request, _Done):
        return
    item = await attention.find(pool, item_id)
    if item.kind == "payment" and not item.can_retry:
        raise refuse("id", f"its outcome must be known first. {item.reason}", "conflict")
    if item.kind == "payment":  # safe without a key: a payment is reissued or voided only once
        void = VoidPayment(payment=item.about, reason=item.reason)
        command = ReissuePayment(payment=item.about) if retry else void
        await gateway.submit(item.claim_id or "", command, actor)

    claim = await gateway.log.claim(item.claim_id or "") if item.kind == "letter" else None

    async def finish(db: Connection) -> _Done:
        if item.kind == "intake":
            await inbox.resolve(db, int(item.id.removeprefix("intake-")), retry, actor)
        elif claim:
            now = calculate_at(claim, datetime.now(UTC), gateway.rules)
            await outgoing.resolve(db, now, int(item.about), retry, actor)
        return _Done()

    await requests.once(pool, request, _Done, finish)
