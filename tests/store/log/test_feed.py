import asyncio

import pytest

from domain.house_rules import HouseRules
from domain.values.refusal import Refusal
from store.log import feed
from store.log.event_log import EventLog
from store.paging import Paging
from store.upkeep import vitals
from tests.support.builders import TX, claim, estimate
from tests.support.desk import Desk


def opening(claim_id):
    return Desk(claim(TX, estimate(), id=claim_id, number=claim_id)).outcome


async def test_a_writer_that_began_first_and_committed_last_is_not_skipped(pool):
    log = EventLog(pool, HouseRules())
    async with log.appending(None, opening("slow")):
        async with log.appending(None, opening("quick")):
            pass
        first = await feed.read(pool, Paging())
    second = await feed.read(pool, Paging(cursor=first.next_cursor))
    assert [{each.claim_id for each in page.items} for page in (first, second)] == [
        {"quick"},
        {"slow"},
    ]


async def test_readers_among_concurrent_writers_see_each_event_once_and_in_order(pool):
    log, openings = EventLog(pool, HouseRules()), [opening(f"C-{number}") for number in range(60)]
    expected = sorted((each.claim.claim_id, e.version) for each in openings for e in each.events)

    async def write(number, outcome):
        async with log.appending(None, outcome):
            await asyncio.sleep(number % 7 / 200)

    async def follow():
        seen, cursor = [], None
        while len(seen) < len(expected):
            page = await feed.read(pool, Paging(cursor=cursor, limit=17))
            seen, cursor = seen + [(e.claim_id, e.version) for e in page.items], page.next_cursor
        return seen

    async with asyncio.timeout(60):
        one, two, *_ = await asyncio.gather(follow(), follow(), *map(write, range(60), openings))
    assert one == two
    assert sorted(one, key=lambda each: each[0]) == expected


async def write(pool, *claim_ids):
    for claim_id in claim_ids:
        async with EventLog(pool, HouseRules()).appending(None, opening(claim_id)):
            pass


async def test_a_cursor_from_after_a_backup_is_refused_even_once_its_place_is_taken(pool):
    await write(pool, "kept")
    backup = await feed.read(pool, Paging())
    await write(pool, "lost")
    later = Paging(cursor=(await feed.read(pool, Paging())).next_cursor)
    await pool.execute("DELETE FROM feed WHERE claim_id = 'lost'")
    for since in ((), ("new", "newer")):
        await write(pool, *since)
        with pytest.raises(Refusal, match="this database lacks"):
            await feed.read(pool, later)
    again = await feed.read(pool, Paging(cursor=backup.next_cursor))
    assert {each.claim_id for each in again.items} == {"new", "newer"}


async def test_a_cursor_of_release_1_is_a_position(pool):
    await write(pool, "only")
    assert (await feed.read(pool, Paging(cursor="2"))).items[0].version == 3
    with pytest.raises(Refusal, match="this database lacks"):
        await feed.read(pool, Paging(cursor="200"))


async def test_a_stranded_lock_stops_no_reader_and_shows_as_lag(pool):
    await write(pool, "early")
    await feed.publish(pool)
    async with pool.transaction() as stranded:
        await stranded.execute("SELECT pg_advisory_xact_lock(7401002)")
        await write(pool, "late")
        page = await feed.read(pool, Paging())
        assert {each.claim_id for each in page.items} == {"early"}
        assert (await vitals.measure(pool))["feed_lag_seconds"] > 1
    assert (await feed.read(pool, Paging(cursor=page.next_cursor))).items[0].claim_id == "late"
    assert (await vitals.measure(pool))["feed_lag_seconds"] == 0
