"""Telling a Temporal that is down from one that is busy, or that refuses us."""

import asyncio

import structlog
from temporalio.api.workflowservice.v1 import DescribeNamespaceRequest
from temporalio.client import Client
from temporalio.service import RPCError, RPCStatusCode

GLANCE_SECONDS = 1.5
NO_ANSWER = (RPCError, RuntimeError)  # the second is from a client that has never connected
REFUSALS = {
    RPCStatusCode.UNAUTHENTICATED: "check its API key or certificate",
    RPCStatusCode.PERMISSION_DENIED: "check that its credentials may write to the namespace",
    RPCStatusCode.INVALID_ARGUMENT: "see that a worker has registered the search attributes",
}

log = structlog.get_logger()


class Unavailable(Exception):
    """The outcome is unknown. Sending the request again under its key is safe."""


async def trouble_with(temporal: Client) -> str | None:
    """Temporal Cloud refuses gRPC's health check under an API key, and allows this."""
    asked = DescribeNamespaceRequest(namespace=temporal.namespace)
    try:
        async with asyncio.timeout(GLANCE_SECONDS):
            await temporal.workflow_service.describe_namespace(asked)
    except (*NO_ANSWER, TimeoutError) as error:
        if not has_status(error, RPCStatusCode.RESOURCE_EXHAUSTED):  # it is up, and busy
            return refusal_in(error) or "Temporal did not answer"
    return None


def has_status(error: Exception, status: RPCStatusCode) -> bool:
    return isinstance(error, RPCError) and error.status == status


def refusal_in(error: Exception) -> str | None:
    """Trying again would not help, so it is logged and the caller is told at once."""
    for status in (each for each in REFUSALS if has_status(error, each)):
        log.error("Temporal refused", status=status.name)
        return f"Temporal refused this service ({status.name}); {REFUSALS[status]}"
    return None
