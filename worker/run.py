"""The worker half: it runs claim workflows and their activities."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from datetime import timedelta

from temporalio.worker import Worker
from temporalio.worker.workflow_sandbox import SandboxedWorkflowRunner, SandboxRestrictions

from activities.recording import Recorder
from worker.connections import Service, ensure_search_attributes
from workflows.claim import ClaimWorkflow

CACHED_WORKFLOWS = 500

RUNNER = SandboxedWorkflowRunner(
    restrictions=SandboxRestrictions.default.with_passthrough_modules("pydantic_core")
)


@asynccontextmanager
async def working(service: Service) -> AsyncIterator[None]:
    temporal = service.gateway.temporal
    await ensure_search_attributes(temporal)
    recorder = Recorder(service.log, service.settings.house_rules)
    async with Worker(
        temporal,
        task_queue=service.gateway.task_queue,
        workflows=[ClaimWorkflow],
        activities=[recorder.record, recorder.review],
        workflow_runner=RUNNER,
        max_cached_workflows=CACHED_WORKFLOWS,
        graceful_shutdown_timeout=timedelta(seconds=5),
    ):
        yield
