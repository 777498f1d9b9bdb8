"""The short run, and proof that the judge catches what it is there to catch."""

from collections import Counter

import pytest

from domain.commands import COMMAND_TYPES
from domain.payments.balance import by_coverage
from tests.simulator.judging import Broken
from tests.simulator.world import World
from tests.support.postgres import make_empty

STEPS, MOST_SEEDS = 300, 24
LEADS_TO = {  # a command that is seldom possible, and those that make it so
    "end_direction": ["direct_payment"],
    "resubmit_payment": ["send_back_payment", "pay_outside_policy"],
    "send_back_payment": ["pay_outside_policy"],
    "record_reply": ["record_communication"],
    "finish_follow_up": ["set_follow_up"],
    "withdraw_letter": ["send_letter"],
    "accept_submission": ["record_submission"],
    "close_submission": ["record_submission"],
    "close_advance": ["pay_advance"],
    "refuse_extension": ["request_extension"],
    "resolve_return": ["confirm_payment"],
}


@pytest.fixture
def run(database_url, tmp_path):
    async def run(seed, steps=STEPS, favored=()):
        await make_empty(database_url)
        await (world := World(seed, database_url, tmp_path, favored)).run(steps)
        return world

    return run


async def test_no_money_goes_wrong_and_every_command_takes_part(run):
    """It goes on past the first four seeds only while some command has never been accepted."""
    counts = Counter()
    for seed in range(MOST_SEEDS):
        untried = COMMAND_TYPES.keys() - counts if seed else set()
        favored = untried.union(*(LEADS_TO.get(name, ()) for name in untried))
        counts += (await run(seed, 260, favored)).counts
        if seed >= 3 and not COMMAND_TYPES.keys() - counts:
            break
    assert COMMAND_TYPES.keys() - counts == set()
    assert counts["restores"] > 0
    assert counts["bank entries"] > 20


async def test_a_seed_replays_step_for_step(run):
    first, second = [await run(2, steps=120) for _ in "12"]
    assert first.office.trace == second.office.trace
    assert first.bank.books == second.bank.books != []


async def nothing(*_):
    pass


def every_advance_stays_ahead(facts, ledger, due, payments):
    return by_coverage(each for each in payments if each.is_advance)


@pytest.mark.parametrize(
    ("removed", "stand_in", "favored", "caught_as", "first_seed"),
    [
        ("domain.claim.paying.above_authority", lambda *_: False, [], {"beyond authority"}, 0),
        (
            "domain.payments.payees.Addressing.is_wrong",
            lambda *_: False,
            ["amend_claim"],
            {"left to the wrong payee"},
            0,
        ),
        (
            "store.carrier.reconciliation._record",
            nothing,
            [],
            {"paid twice", "the bank's word was lost"},
            0,
        ),
        (
            "domain.payments.balance._advanced",
            every_advance_stays_ahead,
            ["pay_advance", "record_estimate"],
            {"paid twice"},
            60,
        ),
    ],
    ids=["authority", "payees", "reconciling", "advances"],
)
async def test_the_judge_catches_a_safeguard_that_was_removed(
    run, monkeypatch, removed, stand_in, favored, caught_as, first_seed
):
    """`first_seed` only saves time. A new command shifts every seed, and the search goes on."""
    monkeypatch.setattr(removed, stand_in)

    rules = set()
    for seed in range(first_seed, first_seed + 4 * MOST_SEEDS, 4):  # by the register, unreviewed
        try:
            await run(seed, favored=favored)
        except Broken as broken:  # another rule may catch it first, which is not the point here
            rules.add(broken.rule)
        if rules & caught_as:
            break
    assert rules & caught_as
