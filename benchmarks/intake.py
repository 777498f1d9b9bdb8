"""A storm's claims arriving: storing them, draining them, and holding them on timers."""

import asyncio
import csv
import os
import subprocess
from collections.abc import AsyncIterator
from functools import partial

import psutil

from benchmarks import claims
from benchmarks.commands import empty_rate, median_ms, timed, whole_claim
from benchmarks.results import Result, at_least, at_most, under
from benchmarks.rig import HOLDBACK, Rig
from domain.commands import Content, parse_claim_file, parse_command
from domain.values.actors import Actor
from intake.envelopes import Envelope
from store.carrier import inbox

IMPORTED, BACKLOG, RUNS = 50_000, 1_000, 5
_WAITING, _UNSTARTED = "inbox WHERE status = 'waiting'", "unstarted"
HEADER = [
    *("Claim Number", "Policy Number", "Form", "Insured", "Date of Loss", "Date Reported", "Peril"),
    *("Coverage A", "Coverage B", "Coverage C", "Deductible", "Wind/Hail Deductible"),
    *("Functional Replacement Cost", "Roofing", "Roof Year"),
]


async def _arrive(rig: Rig, count: int, commands: int) -> None:
    files = [parse_claim_file(claims.opening()) for _ in range(count)]
    sent = [parse_command(each) for each in claims.commands()[:commands]]
    envelopes = [
        Envelope.of("benchmark", f"{file.claim_id} {n}", each, file.claim_id)
        for file in files
        for n, each in enumerate(list[Content]([file, *sent]))
    ]
    await inbox.receive(rig.service.pool, envelopes, Actor("benchmark", "intake"))


async def _any(rig: Rig, rows: str) -> bool:
    return bool(await rig.service.pool.fetchval(f"SELECT EXISTS (SELECT FROM {rows})"))


async def _until_none(rig: Rig, rows: str) -> None:
    while await _any(rig, rows):  # noqa: ASYNC110
        await asyncio.sleep(0.1)


async def _quiet(rig: Rig) -> None:
    await _until_none(rig, _WAITING)
    await _until_none(rig, _UNSTARTED)


async def _drop_backlog(rig: Rig) -> None:
    """So that the next baseline has the machine to itself."""
    for rows in (_WAITING, _UNSTARTED):
        await rig.service.pool.execute(f"DELETE FROM {rows}", timeout=600)
        await asyncio.sleep(3)


async def storm(rig: Rig) -> AsyncIterator[Result]:
    visible, running, latency = [], [], []
    one_caller = partial(whole_claim, rig)
    await empty_rate(rig)  # warms caches and connections
    for _ in range(RUNS):
        before = await empty_rate(rig)
        await _arrive(rig, BACKLOG, commands=2)
        deciding = await timed(_until_none(rig, _WAITING))
        starting = await timed(_until_none(rig, _UNSTARTED))
        empty = (before + await empty_rate(rig)) / 2
        visible.append((3 * BACKLOG / deciding, empty))
        running.append((3 * BACKLOG / (deciding + starting), empty))

        idle = await median_ms(one_caller, 8)
        await _arrive(rig, BACKLOG, commands=2)
        while_deciding = await median_ms(one_caller, 8)
        assert await _any(rig, _WAITING), "the backlog ended before the measurement did"
        await _until_none(rig, _WAITING)
        while_starting = await median_ms(one_caller, 8)
        assert await _any(rig, _UNSTARTED), "the starts ended before the measurement did"
        latency.append(((while_deciding, idle), (while_starting, idle)))
        await _drop_backlog(rig)
    yield at_least("New claims, three events each, until visible", visible, "events/s", 6)
    yield at_least("The same, until every workflow is running", running, "events/s", 1.3)
    for phase, runs in zip(("decided", "started"), zip(*latency, strict=True), strict=True):
        yield at_most(f"A command's latency while they are {phase}, against idle", runs, "ms", 3)


async def importing(rig: Rig) -> AsyncIterator[Result]:
    runs = []
    await empty_rate(rig)
    for number in range(RUNS):
        before, rate = await empty_rate(rig), await _import(rig, f"S{number}-")
        await _drop_backlog(rig)
        runs.append((rate, (before + await empty_rate(rig)) / 2))
    yield at_least(f"Importing {IMPORTED:,} claims until stored", runs, "claims/s", 40)


async def _import(rig: Rig, prefix: str) -> float:
    """Claims a second."""
    with (path := rig.folder / "storm.csv").open("w", newline="") as file:
        days = claims.days_ago(6), claims.days_ago(5)
        rest = ("hail", 300_000, 30_000, 150_000, 1000, "2%", 320_000, "composition", 2014)
        rows = (
            (f"{prefix}{n}", f"P-{prefix}{n}", "TX-FRC", f"Sample {n}", *days, *rest)
            for n in range(IMPORTED)
        )
        csv.writer(file).writerows([HEADER, *rows])
    env = os.environ | {"HOLDBACK_URL": rig.url, "HOLDBACK_TOKEN": rig.token}
    command = [HOLDBACK, "import", str(path)]
    run = partial(subprocess.run, command, env=env, check=True, capture_output=True)
    seconds = await timed(asyncio.to_thread(run))
    query = "SELECT count(*) FROM inbox WHERE starts_with(claim_id, $1)"
    assert await rig.service.pool.fetchval(query, prefix) == IMPORTED
    return IMPORTED / seconds


async def waiting_claims(rig: Rig) -> AsyncIterator[Result]:
    megabytes = []
    for more in (500, 4_500):
        await _arrive(rig, more, commands=1)
        await _quiet(rig)
        megabytes.append(psutil.Process(rig.parts["worker"].pid).memory_info().rss / 1e6)
    few, many = megabytes
    yield at_most(
        "Worker memory with 5,000 claims on timers, against 500", [(many, few)], "MB", 1.5
    )
    yield under("The same", [many], "MB", 500)
