"""Letters on the real workflow, against a real mail server that stalls, refuses and drops."""

from datetime import UTC, datetime, timedelta

import pytest

from activities.messages import Turn
from activities.reconciling import Reconciler
from activities.recording import Recorder
from domain.commands import parse_claim_file
from domain.values.days import start_of
from intake.claim_lists import envelope_of
from store.carrier import inbox, pause
from tests.support.builders import (
    TX,
    amendment,
    command,
    completion_now,
    estimate_now,
    reachable,
    recent_claim,
)
from tests.support.desk import INTAKE, SUPERVISOR
from tests.support.mail import LINK, file_of, send_letter, until_letters_are
from tests.support.service import eventually


@pytest.fixture
def configured(mail, tmp_path):
    automatic = {"automatic_letters": {"reminder", "settlement"}, "letters_dir": tmp_path}
    own = {"delivery_timeout_seconds": 1, "portal_url": "http://holdback"}
    return mail.settings | automatic | own


@pytest.fixture
async def claim_id(driver):
    return (await driver.open(recent_claim(TX, estimate_now(), **reachable()))).claim_id


async def test_a_letter_outlasts_a_drop_a_stall_and_a_lost_workflow_under_one_id(
    http, mail, service, driver, claim_id
):
    mail.script = ["drop", "stall"]
    letter = await send_letter(http, claim_id)
    await eventually(lambda: len(mail.received) == 2)
    assert (await driver.send(command("add_note", text="Commands go on."))).version > letter[
        "number"
    ]
    await driver.workflow.terminate()
    await Reconciler(service.log, service.gateway, False, timedelta(hours=1)).reconcile(
        everything=True
    )

    await until_letters_are(http, claim_id, "emailed")
    assert [each.answered for each in mail.received] == ["drop", "stall", "250 OK"]
    assert len({each.message["Message-ID"] for each in mail.received}) == 1
    assert mail.taken[0].pdf == await file_of(http, letter)
    assert claim_id in (await http.get(link := LINK.search(mail.taken[0].text)[0])).text

    policy = (await service.log.claim(claim_id)).facts.policy.model_dump(mode="json")
    await driver.send(amendment({"policy": policy}, **reachable(email="right@example.com")))
    assert (await http.get(link)).status_code == 404  # it may have reached a stranger


async def test_a_refused_address_needs_attention_goes_to_print_and_can_be_tried_again(
    http, mail, claim_id
):
    mail.refuses = {"insured@example.com": "550 5.2.2 Mailbox full"}
    await send_letter(http, claim_id)
    await until_letters_are(http, claim_id, "to_print")
    [item] = (await http.get("/v1/attention")).json()["items"]
    assert (item["kind"], item["claim_id"], "550 5.2.2 Mailbox full" in item["reason"]) == (
        "letter",
        claim_id,
        True,
    )

    mail.refuses = {}
    (await http.post(f"/v1/attention/{item['id']}/retry")).raise_for_status()
    await until_letters_are(http, claim_id, "emailed")
    assert (await http.get("/v1/attention")).json()["items"] == []
    assert (await http.post("/v1/letters/batches")).json() == {"batch": None}


async def test_after_a_day_of_outage_a_letter_goes_on_paper(http, mail, service, claim_id):
    mail.otherwise = "421 4.3.2 Down for repairs"
    await send_letter(http, claim_id)
    await service.pool.execute("UPDATE letters SET waiting_since = now() - interval '25 hours'")
    [letter] = await until_letters_are(http, claim_id, "to_print")
    assert "did not take it for a day" in letter["trouble"]


async def test_a_reminder_goes_by_itself_and_not_once_it_is_untrue(http, mail, driver, claim_id):
    last_day = (await driver.view()).deadlines[0].due_on
    await driver.skip_to(start_of(last_day - timedelta(days=29), "America/Chicago"))
    await until_letters_are(http, claim_id, "emailed")
    assert mail.taken[0].message["Subject"].startswith("Please act by")
    assert mail.taken[0].message["Auto-Submitted"] == "auto-generated"

    mail.otherwise = "451 4.3.0 Try later"
    await send_letter(http, claim_id, "reminder")
    await eventually(lambda: len(mail.received) > 1)
    await driver.send(completion_now())
    mail.otherwise = "250 OK"
    await until_letters_are(http, claim_id, "emailed", "withheld", "emailed")
    assert [each.message["Subject"][:6] for each in mail.taken] == ["Please", "How we"]
    assert "$19,000.00 is payable" in mail.taken[1].text


async def test_an_import_of_old_claims_sends_nothing(http, mail, service):
    files = [
        recent_claim(TX, estimate_now(), ago=ago, **reachable()) for ago in (30, 160, 178, 300)
    ]
    new = recent_claim(TX, estimate_now(), ago=3, **reachable())
    await inbox.receive(
        service.pool, [envelope_of(parse_claim_file(f)) for f in [*files, new]], INTAKE
    )
    await eventually(lambda: service.pool.fetchval("SELECT count(*) = 5 FROM payments"))
    await until_letters_are(http, new["claim_id"], "emailed")
    assert (len((await http.get("/v1/letters")).json()["items"]), len(mail.received)) == (1, 1)


async def test_broken_wording_refuses_a_letter_and_never_stops_a_payment(
    http, driver, claim_id, tmp_path
):
    (tmp_path / "settlement.html").write_text("<h1>{{ claim.nothing }}</h1>")
    answer = await http.post(f"/v1/claims/{claim_id}/letters", json={"kind": "settlement"})
    assert (answer.status_code, "settlement.html" in answer.text) == (409, True)
    assert (await driver.send(completion_now())).paid == 19000
    await until_letters_are(http, claim_id, "withheld")
    assert "wording failed" in (await http.get("/v1/attention")).text


async def test_no_letter_leaves_a_restored_database_until_payments_resume(
    http, mail, service, claim_id
):
    await pause.record(service.pool, "restore", "Restored.", SUPERVISOR)
    await send_letter(http, claim_id)
    await send_letter(http, claim_id, on_paper=True)
    assert (await http.post("/v1/letters/batches")).status_code == 409
    handle = service.gateway.temporal.get_workflow_handle(f"claim-{claim_id}")

    async def has_been_tried():
        pending = (await handle.describe()).raw_description.pending_activities
        return pending and pending[0].last_failure.message

    assert ("restored" in await eventually(has_been_tried), mail.received) == (True, [])
    await http.post("/v1/payments/resume", json={"reason": "x", "nothing_lost": True})
    await until_letters_are(http, claim_id, "emailed", "to_print")


async def test_a_letter_that_cannot_go_to_its_old_address_leaves_its_duty_unmet(http, mail, driver):
    await driver.open(file := recent_claim(TX, ago=5, **reachable()))
    mail.refuses = {"insured@example.com": "550 5.1.1 No such user"}
    await send_letter(http, driver.claim_id)
    await until_letters_are(http, driver.claim_id, "to_print")
    [item] = (await http.get("/v1/attention")).json()["items"]

    await driver.send(amendment(file, **reachable(email="right@example.com")))
    assert (await http.post(f"/v1/attention/{item['id']}/retry")).status_code == 409
    await until_letters_are(http, driver.claim_id, "to_print")
    assert (await driver.view()).duties[0].status == "met"

    await driver.send(amendment(file, **reachable(street="2 Right St")))
    await eventually(lambda: driver.events("letter_withdrawn"))
    assert (await driver.view()).duties[0].status == "open"
    assert "address has changed" in (await http.get("/v1/attention")).text


async def test_a_waiting_email_goes_on_paper_once_there_is_no_mail_server(
    http, mail, service, claim_id
):
    mail.otherwise = "451 4.3.0 Try later"
    await send_letter(http, claim_id)
    without_mail = Recorder(service.log, service.stationery, posts_payments=False, sends_mail=False)
    status = await without_mail.review(Turn(claim_id=claim_id, now=datetime.now(UTC)))
    [letter] = await until_letters_are(http, claim_id, "to_print")
    assert (status.to_email, "no mail server is set" in letter["trouble"]) == ([], True)
