"""Real servers, with the API, a worker and the baselines' worker each in a process of its own."""

import os
import sys
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass
from pathlib import Path

import aiohttp

from service.connections import Service, connect
from service.embedded.postgres import embedded_postgres
from service.embedded.process import Child, answers, free_port
from service.embedded.temporal import embedded_temporal
from service.settings import Settings
from store.people import tokens

HOLDBACK = str(Path(sys.executable).with_name("holdback"))


@dataclass(frozen=True)
class Rig:
    folder: Path
    service: Service
    url: str
    http: aiohttp.ClientSession
    """Lighter than httpx, which matters since the callers share the servers' cores."""
    token: str
    parts: dict[str, Child]


async def _at_once() -> bool:
    return True


@asynccontextmanager
async def rig(folder: Path) -> AsyncIterator[Rig]:
    async with AsyncExitStack() as stack:
        url, postgres = await stack.enter_async_context(embedded_postgres(folder))
        temporal = await stack.enter_async_context(embedded_temporal(folder))
        servers = {"HOLDBACK_DATABASE_URL": url, "HOLDBACK_TEMPORAL_ADDRESS": temporal.address}
        options = {"env": os.environ | servers}
        baselines = [sys.executable, "-c", "from benchmarks.baselines import main; main()"]
        parts = {"postgres": postgres, "temporal": temporal.child}
        parts["baselines"] = Child("baselines", folder, baselines, _at_once, options)
        for name, flag in (("worker", "--probe-port"), ("api", "--port")):
            address = f"http://127.0.0.1:{(port := free_port())}"
            parts[name] = Child(
                name,
                folder,
                [HOLDBACK, name, flag, str(port)],
                answers(f"{address}/healthz"),
                options,
            )
        for name in ("baselines", "worker", "api"):
            await stack.enter_async_context(parts[name].running())

        settings = Settings.model_validate(
            {"database_url": url, "temporal_address": temporal.address}
        )
        service = await stack.enter_async_context(connect(settings))
        token = await tokens.create(service.pool, "benchmark", "supervisor")
        http = aiohttp.ClientSession(
            address,
            headers={"Authorization": f"Bearer {token}"},
            cookie_jar=aiohttp.CookieJar(unsafe=True),  # to keep a cookie from an IP address
            raise_for_status=True,
        )
        yield Rig(folder, service, address, await stack.enter_async_context(http), token, parts)
