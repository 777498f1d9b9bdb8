"""Assigning many claims at once, naming their catastrophe, and handing on a leaver's."""

from collections.abc import Iterable, Iterator
from typing import Annotated, Self
from uuid import uuid4

from pydantic import BaseModel, Field, model_validator

from domain.claim.stage import WAITING_STAGES
from domain.commands.base import BaseCommand
from domain.commands.ownership import AssignClaim, NameCatastrophe
from domain.values.actors import Actor
from domain.values.record import ClaimId, Label, Record
from domain.values.refusal import Fault, Refusal, refuse
from domain.values.staff import name_key
from intake.envelopes import Envelope
from store.carrier import inbox
from store.database import ROWS_AT_ONCE, Connection, Pool
from store.paging import COUNTING_SECONDS
from store.people import staff
from store.read_models import lists
from store.read_models.lists import ClaimChoice
from store.read_models.work import desk_of
from store.team import rota
from store.team.spelling import as_spelled

SOURCE = "holdback:assignment"
MOST_NAMED = 10_000
_LOCK = 7_401_005
_PEOPLE = """SELECT name, successor, coalesce(removed_by, (
    SELECT made_by FROM people_changes WHERE person = id AND change LIKE ANY('{Added %, Changed %}')
    ORDER BY number DESC LIMIT 1)) FROM people"""

Held = tuple[str, str | None, bool]
"""A claim's id, its owner, and whether it is open."""


class Chosen(Record):
    claim_ids: Annotated[tuple[ClaimId, ...], Field(min_length=1, max_length=MOST_NAMED)] | None = (
        None
    )
    matching: ClaimChoice | None = None
    """The filters of `GET /v1/claims`."""

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if (self.claim_ids is None) == (self.matching is None):
            raise ValueError("give claim_ids or matching, and not both")
        return self


class Assignment(Chosen):
    owner: Label | None = None
    """By default each goes to whoever then has the fewest, of those who take new claims."""


class Assigned(BaseModel):
    claims: dict[str, int]
    """How many go to each owner. Those that are theirs already are left out."""


async def assign(db: Connection, order: Assignment, actor: Actor) -> Assigned:
    held = await _held(db, order)
    if order.owner:
        loads = {(await staff.read(db)).require_handler("owner", order.owner): 0}
    elif not (loads := await rota.open_claims(db)):
        raise refuse("owner", "nobody takes new claims; name an owner", "conflict")
    moved = [(id_, new) for (id_, old, _), new in _shared(held, loads) if new != old]
    await _send(db, [(id_, AssignClaim(owner=new)) for id_, new in moved], actor)
    owners = [new for _, new in moved]
    return Assigned(claims={name: owners.count(name) for name in loads if name in owners})


async def name_catastrophe(
    db: Connection, chosen: Chosen, said: NameCatastrophe, actor: Actor
) -> int:
    held = await _held(db, chosen)
    await _send(db, [(claim_id, said) for claim_id, _, _ in held], actor)
    return len(held)


async def hand_on(pool: Pool) -> None:
    """What people still have who were removed, or moved to a role that handles no claims.

    A worker repeats this, since a claim can reach someone just as they leave.
    """
    async with pool.transaction() as db:
        await db.execute("SELECT pg_advisory_xact_lock($1)", _LOCK, timeout=COUNTING_SECONDS)
        able = {name_key(name): name for name in (await staff.read(db)).handlers}
        for name, successor, by in await db.fetch(_PEOPLE):
            if name_key(name) not in able and (held := await _left_by(db, name)):
                loads = _only(successor, able) or await rota.open_claims(db) or _only(by, able)
                shares = _shared(held, loads) if loads else ()
                commands = [(c[0], AssignClaim(owner=new, in_place_of=name)) for c, new in shares]
                await _send(db, commands, Actor(by, "supervisor"))


def _only(name: str | None, able: dict[str, str]) -> dict[str, int]:
    return {able[key]: 0} if (key := name_key(name or "")) in able else {}


async def _left_by(db: Connection, name: str) -> list[Held]:
    rows = await db.fetch(
        "SELECT claim_id, owner, stage FROM claims c WHERE claim_id IN ("
        " SELECT claim_id FROM claims WHERE owner = $1"
        " UNION SELECT claim_id FROM work WHERE desk = $2"
        ") AND NOT EXISTS (SELECT FROM inbox WHERE claim_id = c.claim_id AND status = 'waiting'"
        " AND source = $3) AND NOT EXISTS (SELECT FROM inbox WHERE status = 'refused'"
        " AND claim_id = c.claim_id AND source = $3 AND waiting_since > now() - interval '1 day')"
        " ORDER BY claim_id",
        *(name, desk_of(name), SOURCE),
        timeout=COUNTING_SECONDS,
    )
    # A follow-up on a colleague's claim adds to nobody's load.
    return [(id_, None, stage in WAITING_STAGES and owner == name) for id_, owner, stage in rows]


async def _held(db: Connection, chosen: Chosen) -> list[Held]:
    select = lists.select_claims(await as_spelled(db, chosen.matching or ClaimChoice()))
    select.where("claim_id = ANY({})", chosen.claim_ids)
    query = f"SELECT claim_id, owner, stage {select.clause} ORDER BY claim_id"
    rows = await db.fetch(query, *select.values, timeout=COUNTING_SECONDS)
    if unknown := sorted({*(chosen.claim_ids or ())} - {row["claim_id"] for row in rows})[:10]:
        raise Refusal([Fault("claim_ids", f"there is no claim {id_!r}") for id_ in unknown])
    return [(claim_id, owner, stage in WAITING_STAGES) for claim_id, owner, stage in rows]


def _shared(held: list[Held], loads: dict[str, int]) -> Iterator[tuple[Held, str]]:
    """Open claims even out the loads. Closed ones are dealt round, since any may reopen."""
    open_, closed = dict(loads), dict.fromkeys(loads, 0)
    for _, owner, is_open in held:
        if is_open and owner in open_:
            open_[owner] -= 1
    for claim in held:
        counts, owner = open_ if claim[2] else closed, claim[1] or ""
        heir = rota.fewest(counts) or ""
        heir = owner if counts.get(owner) == counts[heir] else heir
        counts[heir] += 1
        yield claim, heir


async def _send(db: Connection, commands: Iterable[tuple[str, BaseCommand]], actor: Actor) -> None:
    order = uuid4().hex
    envelopes = [Envelope.of(SOURCE, f"{order} {id_}", command, id_) for id_, command in commands]
    for start in range(0, len(envelopes), ROWS_AT_ONCE):
        await inbox.receive(db, envelopes[start : start + ROWS_AT_ONCE], actor)
