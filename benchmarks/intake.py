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
from benchmarks.rig import HOLDBACK, Result, Rig, at_least, at_most, under
from domain.commands import Content, parse_claim_file, parse_command
from domain.values.actors import Actor
from intake.envelopes import Envelope
from store.carrier import inbox

IMPORTED, DRAINED = 50_000, 500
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


async def _waiting(rig: Rig) -> bool:
    return bool(
        await rig.service.pool.fetchval(
            "SELECT EXISTS (SELECT FROM inbox WHERE status = 'waiting')"
        )
    )


async def _drained(rig: Rig) -> None:
    while await _waiting(rig):  # noqa: ASYNC110
        await asyncio.sleep(0.1)


async def storm(rig: Rig) -> AsyncIterator[Result]:
    empty, one_caller = await empty_rate(rig), partial(whole_claim, rig)
    await _arrive(rig, DRAINED, commands=2)
    events_a_second = 3 * DRAINED / await timed(_drained(rig))
    yield at_least(
        "Draining the inbox, three events a claim", events_a_second, empty, "events/s", 1.5
    )

    idle = await median_ms(one_caller, 15)
    await _arrive(rig, 3 * DRAINED, commands=2)
    busy = await median_ms(one_caller, 15)
    assert await _waiting(rig), "the drain ended before the measurement did"
    yield at_most("A command's latency during the drain, against idle", busy, idle, "ms", 3)
    await rig.service.pool.execute("DELETE FROM inbox WHERE status = 'waiting'")

    draining = await _import(rig, "A")
    yield at_least(f"Importing {IMPORTED:,} claims until stored", draining, empty, "claims/s", 50)
    await rig.service.pool.execute("DELETE FROM inbox")
    await asyncio.sleep(2)  # so that it is not paused inside a transaction
    (worker := psutil.Process(rig.parts["worker"].pid)).suspend()
    try:
        alone = await _import(rig, "B")
    finally:
        worker.resume()
    yield at_least("The same, while no worker drains them", alone, empty, "claims/s", 50)


async def _import(rig: Rig, prefix: str) -> float:
    """Claims a second."""
    with (path := rig.folder / "storm.csv").open("w", newline="") as file:
        days = claims.days_ago(6), claims.days_ago(5)
        rest = ("hail", 300_000, 30_000, 150_000, 1000, "2%", 320_000, "composition", 2014)
        rows = (
            (f"{prefix}{n}", f"P-{n}", "TX-FRC", f"Sample {n}", *days, *rest)
            for n in range(IMPORTED)
        )
        csv.writer(file).writerows([HEADER, *rows])
    env = os.environ | {"HOLDBACK_URL": rig.url, "HOLDBACK_TOKEN": rig.token}
    command = [HOLDBACK, "import", str(path)]
    run = partial(subprocess.run, command, env=env, check=True, capture_output=True)
    seconds = await timed(asyncio.to_thread(run))
    stored = await rig.service.pool.fetchval("SELECT count(*) FROM inbox WHERE source = 'import'")
    assert stored == IMPORTED
    return IMPORTED / seconds


async def waiting_claims(rig: Rig) -> AsyncIterator[Result]:
    megabytes = []
    for more in (500, 4_500):
        await _arrive(rig, more, commands=1)
        await _drained(rig)
        megabytes.append(psutil.Process(rig.parts["worker"].pid).memory_info().rss / 1e6)
    yield at_most(
        "Worker memory with 5,000 claims on timers, against 500",
        megabytes[1],
        megabytes[0],
        "MB",
        1.5,
    )
    yield under("The same", megabytes[1], "MB", 500)
