"""What must be so after the fault harness has run."""

import asyncio
import json
import time
from collections import defaultdict
from contextlib import suppress
from datetime import UTC, datetime
from decimal import Decimal

from domain.claim.view import view_as_of
from domain.commands.base import BaseCommand
from store.database import UNREACHABLE
from store.log import feed
from store.upkeep.verifying import Audit
from tests.faults.scripts import is_never_repaired
from tests.support.processes import holdback

QUIET_WITHIN_SECONDS = 400  # a payment is posted again at most five minutes apart


async def _until_quiet(service):
    """Whatever is still pending after this wait is for the checks to name."""
    deadline = time.monotonic() + QUIET_WITHIN_SECONDS
    while time.monotonic() < deadline:
        with suppress(*UNREACHABLE):
            if await service.gateway.temporal_answers() and not await service.pool.fetchval(
                "SELECT EXISTS (SELECT FROM inbox WHERE status = 'waiting')"
                " OR EXISTS (SELECT FROM payments WHERE to_send)"
                " OR EXISTS (SELECT FROM letters WHERE status = 'to_email')"
                " OR EXISTS (SELECT FROM unstarted) OR EXISTS (SELECT FROM outdated)"
                " OR EXISTS (SELECT FROM claims WHERE decided_under IS NULL)"
            ):
                return
        await asyncio.sleep(0.3)


async def faults_after(service, load, receiver, mail, folder):
    await _until_quiet(service)
    files, counts = load.files, load.counts
    (facts := folder / "facts.jsonl").write_text("\n".join(map(json.dumps, files)))
    settled = await asyncio.to_thread(holdback, "settle", facts, "--json", "--as-of", "2199-01-01")
    expected = {view["claim_id"]: view for view in map(json.loads, settled.stdout.splitlines())}
    posted = defaultdict(lambda: defaultdict(set))
    for call in receiver.calls:
        posted[call.json["claim_id"]][call.headers["idempotency-key"]].add(call.json["amount"])
    counts["posts to the receiver"] = len(receiver.calls)

    faults = [": ".join(each) async for each in Audit(service.pool, service.rules).findings()]
    faults += [*load.faults, *await _faults_of_the_whole(service.pool)]
    if mail:
        faults += _faults_of_the_mail(load, mail)
    for file in files:
        claim = await service.log.claim(claim_id := file["claim_id"])
        view = view_as_of(claim, claim.today(datetime.now(UTC)), service.rules)
        counts["payments"] += len(view.payments)
        counts["timers fired"] += sum(
            event.type in ("window_lapsed", "reminder_due") for event in claim.events
        )
        sent = [each["type"] for each in file["commands"]] + ["send_letter"] * (
            claim_id in load.written_to
        )
        found = _faults_of(claim, view, file, sent, expected[claim_id], posted[claim_id])
        faults += [f"{claim_id}: {fault}" for fault in found]
    return faults


async def _faults_of_the_whole(pool):
    await feed.publish(pool)
    odd = {
        "events are not in the feed once": "events FULL JOIN feed USING (claim_id, version)"
        " GROUP BY claim_id, version HAVING count(position) != 1 OR count(hash) != 1",
        "intake events were not applied": "inbox WHERE status != 'applied'",
        "workflows were never started": "unstarted",
    }
    counts = {text: len(await pool.fetch(f"SELECT FROM {rows}")) for text, rows in odd.items()}
    return [f"{count} {text}" for text, count in counts.items() if count]


def _faults_of_the_mail(load, mail):
    load.counts["letters"], load.counts["sends to the mail server"] = (
        len(load.written_to),
        len(mail.received),
    )
    ids, taken = defaultdict(set), {each.recipients[0] for each in mail.taken}
    for each in mail.received:
        ids[each.recipients[0].partition("@")[0]].add(each.message["Message-ID"])
    for claim_id in sorted(load.written_to | ids.keys()):
        if len(ids[claim_id]) != (claim_id in load.written_to):
            yield f"{claim_id}: its letter went under {len(ids[claim_id])} Message-IDs"
        elif f"{claim_id}@example.com" not in taken:
            yield f"{claim_id}: its letter never arrived"


def _faults_of(claim, view, file, sent, expected, posted):
    logged = [
        e.data.type for e in claim.events if isinstance(e.data, BaseCommand) and e.actor.name == "x"
    ]
    if logged != sent:
        yield f"the acknowledged commands are not in the log once each: {logged}"
    for name in ("payable", "paid", "holdback"):
        if getattr(view, name) != Decimal(expected[name]):
            yield f"{name} is {getattr(view, name)}, and holdback settle gives {expected[name]}"
    if posted != {payment.id: {str(payment.amount)} for payment in view.payments}:
        yield f"the receiver did not see one key for each payment: {dict(posted)}"
    if {payment.status for payment in view.payments} - {"issued"}:
        yield "a payment was never issued"
    lapses = sum(event.type == "window_lapsed" for event in claim.events)
    if lapses != is_never_repaired(file):
        yield f"its window's timer fired {lapses} times"
