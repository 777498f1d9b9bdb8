import asyncio

import asyncpg
import pytest

from domain.house_rules import HouseRules
from store.database import open_pool
from store.log.event_log import EventLog
from store.log.requests import Answer, Request, first_answer, remember
from store.migrate import CannotMigrate, migrate
from tests.support.builders import TX, claim, completion, estimate
from tests.support.desk import Desk
from tests.support.postgres import make_empty


async def append(log, before, outcome, request=None):
    async with log.appending(before, outcome) as db:
        if request:
            await remember(db, request, Answer(version=1, as_of=outcome.settlement.as_of))


@pytest.fixture
async def log(pool):
    log = EventLog(pool, HouseRules())
    await append(log, None, Desk(claim(TX, estimate())).outcome)
    return log


def completing():
    desk = Desk(claim(TX, estimate()))
    desk.send(completion(50), on=50)
    return desk.outcome


async def test_a_claim_reads_back_as_it_was_decided(log, pool):
    assert await EventLog(pool, HouseRules()).claim("C-1") == Desk(claim(TX, estimate())).claim


async def test_a_reader_catches_up_with_another_process(log, pool):
    other = EventLog(pool, HouseRules())
    await append(other, await other.load("C-1"), completing())
    assert await log.claim("C-1") == completing().claim


async def test_of_two_writers_at_one_version_one_commits_and_the_other_leaves_nothing(log, pool):
    before, requests = await log.load("C-1"), [Request("a", "1"), Request("b", "2")]
    appends = (append(log, before, completing(), request) for request in requests)
    results = await asyncio.gather(*appends, return_exceptions=True)

    assert sum(isinstance(each, asyncpg.UniqueViolationError) for each in results) == 1
    remembered = [await first_answer(pool, request, Answer) is not None for request in requests]
    assert remembered == [result is None for result in results]
    assert await pool.fetchval("SELECT paid FROM claims") == 39000


@pytest.mark.parametrize(
    "change", ["UPDATE events SET actor = 'x'", "DELETE FROM events", "TRUNCATE events"]
)
async def test_the_database_refuses_to_change_an_event(log, pool, change):
    with pytest.raises(asyncpg.RaiseError, match="append-only"):
        await pool.execute(change)


async def test_processes_that_start_at_once_migrate_once(database_url):
    await make_empty(database_url)
    pools = [await open_pool(database_url) for _ in range(4)]
    applied = sorted(await asyncio.gather(*map(migrate, pools)))
    for pool in pools:
        pool.terminate()
    assert applied[:3] == [[], [], []]
    assert applied[3][0] == 1


async def test_an_older_release_refuses_a_newer_database(pool):
    await pool.execute("INSERT INTO migrations (version) VALUES (9999)")
    with pytest.raises(CannotMigrate, match="upgrade Holdback"):
        await migrate(pool)
