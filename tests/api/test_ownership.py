import asyncio
from collections import Counter

from tests.support.builders import HO, TX, command, days_ago, estimate_now, item, recent_claim
from tests.support.people import hire, until_owners_are


async def test_a_claim_is_given_to_a_tokens_name_and_listed_under_it(http, client_as):
    ann = await client_as("adjuster", "Ann")
    [claim_id, _] = [
        (await http.post("/v1/claims", json=recent_claim(TX))).json()["claim_id"] for _ in "12"
    ]
    path = f"/v1/claims/{claim_id}"
    assert (await http.get(path)).json()["owner"] is None  # a token is in no rota
    assert (
        await http.post(f"{path}/commands", json=command("assign_claim", owner="Anne"))
    ).status_code == 422
    assert (await ann.post(f"{path}/commands", json=command("assign_claim", owner="ann"))).json()[
        "owner"
    ] == "Ann"
    for listed in (
        http.get("/v1/claims?owner=Ann"),
        ann.get("/v1/work"),
        http.get("/v1/deadlines?owner=Ann"),
    ):
        assert [each["claim_id"] for each in (await listed).json()["items"]] == [claim_id]
    assert (await http.get("/v1/claims?owner=nobody")).json()["totals"]["count"] == 1
    assert (await http.get(f"{path}/changes")).json().popitem()[1][0]["after"] == "Ann"


async def test_new_claims_go_to_whoever_has_the_fewest_open_even_in_a_burst(http):
    await hire(http, "Ann")
    for commands in ([], [], [], [command("withdraw_claim")]):
        await http.post("/v1/claims", json=recent_claim(HO, *commands))
    for name, more in (
        ("Bo", {}),
        ("Away", {"takes_claims": False}),
        ("Sue", {"role": "supervisor"}),
    ):
        await hire(http, name, **more)
    assert (await http.post("/v1/claims", json=recent_claim(HO))).json()["owner"] == "Bo"

    opened = await asyncio.gather(
        *(http.post("/v1/claims", json=recent_claim(HO)) for _ in range(12))
    )
    shares = Counter(each.json()["owner"] for each in opened)
    assert shares.keys() == {"Ann", "Bo"}
    assert (
        abs((3 + shares["Ann"]) - (1 + shares["Bo"])) <= 2
    )  # one may be counted twice, as it commits


async def test_an_imported_claim_gets_an_owner(http):
    await hire(http, "Ann")
    await http.post("/v1/imports", json=[recent_claim(HO)])
    await until_owners_are(http, "Ann")


async def test_many_claims_are_assigned_at_once_or_shared_out(http):
    for peril in ("hail", "hail", "hail", "fire"):
        await http.post("/v1/claims", json=recent_claim(HO, peril=peril))
    for name in ("Ann", "Bo"):
        await hire(http, name)
    order, once = {"owner": "Ann", "matching": {"peril": "hail"}}, {"Idempotency-Key": "k"}
    for _ in "12":
        assert (await http.post("/v1/assignments", json=order, headers=once)).json() == {
            "claims": {"Ann": 3}
        }
    await until_owners_are(http, "Ann", "Ann", "Ann", "")
    await http.post("/v1/assignments", json={"matching": {}})
    await until_owners_are(http, "Ann", "Ann", "Bo", "Bo")
    for bad in ({"owner": "Ann"}, {"claim_ids": ["none"]}, {"owner": "Zed", "matching": {}}):
        assert (await http.post("/v1/assignments", json=bad)).status_code == 422


async def test_work_is_in_order_of_urgency_and_the_team_shows_what_is_overdue(http, client_as):
    await hire(http, "Ann")
    ann = await client_as("adjuster", "Ann")
    late = command("set_follow_up", days_ago(9), due_on=str(days_ago(2)), text="Call.")
    for file in (
        recent_claim(HO, estimate_now()),
        recent_claim(HO),
        recent_claim(HO, late),
        recent_claim(TX, ago=100),
        recent_claim(HO, estimate_now(item("50000", "50000"))),
    ):
        await ann.post("/v1/claims", json=file)

    async def work(client, **query):
        return [
            (e["urgency"], e["kind"])
            for e in (await client.get("/v1/work", params=query)).json()["items"]
        ]

    assert await work(ann) == [
        ("overdue", "acknowledge"),
        ("overdue", "follow_up"),
        ("coming_up", "awaiting_estimate"),
        ("waiting", "approval"),
        ("waiting", "contract_repair"),
    ]
    assert await work(http, person="supervisors") == [
        ("overdue", "follow_up"),
        ("to_do", "approval"),
    ]
    assert await work(ann, person="supervisors") == []
    [load] = (await http.get("/v1/reports/team")).json()["items"]
    assert (load["name"], load["open_claims"], load["overdue"]) == ("Ann", 5, 2)


async def test_case_splits_neither_a_storm_nor_a_filter(http):
    await hire(http, "Ann")
    for name in ("April hail", "april  HAIL"):
        await http.post(
            "/v1/claims", json=recent_claim(HO, command("name_catastrophe", catastrophe=name))
        )
    scope = {"owner": "ann", "catastrophe": "APRIL hail"}
    assert (await http.get("/v1/reports/summary", params=scope)).json()["claims"] == 2
    listed = (await http.get("/v1/claims", params=scope)).json()["items"]
    assert [each["catastrophe"] for each in listed] == ["April hail"] * 2
