"""Hypothesis strategies for whole claims: a policy, then commands on increasing days."""

from decimal import Decimal

from hypothesis import strategies as st

from tests.support.builders import (
    HO,
    TX,
    WA,
    claim,
    command,
    completion,
    contract,
    day,
    estimate,
    extension,
    item,
    structure,
)

KINDS = ["building", "building", "roof_surface", "carpet", "antenna", "code_upgrade", "jewelry"]
DOCUMENTS = ["paid_receipts", "completion_certificate", "final_invoice"]
WINDOWS = {HO: "contract_repair", TX: "complete_repair", WA: "claim_holdback"}


def money(most):
    cents = (
        st.integers(0, 3_000_00) | st.integers(0, most * 100) | st.integers(most * 50, most * 100)
    )
    return cents.map(lambda n: str(Decimal(min(n, most * 100)).scaleb(-2)))


@st.composite
def items(draw):
    made = []
    for id in range(draw(st.integers(1, 4))):
        kind, cost = draw(st.sampled_from(KINDS)), draw(money(90_000))
        where = None if kind == "jewelry" else draw(st.sampled_from(["house", "house", "garage"]))
        acv = None if kind == "code_upgrade" else min(cost, draw(money(40_000)), key=Decimal)
        made.append(item(cost, acv, kind, str(id), where))
    return made


@st.composite
def next_command(draw, form, on):
    earlier, where = draw(st.integers(0, on)), draw(st.sampled_from(["house", "garage"]))
    choices = [
        lambda: estimate(*draw(items()), on=on),
        lambda: contract(earlier, on, same_use=draw(st.sampled_from([True, True, False]))),
        lambda: completion(
            earlier,
            draw(money(120_000)),
            on,
            draw(st.lists(st.sampled_from(DOCUMENTS), max_size=2)),
            structure=where,
            part=draw(st.sampled_from(["all", "all", "roof", "rest"])),
            code_upgrade_spent=draw(money(20_000)),
        ),
        lambda: command("claim_holdback", on),
        lambda: command("decline_repair", on),
        lambda: command("request_extension", on, mailed_on=day(earlier)),
        lambda: extension(WINDOWS[form], 400 + on, on),
        lambda: command("record_prior_payment", on, amount=draw(money(30_000)), reference=str(on)),
    ]
    if form == HO:
        choices.append(lambda: command("elect_acv", on))
    if form == WA:
        notice = draw(st.sampled_from([{}, {"notified_on": day(earlier)}]))
        fields = {"id": "deck", "started_on": day(-10), "value": "8000", **notice}
        choices.append(lambda: command("report_improvement", on, **fields))
    return draw(st.sampled_from([*choices, choices[2], choices[2]]))()


@st.composite
def stories(draw):
    """A claim file, and the day of each of its commands."""
    form = draw(st.sampled_from([HO, TX, WA]))
    days = [5, *sorted(draw(st.sets(st.integers(6, 260), max_size=6)))]
    commands = [estimate(*draw(items()), on=5)]
    commands += [draw(next_command(form, on)) for on in days[1:]]
    limits = {
        name: draw(money(most)) for name, most in [("A", 120_000), ("B", 30_000), ("C", 50_000)]
    }
    if draw(st.booleans()):
        limits["ordinance_or_law"] = draw(money(20_000))
    roof = draw(st.sampled_from([{}, {"roofing": "composition", "roof_replaced_year": 2010}]))
    order = {"deductible_order": "before_proportion"} if form == TX and draw(st.booleans()) else {}
    file = claim(
        form,
        *commands,
        peril=draw(st.sampled_from(["fire", "hail", "hail", "earthquake"])),
        house=structure(value=draw(money(150_000)), **roof),
        others=[structure("garage", "B", "private_garage", draw(money(40_000)))],
        limits=limits,
        deductible=draw(money(5_000)),
        mortgagee="Example Bank",
        **order,
    )
    return file, days
