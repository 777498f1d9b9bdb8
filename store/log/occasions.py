"""Completing an occasion with what the store knows of people and of the names in use."""

from dataclasses import replace
from decimal import Decimal

from domain.claim import Claim
from domain.claim.draft import Occasion
from domain.commands import Content, commands_in
from domain.values.actors import Actor
from domain.values.staff import Staff
from store.database import Database
from store.people import staff
from store.team import spelling


class Occasions:
    """For one step, in which it asks each thing once. An event that waited therefore gets no
    authority that has since ended.
    """

    def __init__(self, db: Database) -> None:
        self._db = db
        self._authority: dict[Actor, Decimal | None] = {}
        self._staff: Staff | None = None
        self._catastrophes: list[str] = []

    async def completed(self, occasion: Occasion, content: Content) -> Occasion:
        if (actor := occasion.actor) not in self._authority:
            usual = occasion.rules.authority.get(actor.role)
            self._authority[actor] = await staff.own_authority(self._db, actor, usual)
        named = any(command.uses_names for command in commands_in(content))
        if named and self._staff is None:
            self._staff = await staff.read(self._db)
            self._catastrophes = [*await spelling.catastrophes(self._db), *self._catastrophes]
        return replace(
            occasion,
            own_authority=self._authority[actor],
            staff=self._staff if named else None,
            catastrophes=tuple(self._catastrophes) if named else (),
        )

    def learn_from(self, claim: Claim) -> None:
        """So that the step's later claims spell a new catastrophe as this one does."""
        if (name := claim.handling.catastrophe) and name not in self._catastrophes:
            self._catastrophes.append(name)
