"""Starts release 1, and upgrades it by the runbook while clients keep sending."""

import asyncio
import subprocess
import sys
from math import inf
from pathlib import Path

from service.connections import connect
from tests.faults.checks import faults_after
from tests.faults.clients import Load
from tests.faults.cluster import cluster
from tests.faults.harness import Run, client_of, report
from tests.support.processes import HOLDBACK
from tests.support.receiver import Receiver

RELEASE_1 = "0521098"
ITS_HOLDBACK = [sys.executable, "-c", "from cli.main import main; main()"]  # in its own folder


def check_out(folder):
    """None where the checkout lacks its history."""
    git = ["git", "-C", Path(__file__).parent, "-C", "../..", "archive", RELEASE_1]
    if (archive := subprocess.run(git, capture_output=True)).returncode:
        return None
    (source := folder / "release-1").mkdir()
    subprocess.run(["tar", "-x", "-C", source], input=archive.stdout, check=True)
    return source


async def run(folder, source, clients, requests, rest=0):
    """`requests` are acknowledged between one step and the next."""
    async with (
        Receiver([200, "drop", 200, 200, 500] * 4).listening() as receiver,
        cluster(folder, payment_url=receiver.url, delivery_timeout_seconds=2) as parts,
    ):

        async def command(*words, **options):
            options |= {"env": parts.environment, "capture_output": True, "text": True}
            done = await asyncio.to_thread(subprocess.run, words, **options)
            assert done.returncode == 0, done.stdout + done.stderr
            return done.stdout.strip()

        token, stop_old_api, stop_old_worker = await asyncio.gather(
            command(*ITS_HOLDBACK, "token", "create", "x", "--role", "supervisor", cwd=source),
            parts.start("old-api", ITS_HOLDBACK, parts.api_ports[0], cwd=source),
            parts.start("old-worker", ITS_HOLDBACK, cwd=source),
        )
        steps = {
            "release 1 alone": lambda: asyncio.sleep(0),
            "migrated": lambda: command(HOLDBACK, "migrate"),
            "both APIs": lambda: parts.start("api", [HOLDBACK], parts.api_ports[1]),
            "the new API": stop_old_api,
            # The runbook stops the old workers first. A rolling update does not, and must be safe.
            "both workers": lambda: parts.start("worker", [HOLDBACK]),
            "upgraded": stop_old_worker,
        }
        async with client_of(parts, token) as http:
            async with Load(http, seed=1, with_mail=False).running(clients, 0, rest) as load:
                for name, step in steps.items():
                    await step()
                    before = load.counts["retries"]
                    # A claim that an old worker holds, and may not change, waits until that stops.
                    await load.progress(requests, clients if name == "both workers" else inf)
                    load.counts[f"retries, {name}"] = load.counts["retries"] - before
            async with connect(parts.settings) as service:
                await load.let_windows_lapse(service)
                faults = await faults_after(service, load, receiver, None, folder)
                query = "SELECT count(*) FROM events WHERE data ->> 'rules_version' = '1'"
                load.counts["decisions by release 1"] = await service.pool.fetchval(query)
    return Run(counts=load.counts, faults=faults)


if __name__ == "__main__":
    report(lambda folder: run(folder, check_out(folder), clients=8, requests=150))
