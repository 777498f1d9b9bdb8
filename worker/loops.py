"""Background loops that outlive any outage."""

import asyncio
import time
from collections.abc import Awaitable, Callable
from datetime import timedelta
from typing import TypeVar

import structlog

from store.database import Pool
from store.upkeep import stalls

T = TypeVar("T")

IDLE_SECONDS = 0.2
AFTER_FAILURE_SECONDS = 2
NOTE_SECONDS = 60

log = structlog.get_logger()


async def chore(
    pool: Pool, name: str, step: Callable[[], Awaitable[object]], seconds: float
) -> None:
    """Repeats the step, and notes that it works, so that an alert can say when it does not."""
    noted_at, within = None, timedelta(seconds=seconds + NOTE_SECONDS)

    async def do() -> None:
        nonlocal noted_at
        if noted_at is None:
            await stalls.expect_chore(pool, name, within)
        await step()
        if noted_at is None or time.monotonic() - noted_at > NOTE_SECONDS / 2:
            await stalls.did_chore(pool, name, within)
            noted_at = time.monotonic()

    while True:
        await _surviving(name, do())
        await asyncio.sleep(seconds)


async def pump(
    name: str,
    lease: Callable[[int], Awaitable[list[T]]],
    work: Callable[[T], Awaitable[None]],
    concurrency: Callable[[], int],
) -> None:
    """Keeps up to `concurrency` leased jobs going, so that a slow one holds up no other."""
    running: set[asyncio.Task[None]] = set()
    async with asyncio.TaskGroup() as group:
        while True:
            running = {task for task in running if not task.done()}
            if (room := concurrency() - len(running)) <= 0:
                await asyncio.wait(running, return_when=asyncio.FIRST_COMPLETED)
                continue
            jobs = await _surviving(name, lease(room))
            running |= {group.create_task(_surviving(name, work(job))) for job in jobs or ()}
            if not jobs:
                await asyncio.sleep(IDLE_SECONDS)


async def _surviving(name: str, step: Awaitable[T]) -> T | None:
    try:
        return await step
    except Exception:
        log.exception("loop failed, and goes on", loop=name)
        await asyncio.sleep(AFTER_FAILURE_SECONDS)
        return None
