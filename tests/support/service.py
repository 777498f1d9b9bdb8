"""Driving one claim through the real workflow, with its clock under the test's control."""

import asyncio
import inspect
from contextlib import suppress
from datetime import UTC, datetime

import httpx
from prometheus_client.parser import text_string_to_metric_families
from temporalio.testing import FastForwardInterruptedError, TimeSkipper

from domain.claim.view import view_as_of
from domain.commands import parse_claim_file, parse_commands
from tests.support.desk import SUPERVISOR
from workflows.claim import ClaimWorkflow
from workflows.gateway import workflow_id

TIME_SKIPPING = ["--dynamic-config-value", "frontend.WorkflowTimeSkippingEnabled=true"]


async def eventually(check, seconds=60):
    """Waits until `check`, which may be async, gives something true, and returns it."""
    async with asyncio.timeout(seconds):
        while True:
            result = check()
            if result := await result if inspect.isawaitable(result) else result:
                return result
            await asyncio.sleep(0.03)


class Driver:
    def __init__(self, service):
        self.service, self.claim_id = service, None
        self._skipper = TimeSkipper(service.gateway.temporal)

    async def open(self, file, by=SUPERVISOR):
        self.claim_id = file["claim_id"]
        return await self.service.gateway.submit(self.claim_id, parse_claim_file(file), by)

    async def send(self, commands, by=SUPERVISOR, key=None):
        return await self.service.gateway.submit(self.claim_id, parse_commands(commands), by, key)

    @property
    def workflow(self):
        return self.service.gateway.temporal.get_workflow_handle(workflow_id(self.claim_id))

    async def status(self):
        return await self.workflow.query(ClaimWorkflow.status)

    async def skip_to(self, moment):
        """Every timer on the way fires at its own time."""
        now = await self._skipper.get_current_time(self.workflow)
        with suppress(FastForwardInterruptedError):
            await self._skipper.fast_forward(self.workflow, moment - now)

    async def events(self, type=None):
        claim = await self.service.log.claim(self.claim_id)
        return [event for event in claim.events if type in (None, event.type)]

    async def view(self):
        claim = await self.service.log.claim(self.claim_id)
        return view_as_of(claim, claim.today(datetime.now(UTC)), self.service.rules)

    async def until_payments_are(self, *statuses):
        async def they_are():
            view = await self.view()
            return tuple(payment.status for payment in view.payments) == statuses and view

        return await eventually(they_are)

    async def history(self):
        return (await self.workflow.fetch_history()).events


def client_of(app, token):
    headers = {"Authorization": f"Bearer {token}"} if token else {}
    transport = httpx.ASGITransport(app)
    return httpx.AsyncClient(transport=transport, base_url="http://holdback", headers=headers)


async def gauges(http):
    """By name without `holdback_`, and then any labels."""
    families = text_string_to_metric_families((await http.get("/metrics")).text)
    samples = (sample for each in families if each.type == "gauge" for sample in each.samples)
    return {
        " ".join([s.name.removeprefix("holdback_"), *s.labels.values()]): s.value for s in samples
    }
