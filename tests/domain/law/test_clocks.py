"""Each amount's own clock, under Texas law. The loss is reported on April 12, 2025."""

from contextlib import suppress
from itertools import groupby

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from domain.values.refusal import Refusal
from tests.support.builders import (
    HO,
    TX,
    amendment,
    award,
    bill,
    claim,
    command,
    completion,
    contract,
    estimate,
    extension,
    item,
    on_payment,
)
from tests.support.desk import Desk
from tests.support.views import duties, interest, view

ASKED = command("acknowledge_claim", 3)
HOTEL = bill("living_expense", "900")
LIMITS = {"A": "300000", "C": "150000", "D": "60000"}


def proof(on):
    return command("record_proof_of_loss", on)


def accepted(on):
    return command("accept_claim", on)


def added(on, *items):
    return command("add_to_estimate", on, items=list(items or [item("5000", "5000", id="2")]))


def starts(*commands, name="pay", **policy):
    """The days, from the loss, on which that duty began."""
    seen = view(claim(TX, ASKED, *commands, limits=LIMITS, **policy), 400)
    return [(d.starts_on - seen.occurred_on).days for d in seen.duties if d.name == name]


FIRST = [proof(5), accepted(8), estimate(on=10)]


@pytest.mark.parametrize(
    ("more", "pay", "sixty_days"),
    [
        ([], [8], [5]),
        ([added(100)], [8], [5]),  # the first acceptance said nothing of it
        ([proof(90), added(100)], [8], [5, 90]),
        ([proof(90), accepted(95), added(100)], [8, 95], [5, 90]),
        ([accepted(85), proof(90), added(100)], [8], [5, 90]),
        ([added(100), accepted(104)], [8, 104], [5]),
        ([proof(90), accepted(95), added(100), added(120, item(id="3"))], [8, 95], [5, 90]),
        ([proof(90), award("50000", "35000")], [8], [5, 90]),
        ([added(100, HOTEL)], [8, 100], [5, 100]),
        ([proof(90), added(100, HOTEL, item(id="2"))], [8, 100], [5, 100, 90]),
        ([completion(150)], [8, 150], [5, 150]),
        ([completion(200), extension("complete_repair", 220, on=230)], [8, 230], [5, 230]),
    ],
)
def test_money_added_later_runs_from_its_own_facts(more, pay, sixty_days):
    assert starts(*FIRST, *more) == pay
    assert starts(*FIRST, *more, name="pay_before_interest") == sixty_days


@pytest.mark.parametrize(
    "early",
    [item("900", "500"), item("4000", "4000"), bill("living_expense", "2000")],
    ids=["below the deductible", "paid", "a bill"],
)
def test_an_estimate_before_the_proof_leaves_the_real_one_its_five_days(early):
    file = claim(TX, ASKED, estimate(early, on=4), proof(5), accepted(8), limits=LIMITS)
    file["commands"].append(added(60, item()))
    [step] = view(file, 60, by_day=True).interest.steps
    assert step.inputs["due"] == "2025-04-28"


def test_a_duty_to_pay_names_its_amount():
    seen = view(claim(TX, ASKED, *FIRST, added(100), completion(150, "45000")), 150)
    amounts = [(d.name, d.amount) for d in seen.duties if d.amount]
    assert amounts == [
        *[("pay", 29000), ("pay", 10000)],
        *[("pay_before_interest", 34000), ("pay_before_interest", 10000)],
    ]


def test_bills_in_the_first_estimate_run_from_the_acceptance():
    drying = bill("emergency_repair", "11000", "house")
    assert starts(proof(5), accepted(8), estimate(drying, on=100)) == [8]
    assert starts(proof(5), accepted(8), estimate(drying, on=10), added(20, HOTEL, item())) == [
        8,
        20,
    ]


def test_a_completion_that_outlives_a_retracted_estimate_keeps_its_own_clock():
    again = command("retract", 70, version=5), estimate(on=70)
    assert starts(*FIRST, completion(60), *again) == [8, 60]


def test_what_an_amendment_adds_is_owed_later_and_a_retracted_fact_never_counted():
    lower = amendment(claim(TX, limits=LIMITS), deductible="500") | {"on": "2025-07-19"}
    assert starts(*FIRST, proof(90), lower, name="pay_before_interest") == [5, 90]
    two = estimate(item(), item(id="2"), on=10)
    both = [completion(50, items=["1"]), completion(90, items=["2"])]
    assert starts(accepted(8), two, *both, command("retract", 95, version=5)) == [8, 90]


def test_a_slip_that_is_mended_moves_no_clock_though_nothing_was_paid():
    slip = [estimate(item(acv="3000"), on=100), estimate(on=101)]
    assert starts(*FIRST, proof(90), *slip, name="pay_before_interest") == [5]


@pytest.mark.parametrize(("mended_to", "on"), [("30500", [29000, 500]), ("29500", [28500])])
def test_a_slip_erases_no_interest_when_it_is_mended_to_another_amount(mended_to, on):
    slip = [estimate(item(acv="3000"), on=120), estimate(item(acv=mended_to), on=121)]
    seen = view(claim(TX, ASKED, proof(5), accepted(8), estimate(on=100), *slip), 130, by_day=True)
    assert [step.inputs["on"] for step in seen.interest.steps] == on
    assert seen.interest.steps[0].inputs["paid"] == "2025-07-19"


def test_what_follows_a_fall_and_a_new_proof_is_new_money():
    lowered = estimate(item(acv="20000"), on=20)
    assert starts(*FIRST, lowered, proof(90), added(100), name="pay_before_interest") == [5, 90]


@pytest.mark.parametrize("undoing", ["reopen_claim", "retract"])
def test_money_returned_under_a_denial_is_owed_afresh_and_bears_no_earlier_interest(undoing):
    desk = Desk(claim(TX, ASKED, *FIRST), on=10)
    desk.send(on_payment("confirm_payment", status="cleared"))
    denied_at = desk.claim.version + 1
    desk.send(command("deny_claim"), on=50)
    desk.send(command("record_recovery", amount="29000", reference="r"), on=140)
    desk.send(command(undoing, **{"version": denied_at} if undoing == "retract" else {}), on=150)
    assert (desk.view.paid, desk.view.interest) == (29000, None)


def test_a_late_advance_keeps_its_interest_when_it_comes_in_one_list_with_the_completion():
    desk = Desk(claim(TX, ASKED, proof(5)), on=5)
    desk.send([estimate(on=100), completion(150)], on=150)
    assert interest(desk.view) == "1187.01"  # 29,000 for the 83 days from June 16


@pytest.mark.parametrize(
    ("acknowledged_on", "as_of", "expected"),
    [
        (None, 18, []),  # it can still be done in time
        (None, 19, [("2025-06-11", "open")]),
        (18, 100, []),
        (19, 100, [("2025-06-11", "missed")]),
    ],
)
def test_with_no_proof_the_60_days_run_from_the_report_if_we_did_not_ask_in_time(
    acknowledged_on, as_of, expected
):
    asked = [command("acknowledge_claim", acknowledged_on)] if acknowledged_on else []
    assert duties(view(claim(TX, *asked), as_of), "pay_before_interest") == expected


def test_by_day_pays_as_the_service_would_and_keeps_the_files_numbering():
    history = [ASKED, *FIRST, added(20, HOTEL), command("retract", version=6), completion(150)]
    file = claim(TX, *history, limits=LIMITS)
    seen = view(file, 150, by_day=True)
    paid = [(str(each.on), str(each.amount)) for each in seen.payments]
    assert paid == [("2025-04-20", "29000.00"), ("2025-09-07", "10000.00")]
    assert interest(seen) is None
    assert interest(view(claim(TX, ASKED, *FIRST, completion(150)), 150)) == "1887.78"
    assert len(view(file, 149, by_day=True).payments) == 1


@st.composite
def histories(draw):
    """A state, a form, commands on days that never fall, and where to cut them into lists."""
    amounts = st.sampled_from(["3000", "12000", "30000"])
    commands = []
    for on in sorted(draw(st.lists(st.integers(1, 60), min_size=3, max_size=10))):
        on, line, acv = 3 * on, draw(st.sampled_from("123")), draw(amounts)
        choices = [
            *[estimate(item(acv=acv), on=on), added(on, item(acv=acv, id=line))] * 2,
            *[proof(on), accepted(on), completion(on, acv, items=[line]), completion(on)],
            added(on, bill("living_expense", acv, id=f"bill {line}")),
            *(command(each, on) for each in ("acknowledge_claim", "notify_more_time")),
            *(command(each, on) for each in ("deny_claim", "reopen_claim")),
            *[award("60000", acv, on), contract(on)],
        ]
        commands.append(draw(st.sampled_from(choices)))
    cuts = draw(st.lists(st.booleans(), min_size=len(commands), max_size=len(commands)))
    where = draw(st.sampled_from([(TX, "TX"), (TX, "TX"), (HO, "TX"), (HO, "WA"), (HO, "FL")]))
    return *where, commands, cuts


@settings(
    max_examples=100, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck)
)
@given(histories())
def test_how_commands_are_grouped_changes_no_due_date(history):
    form, state, commands, cuts = history

    def opened(*first):
        file = claim(form, *first, state=state, limits=LIMITS)
        return Desk(file, on=200, authority={"supervisor": 10**9})

    def due(seen):
        return seen.payable, [(d.name, d.starts_on, d.due_on) for d in seen.duties]

    singly, taken = opened(), []
    for each, cut in zip(commands, cuts, strict=True):
        with suppress(Refusal):
            singly.send(each)
            taken.append((each, cut))
    in_lists, whole = opened(), [each for each, _ in taken]
    for _, run in groupby(taken, lambda pair: pair[1]):
        in_lists.send([each for each, _ in run])
    file = claim(form, *whole, state=state, limits=LIMITS)
    others = in_lists.view, opened(*whole).view, view(file, 200), view(file, 200, by_day=True)
    assert [due(each) for each in others] == [due(singly.view)] * 4
