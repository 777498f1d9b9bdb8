"""The people who sign in. Every change to one is kept, with who made it."""

from datetime import datetime
from typing import Annotated, Any

from pydantic import BaseModel, Field, StrictBool

from domain.facts.parties import Email, ShortLine
from domain.house_rules import HouseRules
from domain.payments.authority import kept_in_new_role
from domain.values.actors import HANDLERS, WRITERS, Actor, Role
from domain.values.money import Money, Total, dollars
from domain.values.record import Ask, Label, Record
from domain.values.refusal import refuse
from domain.values.staff import NOBODY, name_key
from store.database import Connection, Database
from store.people import staff, tokens
from store.people.tokens import Token

_LOCK = 7_401_004


class Duties(Record):
    role: Annotated[Role, Ask(usually="adjuster")]
    authority: Annotated[
        Money | None, Ask("Own authority", "The claim total that they may pay with no approval.")
    ] = None
    """In place of their role's."""
    takes_claims: Annotated[
        StrictBool | None, Ask("Takes new claims", blank="If an adjuster", expected=True)
    ] = None
    """Whether new claims are shared out to them. By default an adjuster does."""


class NewPerson(Duties):
    name: Annotated[ShortLine, Ask(hint="As the audit trail will show it. It cannot be changed.")]
    email: Email


class PersonChange(Record):
    """What is left out stays. In a new role, an authority stays only if below that role's."""

    role: Role | None = None
    authority: Money | None = None
    drop_authority: StrictBool = False
    """They go back to their role's."""
    takes_claims: StrictBool | None = None

    def applied_to(self, person: "Person", rules: HouseRules) -> Duties:
        role, kept = self.role or person.role, None if self.drop_authority else person.authority
        if role != person.role:
            kept = kept_in_new_role(kept, rules.authority.get(role))
        takes = person.takes_claims and role in HANDLERS
        return Duties(
            role=role,
            authority=kept if self.authority is None else self.authority,
            takes_claims=takes if self.takes_claims is None else self.takes_claims,
        )


class Removal(Record):
    successor: Annotated[
        Label | None,
        Ask(
            "Hand their claims to",
            blank="Share them out evenly",
            expected=True,
            staff=True,
        ),
    ] = None
    """By default they are shared among those who take new claims, or else go to the caller."""


class Person(BaseModel):
    id: int
    name: str
    email: str | None
    role: Role
    authority: Total | None
    takes_claims: bool
    added_at: datetime
    removed_at: datetime | None
    has_password: Annotated[bool, Field(exclude=True)] = False
    has_provider: Annotated[bool, Field(exclude=True)] = False

    @property
    def actor(self) -> Actor:
        return Actor(self.name, self.role)


_SELECT = "SELECT *, password IS NOT NULL AS has_password, subject IS NOT NULL AS has_provider"


async def list_all(db: Database) -> list[Person]:
    return [Person(**row) for row in await db.fetch(f"{_SELECT} FROM people ORDER BY name_key")]


async def find_by(db: Database, column: str, value: object) -> Person | None:
    row = await db.fetchrow(f"{_SELECT} FROM people WHERE {column} = $1", value)
    return Person(**row) if row else None


async def find(db: Database, person_id: int) -> Person:
    if person := await find_by(db, "id", person_id):
        return person
    raise refuse("person_id", "there is no such person", "not_found")


async def lock(db: Connection) -> None:
    """Changes to people take turns, so that two supervisors cannot remove each other."""
    await db.execute("SELECT pg_advisory_xact_lock($1)", _LOCK)


async def add(db: Connection, new: NewPerson, by: Actor) -> Person:
    await lock(db)
    for field, column, value in (
        ("name", "name_key", name_key(new.name)),
        ("email", "email", new.email.lower()),
    ):
        if known := await find_by(db, column, value):
            advice = "they were removed, and can be restored" if known.removed_at else "use another"
            raise refuse(field, f"{known.name!r} has this {field}; {advice}", "conflict")
    if by.is_among([new.name]) and new.authority is not None:
        raise refuse("authority", "another supervisor must set your authority", "forbidden")
    return await insert(db, new.name, new.email, new, by.name)


async def insert(db: Database, name: str, email: str | None, duties: Duties, by: str) -> Person:
    """A token of the same name is theirs, and gives the spelling."""
    if name_key(name) in (NOBODY, "supervisors"):
        raise refuse("name", f"{name!r} has a meaning in lists; choose another")
    name = (await staff.read(db)).spelling(tokens.check_name(name))
    person_id = await db.fetchval(
        "INSERT INTO people (name, name_key, email, role, authority, takes_claims)"
        " VALUES ($1, $2, $3, $4, $5, $6) RETURNING id",
        *(name, name_key(name), email and email.lower(), *_checked(duties)),
    )
    await note(db, person_id, f"Added as {_described(*_checked(duties))}", by)
    return await find(db, person_id)


async def change(
    db: Connection, person_id: int, said: PersonChange, by: Actor, rules: HouseRules
) -> Person:
    person = await _to_change(db, person_id, by)
    new = said.applied_to(person, rules)
    if by.is_among([person.name]) and (new.role, new.authority) != (person.role, person.authority):
        raise refuse("", "another supervisor must change your role or authority", "forbidden")
    if person.has_provider and new.role != person.role:
        raise refuse("role", "their groups at the identity provider decide it", "conflict")
    return await give_duties(db, person, new, by.name)


async def give_duties(db: Connection, person: Person, duties: Duties, by: str) -> Person:
    """A new role ends their tokens of any other, which would keep its powers."""
    role, authority, takes_claims = _checked(duties)
    if (role, authority, takes_claims) != (person.role, person.authority, person.takes_claims):
        await update(db, person, role=role, authority=authority, takes_claims=takes_claims)
        await note(db, person.id, f"Changed to {_described(role, authority, takes_claims)}", by)
    for token in await tokens_of(db, person) if role != person.role else ():
        if token.role != role:
            await tokens.revoke(db, token.name, token.id)
            await note(db, person.id, f"Their {token.role} token was revoked", by)
    return await find(db, person.id)


async def tokens_of(db: Database, person: Person) -> list[Token]:
    in_force = (each for each in await tokens.list_all(db) if not each.revoked_at)
    return [each for each in in_force if name_key(each.name) == name_key(person.name)]


async def remove(db: Connection, person_id: int, removal: Removal, by: Actor) -> Person:
    """Their sign-ins, password and tokens end here. `hand_on` then moves their claims."""
    person, everyone = await _to_change(db, person_id, by), await staff.read(db)
    if by.is_among([person.name]):
        raise refuse("", "another supervisor must remove you", "forbidden")
    successor = removal.successor and everyone.require_handler("successor", removal.successor)
    if successor == person.name:
        raise refuse("successor", "choose someone else")
    if person.removed_at is None:
        await db.execute("UPDATE people SET removed_at = now() WHERE id = $1", person.id)
        await update(db, person, removed_by=by.name, successor=successor, password=None)
        await db.execute("DELETE FROM sign_ins WHERE person_id = $1", person.id)
        for token in await tokens_of(db, person):
            await tokens.revoke(db, token.name, token.id)
        await note(db, person.id, "Removed", by.name)
    return await find(db, person_id)


async def restore(db: Connection, person_id: int, by: Actor) -> Person:
    if (person := await _to_change(db, person_id, by)).removed_at:
        await update(db, person, removed_at=None, removed_by=None, successor=None)
        await note(db, person.id, "Restored", by.name)
    return await find(db, person_id)


async def update(db: Database, person: Person, **columns: Any) -> None:
    assigned = ", ".join(f"{name} = ${place}" for place, name in enumerate(columns, 2))
    await db.execute(f"UPDATE people SET {assigned} WHERE id = $1", person.id, *columns.values())


async def note(db: Database, person_id: int, change: str, by: str) -> None:
    query = "INSERT INTO people_changes (person, change, made_by) VALUES ($1, $2, $3)"
    await db.execute(query, person_id, change, by)


async def history(db: Database, person_id: int) -> list[tuple[datetime, str, str]]:
    query = "SELECT made_at, change, made_by FROM people_changes WHERE person = $1"
    rows = await db.fetch(f"{query} ORDER BY number DESC", person_id)
    return [(made_at, change, made_by) for made_at, change, made_by in rows]


async def _to_change(db: Connection, person_id: int, by: Actor) -> Person:
    await lock(db)
    if (acting := await find_by(db, "name_key", name_key(by.name))) and acting.removed_at:
        raise refuse("", "your own access has ended", "forbidden")
    return await find(db, person_id)


def _checked(duties: Duties) -> tuple[Role, Total | None, bool]:
    role, takes_claims = duties.role, duties.takes_claims
    if duties.authority is not None and role not in WRITERS:
        raise refuse("authority", f"the role {role} pays nothing; leave it empty")
    if takes_claims and role not in HANDLERS:
        raise refuse("takes_claims", "only an adjuster or a supervisor takes claims")
    return role, duties.authority, role == "adjuster" if takes_claims is None else takes_claims


def _described(role: Role, authority: Total | None, takes_claims: bool) -> str:
    limit = "the role's authority" if authority is None else f"authority of {dollars(authority)}"
    return f"{role}, with {limit}, taking {'new' if takes_claims else 'no new'} claims"
