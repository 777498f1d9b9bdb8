"""What must be so after the fault harness has run."""

import asyncio
import json
from collections import defaultdict
from datetime import UTC, datetime
from decimal import Decimal

from domain.claim.view import view_as_of
from domain.commands.base import BaseCommand
from store.upkeep.verifying import Audit
from tests.support.processes import holdback


async def faults_after(service, files, receiver, folder, counts):
    (facts := folder / "facts.jsonl").write_text("\n".join(map(json.dumps, files)))
    settled = await asyncio.to_thread(holdback, "settle", facts, "--json", "--as-of", "2199-01-01")
    expected = {view["claim_id"]: view for view in map(json.loads, settled.stdout.splitlines())}
    posted = defaultdict(lambda: defaultdict(set))
    for call in receiver.calls:
        posted[call.json["claim_id"]][call.headers["idempotency-key"]].add(call.json["amount"])
    counts["posts to the receiver"] = len(receiver.calls)

    faults = [": ".join(each) async for each in Audit(service.pool, service.rules).findings()]
    for file in files:
        claim = await service.log.claim(claim_id := file["claim_id"])
        view = view_as_of(claim, claim.today(datetime.now(UTC)), service.rules)
        counts["payments"] += len(view.payments)
        counts["timers fired"] += sum(
            event.type in ("window_lapsed", "reminder_due") for event in claim.events
        )
        found = _faults_of(claim, view, file, expected[claim_id], posted[claim_id])
        faults += [f"{claim_id}: {fault}" for fault in found]
    return faults


def _faults_of(claim, view, file, expected, posted):
    logged = [
        e.data.type for e in claim.events if isinstance(e.data, BaseCommand) and e.actor.name == "x"
    ]
    if logged != [each["type"] for each in file["commands"]]:
        yield f"the acknowledged commands are not in the log once each: {logged}"
    for name in ("payable", "paid", "holdback"):
        if getattr(view, name) != Decimal(expected[name]):
            yield f"{name} is {getattr(view, name)}, and holdback settle gives {expected[name]}"
    if posted != {payment.id: {str(payment.amount)} for payment in view.payments}:
        yield f"the receiver did not see one key for each payment: {dict(posted)}"
    if {payment.status for payment in view.payments} - {"issued"}:
        yield "a payment was never issued"
    lapses = sum(event.type == "window_lapsed" for event in claim.events)
    if lapses != (len(file["commands"]) == 2):
        yield f"its window's timer fired {lapses} times"
