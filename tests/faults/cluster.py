"""An API, two workers, Temporal and PostgreSQL, each of which starts again when it is killed."""

import signal
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass

from service.embedded.postgres import embedded_postgres
from service.embedded.process import Child, answers, free_port
from service.embedded.temporal import embedded_temporal
from service.settings import Settings
from tests.support.processes import environment
from tests.support.service import TIME_SKIPPING


@dataclass
class Cluster:
    settings: Settings
    url: str
    parts: dict

    async def kill(self, name):
        await self.parts[name].stop(signal.SIGKILL)


@asynccontextmanager
async def cluster(folder, holdback, **settings):
    async with AsyncExitStack() as stack:
        url, postgres = await stack.enter_async_context(embedded_postgres(folder))
        temporal = await stack.enter_async_context(embedded_temporal(folder, flags=TIME_SKIPPING))
        settings |= {"database_url": url, "temporal_address": temporal.address}
        parts, options = (
            {"postgres": postgres, "temporal": temporal.child},
            {"env": environment(**settings)},
        )
        for name, half in (
            ("worker-1", "worker --probe-port"),
            ("worker-2", "worker --probe-port"),
            ("api", "api --port"),
        ):
            url = f"http://127.0.0.1:{(port := free_port())}"
            child = Child(
                name,
                folder,
                [*holdback, *half.split(), str(port)],
                answers(f"{url}/healthz"),
                options,
            )
            parts[name] = await stack.enter_async_context(child.running())
        yield Cluster(Settings(**settings), url, parts)
