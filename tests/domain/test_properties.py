"""What holds for every claim. The examples are seeded, so each run tries the same ones."""

import json
from copy import deepcopy
from dataclasses import replace
from decimal import Decimal

from hypothesis import HealthCheck, assume, given, settings

from domain.claim import fold
from domain.claim.view import view_as_of
from domain.upgrading import EVENT_FORMAT, read_event_data
from tests.support.builders import WA, command, completion, contract, day
from tests.support.desk import Desk
from tests.support.stories import stories
from tests.support.views import amounts, view

seeded = settings(
    max_examples=200, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck)
)


def lived(file, days):
    """The desk after each command, and after a recovery of any overpayment."""
    desk = Desk(file | {"commands": []}, on=2, authority={"supervisor": 10**9})
    for each, on in zip(file["commands"], days, strict=True):
        desk.send(each, on)
        yield desk
        if desk.view.overpaid and on % 2:
            slip = f"slip {desk.claim.version}"
            desk.send(command("record_recovery", amount=str(desk.view.overpaid), reference=slip))
            yield desk


@seeded
@given(stories())
def test_nothing_is_payable_above_a_limit(story):
    file, days = story
    for desk in lived(file, days):
        by_coverage = desk.outcome.settlement.payable_by_coverage
        assert sum(by_coverage.values()) == desk.view.payable
        for coverage, amount in by_coverage.items():
            raised = file["policy"]["form"] == WA and coverage in "AB"
            limit = Decimal(file["policy"]["limits"][coverage]) * Decimal("1.25" if raised else 1)
            assert 0 <= amount <= limit + Decimal("0.005")


@seeded
@given(stories())
def test_the_deductible_is_taken_once(story):
    file, days = story
    roomy = deepcopy(file)  # insured to value, with no limit in reach
    roomy["policy"]["limits"] = dict.fromkeys(["A", "B", "C", "ordinance_or_law"], "900000")
    with_it = view(roomy, days[-1]).payable
    deductible, roomy["policy"]["deductible"] = Decimal(file["policy"]["deductible"]), "0"
    assert with_it == max(0, view(roomy, days[-1]).payable - deductible)


@seeded
@given(stories())
def test_time_alone_never_lowers_payable(story):
    file, days = story
    seen = [view(file, on) for on in sorted({days[-1] + n for n in (0, 30, 90, 180, 400, 900)})]
    assert len({each.payable for each in seen}) == 1


@seeded
@given(stories())
def test_payments_less_recoveries_reconcile_with_payable(story):
    for desk in lived(*story):
        seen, log = desk.view, desk.claim.events
        out = sum(
            e.data.amount for e in log if e.type in ("payment_released", "prior_payment_recorded")
        )
        back = sum(e.data.amount for e in log if e.type == "recovery_recorded")
        assert out - back == seen.paid == seen.payable + seen.overpaid
        for payment in seen.payments:
            assert payment.kind == "prior" or sum(payment.split.values()) == payment.amount > 0


@seeded
@given(stories())
def test_folding_the_stored_log_gives_the_live_view(story):
    for desk in lived(*story):
        stored = [(e, json.loads(json.dumps(e.fields()))) for e in desk.claim.events]
        log = [
            replace(e, data=read_event_data(e.type, fields, EVENT_FORMAT)) for e, fields in stored
        ]
        assert view_as_of(fold("C-1", log), desk.view.as_of, desk.rules) == desk.view


@seeded
@given(stories())
def test_the_statement_adds_up(story):
    file, days = story
    seen = view(file, days[-1])
    line = {each.name: each.amount for each in seen.statement.summary}
    assert sum(step.amount for step in seen.statement.steps if step.kind == "loss") == line["gross"]
    assert (
        line["gross"] + line["deductible"] + line["absorbed"] + line["over_limit"] == seen.payable
    )
    assert sum(release.amount for release in seen.statement.releases) == seen.holdback
    assert all(release.needs for release in seen.statement.releases)
    assert all(step.clause for step in seen.statement.steps)


@seeded
@given(stories())
def test_doing_all_that_is_undone_pays_exactly_the_holdback(story):
    """The holdback is derived from conditions; this earns it the long way, with commands."""
    file, days = story
    said = {each["type"] for each in file["commands"]}
    assume(not said & {"document_completion", "decline_repair", "contract_repair"})
    on = days[-1]
    undone = [command("claim_holdback", on), contract(on)]
    for where in ("house", "garage"):
        undone.append(completion(on, "900000", structure=where, code_upgrade_spent="900000"))
    reports = [each for each in file["commands"] if each["type"] == "report_improvement"]
    if reports and not any("notified_on" in each for each in reports):
        undone.append(reports[-1] | {"on": day(on), "notified_on": day(on)})
    after = view(file | {"commands": file["commands"] + undone}, on)
    assert after.payable == sum(amounts(file, on))
