"""The parts of the service, started in order and stopped in reverse when cancelled."""

import asyncio
import shlex
import shutil
import sys
from contextlib import AsyncExitStack

import structlog

from api.app import create_probes
from api.server import answering, listen, url_of
from cli.demo import load_demo, show_demo, team
from cli.output import plain
from dashboard.app import create_app
from domain.values.actors import Actor
from service.connections import Service, connect, connect_temporal
from service.embedded.data_dir import serving
from service.settings import Settings
from store.carrier import pause
from store.people import people, sign_ins, tokens
from store.people.people import Person
from worker.run import working

UI_PORT_OFFSET = 233  # beside the default 8000, that is Temporal's usual 8233

log = structlog.get_logger()


async def run_everything(given: Settings, host: str, port: int, demo: bool) -> None:
    with listen(host, port) as listener:
        url = url_of(listener)
        async with (
            serving(given, ui_port=port and port + UI_PORT_OFFSET) as settings,
            connect(settings) as service,
            working(service),
        ):
            if demo:  # before the API answers, so that "ready" includes it
                show_demo(await load_demo(service))
            async with answering(create_app(service), listener):
                await _welcome(service, given, url, demo)
                await asyncio.Future()


async def run_worker(settings: Settings, host: str, probe_port: int | None) -> None:
    async with connect(settings) as service, working(service), AsyncExitStack() as probes:
        if probe_port is not None:
            listener = probes.enter_context(listen(host, probe_port))
            await probes.enter_async_context(answering(create_probes(service), listener))
        log.info("worker started", task_queue=settings.temporal_task_queue)
        await asyncio.Future()


async def run_api(settings: Settings, host: str, port: int) -> None:
    with listen(host, port) as listener:
        url = url_of(listener)
        temporal = await connect_temporal(settings, lazy=True)  # reads and intake work without it
        async with connect(settings, temporal) as service, answering(create_app(service), listener):
            log.info("api started", url=url)
            await asyncio.Future()


async def _welcome(service: Service, given: Settings, url: str, demo: bool) -> None:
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
    paused = await pause.state(service.pool)
    lines = [
        "",
        "Holdback is running. Ctrl-C stops it.",
        *([plain(f"  Payments are paused. {paused.reason}")] if paused.paused else []),
        f"  Dashboard          {url}/sign-in/{link}",
        "                     (that link signs you in once, as a supervisor)",
        *([f"  As an adjuster     {url}/sign-in/{other}"] if other else []),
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
