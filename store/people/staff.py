"""What deciding a claim needs to know of people and tokens."""

from decimal import Decimal

from domain.values.actors import Actor
from domain.values.staff import Member, Staff, name_key
from store.database import Database


async def read(db: Database) -> Staff:
    """A name keeps the spelling of whatever had it first."""
    rows = await db.fetch(
        "SELECT name, role, removed_at IS NULL, added_at FROM people"
        " UNION ALL SELECT name, role, revoked_at IS NULL, created_at FROM tokens ORDER BY 4"
    )
    members: dict[str, Member] = {}
    for name, role, in_force, _ in rows:
        known = members.get(name_key(name), Member(name, frozenset()))
        members[name_key(name)] = Member(known.name, known.roles | ({role} if in_force else set()))
    return Staff(members)


async def own_authority(db: Database, actor: Actor, usual: Decimal | None) -> Decimal | None:
    """It binds their tokens too. One of another role is never raised by it.

    A leaver has none, so what they left waiting in the inbox pays nothing unapproved.
    """
    if usual is None:
        return None
    query = (
        "SELECT CASE WHEN removed_at IS NULL THEN authority ELSE 0 END, role FROM people"
        " WHERE name_key = $1 AND (authority IS NOT NULL OR removed_at IS NOT NULL)"
    )
    for authority, role in await db.fetch(query, name_key(actor.name)):
        return Decimal(authority if role == actor.role else min(authority, usual))
    return None


async def taking_claims(db: Database) -> list[str]:
    query = "SELECT name FROM people WHERE takes_claims AND removed_at IS NULL ORDER BY id"
    return [name for (name,) in await db.fetch(query)]
