"""An owner and a catastrophe each have one spelling, however they are typed."""

from typing import TypeVar

from domain.values.staff import NOBODY, name_key, spelling_among
from store.database import Database
from store.people import staff
from store.read_models import tallies
from store.read_models.scope import Scope

Wanted = TypeVar("Wanted", bound=Scope)


async def catastrophes(db: Database) -> list[str]:
    return sorted((await tallies.read(db, "catastrophe"))["catastrophe"])


async def as_spelled(db: Database, wanted: Wanted) -> Wanted:
    owner, named = wanted.owner, wanted.catastrophe
    if owner:
        owner = NOBODY if name_key(owner) == NOBODY else (await staff.read(db)).spelling(owner)
    if named:
        named = spelling_among(await catastrophes(db), named)
    return wanted.model_copy(update={"owner": owner, "catastrophe": named})
