"""`serve --demo`: invented claims of every form and stage, sent through the real path."""

import json
import re
from datetime import UTC, date, datetime
from importlib.resources import files
from typing import Any

from cli.output import show_table, words
from domain.claim.view import ClaimView, view_as_of
from domain.commands import parse_claim_file, parse_commands
from domain.commands.base import BaseCommand
from domain.values.actors import Actor
from domain.values.days import day_in, days_after
from domain.values.money import dollars
from service.connections import Service

ADJUSTER = Actor("demo adjuster", "adjuster")
SUPERVISOR = Actor("demo supervisor", "supervisor")


def demo_claims(today: date) -> list[dict[str, Any]]:
    """In the file, "today-30" is a day and "year-12" a year."""
    text = files("cli").joinpath("demo.json").read_text("utf-8")
    text = re.sub(r"today([-+]\d+)", lambda found: str(days_after(today, int(found[1]))), text)
    text = re.sub(r'"year(-\d+)"', lambda found: str(today.year + int(found[1])), text)
    claims: list[dict[str, Any]] = json.loads(text)["claims"]
    return claims


async def load_demo(service: Service) -> list[ClaimView]:
    """Sends only what an earlier start did not."""
    now, views = datetime.now(UTC), []
    for data in demo_claims(day_in(service.settings.time_zone, now)):
        claim_id, commands = data["claim_id"], data.pop("commands")
        if await service.log.load(claim_id) is None:
            await service.gateway.submit(claim_id, parse_claim_file(data), ADJUSTER)
        log = (await service.log.claim(claim_id)).events
        for command in commands[sum(isinstance(event.data, BaseCommand) for event in log) :]:
            actor = ADJUSTER if command.pop("by", None) == "adjuster" else SUPERVISOR
            await service.gateway.submit(claim_id, parse_commands(command), actor)
        claim = await service.log.claim(claim_id)
        views.append(view_as_of(claim, claim.today(now), service.rules))
    return views


def show_demo(views: list[ClaimView]) -> None:
    print("\nDemo claims. Every name and figure is invented.\n")
    rows = (
        (v.claim_id, v.form, words(v.stage), *map(dollars, (v.paid, v.holdback)), _awaits(v))
        for v in views
    )
    show_table(("Claim", "Form", "Stage", ">Paid", ">Held back", "Awaits"), rows)


def _awaits(view: ClaimView) -> str:
    for task in view.tasks:
        return task.text
    for need in (need for release in view.statement.releases for need in release.needs):
        return need.act + (f" by {need.due_on}" if need.due_on else "")
    return "An estimate" if view.stage == "awaiting_estimate" else ""
