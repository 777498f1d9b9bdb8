"""Records what this release stores and serves, for every later release to be tested against."""

import asyncio
import json
import re
import sys
import tempfile
from datetime import UTC, date, datetime, timedelta
from pathlib import Path

from cli.demo import load_demo
from domain.claim.view import VIEW, view_as_of
from domain.commands import parse_claim_file
from domain.upgrading import EVENT_TYPES
from intake.attachments import read_attachment
from intake.claim_lists import envelope_of
from service.connections import connect
from service.embedded.postgres import embedded_postgres
from service.embedded.temporal import embedded_temporal
from service.settings import Settings
from store import documents
from store.carrier import inbox, register
from store.documents import Placement
from store.mail import links, print_batches
from store.people import tokens
from store.upkeep import rebuilding
from tests.support.builders import (
    TODAY,
    TX,
    WA,
    award,
    command,
    completion_now,
    day,
    days_ago,
    direction,
    estimate_now,
    item,
    party,
    reachable,
    recent_claim,
)
from tests.support.desk import ADJUSTER, SUPERVISOR
from tests.support.mail import MailServer
from tests.support.postgres import client_tool
from tests.support.receiver import Receiver
from tests.support.service import TIME_SKIPPING, Driver, eventually
from tests.upgrades import contract
from worker.run import working

RELEASES = Path(__file__).parent / "releases"
LINK = "-".join(["demx"] * 7)  # to DEMO-01, since release 2


async def _every_kind_of_event(service):
    """With the demo's claims, this stores each type of event at least once."""
    why, driver = {"reason": "Invented."}, Driver(service)
    file = recent_claim(TX, id="EVERY-1", ago=100, require_deductible_proof=True)
    await driver.open(file)

    def about(number, type, **fields):
        return command(type, payment=f"EVERY-1-P{number}", **fields)

    for acv in ("50000", "60000", "900", "30000"):
        await driver.send(estimate_now(item("70000", acv, labor="800")), by=ADJUSTER)
    for each in [
        about(2, "send_back_payment", **why),
        about(2, "resubmit_payment", **why),
        about(2, "approve_payment"),
        about(2, "void_payment", **why),
        about(2, "reissue_payment"),
        command("record_proof_of_loss") | {"on": day(3, days_ago(100))},
        *(
            command(type, **why)
            for type in (
                "suspect_arson",
                "suspect_fraud",
                "declare_emergency",
                "designate_catastrophe",
                "notify_more_time",
                "hold_payments",
                "lift_hold",
            )
        ),
        *map(command, ("accept_claim", "approve_interest", "prove_deductible_paid")),
        *map(command, ("record_communication", "record_reply", "warn_of_time_limit")),
        command("record_prior_payment", amount="100", reference="Invented"),
        command("record_recovery", amount="50", reference="Invented"),
        command("request_extension", mailed_on=str(days_ago(1)), on_insurer_form=False),
        command("refuse_extension", **why),
        command("agree_extension", deadline="complete_repair", until=str(days_ago(-200)), **why),
        command("amend_claim", policy=file["policy"] | {"mortgagee": "Example Bank"}, **why),
        *(command(type, **why) for type in ("withdraw_claim", "reopen_claim")),
        command("add_to_estimate", items=[item("900", "600", id="2")]),
        about(20, "reconcile_payment", status="cleared", amount="10"),
        about(20, "confirm_payment", status="failed"),
        about(20, "resolve_return", status="cleared", **why),
    ]:
        await driver.send(each)
    await driver.send(command("clear_doubt", kind="payee_changed"), by=ADJUSTER)
    noted = await driver.send(command("add_note", text="Invented."))
    await driver.send(command("retract", version=noted.version, **why))
    await driver.send(command("assign_claim", owner="Bea Mockup"))
    diary = await driver.send(command("set_follow_up", due_on=str(days_ago(-9)), text="Invented."))
    await driver.send(command("finish_follow_up", follow_up=diary.follow_ups[0].id))
    issued = await driver.send(command("send_letter", kind="acknowledgment"))
    await driver.send(command("withdraw_letter", letter=issued.version, **why))
    for answer in ("accept_submission", "close_submission"):
        sent = await driver.send(command("record_submission", kind="holdback_notice"))
        await driver.send(command(answer, submission=sent.submissions[-1].id))
    driver.claim_id = "DEMO-05"
    await driver.send(
        command("agree_extension", deadline="complete_repair", until=str(days_ago(-9)), **why)
    )
    driver.claim_id = "DEMO-09"
    await driver.send(command("elect_acv"))
    driver.claim_id, vendor = "DEMO-17", "Example Drying LLC"
    for each in [
        command("close_advance", coverage="D"),
        party("contractor", "Invented Builders"),
        command("remove_party", party="Invented Builders"),
        direction("1", vendor=vendor, signed=days_ago(1)),
        command("end_direction", vendor=vendor),
        award("20000", "14000", TODAY),
        command("pay_outside_policy", amount="75", payees=[vendor], purpose="Invented."),
    ]:
        await driver.send(each)


async def _timers_and_intake(service):
    for claim_id, commands in (("LAPSE-1", []), ("DIARY-1", [command("claim_holdback")])):
        await (driver := Driver(service)).open(
            recent_claim(WA, estimate_now(), *commands, id=claim_id)
        )
        await driver.skip_to(datetime.now(UTC) + timedelta(days=140))
    file = parse_claim_file(recent_claim(TX, estimate_now(), id="INTAKE-1"))
    await inbox.receive(service.pool, [envelope_of(file)], SUPERVISOR)
    await eventually(lambda: service.log.load("INTAKE-1"))
    await eventually(lambda: service.pool.fetchval("SELECT count(*) = 0 FROM unstarted"))


async def record(folder, scratch):
    async with (
        embedded_postgres(scratch) as (url, _),
        embedded_temporal(scratch, flags=TIME_SKIPPING) as temporal,
        Receiver(["drop"]).listening() as receiver,
        MailServer(["451 Later"]).listening() as mail,
    ):
        servers = {"database_url": url, "temporal_address": temporal.address}
        servers |= {"portal_url": "https://claims.example.com"}
        async with connect(Settings(**servers)) as service, working(service):
            await load_demo(service)
            await _every_kind_of_event(service)
            await _timers_and_intake(service)
            await tokens.standing(service.pool, "Invented", "viewer")
            paper, place = (
                read_attachment("a.pdf", b"%PDF-invented"),
                await service.log.claim("DEMO-01"),
            )
            where = Placement(
                completion=str(place.facts.completions[0].version), kind="paid_receipts"
            )
            await documents.attach(service.pool, place, where, paper, SUPERVISOR)
            async with service.pool.transaction() as db:
                await register.export(db, service.rules, SUPERVISOR)
                await print_batches.make(db, service.rules, SUPERVISOR)
                await links.add(db, LINK, place, date(2199, 1, 1), SUPERVISOR)
        async with (
            connect(Settings(**servers, payment_url=receiver.url, **mail.settings)) as service,
            working(service),
        ):
            await (driver := Driver(service)).open(
                recent_claim(TX, estimate_now(), id="POSTED-1", **reachable())
            )
            await driver.send(command("send_letter", kind="acceptance"))
            await eventually(lambda: mail.taken)
            await driver.send(completion_now())
            await driver.until_payments_are("issued", "issued")
            await service.gateway.wake("DEMO-02")
            await service.gateway.apply_intake("DEMO-02")
            await _write(folder, service, url)


async def _write(folder, service, url):
    stored = {row["type"] for row in await service.pool.fetch("SELECT DISTINCT type FROM events")}
    assert stored == set(EVENT_TYPES), f"add to _every_kind_of_event: {set(EVENT_TYPES) - stored}"
    folder.mkdir(parents=True)
    views = []
    async for claim_id in rebuilding.logged_claims(service.pool):
        claim = await service.log.claim(claim_id)
        view = view_as_of(claim, claim.today(datetime.now(UTC)), service.rules)
        views.append(VIEW.dump_json(view, exclude={"statement", "tasks"}).decode())
    (folder / "views.jsonl").write_text("\n".join(views) + "\n")

    dump = await client_tool("pg_dump", "--no-owner", "--rows-per-insert=500", url)
    (folder / "database.sql").write_text(re.sub(r"(?m)^(--( .*)?|\\(un)?restrict .*)\n+", "", dump))

    histories, temporal = [], service.gateway.temporal
    wanted = re.compile(r"claim-(DEMO-0[1247]|EVERY|LAPSE|DIARY|INTAKE|POSTED)|.*reconcile")
    async for run in temporal.list_workflows():
        if wanted.match(run.id):
            history = await temporal.get_workflow_handle(run.id, run_id=run.run_id).fetch_history()
            text = json.dumps(
                {"id": run.id, "history": history.to_json_dict()}, separators=(",", ":")
            )
            text = re.sub(r'\d+@[^":-]+(-[^":-]+)*', "worker", text)  # process id and host
            histories.append(re.sub(r'"stackTrace":"(\\.|[^"\\])*"', '"stackTrace":""', text))
    (folder / "histories.jsonl").write_text("\n".join(sorted(histories)) + "\n")

    for name, document in (
        ("openapi", contract.openapi()),
        ("command_line", contract.command_line()),
    ):
        (folder / f"{name}.json").write_text(json.dumps(document, indent=1) + "\n")


if __name__ == "__main__":
    if len(sys.argv) != 2 or (RELEASES / sys.argv[1]).exists():
        sys.exit(
            "Name a new release, as in: make record RELEASE=2. An old one is never recorded again."
        )
    with tempfile.TemporaryDirectory() as name:
        asyncio.run(record(RELEASES / sys.argv[1], Path(name)))
