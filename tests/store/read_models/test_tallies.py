from itertools import product

from store.read_models import tallies
from store.read_models.scope import Scope
from tests.support.builders import (
    HO,
    TX,
    WA,
    command,
    completion_now,
    estimate_now,
    item,
    recent_claim,
)
from tests.support.service import Driver


async def test_the_totals_of_every_mix_of_filters_equal_a_count_of_the_claims(
    service, pool, client_as
):
    for name in ("Ann", "Bo"):
        await client_as("adjuster", name)
    changes = [
        command("assign_claim", owner="Ann"),
        command("name_catastrophe", catastrophe="Hail"),
        [estimate_now(item("20000", "9000")), command("assign_claim", owner="Bo")],
        completion_now(),
    ]
    for number, (form, peril) in enumerate(
        [(TX, "hail"), (HO, "fire"), (WA, "fire"), (TX, "fire"), (TX, "hail")]
    ):
        await (driver := Driver(service)).open(recent_claim(form, estimate_now(), peril=peril))
        for change in changes[:number]:
            await driver.send(change)
        if number == 2:  # so that some are folded in, and some still wait
            await tallies.fold(pool)

    rows = await pool.fetch("SELECT * FROM claims")
    values = {
        "owner": (None, "Ann", "Bo", "nobody"),
        "state": (None, "TX", "WA"),
        "peril": (None, "hail", "fire"),
        "catastrophe": (None, "Hail"),
    }
    for mix in (dict(zip(values, each, strict=True)) for each in product(*values.values())):
        own = [r for r in rows if all(v in (None, r[n] or "nobody") for n, v in mix.items())]
        found = await tallies.read(pool, "claims", "paid", scope=Scope(**mix))
        assert tallies.added(found["claims"].values()).count == len(own), mix
        assert tallies.added(found["paid"].values()).amount == sum(r["paid"] for r in own), mix
    assert await tallies.wrong(pool) == []
