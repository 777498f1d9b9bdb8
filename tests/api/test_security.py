import asyncio
import re
import subprocess
import sys
from pathlib import Path

import pytest
from temporalio import workflow
from temporalio.worker import UnsandboxedWorkflowRunner, Worker

from api.inputs import MOST_BODY_BYTES
from api.server import answering, listen, url_of
from dashboard.app import PAGES, create_app
from service.connections import connect
from tests.support.builders import TX, command, completion_now, estimate_now, new_id, recent_claim
from tests.support.pages import hidden_in, signed_in
from tests.support.service import eventually
from tests.upgrades import contract

ROLES = ("viewer", "finance", "intake", "adjuster", "supervisor")
ALL, WRITERS, HANDLERS, SUPERVISORS = (set(ROLES[first:]) for first in (0, 2, 3, 4))
FINANCE, RECONCILERS = {"intake", "finance", "supervisor"}, {"finance", "supervisor"}

OPEN_TO_ANYONE = {"GET /healthz", "GET /readyz"}
RESTRICTED = {  # any other GET is for every role, and any other POST fails the test
    "POST /v1/claims": WRITERS,
    "POST /v1/claims/{claim_id}/commands": WRITERS | FINANCE,
    "POST /v1/claims/{claim_id}/documents": WRITERS,
    **{
        f"POST /v1/claims/{{claim_id}}/{it}": WRITERS for it in ("letters", "links", "links/revoke")
    },
    "POST /v1/letters/batches": WRITERS,
    "POST /letters": WRITERS,
    "POST /claims/{claim_id}/links": WRITERS,
    "POST /v1/settlements": ALL,
    "POST /v1/estimates": ALL,
    "POST /v1/imports": WRITERS,
    "POST /v1/intake": WRITERS,
    "POST /v1/attention/{item_id}/retry": HANDLERS,
    "POST /v1/attention/{item_id}/dismiss": HANDLERS,
    "POST /v1/extensions": SUPERVISORS,
    "POST /v1/extensions/preview": SUPERVISORS,
    "POST /v1/declarations": SUPERVISORS,
    "POST /v1/declarations/preview": SUPERVISORS,
    "POST /v1/register/batches": FINANCE,
    "POST /v1/register/batches/{number}/confirmations": FINANCE,
    "POST /v1/register/reconciliations": RECONCILERS,
    "POST /v1/payments/pause": RECONCILERS,
    "POST /v1/payments/resume": SUPERVISORS,
    "POST /pause": RECONCILERS,
    **{f"{method} /reconcile": RECONCILERS for method in ("GET", "POST")},
    "POST /v1/webhooks/{name}/replay": SUPERVISORS,
    "POST /v1/webhooks/{name}/resume": SUPERVISORS,
    "POST /v1/assignments": SUPERVISORS,
    "GET /v1/reports/team": SUPERVISORS,
    "GET /v1/people": SUPERVISORS,
    "POST /v1/people": SUPERVISORS,
    **{
        f"POST /v1/people/{{person_id}}{act}": SUPERVISORS
        for act in ("", "/invitation", "/remove", "/restore")
    },
    **{
        f"{method} /team{path}": SUPERVISORS
        for method in ("GET", "POST")
        for path in ("", ".csv", "/add", "/{person_id}", "/{person_id}/remove")
    },
    "POST /claims": SUPERVISORS,
    "POST /password": ALL,
    "GET /open/known": WRITERS,
    "POST /attention": HANDLERS,
    "POST /register": FINANCE,
    "POST /register/{number}": FINANCE,
    **{f"{method} /extend": SUPERVISORS for method in ("GET", "POST")},
    **{f"{method} /declare": SUPERVISORS for method in ("GET", "POST")},
    **{
        f"{method} {path}": WRITERS
        for method in ("GET", "POST")
        for path in (
            "/open",
            "/import",
            "/claims/{claim_id}/do/{name}",
            "/claims/{claim_id}/documents",
            "/claims/{claim_id}/estimate-file",
            "/claims/{claim_id}/letters/{kind}",
        )
    },
}


def allowed(route):
    return RESTRICTED[route] if route.startswith("POST") else RESTRICTED.get(route, ALL)


def address(route, claim_id):
    method, path = route.split()
    return method, re.sub(
        r"\{\w+\}", "1", path.replace("{claim_id}", claim_id).replace("do/{name}", "do/add_note")
    )


async def test_every_api_route_admits_exactly_its_roles(client_as, driver):
    await driver.open(recent_claim(TX))
    routes = {
        f"{method.upper()} {path}"
        for path, methods in contract.openapi()["paths"].items()
        for method in methods
    }
    for role in (None, *ROLES):
        http = await client_as(role)
        for route in routes - OPEN_TO_ANYONE:
            status = (await http.request(*address(route, driver.claim_id))).status_code
            expected = 401 if role is None else None if role in allowed(route) else 403
            assert (status if status in (401, 403) or status >= 500 else None) == expected, (
                route,
                role,
            )


async def test_every_page_admits_exactly_its_roles(client_as, driver):
    await driver.open(recent_claim(TX))
    routes = {
        f"{method} {each.path}"
        for page in PAGES
        for each in page.router.routes
        for method in each.methods
    }
    routes = {route for route in routes if not re.search("/sign-|/invitation", route)}
    assert len(routes) > 20
    stranger = await client_as(None)
    for route in routes:
        assert (
            (await stranger.request(*address(route, driver.claim_id)))
            .headers["Location"]
            .startswith("/sign-in")
        )
    for role in ROLES:
        http = await signed_in(await client_as(role))
        csrf = hidden_in(await http.get("/"))
        for route in routes:
            status = (await http.request(*address(route, driver.claim_id), data=csrf)).status_code
            assert (status == 403, status < 500) == (role not in allowed(route), True), (
                route,
                role,
            )


@pytest.mark.parametrize(
    ("body", "status", "says"),
    [
        (b" " * (MOST_BODY_BYTES + 1), 413, "16 MiB"),
        (b"[" * 33 + b"]" * 33, 422, "32 levels"),
        (b"[" + b"{}," * 200_000 + b"{}]", 422, "200,000 objects"),
        (
            b"[" + b'{"type": "claim_holdback"},' * 1000 + b'{"type": "claim_holdback"}]',
            422,
            "at most 1,000",
        ),
    ],
    ids=["size", "nesting", "objects", "commands"],
)
async def test_a_body_beyond_a_limit_is_refused_with_the_limit(http, body, status, says):
    answer = await http.post("/v1/claims/any/commands", content=body)
    assert (answer.status_code, says in answer.json()["detail"]) == (status, True)


async def test_schemathesis_finds_no_server_error(http, service, driver, tmp_path):
    await driver.open(recent_claim(TX, estimate_now(), completion_now()))
    (tmp_path / "schemathesis.toml").write_text(
        f'[parameters]\n"path.claim_id" = "{driver.claim_id}"\n'
    )
    with listen("127.0.0.1", 0) as listener:
        fuzz = [
            Path(sys.executable).with_name("schemathesis"),
            "run",
            f"{url_of(listener)}/openapi.json",
        ]
        fuzz += [
            "--checks=not_a_server_error,response_schema_conformance",
            "--phases=fuzzing",
            "--max-examples=6",
            "--seed=1",
            "--request-timeout=60",
        ]
        fuzz += [
            "--suppress-health-check=all",
            f"--header=Authorization: {http.headers['Authorization']}",
        ]
        async with answering(create_app(service), listener):
            done = await asyncio.to_thread(
                subprocess.run, fuzz, capture_output=True, text=True, cwd=tmp_path
            )
    assert done.returncode == 0, done.stdout[-6000:]


async def test_metrics_and_search_attributes_name_no_person(http, driver):
    await driver.open(
        recent_claim(TX, estimate_now(), command("add_note", text="Private"), insured="Private")
    )
    await http.get("/v1/claims", params={"q": "Private"})
    metrics = (await http.get("/metrics")).text
    assert "holdback_temporal_up 1.0" in metrics
    assert "Private" not in metrics + str((await driver.workflow.describe()).raw_description)


@workflow.defn(name="Claim", sandboxed=False)
class BrokenWorkflow:
    @workflow.run
    async def run(self, claim_id: str):
        raise ZeroDivisionError


async def test_a_workflow_whose_task_keeps_failing_is_counted(settings, temporal):
    queue, runner = settings.temporal_task_queue, UnsandboxedWorkflowRunner()
    async with (
        connect(settings, temporal) as service,
        Worker(temporal, task_queue=queue, workflows=[BrokenWorkflow], workflow_runner=runner),
    ):
        handle = await temporal.start_workflow(
            BrokenWorkflow.run, "x", id=new_id(), task_queue=queue
        )
        assert await eventually(service.gateway.count_failing) == 1
        await handle.terminate()
