"""Drives claims through a cluster while killing its parts, then checks what came of them.

The seed fixes the claims, the order of the kills and the receiver's failures. Timing still varies.
"""

import argparse
import asyncio
import json
import random
import sys
import tempfile
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import timedelta
from pathlib import Path

import httpx
from temporalio.testing import TimeSkipper

from domain.values.days import start_of
from service.connections import connect
from store.people import tokens
from tests.faults.checks import faults_after
from tests.faults.cluster import cluster
from tests.faults.scripts import script
from tests.support.processes import HOLDBACK
from tests.support.receiver import Receiver
from workflows.gateway import workflow_id

CLIENTS = 12
QUIET_WITHIN_SECONDS = 240


@dataclass
class Run:
    kills: Counter = field(default_factory=Counter)
    counts: Counter = field(default_factory=Counter)
    faults: list = field(default_factory=list)


async def run(folder, claims, kills, seed, holdback=(HOLDBACK,)):
    chance, result = random.Random(seed), Run()
    files = [script(chance) for _ in range(claims)]
    troubles = chance.choices([200, "drop", 500, "hang"], [12, 2, 2, 1], k=4 * claims)
    order = []
    while len(order) < kills:
        order += chance.sample(["worker-1", "worker-2", "api", "temporal", "postgres"], 5)

    async with (
        Receiver(troubles).listening() as receiver,
        cluster(folder, holdback, payment_url=receiver.url, delivery_timeout_seconds=2) as parts,
        connect(parts.settings) as service,
        httpx.AsyncClient(base_url=parts.url, timeout=30) as http,
    ):
        http.headers["Authorization"] = (
            f"Bearer {await tokens.create(service.pool, 'x', 'supervisor')}"
        )
        waiting = iter(files)

        async def client():
            for file in waiting:
                await _drive(
                    http,
                    file,
                    random.Random(file["commands"][0]["items"][0]["replacement_cost"]),
                    result,
                )
                if len(file["commands"]) == 2:
                    await _skip_past_window(service, file["claim_id"])
                result.counts["claims"] += 1

        async def chaos():
            """Paced by progress, so that each kill lands on work however fast the machine is."""
            steps = sum(len(file["commands"]) + 1 for file in files)
            for number, name in enumerate(order[:kills], 1):
                while result.counts["acknowledged"] < steps * number / (kills + 1):  # noqa: ASYNC110
                    await asyncio.sleep(0.02)
                await parts.kill(name)
                result.kills[name.partition("-")[0]] += 1

        await asyncio.gather(chaos(), *(client() for _ in range(CLIENTS)))
        await _until_quiet(service)
        result.faults = await faults_after(service, files, receiver, folder, result.counts)
    return result


async def _drive(http, file, chance, result):
    """As a careful client does: the same request, under the same key, until it is answered."""
    claim_id, by_intake = file["claim_id"], chance.random() < 0.3
    for number, body in enumerate([file | {"commands": []}, *file["commands"]]):
        key = f"{claim_id}-{number}"
        path = f"/v1/claims/{claim_id}/commands" if number else "/v1/claims"
        if by_intake:
            type = f"holdback.claim.{'command' if number else 'reported'}"
            attributes = {"specversion": "1.0", "source": "harness", "id": key, "type": type}
            path, body = "/v1/intake", {**attributes, "subject": claim_id, "data": body}
        for _ in range(2 if number and chance.random() < 0.2 else 1):  # as if the answer was lost
            while not await _taken(http, path, body, {} if by_intake else {"Idempotency-Key": key}):
                result.counts["retries"] += 1
                await asyncio.sleep(0.3)
        result.counts["acknowledged"] += 1


async def _taken(http, path, body, headers):
    try:
        answer = await http.post(path, json=body, headers=headers)
    except httpx.TransportError:
        return False
    assert answer.is_success or answer.status_code == 503, answer.text
    return answer.is_success


async def _skip_past_window(service, claim_id):
    """Moves the claim's own clock, so that its timers fall due while parts are being killed."""
    temporal = service.gateway.temporal
    skipper, handle = TimeSkipper(temporal), temporal.get_workflow_handle(workflow_id(claim_id))
    async with asyncio.timeout(QUIET_WITHIN_SECONDS):
        while True:
            with suppress(Exception):  # any part may be down, or the inbox not yet drained
                claim = await service.log.claim(claim_id)
                if any(event.type == "note_added" for event in claim.events):
                    past = start_of(
                        claim.facts.loss.reported_on + timedelta(days=183), claim.time_zone
                    )
                    if (await handle.describe()).close_time:
                        return
                    if (ahead := past - await skipper.get_current_time(handle)) <= timedelta(0):
                        return
                    await asyncio.wait_for(skipper.fast_forward(handle, ahead), 20)
            await asyncio.sleep(0.3)


async def _until_quiet(service):
    """Whatever is still pending after this wait is for the checks to name."""
    deadline = time.monotonic() + QUIET_WITHIN_SECONDS
    while time.monotonic() < deadline:
        with suppress(Exception):
            if await service.gateway.temporal_answers() and not await service.pool.fetchval(
                "SELECT EXISTS (SELECT FROM inbox WHERE status = 'waiting')"
                " OR EXISTS (SELECT FROM payments WHERE to_send)"
            ):
                return
        await asyncio.sleep(0.3)


def main():
    options = argparse.ArgumentParser(description=__doc__)
    for name, default in (("--claims", 400), ("--kills", 25), ("--seed", 1)):
        options.add_argument(name, type=int, default=default)
    given, started = options.parse_args(), time.monotonic()
    with tempfile.TemporaryDirectory() as folder:
        result = asyncio.run(run(Path(folder), given.claims, given.kills, given.seed))
    seconds = round(time.monotonic() - started)
    print(json.dumps({"seconds": seconds, "kills": result.kills, **result.counts}, indent=2))
    print(*result.faults or ["Nothing was lost or doubled."], sep="\n")
    sys.exit(bool(result.faults))


if __name__ == "__main__":
    main()
