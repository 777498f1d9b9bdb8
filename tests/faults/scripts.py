"""The claims that the fault harness drives, made from a seed."""

import random

from tests.support.claims import HO, TX, WA, claim, command, day, item
from tests.support.service import days_ago, new_id


def script(chance: random.Random):
    """A claim file. Some are never repaired, so that their windows are left to lapse."""
    loss, form = days_ago(chance.randrange(150, 170)), chance.choice([HO, TX, WA])
    cost = chance.randrange(500_000, 4_000_000) / 100
    items = [item(f"{cost:.2f}", f"{cost * chance.uniform(0.4, 0.9):.2f}")]

    def on(number, type, **fields):
        return command(type, **fields) | {"on": day(number, loss)}

    def completion(number, spent):
        fields = {
            "structure": "house",
            "completed_on": day(number, loss),
            "documents": ["paid_receipts"],
        }
        return on(number, "document_completion", spent=f"{spent:.2f}", **fields)

    commands = [on(10, "record_estimate", items=items), on(11, "add_note", text="Inspected.")]
    if chance.random() < 0.7:
        commands += [on(20, "contract_repair", contracted_on=day(19, loss)), completion(60, cost)]
        if chance.random() < 0.4:
            more = [*items, item("4000", "2500", id="2")]
            commands += [on(70, "record_estimate", items=more), completion(90, 3900)]
    return claim(form, *commands, id=new_id(), loss=loss)
