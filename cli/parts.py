"""One part of the service in a process of its own. Each imports only what it runs."""

import asyncio
from contextlib import AsyncExitStack

import structlog

from api.server import answering, listen, url_of
from service.connections import connect, connect_temporal, open_records
from service.settings import Settings

log = structlog.get_logger()


async def run_worker(settings: Settings, host: str, probe_port: int | None) -> None:
    from api.probes import create_probes
    from worker.run import working

    async with connect(settings) as service, working(service), AsyncExitStack() as probes:
        if probe_port is not None:
            listener = probes.enter_context(listen(host, probe_port))
            await probes.enter_async_context(answering(create_probes(service), listener))
        log.info("worker started", task_queue=settings.temporal_task_queue)
        await asyncio.Future()


async def run_api(settings: Settings, host: str, port: int) -> None:
    from dashboard.app import create_app

    with listen(host, port) as listener:
        url = url_of(listener)
        temporal = await connect_temporal(settings, lazy=True)  # reads and intake work without it
        async with connect(settings, temporal) as service, answering(create_app(service), listener):
            log.info("api started", url=url)
            await asyncio.Future()


async def run_portal(settings: Settings, host: str, port: int) -> None:
    from portal.app import create_portal

    with listen(host, port) as listener:
        async with open_records(settings) as records, answering(create_portal(records), listener):
            log.info("portal started", url=url_of(listener))
            await asyncio.Future()
