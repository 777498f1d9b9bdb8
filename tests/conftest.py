"""Real servers, started once. Each test gets a database and a task queue of its own."""

import gc
import itertools
import os
import uuid
from multiprocessing import forkserver, resource_tracker
from pathlib import Path
from urllib.parse import urlsplit

import asyncpg
import psutil
import pytest

from dashboard.app import create_app
from service.connections import connect, connect_temporal, database
from service.embedded.postgres import embedded_postgres
from service.embedded.temporal import embedded_temporal
from service.settings import Settings
from store.people import tokens
from tests.support import warm_start
from tests.support.debian import ask
from tests.support.mail import MailServer
from tests.support.receiver import Receiver
from tests.support.service import TIME_SKIPPING, Driver, client_of
from worker.run import working

PROBLEMS_AT_ONCE = "system.numConsecutiveWorkflowTaskProblemsToTriggerSearchAttribute=1"
AS_IF_MADE_HERE = """DO $$ BEGIN  -- or the copy would count as restored, and pause payments
    SET LOCAL session_replication_role = replica;
    UPDATE payment_controls SET whereabouts = whereabouts();
END $$"""

_numbers = itertools.count()

# Memory for time, here and in each Temporal server.
gc.set_threshold(50_000, 10, 10)
os.environ.setdefault("GOGC", "400")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A test that starts servers without these fixtures carries the mark itself."""
    for item in items:
        if {"postgres_url", "temporal_address"}.intersection(item.fixturenames):
            item.add_marker("server")


@pytest.fixture(scope="session", autouse=True)
def nothing_is_left_running(tmp_path_factory):
    """A server works in its own folder, which finds it even after its parent is gone."""
    yield
    folder = tmp_path_factory.getbasetemp()
    left = {
        each
        for each in psutil.process_iter(["cwd"])
        if Path(each.info["cwd"] or "/").is_relative_to(folder)
    }
    # What starts the readers of files lives as long as this process, and ends with it.
    forkserver._forkserver._stop()
    resource_tracker._resource_tracker._stop()
    warm_start.stop()
    left |= set(psutil.Process().children(recursive=True))
    _, alive = psutil.wait_procs(left - {psutil.Process()}, timeout=10)
    assert [each for each in alive if each.status() != psutil.STATUS_ZOMBIE] == []


@pytest.fixture(scope="session")
async def postgres_url(tmp_path_factory):
    async with embedded_postgres(tmp_path_factory.mktemp("postgres")) as (url, _):
        admin = await asyncpg.connect(url)  # tests that crash a server start their own
        await admin.execute("ALTER SYSTEM SET fsync = off")
        await admin.execute("SELECT pg_reload_conf()")
        password = urlsplit(url).password  # hashing it 4,096 times is most of a connection's cost
        await admin.execute(f"SET scram_iterations = 1; ALTER ROLE holdback PASSWORD '{password}'")
        await admin.execute("CREATE DATABASE migrated")
        await admin.close()
        async with database(Settings(database_url=f"{url.rpartition('/')[0]}/migrated")):
            pass
        yield url


@pytest.fixture(scope="session")
async def temporal_address(tmp_path_factory):
    async with embedded_temporal(
        tmp_path_factory.mktemp("temporal"),
        flags=[*TIME_SKIPPING, "--dynamic-config-value", PROBLEMS_AT_ONCE],
    ) as server:
        yield server.address


@pytest.fixture(scope="session")
async def temporal(temporal_address):
    return await connect_temporal(Settings(temporal_address=temporal_address))


@pytest.fixture
async def database_url(postgres_url):
    """Migrated already. `make_empty` undoes that."""
    name, admin = f"test_{next(_numbers)}", await asyncpg.connect(postgres_url)
    await admin.execute(f"CREATE DATABASE {name} TEMPLATE migrated STRATEGY file_copy")
    await ask(url := f"{postgres_url.rpartition('/')[0]}/{name}", AS_IF_MADE_HERE)
    yield url
    await admin.execute(f"DROP DATABASE {name} WITH (FORCE)")
    await admin.close()


@pytest.fixture
def configured():
    """Settings beyond the defaults. A test module overrides this."""
    return {}


@pytest.fixture
def settings(database_url, configured):
    own = {"temporal_task_queue": uuid.uuid4().hex, "reconcile_minutes": 0}
    return Settings(database_url=database_url, **own | configured)


@pytest.fixture
async def pool(settings):
    async with database(settings) as pool:
        yield pool


@pytest.fixture
async def service(settings, temporal):
    async with connect(settings, temporal) as service, working(service):
        yield service


@pytest.fixture
def driver(service):
    return Driver(service)


@pytest.fixture(scope="session")
def _routes():
    return create_app(None)


@pytest.fixture
def app(_routes, service):
    """Building the routes takes longer than most tests do, so they are built once."""
    _routes.state.service = service
    return _routes


@pytest.fixture
async def client_as(app, service):
    """Makes an HTTP client that holds a new token of the role."""

    async def make(role, name=None):
        token = role and await tokens.create(service.pool, name or f"the {role}", role)
        return client_of(app, token)

    return make


@pytest.fixture
async def http(client_as):
    return await client_as("supervisor")


@pytest.fixture
async def receiver():
    async with Receiver().listening() as receiver:
        yield receiver


@pytest.fixture
async def mail():
    async with MailServer().listening() as server:
        yield server
