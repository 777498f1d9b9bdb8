"""What holds for every claim. The examples are seeded, so each run tries the same ones."""

import json
from collections import Counter
from copy import deepcopy
from dataclasses import replace
from decimal import Decimal
from functools import cache
from itertools import takewhile

from hypothesis import HealthCheck, given, settings

from domain.claim import fold
from domain.claim.view import view_as_of
from domain.facts.estimate import ADDITIONAL_KINDS
from domain.facts.policy import Policy
from domain.forms import FORMS
from domain.settlement.contents import replaceable
from domain.upgrading import EVENT_FORMAT, read_event_data
from tests.support.builders import HO3, WA, command, completion, contract, day, replacement
from tests.support.desk import Desk
from tests.support.stories import stories
from tests.support.views import amounts, view


@cache
def examples():
    """Drawing a story costs more than any check of it, so the properties share them."""
    drawn = []
    quiet = {"deadline": None, "suppress_health_check": list(HealthCheck)}
    settings(max_examples=120, derandomize=True, **quiet)(
        given(stories())(lambda s: drawn.append(s))
    )()
    return drawn


def for_every_story(check):
    def test():
        for story in deepcopy(examples()):
            try:
                check(story)
            except Exception as error:
                error.add_note(json.dumps(story))
                raise

    return test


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


def lines_of(file):
    return [
        line
        for each in file["commands"]
        if each["type"] == "record_estimate"
        for line in each["items"]
    ]


def with_policy(file, **changes):
    """Advances go too, since they are checked against what is payable."""
    commands = [each for each in file["commands"] if "advance" not in each["type"]]
    return deepcopy(file | {"policy": file["policy"] | changes, "commands": commands})


def most_under(coverage, file):
    policy, kinds = file["policy"], {line["kind"] for line in lines_of(file)}
    limits = {name: Decimal(each) for name, each in policy["limits"].items()}
    has_base = HO3 in (policy["form"], policy.get("base_policy"))
    most = limits.get(coverage, limits["A"] / 10 * has_base)
    if coverage in "AB":
        raised = policy["form"] == WA
        most *= Decimal("1.25" if raised else 1)
        most *= Decimal("1.05" if has_base and "debris_removal" in kinds else 1)
    on_top = kinds & ADDITIONAL_KINDS if coverage == "A" else ()
    return most + sum(Decimal(policy["sublimits"][kind]) for kind in on_top) + Decimal("0.01")


@for_every_story
def test_nothing_is_payable_above_a_limit(story):
    file, days = story
    for desk in lived(file, days):
        by_coverage = desk.outcome.settlement.payable_by_coverage
        assert sum(by_coverage.values()) == desk.view.payable
        for coverage, amount in by_coverage.items():
            assert (
                0
                <= amount + desk.outcome.calculation.balance.advanced.get(coverage, 0)
                <= most_under(coverage, file)
            )


@for_every_story
def test_lines_that_share_a_sublimit_never_pass_it(story):
    file, days = with_policy(story[0]), story[1]
    file["commands"] = [each for each in file["commands"] if each["type"] != "record_appraisal"]
    for line in lines_of(file):
        apart = line["kind"] in {*ADDITIONAL_KINDS, "code_upgrade"}
        line |= {"denied": "Not in this test."} if apart else {"sublimit": "mold"}
    file["commands"] = [each for each in file["commands"] if each["type"] != "direct_payment"]
    seen = view(file, days[-1])
    assert seen.payable + seen.holdback <= Decimal(file["policy"]["sublimits"]["mold"])


@for_every_story
def test_the_deductible_is_taken_once(story):
    file, days = story
    deductible = Decimal(file["policy"]["deductible"])

    def with_and_without(**terms):
        both = with_policy(file, **terms), with_policy(file, **terms, deductible="0")
        return [view(each, days[-1]).payable for each in both]

    with_it, without = with_and_without()
    # Set aside before a proportion, it escapes the penalty even if loss above a limit absorbs it.
    set_aside = FORMS[file["policy"]["form"]].deductible_first(Policy(**file["policy"]))
    assert -deductible * set_aside <= without - with_it <= deductible
    if "deny_claim" not in {each["type"] for each in file["commands"]}:
        # Insured to value, with no limit in reach, and nothing else that absorbs it.
        roomy = dict.fromkeys(["A", "B", "C", "D", "ordinance_or_law"], "900000")
        sublimits = file["policy"]["sublimits"] | {"fire_department": "0"}
        terms = {"limits": roomy, "sublimits": sublimits, "deductible_after_sublimits": True}
        with_it, without = with_and_without(**terms)
        assert with_it == max(0, without - deductible)


@for_every_story
def test_replacement_cost_on_contents_never_lowers_payable(story):
    file, days = story
    both = (with_policy(file, contents_replacement_cost=each) for each in (False, True))
    without, with_it = (view(each, days[-1]).payable for each in both)
    assert with_it >= without


@for_every_story
def test_time_alone_never_lowers_payable(story):
    file, days = story
    seen = [view(file, on) for on in sorted({days[-1] + n for n in (0, 30, 90, 180, 400, 900)})]
    assert len({each.payable for each in seen}) == 1


@for_every_story
def test_payments_less_recoveries_reconcile_with_payable(story):
    for desk in lived(*story):
        seen, log = desk.view, desk.claim.events
        out = sum(
            e.data.amount for e in log if e.type in ("payment_released", "prior_payment_recorded")
        )
        back = sum(e.data.amount for e in log if e.type == "recovery_recorded")
        back += sum(each.amount for each in seen.payments if each.status == "voided")  # recalled
        back -= desk.claim.ledger.recovered_from_nothing  # a refund of a check that never left
        assert out - back == seen.paid
        if any(each.status == "held" for each in seen.payments):
            assert seen.doubts  # nothing else holds a payment here
        else:
            assert seen.paid == seen.payable + seen.overpaid + seen.advanced
        for payment in seen.payments:
            assert payment.kind == "prior" or sum(payment.split.values()) == payment.amount > 0


@for_every_story
def test_folding_the_stored_log_gives_the_live_view(story):
    for desk in lived(*story):
        stored = [(e, json.loads(json.dumps(e.fields()))) for e in desk.claim.events]
        log = [
            replace(e, data=read_event_data(e.type, fields, EVENT_FORMAT)) for e, fields in stored
        ]
        assert view_as_of(fold("C-1", log), desk.view.as_of, desk.rules) == desk.view


@for_every_story
def test_the_statement_adds_up_down_each_column_and_across_each_row(story):
    for desk in lived(*story):
        seen, so_far = desk.view, Counter()
        for line in seen.statement.lines:
            assert sum(line.by_coverage.values()) == line.amount
            assert line.by_coverage.keys() <= set(seen.statement.coverages)
            if line.kind == "step":
                assert any(line.by_coverage.values()), "a row of zeros"
                so_far.update(line.by_coverage)
            elif line.kind == "total":
                assert so_far == Counter(line.by_coverage)
        named = {line.name: line.amount for line in seen.statement.lines}
        assert (named["payable"], named.get("holdback", 0)) == (seen.payable, seen.holdback)
        assert named.get("lapsed", 0) == seen.lapsed
        held = sum(each.amount for each in seen.payments if each.status == "held")  # by a doubt
        assert named.get("net_claim", 0) == held - seen.overpaid
        assert "withdrawn" not in named


@for_every_story
def test_the_summary_and_the_workings_add_up(story):
    file, days = story
    if "deny_claim" in {each["type"] for each in file["commands"]}:
        return
    seen = view(file, days[-1])
    line = {each.name: each.amount for each in seen.statement.summary}
    assert sum(step.amount for step in seen.statement.steps if step.kind == "loss") == line["gross"]
    assert (
        line["gross"] + line["deductible"] + line["absorbed"] + line["over_limit"] == seen.payable
    )
    assert sum(release.amount for release in seen.statement.releases) == seen.holdback
    assert all(release.needs for release in seen.statement.releases)
    assert all(step.clause for step in seen.statement.steps)


@for_every_story
def test_doing_all_that_is_undone_pays_exactly_the_holdback(story):
    """The holdback is derived from conditions; this earns it the long way, with commands."""
    file, days = story
    steps = {"document_completion", "decline_repair", "contract_repair", "deny_claim"}
    before = takewhile(lambda each: each["type"] not in steps, file["commands"])
    file = file | {"commands": list(before)}
    on = days[-1]
    undone = [command("claim_holdback", on), contract(on)]
    for where in ("house", "garage"):
        undone.append(completion(on, "900000", structure=where, code_upgrade_spent="900000"))
    stands = Desk(file, on).claim.facts
    if unreplaced := [i.id for i in replaceable(stands) if i.id not in stands.replacements]:
        undone.append(replacement(on, **dict.fromkeys(unreplaced, "900000")))
    reports = [each for each in file["commands"] if each["type"] == "report_improvement"]
    if reports and not any("notified_on" in each for each in reports):
        undone.append(reports[-1] | {"on": day(on), "notified_on": day(on)})
    after = view(file | {"commands": file["commands"] + undone}, on)
    assert after.payable == sum(amounts(file, on))
