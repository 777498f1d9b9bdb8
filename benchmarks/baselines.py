"""Workflows that do nothing, to show what Temporal alone costs. Run this to be their worker."""

import asyncio
from datetime import timedelta

from temporalio import activity, workflow

TASK_QUEUE = "baselines"
COMMANDS = 4
ATTEMPT = timedelta(seconds=30)


@activity.defn
async def nothing() -> None:
    pass


@workflow.defn
class Baseline:
    def __init__(self) -> None:
        self._done = 0

    @workflow.run
    async def run(self) -> None:
        await workflow.wait_condition(lambda: self._done == COMMANDS)

    @workflow.update
    async def empty(self) -> None:
        await workflow.execute_local_activity(nothing, start_to_close_timeout=ATTEMPT)
        self._done += 1

    @workflow.update
    async def usual(self) -> None:
        for _ in ("load", "settle", "append"):
            await workflow.execute_activity(nothing, start_to_close_timeout=ATTEMPT)
        self._done += 1


async def work() -> None:
    from temporalio.worker import Worker

    from service.connections import connect_temporal
    from service.settings import read_settings

    temporal = await connect_temporal(read_settings())
    await Worker(temporal, task_queue=TASK_QUEUE, workflows=[Baseline], activities=[nothing]).run()


def main() -> None:
    asyncio.run(work())
