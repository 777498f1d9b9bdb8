"""The payments that wait for a supervisor, oldest first."""

from datetime import datetime

from pydantic import BaseModel

from domain.payments.payment import PaymentKind
from domain.values.actors import Actor
from domain.values.money import Total
from store.database import Database
from store.paging import MOST_PER_PAGE, Counting, Key, Page, Select, with_totals
from store.read_models.scope import Scope, with_claims


class ApprovalFilter(Scope, Counting):
    pass


class ApprovalRow(BaseModel):
    id: str
    claim_id: str
    insured: str
    owner: str | None
    kind: PaymentKind
    amount: Total
    caused_by: list[str] | None
    created_at: datetime


async def list_approvals(db: Database, wanted: ApprovalFilter) -> Page[ApprovalRow]:
    def select() -> Select:
        waiting = Select(with_claims("payments"), ["status = 'awaiting_approval'"])
        return wanted.narrow(waiting)

    keys: list[Key] = [("created_at", datetime.fromisoformat), ("id", str)]
    page = await select().page(db, ApprovalRow, keys, wanted)
    return await with_totals(page, wanted, lambda: select().totals(db, wanted, amount="amount"))


async def next_for(db: Database, wanted: ApprovalFilter, supervisor: Actor) -> ApprovalRow | None:
    """The oldest that they did not cause themselves."""
    first = wanted.model_copy(update={"cursor": None, "limit": MOST_PER_PAGE})
    waiting = (await list_approvals(db, first)).items
    return next((each for each in waiting if not supervisor.is_among(each.caused_by or ())), None)
