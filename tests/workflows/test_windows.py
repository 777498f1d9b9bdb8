"""Durable timers, on real Temporal with time skipped."""

from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from temporalio.client import WorkflowExecutionStatus

from domain.values.days import start_of
from tests.support.builders import (
    HO,
    HO3,
    TODAY,
    TX,
    WA,
    claim,
    command,
    completion_now,
    contents,
    day,
    days_ago,
    estimate_now,
    improvement,
    item,
    recent_claim,
    replacement,
)
from tests.support.service import eventually

MINUTE = timedelta(minutes=1)
NEXT_YEAR = days_ago(0).year + 1
CHICAGO = "America/Chicago"


async def begin_on(driver, form, loss, zone, commands):
    """Moves the workflow's clock to a chosen loss, so that the season is not today's."""
    window = {HO: "contract_repair", TX: "complete_repair"}.get(form, "claim_holdback")
    keep_running = command("agree_extension", deadline=window, until="2199-01-01")
    await driver.open(recent_claim(form, keep_running, time_zone=zone))
    await driver.skip_to(start_of(loss + timedelta(days=3), zone))
    moved = command("amend_claim", loss=claim(form, loss=loss)["loss"])
    return await driver.send([command("retract", version=2), moved, *commands])


@pytest.mark.parametrize(
    "loss", [date(NEXT_YEAR, 2, 1), date(NEXT_YEAR, 9, 1)], ids=["spring", "fall"]
)
@pytest.mark.parametrize(
    ("form", "zone", "window", "last_day", "more"),
    [
        (HO, "America/New_York", "contract_repair", 180, lambda _: []),
        (HO, "America/New_York", "claim_holdback", 180, lambda _: [command("elect_acv")]),
        (TX, CHICAGO, "complete_repair", 182, lambda _: []),
        (WA, "America/Los_Angeles", "claim_holdback", 180, lambda _: []),
        (
            WA,
            "America/Los_Angeles",
            "report_improvement",
            90,
            lambda loss: [improvement(loss, "9000", on=TODAY)],
        ),
        (HO3, CHICAGO, "claim_holdback", 180, lambda _: []),
    ],
    ids=["ho-contract", "ho-claim", "tx-complete", "wa-claim", "wa-improvement", "ho3-claim"],
)
async def test_a_window_is_open_on_its_last_day_and_lapses_at_midnight_across_a_clock_change(
    driver, loss, form, zone, window, last_day, more
):
    await begin_on(driver, form, loss, zone, [estimate_now(), *more(loss)])
    midnight = datetime.fromisoformat(day(last_day + 1, loss)).replace(tzinfo=ZoneInfo(zone))
    assert midnight.utcoffset() != (midnight - timedelta(days=last_day)).utcoffset()

    async def status_of_window():
        view = await driver.send(command("add_note", text="Checking."))
        return next(each.status for each in view.deadlines if each.name == window)

    async def lapses():
        return [e for e in await driver.events("window_lapsed") if e.data.name == window]

    await driver.skip_to(midnight - 2 * MINUTE)
    assert (await status_of_window(), await lapses()) == ("open", [])

    await driver.skip_to(midnight + 2 * MINUTE)
    [lapse] = await eventually(lapses)
    assert midnight <= lapse.recorded_at < midnight + MINUTE
    assert (lapse.actor.role, str(lapse.data.due_on)) == ("system", day(last_day, loss))
    assert await status_of_window() == "lapsed"


async def test_contents_have_a_timer_of_their_own_and_timely_notice_brings_the_money_back(driver):
    lines = estimate_now(item("20000", "12000"), contents("2000", "1200"))
    opened = await driver.open(recent_claim(TX, lines, contents_replacement_cost=True))
    last_day = opened.occurred_on + timedelta(days=180)
    midnight = start_of(last_day + timedelta(days=1), CHICAGO)

    await driver.skip_to(midnight - 2 * MINUTE)
    assert await driver.events("window_lapsed") == []
    reminded = [e.data for e in await driver.events("reminder_due")]
    assert [each.at_stake for each in reminded if each.name == "claim_contents"] == [800, 800]
    await driver.skip_to(midnight + 2 * MINUTE)
    [lapse] = await eventually(lambda: driver.events("window_lapsed"))
    assert (lapse.data.name, lapse.data.due_on) == ("claim_contents", last_day)

    after = await driver.send(replacement(last_day, c="1900"))
    assert (after.payable - opened.payable, after.holdback) == (700, 8000)


async def test_an_extension_moves_the_running_timer(driver):
    opened = await driver.open(recent_claim(TX, estimate_now()))
    due_on = opened.deadlines[0].due_on
    await driver.send(command("request_extension", mailed_on=str(days_ago(1))))

    await driver.skip_to(start_of(due_on + timedelta(days=180), CHICAGO))
    assert await driver.events("window_lapsed") == []
    await driver.skip_to(start_of(due_on + timedelta(days=182), CHICAGO))
    [lapse] = await eventually(lambda: driver.events("window_lapsed"))
    assert lapse.data.due_on == due_on + timedelta(days=180)


async def test_late_proof_restores_a_lapsed_holdback(driver):
    opened = await driver.open(recent_claim(TX, estimate_now()))
    due_on = opened.deadlines[0].due_on
    await driver.skip_to(start_of(due_on + timedelta(days=30), CHICAGO))
    ended = await driver.workflow.result()
    assert (ended["stage"], ended["holdback"]) == ("holdback_lapsed", "0.00")

    restored = await driver.send(completion_now(due_on))
    assert (restored.stage, restored.deadlines[0].status) == ("settled", "met")
    assert [payment.amount for payment in restored.payments] == [11000, 8000]


async def test_a_supplement_starts_an_ended_workflow_again(driver):
    await driver.open(recent_claim(TX, estimate_now(), completion_now()))
    await driver.workflow.result()
    first_run = (await driver.workflow.describe()).run_id

    view = await driver.send(estimate_now(item("20000", "12000"), item("5000", "3000", id="2")))
    assert (view.payments[-1].kind, view.payments[-1].amount) == ("supplement", 3000)
    again = await driver.workflow.describe()
    assert (again.status, again.run_id != first_run) == (WorkflowExecutionStatus.RUNNING, True)
    assert (await driver.status()).next_due_on == view.deadlines[0].due_on


async def test_reminders_and_the_diary_are_durable_timers(driver):
    opened = await driver.open(recent_claim(HO, estimate_now()))
    due_on = opened.deadlines[0].due_on
    await driver.skip_to(start_of(due_on - timedelta(days=2), CHICAGO))
    reminders = await driver.events("reminder_due")
    assert [((due_on - each.on).days, each.data.at_stake) for each in reminders] == [
        (30, 8000),
        (7, 8000),
    ]

    await driver.send(command("contract_repair", contracted_on=str(days_ago(1))))
    await driver.skip_to(start_of(due_on + timedelta(days=40), CHICAGO))
    assert [(each.on - due_on).days for each in await driver.events("diary_due")] == [28]


async def test_a_duty_uses_the_same_timers_and_lists(driver, http):
    [duty] = (await driver.open(recent_claim(TX, ago=3))).duties
    ours = {"party": "insurer", "status": "all"}
    await driver.skip_to(start_of(duty.due_on + timedelta(days=1), CHICAGO) - MINUTE)
    assert [each.data.party for each in await driver.events("reminder_due")] == ["insurer"] * 2
    assert (await http.get("/v1/deadlines", params=ours)).json()["items"][0]["status"] == "open"

    await driver.skip_to(start_of(duty.due_on + timedelta(days=1), CHICAGO) + MINUTE)
    await eventually(lambda: driver.events("duty_missed"))
    assert (await http.get("/v1/deadlines", params=ours)).json()["items"][0]["status"] == "missed"
    assert len((await http.get("/v1/claims?task=missed_duty")).json()["items"]) == 1


async def test_a_follow_up_is_a_timer_that_restarts_an_ended_workflow_and_escalates(driver):
    await driver.open(recent_claim(TX, command("deny_claim")))
    await driver.workflow.result()
    due = days_ago(-5)
    await driver.send(command("set_follow_up", due_on=str(due), text="Call."))
    await driver.skip_to(start_of(due, CHICAGO) + timedelta(days=2))
    await driver.workflow.result()
    fired = [(each.type, each.on) for each in (await driver.events())[-2:]]
    assert fired == [("follow_up_due", due), ("follow_up_overdue", due + timedelta(days=1))]
    desks = await driver.service.pool.fetch("SELECT desk FROM work WHERE urgency = 'overdue'")
    assert {desk for (desk,) in desks} == {"=a supervisor", "supervisors"}
