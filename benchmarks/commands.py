"""Commands over HTTP: how many a second, how long each takes, and what Temporal would bill."""

import asyncio
import statistics
import time
import uuid
from collections import Counter
from collections.abc import AsyncIterator, Awaitable, Callable
from functools import partial
from typing import Any

import psutil
from temporalio.api.enums.v1 import EventType
from temporalio.client import WithStartWorkflowOperation
from temporalio.common import WorkflowIDConflictPolicy

from benchmarks import claims
from benchmarks.baselines import COMMANDS, TASK_QUEUE
from benchmarks.results import Result, at_least, at_most
from benchmarks.rig import Rig
from workflows.gateway import workflow_id

CALLERS, CLAIMS_A_ROUND, ROUNDS = 16, 64, 7
BILLED = {  # by a part of the history event's name
    "WORKFLOW_EXECUTION_STARTED": "start",
    "UPDATE_ACCEPTED": "updates",
    "MARKER": "local activities",
    "ACTIVITY_TASK_SCHEDULED": "activities",
    "UPSERT": "upserts",
    "TIMER_STARTED": "timer",
}

Life = Callable[[], Awaitable[list[float]]]
"""Runs one claim, and returns the seconds that each of its commands took."""


async def timed(work: Awaitable[object]) -> float:
    started = time.perf_counter()
    await work
    return time.perf_counter() - started


async def post(rig: Rig, path: str, body: Any) -> None:
    headers = {"Idempotency-Key": uuid.uuid4().hex}
    async with rig.http.post(path, json=body, headers=headers) as response:
        await response.read()


async def whole_claim(rig: Rig, claim_id: str | None = None) -> list[float]:
    file = claims.opening(claim_id)
    steps = [
        ("/v1/claims", file),
        *((f"/v1/claims/{file['claim_id']}/commands", c) for c in claims.commands()),
    ]
    return [await timed(post(rig, path, body)) for path, body in steps]


async def baseline_claim(rig: Rig, update: str) -> list[float]:
    id_, temporal = uuid.uuid4().hex, rig.service.gateway.temporal

    async def send() -> None:
        start: WithStartWorkflowOperation[Any, Any] = WithStartWorkflowOperation(
            "Baseline",
            id=id_,
            task_queue=TASK_QUEUE,
            id_conflict_policy=WorkflowIDConflictPolicy.USE_EXISTING,
        )
        await temporal.execute_update_with_start_workflow(update, start_workflow_operation=start)

    return [await timed(send()) for _ in range(COMMANDS)]


async def rate(life: Life, count: int = CLAIMS_A_ROUND) -> float:
    """Commands a second."""
    waiting = iter(range(count))

    async def caller() -> None:
        for _ in waiting:
            await life()

    return count * COMMANDS / await timed(asyncio.gather(*(caller() for _ in range(CALLERS))))


async def empty_rate(rig: Rig) -> float:
    return await rate(partial(baseline_claim, rig, "empty"))


async def median_ms(life: Life, count: int) -> float:
    return 1000 * statistics.median([each for _ in range(count) for each in await life()])


def cpu_ms(rig: Rig) -> Counter[str]:
    used = Counter({"caller": round(1000 * time.process_time())})
    for name, child in rig.parts.items():
        family = [process := psutil.Process(child.pid), *process.children()]
        used[name] = round(1000 * sum(sum(each.cpu_times()[:4]) for each in family))
    return used


async def throughput(rig: Rig) -> AsyncIterator[Result]:
    lives: dict[str, Life] = {"ours": partial(whole_claim, rig)}
    lives |= {name: partial(baseline_claim, rig, name) for name in ("empty", "usual")}
    rates, cpu = {name: list[float]() for name in lives}, {name: Counter[str]() for name in lives}
    for life in lives.values():
        await rate(life, CALLERS)  # warms caches and connections
    for _ in range(ROUNDS):  # in turns, so that drift in the machine falls on all alike
        for name, life in lives.items():
            before = cpu_ms(rig)
            rates[name].append(await rate(life))
            cpu[name] += cpu_ms(rig) - before
    for name, said, target in (
        ("empty", "the empty workflow", 0.7),
        ("usual", "three regular activities", 1.5),
    ):
        runs = list(zip(rates["ours"], rates[name], strict=True))
        yield at_least(f"Whole claims, against {said}", runs, "commands/s", target)
    for name in ("ours", "empty"):
        each = {
            part: ms / (ROUNDS * CLAIMS_A_ROUND * COMMANDS) for part, ms in cpu[name].most_common()
        }
        yield Result(
            f"CPU ms a command ({name})", ", ".join(f"{part} {ms:.1f}" for part, ms in each.items())
        )

    turns = [
        (await median_ms(lives["ours"], 5), await median_ms(lives["empty"], 5))
        for _ in range(ROUNDS)
    ]
    yield at_most("One caller's median latency", turns, "ms", 1.5)

    async for result in _footprint(rig):
        yield result


async def _footprint(rig: Rig) -> AsyncIterator[Result]:
    await whole_claim(rig, "COUNTED")
    handle = rig.service.gateway.temporal.get_workflow_handle(workflow_id("COUNTED"))
    events = (await handle.fetch_history()).events
    size = sum(event.ByteSize() for event in events)
    yield Result("History of one whole claim", f"{len(events)} events, {size / 1000:.0f} kB")
    kinds = [EventType.Name(event.event_type) for event in events]
    billed = Counter(name for part, name in BILLED.items() for kind in kinds if part in kind)
    listed = ", ".join(f"{count} {name}" for name, count in billed.items())
    yield Result("Billable actions for it", f"{billed.total()}: {listed}")
    stored = await rig.service.pool.fetchval(
        "SELECT sum(pg_total_relation_size(relid)) / (SELECT count(*) FROM claims)"
        " FROM pg_stat_user_tables"
    )
    yield Result("PostgreSQL's tables and indexes for it", f"{stored / 1000:.0f} kB")


async def long_claim(rig: Rig) -> AsyncIterator[Result]:
    """One command in ten revises the estimate and is paid; the rest are notes."""
    runs = []
    for _ in range(3):
        await post(rig, "/v1/claims", file := claims.opening())
        path, seconds = f"/v1/claims/{file['claim_id']}/commands", []
        for number in range(1, 506):
            body = (
                claims.estimate(number)
                if number % 10 == 5
                else {"type": "add_note", "text": "Called."}
            )
            seconds.append(await timed(post(rig, path, body)))
        runs.append(
            (1000 * statistics.median(seconds[-10:]), 1000 * statistics.median(seconds[:10]))
        )
    yield at_most("A claim's 500th command, against its 5th", runs, "ms", 2)
