import asyncio

from domain.house_rules import HouseRules
from store.log import feed
from store.log.event_log import EventLog
from store.paging import Paging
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
