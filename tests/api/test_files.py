from domain.facts.estimate import MOST_ITEMS
from tests.support.builders import TX, recent_claim, structure
from tests.support.service import eventually
from tests.support.tables import as_csv, as_xlsx, claims_with_new_ids


async def test_an_estimate_at_the_limit_goes_from_file_to_payment(http, driver):
    await driver.open(recent_claim(TX, house=structure("home")))
    data = as_csv([["Desc", "RCV", "ACV"], *[["Drywall patch " * 10, "3.00", "2.00"]] * MOST_ITEMS])
    reading = (
        await http.post("/v1/estimates", params={"claim_id": driver.claim_id}, content=data)
    ).json()
    assert await driver.events("estimate_recorded") == []
    view = (
        await http.post(f"/v1/claims/{driver.claim_id}/commands", json=reading["command"])
    ).json()
    assert (view["paid"], view["holdback"]) == ("19000.00", "10000.00")


async def test_importing_again_adds_nothing_even_from_another_format(http, pool):
    rows = claims_with_new_ids()
    assert (await http.post("/v1/imports?dry_run=true", content=as_csv(rows))).json()["new"] == 0
    reports = [
        (await http.post("/v1/imports", files={"file": data})).json()
        for data in (as_csv(rows), as_xlsx(rows))
    ]
    assert [(each["accepted"], each["new"]) for each in reports] == [(3, 3), (3, 0)]
    await eventually(lambda: pool.fetchval("SELECT count(*) = 3 FROM claims"))
    assert await pool.fetchval("SELECT array_agg(amount) FROM payments WHERE to_send") == [8500]
