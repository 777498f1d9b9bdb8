"""A backup lacks what was paid after it. Nothing may be paid twice, or lost, for that."""

import asyncio
import os
import re
import shutil
import subprocess
import textwrap
from contextlib import asynccontextmanager
from pathlib import Path

import asyncpg
import httpx
import pytest

from api.server import answering, listen, url_of
from dashboard.app import create_app
from service.connections import connect, database
from service.embedded.postgres import embedded_postgres
from service.settings import Settings
from store.carrier import pause
from store.people import tokens
from tests.support.builders import (
    TX,
    command,
    completion_now,
    estimate_now,
    on_payment,
    recent_claim,
)
from tests.support.cloud_events import commanded, send
from tests.support.postgres import BINARIES, client_tool, make_empty
from tests.support.processes import HOLDBACK, environment
from tests.support.register import BATCHES, export, reconcile, rows_of
from tests.support.service import Driver, eventually
from worker.run import working

OPERATIONS = Path(__file__).parents[2] / "docs" / "operations.md"


class Site:
    """One installation, whose processes can be stopped and whose database can be restored."""

    def __init__(self, settings, temporal, folder):
        self.settings, self.temporal, self.folder = settings, temporal, folder
        self.url, self.token = settings.database_url.get_secret_value(), None

    @asynccontextmanager
    async def running(self, **more):
        settings = Settings(**dict(self.settings) | more)
        async with connect(settings, self.temporal) as service, working(service):
            self.service = service
            self.token = self.token or await tokens.create(service.pool, "a person", "supervisor")
            with listen("127.0.0.1", 0) as listener:
                self.address = url_of(listener)
                headers = {"Authorization": f"Bearer {self.token}"}
                async with (
                    answering(create_app(service), listener),
                    httpx.AsyncClient(base_url=self.address, headers=headers, timeout=30) as http,
                ):
                    yield http

    def driver(self, file):
        driver = Driver(self.service)
        driver.claim_id = file["claim_id"]
        return driver

    async def back_up(self):
        await client_tool("pg_dump", "-Fc", f"--file={self.folder / 'holdback.dump'}", self.url)

    async def restore(self):
        """Without `holdback restored`, as someone in a hurry would."""
        await make_empty(self.url)
        await client_tool("pg_restore", "-O", "-d", self.url, self.folder / "holdback.dump")

    async def shell(self, script):
        settings = environment(
            database_url=self.url,
            temporal_address=self.temporal.service_client.config.target_host,
            temporal_task_queue=self.settings.temporal_task_queue,
            url=self.address,
            token=self.token,
        )
        path = os.pathsep.join(map(str, (Path(HOLDBACK).parent, BINARIES, os.environ["PATH"])))
        options = {"env": settings | {"PATH": path}, "cwd": self.folder, "text": True}
        done = await asyncio.to_thread(
            subprocess.run, ["bash", "-ec", script], capture_output=True, **options
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout


@pytest.fixture
def site(settings, temporal, tmp_path):
    return Site(settings, temporal, tmp_path)


async def resume(http, **more):
    return await http.post("/v1/payments/resume", json={"reason": "All is in.", **more})


async def test_the_runbook_loses_no_payment_and_doubles_none(site):
    section = OPERATIONS.read_text().partition("## Restoring")[2].partition("\n## ")[0]
    restoring, starting, reconciling, checking, resuming = map(
        textwrap.dedent, re.findall(r"```sh\n(.*?) *```", section, re.DOTALL)
    )
    paid_later, estimated_later, held_later, opened_later = (recent_claim(TX) for _ in range(4))
    async with site.running() as http:
        await Driver(site.service).open(estimated_later)
        for file in (paid_later, held_later):
            await Driver(site.service).open(file | {"commands": [estimate_now()]})
        await site.back_up()

        async def what_came_after():
            await site.driver(estimated_later).send(estimate_now())
            await site.driver(held_later).send(command("hold_payments"))
            await Driver(site.service).open(opened_later | {"commands": [estimate_now()]})

        await what_came_after()
        await export(http)
        bank = (await http.get(f"{BATCHES}/1")).text.replace(",,,\r\n", ",issued,,\r\n")
        (site.folder / "bank-list.csv").write_text(bank)

    await make_empty(site.url)
    await site.shell(restoring)
    async with site.running() as http:
        assert "Payments are paused" in await site.shell(starting)
        assert (await http.post(BATCHES)).status_code == 409
        assert "Recorded: 3." in await site.shell(reconciling)
        await what_came_after()
        for file in (paid_later, estimated_later, opened_later):
            await eventually(lambda: site.driver(file).events("payment_reconciled"))  # noqa: B023
        assert "In agreement: 3." in await site.shell(checking)
        await site.shell(resuming)

        await site.driver(estimated_later).send(completion_now())
        [row] = await rows_of(http, await export(http))
        holdback = f"{estimated_later['claim_id']}-P2"
        assert (row["batch"], row["payment_id"], row["amount"]) == ("2", holdback, "8000.00")


async def test_a_lost_payments_id_is_not_used_again_and_a_prior_payment_of_it_counts_once(
    site, receiver
):
    async with site.running(payment_url=receiver.url) as http:
        await Driver(site.service).open(file := recent_claim(TX))
        await site.back_up()
        await site.driver(file).send(estimate_now())
        [advance] = (await site.driver(file).until_payments_are("issued")).payments
    await site.restore()
    async with site.running(payment_url=receiver.url) as http:
        prior = command("record_prior_payment", amount="11000", reference="1001")
        await site.driver(file).send([prior, estimate_now(), completion_now()])
        await reconcile(http, f"{advance.id},11000,Paid,1001", confirm=True)
        await resume(http)
        view = await site.driver(file).until_payments_are("issued", "issued")
    posted = [(call.headers["idempotency-key"], call.json["amount"]) for call in receiver.calls]
    assert posted == [(advance.id, "11000.00"), (view.payments[1].id, "8000.00")]
    assert (view.payments[1].id != advance.id, view.paid) == (True, 19000)


async def test_an_estimate_that_waits_in_the_backups_inbox_is_not_paid_again(site):
    file = recent_claim(TX)
    async with site.running() as http:
        await send(http, commanded(file, estimate_now()))
        await site.back_up()
        await Driver(site.service).open(file)
        await site.driver(file).until_payments_are("released")
        await export(http)
    await site.restore()
    async with site.running() as http:
        await Driver(site.service).open(file)
        [advance] = (await site.driver(file).until_payments_are("released")).payments
        assert (await resume(http)).status_code == 409
        await reconcile(http, f"{advance.id},11000,Paid,1001", confirm=True)
        assert (await resume(http)).is_success
        assert await export(http) is None
        assert (await site.driver(file).until_payments_are("issued")).paid == 11000


async def test_a_payment_that_was_voided_after_the_backup_is_not_posted_by_starting(site, receiver):
    async with site.running() as http:
        view = await Driver(site.service).open(file := recent_claim(TX, estimate_now()))
        await site.back_up()
        await site.driver(file).send(void := on_payment("void_payment", view.payments[0].id))
    await site.restore()
    async with site.running(payment_url=receiver.url) as http:
        await site.driver(file).send(command("add_note", text="This wakes its workflow."))
        assert (await site.driver(file).status()).to_deliver == []
        [waiting] = (await reconcile(http, confirm=True))["differences"]
        assert (waiting["kind"], waiting["payment_id"]) == ("unsent", view.payments[0].id)
        await site.driver(file).send(void)
        assert (await resume(http)).status_code == 409  # an empty list may be the wrong one
        await resume(http, nothing_lost=True)
        await site.driver(file).send(completion_now())
        await site.driver(file).until_payments_are("voided", "issued")
    assert [call.json["amount"] for call in receiver.calls] == ["8000.00"]


async def test_the_list_must_reach_back_to_a_batch_whose_outcome_the_backup_lacks(site):
    async with site.running() as http:
        view = await Driver(site.service).open(recent_claim(TX, estimate_now()))
        await export(http)
        await site.service.pool.execute("UPDATE handoffs SET handed_at = '2026-01-10 18:00Z'")
        await site.back_up()
    await site.restore()
    async with site.running() as http:
        assert (await http.get("/v1/payments/pause")).json()["list_from"] == "2026-01-10"
        path = "/v1/register/reconciliations?since=2026-01-11"
        assert "on or before 2026-01-10" in (await http.post(path, json=[])).json()["detail"]
        [lacking] = (await reconcile(http, since="2026-01-10"))["differences"]
        assert (lacking["kind"], lacking["payment_id"]) == ("not_listed", view.payments[0].id)


async def test_a_database_that_was_moved_whole_resumes_on_a_supervisors_word(site):
    async with site.running() as http:
        await Driver(site.service).open(recent_claim(TX, estimate_now()))
        await site.back_up()
    await site.restore()
    async with site.running() as http:
        assert (await resume(http, nothing_lost=True)).json()["paused"] is False
        assert (await export(http))["payments"] == 1


async def is_restored(url):
    async with database(Settings(database_url=url)) as pool:
        return (await pause.state(pool)).restored


@pytest.mark.server
async def test_an_embedded_folder_is_paused_when_copied_back_and_not_when_restarted(tmp_path):
    (folder := tmp_path / "data").mkdir()
    for last in (False, True):
        async with embedded_postgres(folder) as (url, _):
            assert not await is_restored(url)
        if not last:
            shutil.copytree(folder, tmp_path / "copy")
    for kept in (each for each in (tmp_path / "copy").rglob("*") if each.is_file()):
        now = folder / kept.relative_to(tmp_path / "copy")
        if now.exists() and now.stat().st_mtime != kept.stat().st_mtime:  # as rsync does
            shutil.copy2(kept, now)
    async with embedded_postgres(folder) as (url, _):
        assert await is_restored(url)


@pytest.mark.server
async def test_a_point_in_time_recovery_is_paused(tmp_path):
    async with embedded_postgres(tmp_path) as (url, _):
        assert not await is_restored(url)
    [data] = (each.parent for each in tmp_path.rglob("postgresql.auto.conf"))
    with (data / "postgresql.auto.conf").open("a") as conf:
        conf.write("restore_command = 'false'\nhot_standby = off\n")
    (data / "recovery.signal").touch()
    shutil.chown(data / "recovery.signal", data.stat().st_uid)
    async with embedded_postgres(tmp_path) as (url, _):
        assert await is_restored(url)


async def test_an_owner_who_is_no_superuser_can_tell_where_the_database_is(postgres_url):
    admin = await asyncpg.connect(postgres_url)
    await admin.execute("CREATE ROLE plain LOGIN PASSWORD 'invented'")
    await admin.execute("CREATE DATABASE plain OWNER plain")
    await admin.close()
    server = postgres_url.rpartition("@")[2].rpartition("/")[0]
    assert not await is_restored(f"postgresql://plain:invented@{server}/plain")
