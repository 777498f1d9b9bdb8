"""Lists of claims, deadlines and payments."""

from datetime import date, datetime
from typing import Literal

from pydantic import BaseModel

from domain.claim.stage import Stage
from domain.claim.tasks import TaskKind
from domain.facts.coverages import Coverage
from domain.facts.parties import MailTo
from domain.forms.windows import DeadlineStatus
from domain.law.duties import DutyStatus
from domain.payments.payment import PaymentKind, PaymentStatus
from domain.values.days import Day
from domain.values.money import Total
from domain.values.record import ClaimId, Label, Name
from store.database import Database
from store.paging import Counting, Key, Page, Select, Totals, amount, with_totals
from store.read_models import search, tallies
from store.read_models.figures import Amount
from store.read_models.scope import Scope, with_claims

Order = Literal["claim", "insured", "loss", "paid", "holdback", "deadline", "due"]
MOST_ON_A_POLICY = 10
_UNMET, _ENDED = ("open", "missed"), ("voided", "cancelled")
_AMOUNTS: tuple[Amount, ...] = ("paid", "holdback", "reserve", "net_cost")

_ORDERS: dict[Order, list[Key]] = {  # each has an index
    "claim": [],
    "insured": [("lower(insured)", str)],
    "loss": [("occurred_on", date.fromisoformat)],
    "paid": [("paid", amount)],
    "holdback": [("holdback", amount)],
    "deadline": [("coalesce(next_due_on, '9999-12-31')", date.fromisoformat)],
    "due": [("coalesce(first_due_on, '9999-12-31')", date.fromisoformat)],
}


class ClaimChoice(Scope):
    q: Name | None = None
    """The beginnings of words in the claim id, the policy number, the insured, the street or a
    check's number."""
    stage: Stage | None = None
    form: Label | None = None
    task: TaskKind | None = None
    loss_from: Day | None = None
    loss_to: Day | None = None
    has: Literal["paid", "holdback"] | None = None
    """Only claims on which this amount is above zero."""


class ClaimFilter(ClaimChoice, Counting):
    sort: Order = "claim"
    descending: bool = False


class ClaimRow(BaseModel):
    claim_id: str
    version: int
    stage: Stage
    form: str
    state: str | None
    policy_number: str
    insured: str
    peril: str
    occurred_on: date
    reported_on: date
    payable: Total
    holdback: Total
    paid: Total
    advanced: Total
    overpaid: Total
    net_cost: Total
    reserve: Total
    next_due_on: date | None
    """The last day of the insured's first open window."""
    first_due_on: date | None
    """The same, or that of one of our own duties if it is earlier. It may have passed."""
    first_due_party: Literal["insured", "insurer"] | None
    first_due_act: str | None
    owner: str | None
    catastrophe: str | None
    tasks: list[TaskKind]
    updated_at: datetime


class DeadlineFilter(Scope, Counting):
    party: Literal["insured", "insurer"] = "insured"
    """The insured's windows, or the insurer's duties under state law."""
    status: Literal[DeadlineStatus, DutyStatus, "unmet", "all"] = "open"
    """`unmet` is those that are open, and our duties that are overdue."""
    name: Label | None = None
    claim_id: ClaimId | None = None
    due_from: Day | None = None
    due_to: Day | None = None


class DeadlineRow(BaseModel):
    claim_id: str
    name: str
    subject: str | None
    due_on: date
    status: Literal[DeadlineStatus, DutyStatus]
    act: str
    at_stake: Total | None
    insured: str
    owner: str | None


class PaymentFilter(Scope, Counting):
    status: PaymentStatus | None = None
    claim_id: ClaimId | None = None


class PaymentRow(BaseModel):
    id: str
    claim_id: str
    kind: PaymentKind
    amount: Total
    status: PaymentStatus
    day: date
    payees: list[str]
    split: dict[Coverage, Total]
    reference: str | None
    reason: str | None
    mail_to: MailTo | None
    purpose: str | None
    owner: str | None


def select_claims(wanted: ClaimChoice) -> Select:
    select = (
        wanted.narrow(Select("claims"))
        .where("stage = {}", wanted.stage)
        .where("form = {}", wanted.form)
        .where("cardinality(tasks) > 0 AND tasks @> ARRAY[{}::text]", wanted.task)
        .where("occurred_on >= {}", wanted.loss_from)
        .where("occurred_on <= {}", wanted.loss_to)
    )
    if wanted.has:
        select.conditions.append(f"{wanted.has} > 0")
    if wanted.q:
        search.narrow(select, wanted.q)
    return select


async def list_claims(db: Database, wanted: ClaimFilter) -> Page[ClaimRow]:
    keys = [*_ORDERS[wanted.sort], ("claim_id", str)]
    page = await select_claims(wanted).page(db, ClaimRow, keys, wanted, wanted.descending)
    return await with_totals(page, wanted, lambda: claim_totals(db, wanted))


async def claim_totals(db: Database, wanted: ClaimFilter) -> Totals:
    if wanted.q or wanted.form or wanted.task or wanted.loss_from or wanted.loss_to or wanted.has:
        return await select_claims(wanted).totals(db, wanted, **{name: name for name in _AMOUNTS})
    found = await tallies.read(db, "claims", *_AMOUNTS, scope=wanted)
    whole = {
        name: tallies.added(t for stage, t in found[name].items() if wanted.stage in (None, stage))
        for name in ("claims", *_AMOUNTS)
    }
    return Totals(count=whole.pop("claims").count, amounts={n: t.amount for n, t in whole.items()})


def _select_deadlines(wanted: DeadlineFilter) -> Select:
    select = (
        wanted.narrow(Select(with_claims("deadlines")))
        .where("party = {}", wanted.party)
        .where("status = {}", None if wanted.status in ("all", "unmet") else wanted.status)
        .where("name = {}", wanted.name)
        .where("claim_id = {}", wanted.claim_id)
        .where("due_on >= {}", wanted.due_from)
        .where("due_on <= {}", wanted.due_to)
    )
    if wanted.status == "unmet":
        select.conditions.append(f"status IN {_UNMET}")
    return select


async def list_deadlines(db: Database, wanted: DeadlineFilter) -> Page[DeadlineRow]:
    keys: list[Key] = [("due_on", date.fromisoformat)]
    keys += [("claim_id", str), ("name", str), ("subject", str)]
    page = await _select_deadlines(wanted).page(db, DeadlineRow, keys, wanted)
    for row in page.items:
        row.subject = row.subject or None
    return await with_totals(page, wanted, lambda: deadline_totals(db, wanted))


async def deadline_totals(db: Database, wanted: DeadlineFilter) -> Totals:
    """Money that hangs on two windows counts once, under the earlier."""
    if wanted.name or wanted.claim_id or wanted.due_from or wanted.due_to:
        return await _select_deadlines(wanted).totals(db, wanted, at_stake="lapsing")
    found = (await tallies.read(db, wanted.party, scope=wanted))[wanted.party]
    statuses = _UNMET if wanted.status == "unmet" else (wanted.status,)
    whole = tallies.added(t for k, t in found.items() if {k.split()[0], "all"} & {*statuses})
    return Totals(count=whole.count, amounts={"at_stake": whole.amount})


def _select_payments(wanted: PaymentFilter) -> Select:
    select = wanted.narrow(Select(with_claims("payments")))
    return select.where("status = {}", wanted.status).where("claim_id = {}", wanted.claim_id)


async def list_payments(db: Database, wanted: PaymentFilter) -> Page[PaymentRow]:
    page = await _select_payments(wanted).page(db, PaymentRow, [("id", str)], wanted)
    return await with_totals(page, wanted, lambda: payment_totals(db, wanted))


async def payment_totals(db: Database, wanted: PaymentFilter) -> Totals:
    """Voided and cancelled payments add nothing, unless they are what was asked for."""
    left_out = ("",) * 2 if wanted.status else _ENDED
    if wanted.claim_id:
        counted = f"CASE WHEN status NOT IN {left_out} THEN amount END"
        return await _select_payments(wanted).totals(db, wanted, amount=counted)
    found = (await tallies.read(db, "payments", scope=wanted))["payments"]
    listed = {status: each for status, each in found.items() if wanted.status in (None, status)}
    standing = tallies.added(each for status, each in listed.items() if status not in left_out)
    return Totals(count=tallies.added(listed.values()).count, amounts={"amount": standing.amount})


async def latest_on_policy(db: Database, policy_key: str, apart_from: str) -> list[str]:
    """One for each insured that the policy's last claims name, latest first."""
    query = "SELECT claim_id, insured FROM claims WHERE policy_key = $1 AND claim_id != $2"
    order = f"ORDER BY occurred_on DESC, claim_id DESC LIMIT {MOST_ON_A_POLICY}"
    latest: dict[str, str] = {}
    for claim_id, insured in await db.fetch(f"{query} {order}", policy_key, apart_from):
        latest.setdefault(insured, claim_id)
    return list(latest.values())


async def existing(db: Database, claim_ids: list[str]) -> set[str]:
    rows = await db.fetch("SELECT claim_id FROM claims WHERE claim_id = ANY($1)", claim_ids)
    return {row["claim_id"] for row in rows}


async def within(db: Database, scope: Scope, claim_ids: list[str]) -> set[str]:
    select = scope.narrow(Select("claims")).where("claim_id = ANY({})", claim_ids)
    return {id_ for (id_,) in await db.fetch(f"SELECT claim_id {select.clause}", *select.values)}
