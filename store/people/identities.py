"""Matching whom the identity provider vouches for with a person here."""

from dataclasses import dataclass

from domain.house_rules import HouseRules
from domain.values.actors import Role
from domain.values.refusal import refuse
from domain.values.staff import name_key
from store.database import Connection, Pool
from store.people import people, sign_ins
from store.people.people import Duties, Person, PersonChange
from store.people.tokens import MOST_NAME_CHARACTERS

PROVIDER = "the identity provider"


@dataclass(frozen=True, slots=True)
class Identity:
    subject: str
    """The provider's name, and its lasting id for them."""
    name: str
    email: str | None
    role: Role | None
    """None if no group of theirs has one."""


async def admit(pool: Pool, identity: Identity, rules: HouseRules) -> Person:
    """Their groups decide their role at each sign-in. Someone who was removed stays out."""
    async with pool.transaction() as db:
        await people.lock(db)
        person = await _known(db, identity)
        if person and person.removed_at:
            raise refuse("", "a supervisor has ended your access", "forbidden")
        if identity.role:
            person = person or await _add(db, identity, identity.role)
            duties = PersonChange(role=identity.role).applied_to(person, rules)
            person = await people.give_duties(db, person, duties, PROVIDER)
            await people.update(db, person, subject=identity.subject)
            return person
        if person:
            await sign_ins.end_all(db, person.id)
            if person.takes_claims:
                await people.update(db, person, takes_claims=False)
                await people.note(db, person.id, "In no group, so taking no new claims", PROVIDER)
    raise refuse("", "none of your groups has a role here; ask your administrator", "forbidden")


async def _known(db: Connection, identity: Identity) -> Person | None:
    """An address is matched only until a first sign-in, since it can pass to someone else."""
    if person := await people.find_by(db, "subject", identity.subject):
        return person
    person = await people.find_by(db, "email", identity.email)
    issuer = identity.subject.partition(" ")[0]
    query = "SELECT starts_with(subject, $2 || ' ') FROM people WHERE id = $1"
    return None if person is None or await db.fetchval(query, person.id, issuer) else person


async def _add(db: Connection, identity: Identity, role: Role) -> Person:
    name = stem = identity.name[: MOST_NAME_CHARACTERS - 10].strip()
    count = 1
    while await people.find_by(db, "name_key", name_key(name)):
        name = f"{stem} ({(count := count + 1)})"
    email = None if await people.find_by(db, "email", identity.email) else identity.email
    return await people.insert(db, name, email, Duties(role=role), PROVIDER)
