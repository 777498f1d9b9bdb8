"""Each person's load, and how much of it is overdue."""

from pydantic import BaseModel

from domain.values.money import Total
from domain.values.staff import NOBODY, name_key
from store.database import Database
from store.people import people, staff
from store.read_models import tallies
from store.read_models.scope import Scope
from store.read_models.work import desk_of


class Load(BaseModel):
    name: str
    """`nobody` for the claims that have no owner."""
    open_claims: int
    holdback: Total
    overdue: int
    """Claims on which their next step has passed its day."""
    due_soon: int
    to_do: int
    has_access: bool


async def loads(db: Database, scope: Scope) -> list[Load]:
    """Everyone who has work or takes new claims, the most overdue first."""
    found, members = (
        await tallies.read(db, "open", "work", scope=scope),
        (await staff.read(db)).members,
    )
    desks = {key.partition(" ")[2] for key in found["work"]}
    names = {owner or NOBODY for owner in found["open"]}
    names |= {each.name for key, each in members.items() if desk_of(key) in desks}
    names |= {p.name for p in await people.list_all(db) if p.takes_claims and not p.removed_at}
    rows = []
    for name in names | ({NOBODY} if desk_of(None) in desks else set()):
        owned, member = found["open"]["" if name == NOBODY else name], members.get(name_key(name))
        counts = {
            u: found["work"][f"{u} {desk_of(name)}"].count for u in ("overdue", "due_soon", "to_do")
        }
        able = member is not None and member.handles_claims
        rows.append(
            Load(
                name=name, open_claims=owned.count, holdback=owned.amount, has_access=able, **counts
            )
        )
    return sorted(rows, key=lambda each: (-each.overdue, name_key(each.name)))
