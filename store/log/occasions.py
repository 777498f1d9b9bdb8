"""Completing an occasion with what the store knows of people and of the names in use."""

from dataclasses import replace

from domain.claim.draft import Occasion
from domain.commands import Content, commands_in
from store.database import Database
from store.people import staff
from store.team import spelling


async def completed(db: Database, occasion: Occasion, content: Content) -> Occasion:
    """Asked when deciding, so an event that waited gets no authority that has since ended."""
    usual = occasion.rules.authority.get(occasion.actor.role)
    named = any(command.uses_names for command in commands_in(content))
    return replace(
        occasion,
        own_authority=await staff.own_authority(db, occasion.actor, usual),
        staff=await staff.read(db) if named else None,
        catastrophes=await spelling.catastrophes(db) if named else (),
    )
