"""The worker half: claim workflows and their activities, the inbox, mail and webhooks."""

import asyncio
from collections.abc import AsyncIterator, Coroutine
from contextlib import AbstractAsyncContextManager, asynccontextmanager, nullcontext
from datetime import timedelta
from typing import Any

import httpx
from temporalio.worker import UnsandboxedWorkflowRunner, Worker

from activities.mailing import Mailer, mail_queue
from activities.opening import Opener
from activities.paying import Payer
from activities.reconciling import Reconciler
from activities.recording import Recorder
from service.connections import Service, ensure_search_attributes
from service.outbound import Outbound
from store.carrier import deliveries, inbox_queue
from store.log import feed
from store.orders import assignments
from store.read_models import tallies
from store.upkeep import new_rules
from worker.dispatcher import Dispatcher
from worker.failing_steps import FailingSteps
from worker.loops import IDLE_SECONDS, chore
from worker.schedule import keep_schedule
from worker.webhooks import relay
from workflows.claim import ClaimWorkflow
from workflows.reconcile import ReconcileWorkflow

CACHED_WORKFLOWS = 500
EMAILS_AT_ONCE = 4  # mail servers limit the connections from one sender
GRACE = timedelta(seconds=5)
EXPIRY_SECONDS = 2
FOLD_SECONDS = 2
LEAVERS_SECONDS = 60
RULES_SECONDS = 600


@asynccontextmanager
async def working(service: Service) -> AsyncIterator[None]:
    settings, pool = service.settings, service.pool
    await ensure_search_attributes(service.gateway.temporal)
    for webhook in settings.webhooks:
        await deliveries.subscribe(pool, webhook.name, str(webhook.url))
    parts = service.log, service.stationery, bool(settings.payment_url), settings.sends_mail
    dispatcher = Dispatcher(service, recorder := Recorder(*parts), Opener(*parts))
    patience = timedelta(hours=settings.intake_wait_hours)
    token = settings.payment_token
    credentials = {"Authorization": f"Bearer {token.get_secret_value()}"} if token else {}
    async with (
        Outbound(settings.delivery_timeout_seconds, credentials) as to_payment_system,
        Outbound(settings.delivery_timeout_seconds) as to_webhooks,
        _temporal_worker(service, recorder, to_payment_system),
        _mail_worker(service),
        _in_background(
            dispatcher.tell_workflows(),
            dispatcher.open_new_claims(),
            dispatcher.start_workflows(),
            keep_schedule(service),
            chore(pool, "expiry", lambda: inbox_queue.expire(pool, patience), EXPIRY_SECONDS),
            chore(pool, "feed", lambda: feed.publish(pool), IDLE_SECONDS),
            chore(pool, "tallies", lambda: tallies.fold(pool), FOLD_SECONDS),
            chore(pool, "takeover", lambda: new_rules.take_over(service.log), FOLD_SECONDS),
            chore(pool, "leavers", lambda: assignments.hand_on(pool), LEAVERS_SECONDS),
            chore(pool, "rules", lambda: new_rules.follow(service.log), RULES_SECONDS),
            *(relay(pool, to_webhooks, webhook) for webhook in settings.webhooks),
        ),
    ):
        yield


def _temporal_worker(service: Service, recorder: Recorder, http: httpx.AsyncClient) -> Worker:
    url = service.settings.payment_url
    payer = Payer(service.log, http, str(url) if url else None)
    return Worker(
        service.gateway.temporal,
        task_queue=service.gateway.task_queue,
        workflows=[ClaimWorkflow, ReconcileWorkflow],
        activities=[
            recorder.record,
            recorder.record_intake,
            recorder.record_delivery,
            recorder.review,
            payer.deliver_payment,
            Reconciler(
                service.log, service.gateway, bool(url), service.settings.reconcile_every
            ).reconcile,
        ],
        # The sandbox would take a fifth of the worker's time. The replay tests run inside it.
        workflow_runner=UnsandboxedWorkflowRunner(),
        interceptors=[FailingSteps(service.pool)],
        max_cached_workflows=CACHED_WORKFLOWS,
        sticky_queue_schedule_to_start_timeout=timedelta(seconds=2),  # how long a dead one delays
        graceful_shutdown_timeout=GRACE,
    )


def _mail_worker(service: Service) -> AbstractAsyncContextManager[object]:
    settings = service.settings
    if (server := settings.mail_server(settings.delivery_timeout_seconds)) is None:
        return nullcontext()
    return Worker(
        service.gateway.temporal,
        task_queue=mail_queue(service.gateway.task_queue),
        activities=[Mailer(service.log, server, service.stationery.portal_url).email_letter],
        max_concurrent_activities=EMAILS_AT_ONCE,
        graceful_shutdown_timeout=GRACE,
    )


@asynccontextmanager
async def _in_background(*loops: Coroutine[Any, Any, None]) -> AsyncIterator[None]:
    tasks = [asyncio.create_task(loop) for loop in loops]
    try:
        yield
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.wait(tasks)
