"""What waits for each person, most urgent first."""

from datetime import date

from pydantic import BaseModel

from domain.claim.next_steps import Urgency
from domain.values.money import Total
from domain.values.record import Label
from domain.values.staff import NOBODY, name_key
from store.database import Database
from store.paging import Counting, Key, Page, Select, whole_number, with_totals
from store.read_models.scope import Scope, with_claims

SUPERVISORS_DESK = "supervisors"


def desk_of(person: str | None) -> str:
    return "=" if person in (None, NOBODY) else f"={name_key(person or '')}"


class WorkFilter(Scope, Counting):
    person: Label | None = None
    """By default the caller. `nobody` has the claims with no owner, and `supervisors` what any
    supervisor should see to."""
    urgency: Urgency | None = None


class WorkRow(BaseModel):
    claim_id: str
    insured: str
    owner: str | None
    urgency: Urgency
    kind: str
    """The task, duty, window or stage that calls for it."""
    text: str
    due_on: date | None
    amount: Total | None
    subject: str | None
    """The payment's or the follow-up's id."""


async def list_work(db: Database, wanted: WorkFilter, caller: str) -> Page[WorkRow]:
    """The supervisors' list leaves out what needs someone other than the caller."""
    person = wanted.person or caller
    desk = SUPERVISORS_DESK if wanted.person == SUPERVISORS_DESK else desk_of(person)

    def select() -> Select:
        return (
            wanted.narrow(Select(with_claims("work")))
            .where("desk = {}", desk)
            .where("urgency = {}", wanted.urgency)
            .where("{} != ALL(not_for)", name_key(caller) if desk == SUPERVISORS_DESK else None)
        )

    keys: list[Key] = [("rank", whole_number), ("sort_on", date.fromisoformat)]
    page = await select().page(db, WorkRow, [*keys, ("claim_id", str)], wanted)
    return await with_totals(page, wanted, lambda: select().totals(db, wanted))
