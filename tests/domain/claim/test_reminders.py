import pytest

from tests.support.builders import (
    HO,
    LOSS,
    WA,
    claim,
    command,
    completion,
    contract,
    day,
    estimate,
    extension,
    item,
)
from tests.support.desk import Desk


def announced(desk, type, through):
    """Lives day by day, and returns each announcement of the type with its day."""
    for on in range(desk.on + 1, through + 1):
        desk.wait_until(on)
    return [((e.on - LOSS).days, e.data) for e in desk.claim.events if e.type == type]


def test_reminders_come_30_and_7_days_before_and_name_the_act_and_the_money():
    reminders = announced(Desk(claim(HO, estimate())), "reminder_due", 200)
    assert [on for on, _ in reminders] == [150, 173]
    first = reminders[0][1]
    assert (first.act, str(first.due_on), first.at_stake) == (
        "Contract for the repair",
        day(180),
        10000,
    )


def test_each_window_has_its_own_money_at_stake():
    deck = command("report_improvement", id="deck", started_on=day(-5), value="9000")
    deadlines = Desk(claim(WA, estimate(item("400000", "150000")), deck)).view.deadlines
    assert [(each.name, each.at_stake) for each in deadlines] == [
        ("report_improvement", 75000),
        ("claim_holdback", 226000),
    ]


def test_there_is_no_reminder_for_a_window_that_is_met_past_or_worth_nothing():
    assert announced(Desk(claim(HO, estimate(), contract(9))), "reminder_due", 200) == []
    assert announced(Desk(claim(HO, estimate()), on=181), "reminder_due", 200) == []
    assert announced(Desk(claim(HO, estimate(item(acv="40000")))), "reminder_due", 200) == []


def test_a_claim_that_arrives_late_gets_only_the_nearest_reminder():
    reminders = announced(Desk(claim(HO, estimate()), on=176), "reminder_due", 200)
    assert [(on, each.days_before) for on, each in reminders] == [(176, 7)]


def test_an_extension_brings_new_reminders():
    desk = Desk(claim(HO, estimate()), on=176)
    desk.send(extension("contract_repair", 240, on=176))
    assert [on for on, _ in announced(desk, "reminder_due", 250)] == [176, 210, 233]


def test_a_claim_that_waits_with_no_deadline_comes_up_in_the_diary():
    desk = Desk(claim(HO, estimate(), contract(9)), diary_days=20)
    assert [on for on, _ in announced(desk, "diary_due", 55)] == [30, 50]
    assert "diary" in [task.kind for task in desk.view.tasks]
    desk.send(command("add_note", text="Work starts next week."))
    assert desk.view.tasks == []
    assert [on for on, _ in announced(desk, "diary_due", 80)] == [30, 50, 75]


def test_a_settled_claim_has_no_diary():
    assert announced(Desk(claim(HO, estimate(), completion(9))), "diary_due", 100) == []


def test_a_lapse_is_recorded_once_for_each_last_day():
    desk = Desk(claim(WA, estimate()))
    assert "window_lapsed" not in desk.wait_until(180)
    assert "window_lapsed" in desk.wait_until(181)
    assert "window_lapsed" not in desk.wait_until(182)
    desk.send(extension("claim_holdback", 200, on=182))
    assert "window_lapsed" in desk.wait_until(201)


@pytest.mark.parametrize(
    ("policy", "midnight"),
    [
        ({}, "2025-10-08 05:00"),
        ({"state": "ME"}, "2025-10-08 04:00"),
        ({"state": "TX", "time_zone": "America/Denver"}, "2025-10-08 06:00"),
    ],
)
def test_a_window_ends_at_midnight_where_the_property_is(policy, midnight):
    desk = Desk(claim(HO, estimate(), **policy), on=180)
    assert f"{desk.outcome.alarm.at:%Y-%m-%d %H:%M}" == midnight
