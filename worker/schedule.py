"""Keeping the reconcile schedule in Temporal, even after Temporal has lost everything."""

from contextlib import suppress

from temporalio.client import (
    Schedule,
    ScheduleActionStartWorkflow,
    ScheduleAlreadyRunningError,
    ScheduleIntervalSpec,
    ScheduleSpec,
    ScheduleUpdate,
)
from temporalio.service import RPCError, RPCStatusCode

from service.connections import Service, ensure_search_attributes
from store.upkeep import stalls
from worker.loops import chore
from workflows.reconcile import ReconcileWorkflow

CHECK_SECONDS = 60


def schedule_id(task_queue: str) -> str:
    return f"{task_queue}-reconcile"


async def keep_schedule(service: Service) -> None:
    temporal, queue = service.gateway.temporal, service.gateway.task_queue
    if not (every := service.settings.reconcile_every):
        return
    spec = ScheduleSpec(intervals=[ScheduleIntervalSpec(every=every)])
    action = ScheduleActionStartWorkflow(
        ReconcileWorkflow.run, id=schedule_id(queue), task_queue=queue
    )
    handle, ours = temporal.get_schedule_handle(schedule_id(queue)), False

    async def ensure() -> None:
        nonlocal ours
        await stalls.expect_chore(service.pool, "reconcile", every)
        try:
            found = (await handle.describe()).schedule
        except RPCError as error:
            if error.status != RPCStatusCode.NOT_FOUND:
                raise
            # If the schedule is gone, the claims' workflows may be too, so it runs at once.
            await ensure_search_attributes(temporal)
            with suppress(ScheduleAlreadyRunningError):
                await temporal.create_schedule(
                    handle.id, Schedule(action, spec), trigger_immediately=True
                )
        else:
            if not ours:  # once a start, so that workers with different settings do not fight
                await handle.update(
                    lambda _: ScheduleUpdate(Schedule(action, spec, state=found.state))
                )
                await handle.trigger()  # new settings, such as a payment URL, can bring new work
        ours = True

    await chore(service.pool, "schedule", ensure, CHECK_SECONDS)
