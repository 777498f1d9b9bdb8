"""What the insured is shown and invited to send."""

import pytest

from domain.claim.account import account_of
from domain.commands.open_work import invited, open_work
from tests.support.builders import (
    HO,
    TX,
    WA,
    claim,
    command,
    completion,
    estimate,
    item,
)
from tests.support.desk import Desk

ROOF = item("10000", "6000", "roof_surface", id="roof")


@pytest.mark.parametrize(
    ("form", "commands", "on", "kinds"),
    [
        (HO, [estimate()], 10, "holdback_notice contract_signed repairs_finished papers more_time"),
        (TX, [estimate()], 300, "repairs_finished papers more_time"),
        (WA, [], 10, "holdback_notice papers more_time"),
        (WA, [estimate(), command("claim_holdback", 10)], 10, "repairs_finished papers"),
        (TX, [estimate(), completion(10)], 10, "papers"),
        (TX, [estimate(), command("deny_claim", 10)], 10, "papers"),
    ],
)
def test_the_page_invites_what_could_still_matter(form, commands, on, kinds):
    assert invited(Desk(claim(form, *commands), on).outcome.calculation) == kinds.split()


def test_the_work_on_offer_is_what_no_repairs_cover():
    desk = Desk(claim(TX, estimate(item(), ROOF, item("900", "500", "carpet", id="rug"))))

    def offered():
        return [(w.part, [i.id for i in w.lines]) for w in open_work(desk.claim.facts)]

    assert offered() == [("all", ["1", "roof"]), ("roof", ["roof"]), ("rest", ["1"])]
    desk.send(completion(10, "10000", part="roof"))
    assert offered() == [("all", ["1"])]


def test_the_account_leaves_out_payments_that_wait_or_are_other_peoples():
    desk = Desk(claim(TX, estimate()))
    desk.send(command("pay_outside_policy", amount="75", payees=["An Engineer"], purpose="Report"))
    desk.send([command("hold_payments"), completion(10)])
    account = account_of(desk.outcome.calculation, desk.view)
    assert ([each.amount for each in account.payments], account.to_come) == ([29000], 10000)


def test_the_account_does_not_promise_an_unsent_payment_that_is_no_longer_owed():
    (desk := Desk(claim(TX, estimate()))).send(command("deny_claim"))
    account = account_of(desk.outcome.calculation, desk.view)
    assert (account.paid, account.payments[0].standing) == (0, "Not sent, and may change")
