"""`serve --demo`: a small invented team in the middle of a storm, with every form and stage."""

import asyncio
import json
import re
from dataclasses import replace
from datetime import UTC, date, datetime
from importlib.resources import files
from typing import Any

import structlog

from cli.demo import team
from cli.demo.history import lived
from cli.demo.mail import correspond
from cli.demo.photos import attach_photos
from cli.demo.storm import storm_claims
from cli.output import show_table, words
from domain.claim.view import ClaimView, view_as_of
from domain.values.days import day_in, days_after
from domain.values.money import dollars
from service.connections import Service


def _invented(today: date) -> dict[str, Any]:
    """In the file, "today-30" is a day and "year-12" a year."""
    text = files("cli.demo").joinpath("claims.json").read_text("utf-8")
    text = re.sub(r"today([-+]\d+)", lambda found: str(days_after(today, int(found[1]))), text)
    text = re.sub(r'"year(-\d+)"', lambda found: str(today.year + int(found[1])), text)
    return dict(json.loads(text))


def demo_claims(today: date) -> list[dict[str, Any]]:
    """One or more of every form and stage."""
    return list(_invented(today)["claims"])


async def load_demo(service: Service) -> list[ClaimView]:
    """Stores only what an earlier start did not."""
    now, views, new = datetime.now(UTC), [], []
    today = day_in(service.settings.time_zone, now)
    rules = replace(service.rules, automatic_letters=frozenset())  # the past sends no mail
    await team.add(service.pool)
    storm = storm_claims(today, _invented(today)["storm_form"])
    for number, data in enumerate(demo_claims(today) + storm):
        claim_id, owner = data["claim_id"], data.pop("owner", team.ADJUSTERS[number % 3].name)
        if await service.log.load(claim_id) is None:
            async with service.log.appending(None, lived(data, owner, rules, now)):
                structlog.get_logger().info("invented", claim_id=claim_id)
            new.append(claim_id)
        claim = await service.log.claim(claim_id)
        views.append(view_as_of(claim, claim.today(now), service.rules))
    await attach_photos(service)
    await correspond(service, new)
    await asyncio.gather(*map(service.gateway.wake, new))
    return views


def show_demo(views: list[ClaimView]) -> None:
    print("\nDemo claims. Every name and figure is invented.\n")
    rows = (
        (v.claim_id, v.form, words(v.stage), *map(dollars, (v.paid, v.holdback)), _awaits(v))
        for v in views
        if not v.catastrophe
    )
    show_table(("Claim", "Form", "Stage", ">Paid", ">Held back", "Awaits"), rows)
    print(f"\n{sum(bool(each.catastrophe) for each in views)} more are from one hail storm.")


def _awaits(view: ClaimView) -> str:
    for task in view.tasks:
        return task.text
    for need in (need for release in view.statement.releases for need in release.needs):
        return need.act + (f" by {need.due_on}" if need.due_on else "")
    return "An estimate" if view.stage == "awaiting_estimate" else ""
