"""The workflow that a Temporal schedule runs, to restart claims' workflows that were lost."""

from datetime import timedelta

from temporalio import workflow

with workflow.unsafe.imports_passed_through():
    from activities.reconciling import Reconciled, Reconciler


@workflow.defn(name="Reconcile")
class ReconcileWorkflow:
    @workflow.run
    async def run(self) -> Reconciled:
        return await workflow.execute_activity_method(
            Reconciler.reconcile,
            False,
            schedule_to_close_timeout=timedelta(days=1),
            heartbeat_timeout=timedelta(minutes=1),
        )
