"""Careful clients, which send each request again under its key until it is answered."""

import asyncio
import random
from collections import Counter
from contextlib import asynccontextmanager, suppress
from datetime import timedelta

import httpx
from temporalio.testing import TimeSkipper

from domain.values.days import start_of
from tests.faults.scripts import is_never_repaired, script
from tests.support.builders import command
from workflows.gateway import workflow_id

PATIENCE_SECONDS = 300
STORM = 8  # claims in one request


class Load:
    def __init__(self, http, seed, with_mail):
        self._http, self._chance, self._with_mail = http, random.Random(seed), with_mail
        self.files, self.counts, self.faults = [], Counter(), []
        self._ended = False
        self.written_to = set()
        """The claims for which a letter was asked."""

    @asynccontextmanager
    async def running(self, clients, least_claims, rest=0):
        """Until the block ends, and that many claims have been sent."""
        going = True

        async def client():
            while going or len(self.files) < least_claims:
                await self._send_some(random.Random(self._chance.random()))
                await asyncio.sleep(rest)

        async with asyncio.TaskGroup() as group:
            for _ in range(clients):
                group.create_task(client())
            try:
                yield self
            finally:
                going = False
        self._ended = True

    async def progress(self, requests, or_retries=float("inf")):
        """So that each fault lands on work, however fast the machine is."""
        before = self.counts.copy()
        while (since := self.counts - before)["acknowledged"] < requests:
            if since["retries"] >= or_retries:
                break
            await asyncio.sleep(0.02)

    async def _send_some(self, chance):
        way = chance.choices(["http", "intake", "storm"], [14, 5, 1])[0]
        files = [script(chance, self._with_mail) for _ in range(STORM if way == "storm" else 1)]
        self.files += files
        self.counts[f"claims by {way}"] += len(files)
        steps = [step for file in files for step in self._steps(file, chance)]
        if way == "storm":
            return await self._send(
                "/v1/intake", [_as_event(*step) for step in steps], None, chance
            )
        for claim_id, number, body in steps:
            if way == "intake":
                await self._send("/v1/intake", _as_event(claim_id, number, body), None, chance)
                await asyncio.sleep(chance.random() / 2)  # so that some meet a batch under way
            else:
                path = f"/v1/claims/{claim_id}/commands" if number else "/v1/claims"
                await self._send(path, body, f"{claim_id}-{number}", chance)
        return None

    def _steps(self, file, chance):
        bodies = [file | {"commands": []}, *file["commands"]]
        if self._with_mail and not is_never_repaired(file) and chance.random() < 0.3:
            bodies.append(command("send_letter", kind="settlement"))
            self.written_to.add(file["claim_id"])
        return [(file["claim_id"], number, body) for number, body in enumerate(bodies)]

    async def _send(self, path, body, key, chance):
        for _ in range(2 if chance.random() < 0.2 else 1):  # as if the answer was lost
            await self.post(path, body, key)
        self.counts["acknowledged"] += 1

    async def post(self, path, body, key=None):
        async with asyncio.timeout(PATIENCE_SECONDS):
            while True:
                with suppress(httpx.TransportError):
                    headers = {"Idempotency-Key": key} if key else {}
                    answer = await self._http.post(path, json=body, headers=headers)
                    if answer.status_code not in (502, 503):  # nginx's, and ours
                        break
                self.counts["retries"] += 1
                await asyncio.sleep(0.3)
        if not answer.is_success:
            self.faults.append(f"{path} answered {answer.status_code}: {answer.text[:300]}")

    async def let_windows_lapse(self, service):
        """Moves each unrepaired claim's own clock, so that its timers fall due among the faults."""
        seen, few_at_once = 0, asyncio.Semaphore(4)

        async def lapse(claim_id):
            async with few_at_once:
                await _skip_past_window(service, claim_id)

        async with asyncio.TaskGroup() as group:
            while seen < len(self.files) or not self._ended:
                for file in filter(is_never_repaired, self.files[seen:]):
                    group.create_task(lapse(file["claim_id"]))
                seen = len(self.files)
                await asyncio.sleep(0.2)


def _as_event(claim_id, number, body):
    type = f"holdback.claim.{'command' if number else 'reported'}"
    attributes = {"specversion": "1.0", "source": "harness", "id": f"{claim_id}-{number}"}
    return attributes | {"type": type, "subject": claim_id, "data": body}


async def _skip_past_window(service, claim_id):
    temporal = service.gateway.temporal
    skipper, handle = TimeSkipper(temporal), temporal.get_workflow_handle(workflow_id(claim_id))
    async with asyncio.timeout(PATIENCE_SECONDS):
        while True:
            with suppress(Exception):  # any part may be down, or the inbox not yet drained
                claim = await service.log.claim(claim_id)
                if any(event.type == "note_added" for event in claim.events):
                    last_day = claim.facts.loss.reported_on + timedelta(days=183)
                    if (await handle.describe()).close_time:
                        return
                    ahead = start_of(last_day, claim.time_zone) - await skipper.get_current_time(
                        handle
                    )
                    if ahead <= timedelta(0):
                        return
                    await asyncio.wait_for(skipper.fast_forward(handle, ahead), 20)
            await asyncio.sleep(0.3)
