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


def script(chance: random.Random):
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
    return claim(form, *commands, id=new_id(), loss=loss)
