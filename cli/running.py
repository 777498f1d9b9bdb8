"""The whole service in one process. Its parts start in order, and stop in reverse."""

import asyncio
import shlex
import shutil
import sys
from contextlib import AsyncExitStack

import structlog
from pydantic import HttpUrl

from api.server import answering, listen, url_of
from cli.demo import load_demo, show_demo, team
from cli.demo.mail import insureds_link
from cli.output import plain
from dashboard.app import create_app
from domain.values.actors import Actor
from portal.app import create_portal
from service.connections import Service, connect
from service.embedded.data_dir import serving
from service.settings import Settings
from store.carrier import pause
from store.mail import links
from store.people import people, sign_ins, tokens
from store.people.people import Person
from worker.run import working

UI_PORT_OFFSET = 233  # beside the default 8000, that is Temporal's usual 8233

log = structlog.get_logger()


async def run_everything(
    given: Settings, host: str, port: int, demo: bool, portal_port: int | None = None
) -> None:
    async with AsyncExitStack() as parts:
        url = url_of(listener := parts.enter_context(listen(host, port)))
        own = None if portal_port is None else parts.enter_context(listen(host, portal_port))
        if not (given.portal_url or given.public_url):
            given = given.model_copy(update={"portal_url": HttpUrl(url_of(own or listener))})
        settings = await parts.enter_async_context(
            serving(given, ui_port=port and port + UI_PORT_OFFSET)
        )
        service = await parts.enter_async_context(connect(settings))
        await parts.enter_async_context(working(service))
        if demo:  # before the API answers, so that "ready" includes it
            show_demo(await load_demo(service))
        await parts.enter_async_context(answering(create_app(service), listener))
        if own:
            await parts.enter_async_context(answering(create_portal(service), own))
        await _welcome(service, given, url, url_of(own) if own else None, demo)
        await asyncio.Future()


async def _welcome(
    service: Service, given: Settings, url: str, own_port: str | None, demo: bool
) -> None:
    settings = service.settings
    if demo:
        await tokens.revoke(service.pool, "demo")
        token = await tokens.create(service.pool, "demo", "supervisor")
    else:
        folder = "" if given.database_url else f" --data-dir {shlex.quote(str(given.data_dir))}"
        token = f"$({_this_command()} token create YOUR-NAME --role supervisor{folder})"
    lead, adjuster = [
        await _demo_person(service, each) if demo else None
        for each in (team.SUPERVISOR, team.ADJUSTERS[0])
    ]
    operator = lead or await tokens.standing(
        service.pool, "demo" if demo else "operator", "supervisor"
    )
    link = await sign_ins.start(service.pool, operator, "link")
    other = adjuster and await sign_ins.start(service.pool, adjuster, "link")
    portal_url = service.stationery.portal_url or url
    paused = await pause.state(service.pool)
    lines = [
        "",
        "Holdback is running. Ctrl-C stops it.",
        *([plain(f"  Payments are paused. {paused.reason}")] if paused.paused else []),
        f"  Dashboard          {url}/sign-in/{link}",
        "                     (that link signs you in once, as a supervisor)",
        *([f"  As an adjuster     {url}/sign-in/{other}"] if other else []),
        *([f"  As an insured      {await insureds_link(service, portal_url)}"] if demo else []),
        *([f"  Insureds' pages    {own_port}{links.PATH}/..."] if own_port else []),
        f"  API and its docs   {url}/docs",
        f"  Temporal UI        {settings.temporal_ui_url or 'not configured'}",
        f"  Temporal address   {settings.temporal_address}",
        "",
        "From another terminal:",
        f"  export HOLDBACK_URL={url}",
        f"  export HOLDBACK_TOKEN={token}",
        f"  {_this_command()} claim list",
        "",
    ]
    print("\n".join(lines), flush=True)


async def _demo_person(service: Service, actor: Actor) -> Person | None:
    """Unless someone has since removed them, or changed their role."""
    person = await people.find_by(service.pool, "name", actor.name)
    return person if person and not person.removed_at and person.role == actor.role else None


def _this_command() -> str:
    """`make run` leaves the command off the PATH."""
    return "holdback" if shutil.which("holdback") else shlex.quote(sys.argv[0])
