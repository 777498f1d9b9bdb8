from decimal import Decimal

from store.read_models import tallies
from tests.support.builders import HO, TX, WA, completion_now, estimate_now, item, recent_claim
from tests.support.service import Driver


async def test_the_overviews_totals_equal_a_count_of_the_claims(service, pool):
    for number, form in enumerate([TX, HO, WA, TX]):
        await (driver := Driver(service)).open(recent_claim(form, estimate_now(), ago=100 + number))
        await driver.send(
            [estimate_now(item("20000", "9000")), completion_now(), estimate_now()][: number + 1]
        )
        await tallies.fold(pool)
    found = await tallies.read(pool)
    by_stage = await pool.fetch("SELECT stage, count(*), sum(holdback) FROM claims GROUP BY stage")
    assert {s: (t.count, t.amount) for s, t in found["holdback"].items()} == {
        s: (n, a) for s, n, a in by_stage
    }
    assert found["task"]["overpayment"] == tallies.Tally(1, Decimal(3000))
    assert [each.amount for each in found["insured"].values()] == [11000]
