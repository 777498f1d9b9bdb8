"""The one way in: every change to an existing claim reaches its workflow through the `Gateway`."""

import asyncio
import json
import random
from collections.abc import AsyncIterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import starmap
from typing import Any, Generic, TypeVar
from weakref import WeakValueDictionary

from temporalio.client import (
    Client,
    WithStartWorkflowOperation,
    WorkflowQueryFailedError,
    WorkflowUpdateFailedError,
    WorkflowUpdateRPCTimeoutOrCancelledError,
)
from temporalio.common import TypedSearchAttributes, WorkflowIDConflictPolicy
from temporalio.exceptions import ApplicationError, WorkflowAlreadyStartedError
from temporalio.service import RPCStatusCode

from activities.messages import Receipt, Refused, Status, Submission
from domain.claim.draft import Occasion
from domain.claim.view import ClaimView, view_as_of
from domain.commands import ClaimFile, Content, as_json
from domain.commands.base import BaseCommand
from domain.decide import open_claim
from domain.values.actors import Actor
from domain.values.refusal import Refusal
from store.database import UNREACHABLE, takes_writes
from store.log import requests
from store.log.event_log import EventLog
from store.log.requests import Answer, Request
from workflows.availability import (
    GLANCE_SECONDS,
    NO_ANSWER,
    Unavailable,
    has_status,
    refusal_in,
    trouble_with,
)
from workflows.claim import ClaimWorkflow
from workflows.search_attributes import showing

PATIENCE_SECONDS = 15
MOST_INLINE_BYTES = 128 * 1024  # Temporal refuses 2 MiB, and keeps every payload in the history
UPDATES_IN_FLIGHT = 8  # on one claim. Temporal refuses the 11th, and the SDK then waits for seconds

OUTAGE_SECONDS = 600

NAMED_UPDATES = {"record_estimate", "contract_repair", "document_completion", "request_extension"}

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class WorkflowState:
    run_id: str
    running: bool
    status: Status


@dataclass(frozen=True, slots=True)
class _Update(Generic[T]):
    claim_id: str
    name: str
    args: list[Any]
    result: type[T]
    shown: TypedSearchAttributes | None = None
    """For a run that this starts."""


def workflow_id(claim_id: str) -> str:
    return f"claim-{claim_id}"


class Gateway:
    def __init__(self, temporal: Client, task_queue: str, event_log: EventLog) -> None:
        self.temporal = temporal
        self.task_queue = task_queue
        self.log = event_log
        self.rules = event_log.rules
        self._waking: dict[str, asyncio.Task[None]] = {}
        self._in_flight: WeakValueDictionary[str, asyncio.Semaphore] = WeakValueDictionary()

    async def submit(
        self,
        claim_id: str,
        content: Content,
        actor: Actor,
        key: str | None = None,
        seen_version: int | None = None,
    ) -> ClaimView:
        """Returns the view just after the change, or raises `Refusal` or `Unavailable`."""
        body = as_json(content)
        text = json.dumps(body)
        request = Request.of(key, claim_id, text)
        answer = await requests.first_answer(self.log.pool, request, Answer) if key else None
        if answer is None:
            opens = isinstance(content, ClaimFile)
            if not opens:
                await self.log.require(claim_id)  # an unknown claim starts no workflow
            if len(text) > MOST_INLINE_BYTES:
                await requests.store_parcel(self.log.pool, request.fingerprint, text)
                body = None
            submission = Submission(
                request=request, actor=actor, opens=opens, body=body, seen_version=seen_version
            )
            shown = self._foresee(content, actor) if body else None
            update = _Update(claim_id, _update_name(content), [submission], Receipt, shown)
            receipt = await self._send(update)
            if isinstance(receipt.result, Refused):
                raise receipt.result.refusal()
            answer = receipt.result
        return view_as_of(await self.log.claim(claim_id, answer.version), answer.as_of, self.rules)

    def _foresee(self, content: Content, actor: Actor) -> TypedSearchAttributes | None:
        """Search attributes given at the start save an upsert. The workflow corrects wrong ones."""
        if isinstance(content, ClaimFile):
            with suppress(Refusal):
                occasion = Occasion(datetime.now(UTC), actor, self.rules)
                return showing(Status.of(open_claim(content, occasion)))
        return None

    async def has_applied(self, claim_id: str, content: Content, key: str) -> bool:
        request = Request.of(key, claim_id, json.dumps(as_json(content)))
        return await requests.first_answer(self.log.pool, request, Answer) is not None

    async def workflow_state(self, claim_id: str) -> WorkflowState | None:
        """None if Temporal no longer has the workflow. Raises `Unavailable` rather than wait."""
        handle = self.temporal.get_workflow_handle(workflow_id(claim_id))
        try:
            async with asyncio.timeout(GLANCE_SECONDS):
                run, status = await asyncio.gather(
                    handle.describe(), handle.query(ClaimWorkflow.status)
                )
        except (*NO_ANSWER, TimeoutError, WorkflowQueryFailedError) as error:
            if has_status(error, RPCStatusCode.NOT_FOUND):
                return None
            raise Unavailable("Temporal or the worker did not answer in time") from error
        return WorkflowState(run.run_id, run.close_time is None, status)

    async def temporal_answers(self) -> bool:
        return await trouble_with(self.temporal) is None

    async def running_claims(self) -> AsyncIterator[str]:
        async for run in self.temporal.list_workflows(self._running()):
            yield run.id.removeprefix(workflow_id(""))

    async def count_failing(self) -> int:
        """Claims whose workflow task has failed several times in a row."""
        query = f"{self._running()} AND TemporalReportedProblems IS NOT NULL"
        return (await self.temporal.count_workflows(query)).count

    def _running(self) -> str:
        return (
            f"WorkflowType = 'Claim' AND TaskQueue = '{self.task_queue}' AND ExecutionStatus = "
            "'Running'"
        )

    async def wake(self, claim_id: str) -> None:
        await self.temporal.start_workflow(
            ClaimWorkflow.run,
            args=[claim_id],
            id=workflow_id(claim_id),
            task_queue=self.task_queue,
            start_signal="wake",
        )

    async def start(self, claims: Mapping[str, Status | None]) -> None:
        """Returns once a worker has reached the last, so that a storm cannot flood the queue."""

        async def start(claim_id: str, known: Status | None) -> None:
            try:
                await self.temporal.start_workflow(
                    ClaimWorkflow.run,
                    args=[claim_id, known],
                    id=workflow_id(claim_id),
                    task_queue=self.task_queue,
                    search_attributes=showing(known) if known else None,
                    request_eager_start=True,
                )
            except WorkflowAlreadyStartedError:
                await self.wake(claim_id)

        async with asyncio.timeout(PATIENCE_SECONDS):
            await asyncio.gather(*starmap(start, claims.items()))
            await self.temporal.get_workflow_handle(workflow_id([*claims][-1])).query("status")

    async def apply_intake(self, claim_id: str) -> None:
        await self._send(_Update(claim_id, "apply_intake", [], type(None)))

    async def _send(self, update: _Update[T]) -> T:
        """Waits for a busy Temporal, but not for one that is down, which the SDK would."""
        trying = asyncio.create_task(self._keep_trying(update))
        try:
            for _ in range(PATIENCE_SECONDS):
                if (await asyncio.wait([trying], timeout=1))[0]:
                    return trying.result()
                if (trouble := await trouble_with(self.temporal)) and not trying.done():
                    self._wake_later(update.claim_id)
                    raise Unavailable(trouble)
            raise await self._unless_read_only("no worker answered in time")
        finally:
            trying.cancel()
            trying.add_done_callback(lambda task: task.cancelled() or task.exception())

    async def _unless_read_only(self, why: str) -> Unavailable:
        """A standby answers reads, so nothing else would show that it is the cause."""
        is_primary = await takes_writes(self.log.pool)
        return Unavailable(why if is_primary else "PostgreSQL is not taking writes")

    def _wake_later(self, claim_id: str) -> None:
        """Temporal may have lost an update that committed, and a repeat is answered from the log.

        Its payment would then wait for the next `reconcile`.
        """
        if claim_id not in self._waking:
            self._waking[claim_id] = asyncio.create_task(self._wake_once_it_answers(claim_id))

    async def _wake_once_it_answers(self, claim_id: str) -> None:
        with suppress(TimeoutError, Refusal):  # `reconcile` is left, or there is no such claim
            async with asyncio.timeout(OUTAGE_SECONDS):
                while True:
                    await asyncio.sleep(random.uniform(1, 3))
                    with suppress(*NO_ANSWER, *UNREACHABLE):
                        if await self.temporal_answers():
                            await self.log.require(claim_id)
                            await self.wake(claim_id)
                            break
        del self._waking[claim_id]

    async def _keep_trying(self, update: _Update[T]) -> T:
        """Retries a command that met a closing run, or a claim that other callers keep busy."""
        turn = self._in_flight.setdefault(update.claim_id, asyncio.Semaphore(UPDATES_IN_FLIGHT))
        while True:
            try:
                async with turn:
                    return await self._update_with_start(update)
            except WorkflowUpdateFailedError as failure:
                if not _met_closing_run(failure):
                    raise await self._unless_read_only(
                        "the worker could not reach the log"
                    ) from failure
            except (*NO_ANSWER, WorkflowUpdateRPCTimeoutOrCancelledError) as error:
                if refusal := refusal_in(error):
                    raise Unavailable(refusal) from error
                task = asyncio.current_task()
                if task and task.cancelling():  # the SDK turns our cancellation into its error
                    raise asyncio.CancelledError from None
            await asyncio.sleep(random.uniform(0.02, 0.2))

    async def _update_with_start(self, update: _Update[T]) -> T:
        start: WithStartWorkflowOperation[Any, Any] = WithStartWorkflowOperation(
            ClaimWorkflow.run,
            args=[update.claim_id],
            id=workflow_id(update.claim_id),
            search_attributes=update.shown,
            task_queue=self.task_queue,
            id_conflict_policy=WorkflowIDConflictPolicy.USE_EXISTING,
        )
        # Each try has a fresh update id: Temporal would answer a reused one with the old failure.
        answer: T = await self.temporal.execute_update_with_start_workflow(
            update.name, args=update.args, start_workflow_operation=start, result_type=update.result
        )
        return answer


def _met_closing_run(failure: WorkflowUpdateFailedError) -> bool:
    cause = failure.cause
    return isinstance(cause, ApplicationError) and cause.type == "AcceptedUpdateCompletedWorkflow"


def _update_name(content: Content) -> str:
    if isinstance(content, ClaimFile):
        return "open_claim"
    if isinstance(content, BaseCommand) and content.type in NAMED_UPDATES:
        return content.type
    return "apply_commands"
