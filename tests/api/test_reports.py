from collections import Counter
from datetime import UTC, datetime
from decimal import Decimal
from statistics import mean

import pytest

from cli.demo import load_demo
from cli.demo.storm import CATASTROPHE
from store.upkeep.verifying import Audit
from tests.support.builders import HO, TX, estimate_now, recent_claim


async def test_no_claims_add_up_to_nothing(http):
    summary = (await http.get("/v1/reports/summary")).json()
    assert (summary["claims"], summary["paid"], summary["holdback"]) == (0, "0.00", "0.00")
    assert (summary["days_to_settlement"]["mean"], summary["duties"]["percent_on_time"]) == (
        None,
        None,
    )
    assert (await http.get("/v1/reports/summary?peril=hale")).status_code == 422


async def test_the_summary_and_each_lists_totals_agree_with_the_claims_own_views(http, service):
    everyone = await load_demo(service)
    for scope in (
        {},
        {"catastrophe": CATASTROPHE},
        {"owner": "Bea Mockup", "state": "TX"},
        {"peril": "fire"},
    ):
        views = [v for v in everyone if all(getattr(v, n) == value for n, value in scope.items())]
        summary = (await http.get("/v1/reports/summary", params=scope)).json()
        assert summary["claims"] == len(views) > 0
        for name, field in (
            ("paid", "paid"),
            ("holdback", "holdback"),
            ("holdback_lapsed", "lapsed"),
        ):
            assert Decimal(summary[name]) == sum(getattr(v, field) for v in views), name
        assert Decimal(summary["reserve"]) == sum(sum(v.reserves.values()) for v in views)
        first = [(v.payments[0].on - v.reported_on).days for v in views if v.paid]
        assert summary["days_to_first_payment"]["mean"] == pytest.approx(mean(first), abs=0.051)
        for band in summary["days_to_first_payment"]["bands"]:
            within = range(band["from_days"], (band["to_days"] or 9999) + 1)
            assert band["claims"] == sum(days in within for days in first)
        duties = Counter(duty.status for v in views for duty in v.duties)
        assert {status: summary["duties"][status] for status in duties} == duties

        for path, more in (
            ("claims", {"stage": "awaiting_repair"}),
            ("claims", {"form": "TX-FRC"}),
            ("payments", {}),
            ("deadlines", {"party": "insurer", "status": "unmet"}),
            ("deadlines", {"due_from": "2000-01-01"}),
        ):
            listed = (await http.get(f"/v1/{path}", params=scope | more | {"limit": 500})).json()
            assert listed["totals"]["count"] == len(listed["items"]), (path, more)
            for name in listed["totals"]["amounts"].keys() - {"at_stake"}:
                added = sum(Decimal(each[name]) for each in listed["items"])
                assert Decimal(listed["totals"]["amounts"][name]) == added, (path, name)
    assert [each async for each in Audit(service.pool, service.rules).findings()] == []


async def test_the_demos_histories_happened_on_their_own_days(service):
    today, views = datetime.now(UTC).date(), await load_demo(service)
    for view in views:
        events = (await service.log.claim(view.claim_id)).events
        missed = {each.data.name for each in events if each.type == "duty_missed"}
        assert missed == {each.name for each in view.duties if each.status in ("missed", "late")}
        assert all(each.on < today for each in view.payments), view.claim_id
        assert all(abs((each.recorded_at.date() - each.on).days) <= 1 for each in events)


async def test_a_long_list_says_that_its_totals_are_partial_until_all_is_counted(http, monkeypatch):
    monkeypatch.setattr("store.paging.MOST_COUNTED", 1)
    for _ in range(3):
        await http.post("/v1/claims", json=recent_claim(HO, estimate_now()))
    part, whole = [
        (await http.get(f"/v1/claims?form={HO}{more}")).json()["totals"]
        for more in ("", "&count_all=true")
    ]
    assert (part["whole"], whole["whole"], whole["count"]) == (False, True, 3)
    assert whole["amounts"]["paid"] == "33000.00"


async def test_a_claims_next_deadline_can_be_our_own_overdue_duty(http):
    view = (await http.post("/v1/claims", json=recent_claim(TX, ago=100))).json()
    [row] = (await http.get("/v1/claims?sort=due")).json()["items"]
    assert (row["first_due_on"], row["first_due_party"]) == (view["duties"][0]["due_on"], "insurer")
    assert row["next_due_on"] == view["deadlines"][0]["due_on"]
