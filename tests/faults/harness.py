"""Drives claims through a cluster while killing its parts, then checks what came of them.

The seed fixes the order of the kills and the receivers' failures. Timing still varies.
"""

import argparse
import asyncio
import json
import random
import sys
import tempfile
import time
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

import httpx

from service.connections import connect
from store.people import tokens
from tests.faults.checks import faults_after
from tests.faults.clients import Load
from tests.faults.cluster import cluster
from tests.support.mail import MailServer
from tests.support.processes import HOLDBACK
from tests.support.receiver import Receiver

KILLS = ("worker-1", "worker-2", "api", "temporal", "postgres", "pgbouncer", "failover")
CLIENTS = 6
REQUESTS_BETWEEN_KILLS = 12


@dataclass
class Run:
    kills: Counter = field(default_factory=Counter)
    counts: Counter = field(default_factory=Counter)
    faults: list = field(default_factory=list)


def client_of(parts, token):
    headers = {"Authorization": f"Bearer {token}"}
    return httpx.AsyncClient(base_url=parts.url, verify=parts.trust, headers=headers, timeout=30)


async def run(folder, claims, kills, seed, holdback=(HOLDBACK,)):
    chance, result, order = random.Random(seed), Run(), []
    while len(order) < kills:
        order += chance.sample(KILLS, len(KILLS))
    posts = chance.choices([200, "drop", 500, "hang"], [12, 2, 2, 1], k=100_000)
    emails = chance.choices(["250 OK", "drop", "451 Later", "stall"], [12, 2, 2, 1], k=100_000)

    async with (
        Receiver(posts).listening() as receiver,
        MailServer(emails).listening() as mail,
        cluster(
            folder,
            bool(kills),
            payment_url=receiver.url,
            delivery_timeout_seconds=2,
            **mail.settings,
        ) as parts,
        connect(parts.settings) as service,
        client_of(parts, await tokens.create(service.pool, "x", "supervisor")) as http,
    ):
        await parts.start_service(holdback, workers=2 if kills else 1)
        lapsing = asyncio.create_task((load := Load(http, seed, True)).let_windows_lapse(service))
        async with load.running(CLIENTS, claims):
            for name in order[:kills]:
                await load.progress(REQUESTS_BETWEEN_KILLS)
                await (_fail_over(parts, load) if name == "failover" else parts.kill(name))
                result.kills[name.partition("-")[0]] += 1
        await lapsing
        result.faults = await faults_after(service, load, receiver, mail, folder)
        result.counts = load.counts
    return result


async def _fail_over(parts, load):
    """As the runbook has it where the standby is synchronous."""
    await parts.fail_over()
    await load.post("/v1/payments/resume", {"reason": "A failover.", "nothing_lost": True})


def report(running):
    started = time.monotonic()
    with tempfile.TemporaryDirectory() as folder:
        result = asyncio.run(running(Path(folder)))
    seconds = round(time.monotonic() - started)
    print(json.dumps({"seconds": seconds, "kills": result.kills, **result.counts}, indent=2))
    print(*result.faults or ["Nothing was lost or doubled."], sep="\n")
    sys.exit(bool(result.faults))


if __name__ == "__main__":
    options = argparse.ArgumentParser(description=__doc__)
    for name, default in (("--claims", 400), ("--kills", 200), ("--seed", 1)):
        options.add_argument(name, type=int, default=default)
    given = options.parse_args()
    report(lambda folder: run(folder, given.claims, given.kills, given.seed))
