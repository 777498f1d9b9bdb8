"""Noticing a claim that is stuck on one step. Its retries fail no workflow task."""

from typing import Any

import structlog
from temporalio import activity
from temporalio.worker import ActivityInboundInterceptor, ExecuteActivityInput, Interceptor

from store.database import Pool
from store.upkeep import stalls
from workflows.gateway import workflow_id

FREE_ATTEMPTS = 2

log = structlog.get_logger()


class FailingSteps(Interceptor):
    def __init__(self, pool: Pool) -> None:
        self._pool = pool

    def intercept_activity(self, next: ActivityInboundInterceptor) -> ActivityInboundInterceptor:
        return _Noting(next, self._pool)


class _Noting(ActivityInboundInterceptor):
    def __init__(self, next: ActivityInboundInterceptor, pool: Pool) -> None:
        super().__init__(next)
        self._pool = pool

    async def execute_activity(self, input: ExecuteActivityInput) -> Any:
        """Noted before the attempt, since it may hang or kill its worker."""
        step = activity.info()
        if not step.is_local or step.attempt <= FREE_ATTEMPTS:
            return await super().execute_activity(input)
        claim_id = (step.workflow_id or "").removeprefix(workflow_id(""))
        log.warning("step keeps failing", claim_id=claim_id, step=step.activity_type)
        await stalls.step_is_failing(self._pool, claim_id)
        result = await super().execute_activity(input)
        await stalls.step_worked(self._pool, claim_id)
        return result
