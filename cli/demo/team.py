"""The demo's invented people."""

from decimal import Decimal

from domain.values.actors import Actor
from domain.values.staff import name_key
from store.database import Pool
from store.people import people
from store.people.people import Duties

ADJUSTERS = tuple(Actor(name, "adjuster") for name in ("Alex Sample", "Bea Mockup", "Cal Standin"))
SUPERVISOR, SECOND_SUPERVISOR = (
    Actor("Sam Example", "supervisor"),
    Actor("Val Specimen", "supervisor"),
)
FINANCE = Actor("Fran Placeholder", "finance")
INTAKE = Actor("claims system", "intake")


async def add(pool: Pool) -> None:
    for each in (SUPERVISOR, SECOND_SUPERVISOR, *ADJUSTERS, FINANCE):
        if not await people.find_by(pool, "name_key", name_key(each.name)):
            senior = Decimal("30000.00") if each == ADJUSTERS[0] else None
            duties = Duties.model_validate({"role": each.role, "authority": senior})
            email = f"{each.name.split()[0].lower()}@example.com"
            await people.insert(pool, each.name, email, duties, "the demo")
