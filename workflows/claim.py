"""One claim's life. The workflow owns order and time; the rules and the state are elsewhere.

    open_claim -> record_estimate -> contract_repair -> document_completion
                  (ACV advance)      request_extension   (holdback paid)
                        |
                        +-- a window's last midnight passes -> the lapse is recorded

It ends when nothing is pending, and a later command starts it again.
"""

import asyncio
from datetime import datetime, timedelta

from temporalio import workflow
from temporalio.common import RetryPolicy

with workflow.unsafe.imports_passed_through():
    from activities.messages import Receipt, Status, Submission, Turn
    from activities.recording import Recorder
    from workflows.search_attributes import publish

COMMANDS_PER_RUN = 500  # Temporal allows 2,000 updates
ATTEMPT = timedelta(seconds=30)
WHILE_THE_CALLER_WAITS = RetryPolicy(timedelta(milliseconds=100), maximum_attempts=4)
UNTIL_IT_WORKS = RetryPolicy(timedelta(seconds=1), maximum_interval=timedelta(seconds=30))


@workflow.defn(name="Claim")
class ClaimWorkflow:
    @workflow.init
    def __init__(self, claim_id: str) -> None:
        self._claim_id = claim_id
        self._status = Status()
        self._in_doubt = True  # until the log has been read
        self._one_at_a_time = asyncio.Lock()
        self._commands = 0

    @workflow.run
    async def run(self, claim_id: str) -> Status:
        while True:
            await workflow.wait_condition(workflow.all_handlers_finished)
            if not workflow.all_handlers_finished():
                continue  # another command slipped in before this resumed
            if self._in_doubt:
                await self._review(workflow.now(), "read the log")
            elif self._status.alarm is None:
                return self._status
            elif self._run_is_long():
                workflow.continue_as_new(claim_id)
            else:
                await self._wait_for_alarm()

    @workflow.update
    async def open_claim(self, submission: Submission) -> Receipt:
        return await self._record(submission)

    @workflow.update
    async def record_estimate(self, submission: Submission) -> Receipt:
        """Pays the ACV advance, or a supplement."""
        return await self._record(submission)

    @workflow.update
    async def contract_repair(self, submission: Submission) -> Receipt:
        return await self._record(submission)

    @workflow.update
    async def document_completion(self, submission: Submission) -> Receipt:
        """Pays the holdback, if the completion counts."""
        return await self._record(submission)

    @workflow.update
    async def request_extension(self, submission: Submission) -> Receipt:
        """Moves the running timer, where the form grants the request."""
        return await self._record(submission)

    @workflow.update
    async def apply_commands(self, submission: Submission) -> Receipt:
        """Any other command, or a list that applies all or none."""
        return await self._record(submission)

    @workflow.query
    def status(self) -> Status:
        return self._status

    async def _record(self, submission: Submission) -> Receipt:
        async with self._one_at_a_time:
            self._commands += 1
            # A failed attempt, or one that finds its key taken, may have committed unseen.
            self._in_doubt = True
            receipt = await workflow.execute_local_activity_method(
                Recorder.record,
                args=[Turn(claim_id=self._claim_id, now=workflow.now()), submission],
                start_to_close_timeout=ATTEMPT,
                retry_policy=WHILE_THE_CALLER_WAITS,
            )
            if receipt.status:
                self._learn(receipt.status)
            return receipt

    async def _wait_for_alarm(self) -> None:
        """A durable timer, which is set again only when a command moves the alarm."""
        alarm = self._status.alarm
        assert alarm

        def overtaken() -> bool:
            settled = not self._one_at_a_time.locked()
            return settled and (
                self._status.alarm != alarm or self._in_doubt or self._run_is_long()
            )

        wait = max(alarm.at - workflow.now(), timedelta(milliseconds=1))
        try:
            await workflow.wait_condition(overtaken, timeout=wait, timeout_summary=alarm.reason)
        except TimeoutError:
            await self._review(max(alarm.at, workflow.now()), alarm.reason)

    async def _review(self, now: datetime, reason: str) -> None:
        async with self._one_at_a_time:
            status = await workflow.execute_local_activity_method(
                Recorder.review,
                Turn(claim_id=self._claim_id, now=now),
                start_to_close_timeout=ATTEMPT,
                retry_policy=UNTIL_IT_WORKS,
                summary=reason,
            )
            self._learn(status)

    def _learn(self, status: Status) -> None:
        self._status, self._in_doubt = status, False
        publish(status)

    def _run_is_long(self) -> bool:
        return self._commands >= COMMANDS_PER_RUN or workflow.info().is_continue_as_new_suggested()
