"""Temporal behind a relay that refuses some calls, as Temporal Cloud and an authorizer do."""

import asyncio
import math
from contextlib import asynccontextmanager

import pytest
from structlog.testing import capture_logs
from temporalio.service import RPCError

from api.app import create_api
from service.connections import connect
from service.embedded.process import LOOPBACK, free_port
from store.people import tokens
from tests.support import debian
from tests.support.builders import TX, estimate_now, recent_claim
from tests.support.service import client_of, eventually, gauges
from worker.run import working

PERMISSION_DENIED = (
    "default_type application/grpc; add_header grpc-status 7; add_header content-type"
    " application/grpc; add_header grpc-message 'Request unauthorized.'; return 204;"
)


@pytest.fixture
def refusing(tmp_path, settings, temporal_address):
    @asynccontextmanager
    async def relay(calls):
        port = free_port()
        server = f"""server {{
            listen {LOOPBACK}:{port} http2;
            location ~ "{calls}" {{ {PERMISSION_DENIED} }}
            location / {{ grpc_pass {temporal_address}; grpc_read_timeout 120s; }}
        }}"""
        relayed = settings.model_copy(update={"temporal_address": f"{LOOPBACK}:{port}"})
        async with debian.nginx(tmp_path, port, server) as log, connect(relayed) as service:
            token = await tokens.create(service.pool, "x", "supervisor")
            yield service, client_of(create_api(service), token), log

    return relay


async def test_without_the_health_check_it_is_ready_and_waits_for_a_slow_command(refusing):
    async with refusing("grpc.health") as (service, http, log):
        with pytest.raises(RPCError, match="unauthorized"):
            await service.gateway.temporal.service_client.check_health()
        assert (await http.get("/readyz")).json() == {"postgres": "up", "temporal": "up"}

        slow = asyncio.create_task(http.post("/v1/claims", json=recent_claim(TX, estimate_now())))
        await eventually(lambda: log.read_text().count("DescribeNamespace") > 1 or slow.done())
        async with working(service):
            assert (await slow).status_code == 201


async def test_a_refused_command_is_tried_once_and_logged_and_says_why(refusing):
    async with refusing("ExecuteMultiOperation") as (_, http, log):
        with capture_logs() as logged:
            answer = await http.post("/v1/claims", json=recent_claim(TX))
        assert (answer.status_code, "(PERMISSION_DENIED)" in answer.json()["detail"]) == (503, True)
        assert {
            "event": "Temporal refused",
            "status": "PERMISSION_DENIED",
            "log_level": "error",
        } in logged
        assert await eventually(lambda: log.read_text().count("ExecuteMultiOperation")) == 1


async def test_a_namespace_that_refuses_everything_is_not_ready_and_not_up(refusing):
    async with refusing("DescribeNamespace|CountWorkflow") as (_, http, _):
        assert (await http.get("/readyz")).json()["temporal"] == "down"
        measured = await gauges(http)
        assert measured["temporal_up"] == 0
        assert math.isnan(measured["failing_workflows"])
