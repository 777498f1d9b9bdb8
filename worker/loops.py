"""Background loops that outlive any outage."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import TypeVar

import structlog

T = TypeVar("T")

IDLE_SECONDS = 0.2
AFTER_FAILURE_SECONDS = 2

log = structlog.get_logger()


async def repeat(name: str, step: Callable[[], Awaitable[object]], seconds: float) -> None:
    while True:
        await _surviving(name, step())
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
