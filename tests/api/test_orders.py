from datetime import timedelta

from tests.support.builders import HO, TX, completion_now, days_ago, estimate_now, recent_claim
from tests.support.service import Driver, eventually


async def test_an_order_moves_the_windows_that_its_preview_showed_and_only_once(http, service):
    claims = {
        "lapsed": recent_claim(TX, estimate_now(), completion_now(), ago=190),
        "open": recent_claim(TX, estimate_now(), ago=170),
        "met": recent_claim(TX, estimate_now(), completion_now(), ago=170),
        "other storm": recent_claim(TX, estimate_now(), ago=20),
        "other form": recent_claim(HO, estimate_now(), ago=170, state="TX"),
    }
    drivers = {name: Driver(service) for name in claims}
    before = {
        name: (await drivers[name].open(file)).deadlines[0].due_on for name, file in claims.items()
    }
    order = {"deadline": "complete_repair", "days": 60, "reason": "By bulletin.", "state": "TX"}
    order |= {"loss_from": str(days_ago(200)), "loss_to": str(days_ago(160))}

    preview = (await http.post("/v1/extensions/preview", json=order)).json()
    assert (preview["claims"], preview["lapsed_windows"], preview["would_pay"]) == (2, 1, "8000.00")
    assert await service.pool.fetchval("SELECT count(*) FROM inbox") == 0

    assert (await http.post("/v1/extensions", json=order)).json() == preview
    await eventually(
        lambda: service.pool.fetchval("SELECT bool_and(status = 'applied') FROM inbox")
    )
    assert (await http.post("/v1/extensions", json=order)).json()["claims"] == 0

    for name, driver in drivers.items():
        moved = (await driver.view()).deadlines[0].due_on - before[name]
        assert moved == timedelta(days=60 if name in ("lapsed", "open") else 0)
    assert (await drivers["lapsed"].view()).paid == 19000
