"""The service as a carrier would run it. Each part starts again when it is killed.

nginx -> API ---------------> PostgreSQL, with a synchronous standby
         worker-1 ----------> the same, by a URL that names both
         worker-2 -> PgBouncer in transaction mode
"""

import asyncio
import signal
from contextlib import AsyncExitStack, asynccontextmanager

from service.embedded.process import LOOPBACK, Child, answers, free_port
from service.embedded.temporal import embedded_temporal
from service.settings import Settings
from tests.support import debian
from tests.support.processes import environment
from tests.support.service import TIME_SKIPPING


class Cluster:
    def __init__(self, folder, stack, given):
        self._folder, self._stack, self._given = folder, stack, given
        self._databases, self._pooler = {}, None
        self.parts, self.api_ports = {}, [free_port(), free_port()]
        """The second port is for a new release's API."""

    @property
    def settings(self):
        return Settings(**self._given)

    @property
    def environment(self):
        return environment(**self._given)

    async def start_servers(self, with_standby):
        enter, folder = self._stack.enter_async_context, self._folder
        self._stack.push_async_callback(self._stop_databases)
        self._primary = await self._start_database(free_port())
        if with_standby:
            await self._add_standby(free_port())
        hosts = ",".join(f"{LOOPBACK}:{port}" for port in self._databases)
        temporal = await enter(embedded_temporal(folder, flags=TIME_SKIPPING))
        self._pooler = await enter(debian.pgbouncer(folder, self._primary.url))
        self.url, self.trust, _ = await enter(debian.front_door(folder, *self.api_ports))
        self._given |= {"database_url": f"postgresql://holdback@{hosts}/postgres"}
        self._given |= {"temporal_address": temporal.address}
        self.parts |= {"postgres": self._primary.child, "temporal": temporal.child}
        self.parts |= {"pgbouncer": self._pooler.child}

    async def start(self, name, holdback, port=None, pooled=False, **options):
        """An API, or a worker. Returns what stops it for good."""
        half = ["api", "--port"] if "api" in name else ["worker", "--probe-port"]
        port, own = port or free_port(), await self._stack.enter_async_context(AsyncExitStack())
        env = self.environment | ({"HOLDBACK_DATABASE_URL": self._pooler.url} if pooled else {})
        ready = answers(f"http://{LOOPBACK}:{port}/healthz")
        child = Child(
            name, self._folder, [*holdback, *half, str(port)], ready, {"env": env} | options
        )
        self.parts[name] = await own.enter_async_context(child.running())
        return own.aclose

    async def start_service(self, holdback, workers):
        await asyncio.gather(
            self.start("api", holdback, self.api_ports[0]),
            *(self.start(f"worker-{n + 1}", holdback, pooled=n == 1) for n in range(workers)),
        )

    async def kill(self, name):
        await self.parts[name].stop(signal.SIGKILL)

    async def fail_over(self):
        """Kills the primary, promotes the standby, and makes a new standby in its place."""
        await self._primary.wait_for_standby()
        lost, self._primary = self._primary, self._standby
        lost.child.command = ["false"]  # so that it stays down
        await lost.child.stop(signal.SIGKILL)
        await self._databases.pop(lost.port).aclose()
        await self._primary.promote()
        self.parts["postgres"] = self._primary.child
        self._pooler.point_at(self._primary.url)
        self._pooler.reload()
        await self._add_standby(lost.port)

    async def _add_standby(self, port):
        self._standby = await self._start_database(port, self._primary)
        await self._primary.wait_for_standby()

    async def _start_database(self, port, standby_of=None):
        own = self._databases[port] = AsyncExitStack()
        return await own.enter_async_context(debian.postgres(self._folder, standby_of, port))

    async def _stop_databases(self):
        for each in reversed(self._databases.values()):
            await each.aclose()


@asynccontextmanager
async def cluster(folder, with_standby=False, **settings):
    async with AsyncExitStack() as stack:
        made = Cluster(folder, stack, settings)
        await made.start_servers(with_standby)
        yield made
