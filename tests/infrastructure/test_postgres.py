"""PostgreSQL as carriers run it: behind a pooler, with a standby, and with stricter defaults."""

import asyncio
from contextlib import asynccontextmanager

import asyncpg
import pytest

from api.app import create_api
from service.connections import connect
from service.embedded.process import LOOPBACK
from service.settings import Settings
from store import database
from store.database import in_chunks, open_pool
from store.people import tokens
from tests.support import debian
from tests.support.builders import TX, completion_now, estimate_now, recent_claim
from tests.support.cloud_events import final_fate, reported, send, structured
from tests.support.service import client_of, eventually, gauges


@asynccontextmanager
async def pool_of(url, **options):
    pool = await open_pool(url, **options)
    try:
        yield pool
    finally:
        pool.terminate()


@pytest.fixture(params=["direct", "pgbouncer"])
async def strict_url(request, database_url, tmp_path):
    name = database_url.rpartition("/")[2]
    strict = "default_transaction_isolation = 'repeatable read'"
    await debian.ask(database_url, f"ALTER DATABASE {name} SET {strict}")
    if request.param == "direct":
        yield database_url
    else:
        async with debian.pgbouncer(tmp_path, database_url) as pooler:
            yield pooler.url


class TestUnderRepeatableRead:
    @pytest.fixture
    def settings(self, settings, strict_url):
        return Settings(**settings.model_dump(exclude_unset=True) | {"database_url": strict_url})

    async def test_twin_requests_get_one_answer_and_claims_settle(self, http):
        files = [recent_claim(TX, estimate_now()) for _ in range(4)]
        events = [reported(each) for each in files]
        twins = [
            http.post("/v1/intake", json=structured(event), headers=headers)
            for event in events
            for headers in [{"Idempotency-Key": event.get_id()}] * 3 + [{}] * 3
        ]
        assert {each.status_code for each in await asyncio.gather(*twins)} == {202}
        assert {(await final_fate(http, each))["status"] for each in events} == {"applied"}
        paths = [f"/v1/claims/{each['claim_id']}/commands" for each in files]
        done = [
            http.post(path, json=completion_now(), headers={"Idempotency-Key": path})
            for path in paths * 2
        ]
        assert {len(each.json()["payments"]) for each in await asyncio.gather(*done)} == {2}
        batch = (await http.post("/v1/register/batches")).json()["batch"]
        assert batch["payments"] == 8

    async def test_single_statements_that_meet_on_a_row_all_count(self, strict_url):
        async with pool_of(strict_url) as pool:
            await pool.execute("CREATE TABLE counter AS SELECT 0 AS n")
            add = "UPDATE counter SET n = n + $1 WHERE pg_sleep(0.01) IS NOT NULL"
            await asyncio.gather(*(pool.execute(add, 1) for _ in range(12)))
            assert await pool.fetchval("SELECT n FROM counter") == 12

    async def test_long_answers_come_in_chunks(self, strict_url):
        async with pool_of(strict_url) as pool, pool.transaction() as db:
            for columns in ("n", "n, n", "n"):
                query = f"SELECT {columns} FROM generate_series(1, $1::int) n"
                assert [len(rows) async for rows in in_chunks(db, query, 2_001)] == [2_000, 1]


async def test_prepared_statements_do_fail_behind_this_pgbouncer(database_url, tmp_path):
    async with (
        debian.pgbouncer(tmp_path, database_url) as pooler,
        pool_of(pooler.url, prepared_statements=True) as pool,
    ):
        asked = [pool.fetchval("SELECT $1::int FROM pg_sleep(0.01)", n) for n in range(40)]
        answers = await asyncio.gather(*asked, return_exceptions=True)
    assert any(isinstance(each, asyncpg.InvalidSQLStatementNameError) for each in answers)


async def test_a_transaction_whose_client_goes_silent_loses_its_locks(database_url, monkeypatch):
    monkeypatch.setattr(database, "STRANDED_SECONDS", 0.2)

    async def strand(pool):
        async with pool.transaction() as db:
            await db.execute("SELECT pg_advisory_xact_lock(1)")
            await eventually(lambda: pool.fetchval("SELECT pg_try_advisory_xact_lock(1)"))

    async with pool_of(database_url) as pool:
        with pytest.raises(database.UNREACHABLE):
            await strand(pool)
        assert await pool.fetchval("SELECT true")


async def test_a_host_that_never_answers_does_not_hide_the_next(database_url, monkeypatch):
    monkeypatch.setattr(database, "CONNECT_SECONDS", 1)
    held = []
    async with await asyncio.start_server(lambda *ends: held.append(ends), LOOPBACK, 0) as silent:
        first = f"@{LOOPBACK}:{silent.sockets[0].getsockname()[1]},"
        async with pool_of(database_url.replace("@", first)) as pool:
            assert await pool.fetchval("SELECT true")
    assert len(held) == 1


async def test_after_a_failover_the_service_leaves_a_standby_for_the_new_primary(
    tmp_path, temporal, monkeypatch
):
    monkeypatch.setattr("workflows.gateway.PATIENCE_SECONDS", 0)
    async with debian.postgres(tmp_path) as old, debian.postgres(tmp_path, standby_of=old) as new:
        await old.wait_for_standby()
        both = f"postgresql://holdback@{LOOPBACK}:{old.port},{LOOPBACK}:{new.port}/postgres"
        async with connect(Settings(database_url=both), temporal) as service:
            token = await tokens.create(service.pool, "x", "supervisor")
            http = client_of(create_api(service), token)
            await send(http, before := reported(recent_claim(TX)))

            # As a cloud's database does, the old primary stays up and refuses writes.
            await old.demote()
            answer = await http.post(
                "/v1/intake", json=structured(after := reported(recent_claim(TX)))
            )
            assert (answer.status_code, answer.headers["Retry-After"]) == (503, "5")
            assert (await http.get("/readyz")).json()["postgres"] == "down"
            assert (await gauges(http))["postgres_up"] == 0
            assert (await http.get("/v1/claims")).is_success
            answer = await http.post("/v1/claims", json=recent_claim(TX))
            assert answer.json()["detail"].startswith("PostgreSQL is not taking writes")

            await new.promote()

            async def ready():
                return (await http.get("/readyz")).is_success

            await eventually(ready)
            await send(http, after)
            stored = await debian.ask(new.url, "SELECT array_agg(id ORDER BY number) FROM inbox")
            assert stored == [before.get_id(), after.get_id()]
            assert (await http.get("/v1/payments/pause")).json()["restored"]
