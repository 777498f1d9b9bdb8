"""The claims that the fault harness drives, made from a seed."""

import random

from tests.support.builders import (
    HO,
    TX,
    WA,
    claim,
    command,
    completion,
    contract,
    day,
    days_ago,
    estimate,
    item,
    new_id,
)


def script(chance: random.Random, with_email):
    """A claim file. Some are never repaired, so that their windows are left to lapse."""
    loss, form = days_ago(chance.randrange(150, 170)), chance.choice([HO, TX, WA])
    cost = chance.randrange(500_000, 4_000_000) / 100
    items = [item(f"{cost:.2f}", f"{cost * chance.uniform(0.4, 0.9):.2f}")]

    def on(number):
        return day(number, loss)

    commands = [estimate(*items, on=on(10)), command("add_note", on(11), text="Inspected.")]
    if chance.random() < 0.7:
        commands += [contract(on(19), on(20)), completion(on(60), f"{cost:.2f}")]
        if chance.random() < 0.4:
            more = [*items, item("4000", "2500", id="2")]
            commands += [estimate(*more, on=on(70)), completion(on(90), "3900.00")]
    own = {"id": (claim_id := new_id()), "number": claim_id, "loss": loss}
    if with_email:
        own["insureds"] = [{"name": "Sample Insured", "email": f"{claim_id}@example.com"}]
    twin = {"number": "P-1"} if chance.random() < 0.1 else {}  # these are left to their workflows
    return claim(form, *commands, **own | twin)


def is_never_repaired(file):
    return len(file["commands"]) == 2
