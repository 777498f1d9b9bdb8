"""One claim's life. The workflow owns order and time; the rules and the state are elsewhere.

    open_claim -> record_estimate -> contract_repair -> document_completion
                  (ACV advance)      request_extension   (holdback paid)
                        |
                        +-- a timer fires -> a reminder, or a lapse, is recorded
                        +-- a payment is released -> it is posted until its outcome is known
                        +-- a letter is issued -> it is emailed until the mail server answers

It ends when nothing is pending, and a later command starts it again.
"""

import asyncio
from collections.abc import Awaitable, Callable
from datetime import datetime, timedelta
from typing import TypeVar

from temporalio import workflow
from temporalio.common import RetryPolicy

with workflow.unsafe.imports_passed_through():
    from activities.mailing import Mailer, mail_queue
    from activities.messages import Receipt, Status, Submission, Turn
    from activities.paying import Payer
    from activities.recording import Recorder
    from workflows.search_attributes import publish

T = TypeVar("T")

COMMANDS_PER_RUN = 500  # Temporal allows 2,000 updates
ATTEMPT = timedelta(seconds=30)
WHILE_THE_CALLER_WAITS = RetryPolicy(timedelta(milliseconds=100), maximum_attempts=4)
UNTIL_IT_WORKS = RetryPolicy(timedelta(seconds=1), maximum_interval=timedelta(seconds=30))
THROUGH_OUTAGES = RetryPolicy(timedelta(seconds=1), maximum_interval=timedelta(minutes=5))
RETRIED_IN_THE_WORKER = timedelta(seconds=2)
"""A longer wait is a timer. Otherwise a failing step would keep its worker from ever stopping."""


@workflow.defn(name="Claim")
class ClaimWorkflow:
    @workflow.init
    def __init__(self, claim_id: str, known: Status | None = None) -> None:
        """A claim that was opened in a batch comes with its status, which saves reading the log."""
        self._claim_id = claim_id
        self._status = known or Status()
        self._in_doubt = known is None
        self._one_at_a_time = asyncio.Lock()
        self._commands = 0

    @workflow.run
    async def run(self, claim_id: str, known: Status | None = None) -> Status:
        courier = asyncio.create_task(self._deliver_payments())
        postman = asyncio.create_task(self._email_letters())
        while True:
            await workflow.wait_condition(workflow.all_handlers_finished)
            if not workflow.all_handlers_finished():
                continue  # another command slipped in before this resumed
            if self._in_doubt:
                await self._review("read the log")
            elif not self._status.pending:
                for each in (courier, postman):
                    each.cancel()  # an activity that it awaits then fails, which is no news
                    each.add_done_callback(lambda task: task.cancelled() or task.exception())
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

    @workflow.update
    async def apply_intake(self) -> None:
        """Applies the events that wait in the inbox, all in one step."""
        async with self._one_at_a_time:
            self._commands += 1
            self._in_doubt = True
            self._learn(await self._step(Recorder.record_intake, WHILE_THE_CALLER_WAITS))

    @workflow.signal
    def wake(self) -> None:
        """From `reconcile`: the log may hold work that this run does not know of."""
        self._in_doubt = True

    @workflow.query
    def status(self) -> Status:
        return self._status

    async def _record(self, submission: Submission) -> Receipt:
        async with self._one_at_a_time:
            self._commands += 1
            # A failed attempt, or one that finds its key taken, may have committed unseen.
            self._in_doubt = True
            receipt: Receipt = await self._step(Recorder.record, WHILE_THE_CALLER_WAITS, submission)
            if receipt.status:
                self._learn(receipt.status)
            return receipt

    async def _wait_for_alarm(self) -> None:
        """A durable timer, which is set again only when the alarm moves."""
        alarm = self._status.alarm

        def overtaken() -> bool:
            status, idle = self._status, not self._one_at_a_time.locked()
            moved = status.alarm != alarm or not status.pending
            return idle and (moved or self._in_doubt or self._run_is_long())

        if alarm is None:
            await workflow.wait_condition(overtaken)
            return
        wait = max(alarm.at - workflow.now(), timedelta(milliseconds=1))
        try:
            await workflow.wait_condition(overtaken, timeout=wait, timeout_summary=alarm.reason)
        except TimeoutError:
            await self._review(alarm.reason, not_before=alarm.at)

    async def _deliver_payments(self) -> None:
        """Outside the lock, so that commands go on while the payment system is down."""
        while True:
            await workflow.wait_condition(lambda: bool(self._status.to_deliver))
            word = await workflow.execute_activity_method(
                Payer.deliver_payment,
                args=[self._claim_id, self._status.to_deliver[0]],
                start_to_close_timeout=ATTEMPT,
                retry_policy=THROUGH_OUTAGES,
                summary=self._status.to_deliver[0],
            )
            if word is None:
                await self._review("payment withheld")
                continue
            async with self._one_at_a_time:
                self._learn(await self._step(Recorder.record_delivery, UNTIL_IT_WORKS, word))

    async def _email_letters(self) -> None:
        """In their order, and outside the lock too."""
        while True:
            await workflow.wait_condition(lambda: bool(self._status.to_email))
            await workflow.execute_activity_method(
                Mailer.email_letter,
                args=[self._claim_id, self._status.to_email[0]],
                task_queue=mail_queue(workflow.info().task_queue),
                start_to_close_timeout=ATTEMPT,
                retry_policy=THROUGH_OUTAGES,
                summary=f"letter {self._status.to_email[0]}",
            )
            await self._review("letter dealt with")

    async def _review(self, reason: str, not_before: datetime | None = None) -> None:
        async with self._one_at_a_time:
            step = self._step(Recorder.review, UNTIL_IT_WORKS, reason=reason, not_before=not_before)
            self._learn(await step)

    async def _step(
        self,
        activity: Callable[..., Awaitable[T]],
        retry: RetryPolicy,
        *args: object,
        reason: str | None = None,
        not_before: datetime | None = None,
    ) -> T:
        """A local activity, since a round trip to Temporal costs more than the work does."""
        turn = Turn(claim_id=self._claim_id, now=max(workflow.now(), not_before or workflow.now()))
        return await workflow.execute_local_activity_method(
            activity,
            args=[turn, *args],
            start_to_close_timeout=ATTEMPT,
            retry_policy=retry,
            local_retry_threshold=RETRIED_IN_THE_WORKER,
            summary=reason,
        )

    def _learn(self, status: Status) -> None:
        self._status, self._in_doubt = status, False
        publish(status)

    def _run_is_long(self) -> bool:
        return self._commands >= COMMANDS_PER_RUN or workflow.info().is_continue_as_new_suggested()
