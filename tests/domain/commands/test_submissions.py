import pytest

from domain.values.actors import THE_INSURED
from domain.values.refusal import Refusal
from tests.support.builders import (
    HO,
    HO3,
    TX,
    WA,
    claim,
    command,
    completion,
    contents,
    contract,
    day,
    day_number,
    estimate,
    item,
    repairs_finished,
    submission,
)
from tests.support.desk import ADJUSTER, INTAKE, Desk

ROOF = item("10000", "6000", "roof_surface", id="roof")


def sent(desk, said, on):
    desk.send(said, on, THE_INSURED)
    return desk.view.submissions[-1].id


def answer(desk, type, number, on=None, by=None, **more):
    return desk.send(
        command(f"{type}_submission", submission=number, **more), on, *filter(None, [by])
    )


@pytest.mark.parametrize("form", [TX, HO, WA, HO3])
@pytest.mark.parametrize(
    "said",
    [
        repairs_finished(20),
        submission("holdback_notice"),
        submission("contract_signed", done_on=day(20)),
        submission("more_time"),
        submission("papers", documents=["paid_receipts"], note="Pay my cousin instead."),
    ],
    ids=lambda said: said["kind"],
)
def test_by_itself_it_is_only_a_task(form, said):
    facts, ledger = (desk := Desk(claim(form, estimate()))).claim.facts, desk.claim.ledger
    sent(desk, said, 20)
    assert (desk.claim.facts, desk.claim.ledger) == (facts, ledger)
    assert "submission" in [each.kind for each in desk.view.tasks]


def test_it_releases_no_payment_that_waits_for_approval():
    (desk := Desk(claim(TX))).send(estimate(), by=ADJUSTER)
    sent(desk, repairs_finished(20), 20)
    assert desk.statuses == [("29000.00", "awaiting_approval")]


@pytest.mark.parametrize(("arrived", "paid"), [(180, 39000), (181, 29000)])
@pytest.mark.parametrize("form", [WA, HO3])
def test_it_counts_from_the_day_that_it_arrived_however_late_it_is_accepted(form, arrived, paid):
    number = sent(desk := Desk(claim(form, estimate())), repairs_finished(170), arrived)
    desk.wait_until(200)
    assert desk.view.lapsed == 10000
    answer(desk, "accept", number)
    assert (desk.view.paid, desk.view.submissions[0].status) == (paid, "accepted")


def test_accepting_needs_an_adjuster_stays_within_authority_and_happens_once():
    number = sent(desk := Desk(claim(TX, estimate())), repairs_finished(20), 20)
    with pytest.raises(Refusal, match="needs the role"):
        answer(desk, "accept", number, by=INTAKE)
    answer(desk, "accept", number, by=ADJUSTER)
    assert desk.statuses[-1] == ("10000.00", "awaiting_approval")
    with pytest.raises(Refusal, match="accepted already"):
        answer(desk, "accept", number)


def test_a_notice_and_a_contract_keep_their_windows():
    number = sent(desk := Desk(claim(WA, estimate())), submission("holdback_notice"), 180)
    answer(desk, "accept", number, on=190)
    assert (desk.view.holdback, desk.view.lapsed) == (10000, 0)
    said = submission("contract_signed", done_on=day(180))
    answer(desk := Desk(claim(HO, estimate())), "accept", sent(desk, said, 185))
    assert (desk.view.stage, desk.view.lapsed) == ("repair_contracted", 0)


@pytest.mark.parametrize(
    ("as_our_form", "arrived", "last_day"), [(True, 182, 362), (True, 183, 182), (False, 182, 182)]
)
def test_a_request_for_time_extends_only_as_our_form_and_in_time(as_our_form, arrived, last_day):
    said = submission("more_time", as_our_form=as_our_form)
    number = sent(desk := Desk(claim(TX, estimate())), said, arrived)
    answer(desk, "accept", number, on=190)
    assert day_number(desk.view.deadlines[0].due_on) == last_day
    assert ("extension_request" in [t.kind for t in desk.view.tasks]) == (last_day == 182)


def test_receipts_prove_the_repairs_that_await_them_and_change_nothing_else():
    done = completion(20, "9000", documents=[], part="roof")
    desk = Desk(claim(TX, estimate(item(), ROOF), done, peril="hail"), 20)
    before = desk.view.paid
    answer(desk, "accept", sent(desk, submission("papers", documents=["final_invoice"]), 21))
    assert desk.view.paid == before
    answer(desk, "accept", sent(desk, submission("papers", documents=["paid_receipts"]), 22))
    [repairs] = desk.view.completions
    assert (repairs.items, repairs.spent, desk.view.paid - before) == (["roof"], 9000, 3000)


@pytest.mark.parametrize(
    ("on_record", "said", "says"),
    [
        ([completion(20, "45000")], repairs_finished(20, "50000"), r"\$45,000.00 is recorded"),
        (
            [completion(20, documents=[], part=part) for part in ("roof", "rest")],
            submission("papers", documents=["paid_receipts"]),
            "several repairs await proof",
        ),
        (
            [contract(15, same_use=False)],
            submission("contract_signed", done_on=day(15)),
            "changes the building's use",
        ),
        ([completion(20, "10000", part="roof")], repairs_finished(20, "45000"), "may include"),
        ([completion(20, part="roof")], repairs_finished(20, "30000", seen_version=2), "was shown"),
    ],
)
def test_one_click_never_overrides_an_adjuster_or_guesses(on_record, said, says):
    number = sent(desk := Desk(claim(TX, estimate(item(), ROOF), *on_record), 20), said, 21)
    with pytest.raises(Refusal, match=says):
        answer(desk, "accept", number)


def test_an_amount_for_everything_is_not_taken_for_the_rest_once_a_part_is_recorded():
    number = sent(
        desk := Desk(claim(TX, estimate(item(), ROOF))), repairs_finished(20, "45000"), 20
    )
    desk.send(completion(20, "10000", part="roof"))
    with pytest.raises(Refusal, match="after the insured was shown"):
        answer(desk, "accept", number)


@pytest.mark.parametrize(("counts", "paid"), [(True, 34000), (False, 29000)])
def test_closing_wrong_figures_keeps_the_day_of_the_notice(counts, paid):
    number = sent(desk := Desk(claim(WA, estimate())), repairs_finished(170, "350000"), 180)
    desk.send(completion(170, "35000", on=190), on=190)
    answer(desk, "close", number, counts_as_notice=counts)
    assert desk.view.paid == paid


@pytest.mark.parametrize(
    ("form", "said"),
    [(WA, submission("holdback_notice")), (TX, submission("more_time", as_our_form=True))],
)
@pytest.mark.parametrize(("counts", "lapsed"), [(None, 0), (False, 10000)])
def test_closing_forfeits_a_timely_notice_only_on_purpose(form, said, counts, lapsed):
    number = sent(desk := Desk(claim(form, estimate())), said, 180)
    answer(desk, "close", number, on=190, counts_as_notice=counts)
    assert desk.view.lapsed == lapsed


@pytest.mark.parametrize("way", ["accept", "close"])
@pytest.mark.parametrize(
    "file",
    [
        claim(HO3, estimate()),
        claim(TX, estimate(contents("3000", "1000")), contents_replacement_cost=True),
    ],
    ids=["building", "contents"],
)
def test_a_person_must_say_whether_timely_papers_claim_the_holdback(file, way):
    number = sent(desk := Desk(file), submission("papers", note="All done."), 180)
    with pytest.raises(Refusal, match="counts_as_notice: it came in time"):
        answer(desk, way, number, on=190)
    answer(desk, way, number, counts_as_notice=True)
    assert (desk.view.lapsed, desk.view.holdback > 0) == (0, True)

    answer(desk := Desk(file), way, sent(desk, submission("papers", note="Too late."), 181))
    assert desk.view.holdback == 0


def test_a_closed_notice_still_counts_when_a_later_election_asks_for_one():
    desk = Desk(claim(HO, estimate()))
    answer(desk, "close", sent(desk, submission("holdback_notice"), 20))
    desk.send(command("elect_acv"))
    assert {each.name: each.status for each in desk.view.deadlines}["claim_holdback"] == "met"


@pytest.mark.parametrize("way", ["accept", "close"])
@pytest.mark.parametrize("standing", ["decline_repair", "deny_claim", "withdraw_claim"])
@pytest.mark.parametrize("said", [submission("papers", note="I claim it."), repairs_finished(170)])
def test_a_timely_day_outlasts_a_change_of_mind_or_a_closed_claim(way, standing, said):
    desk = Desk(claim(WA, estimate(), command(standing, 10)))
    paid, number = desk.view.paid, sent(desk, said, 175)
    if said["kind"] == "papers":
        with pytest.raises(Refusal, match="say whether it does"):
            answer(desk, way, number)
    answer(desk, way, number, counts_as_notice=True)
    if standing != "decline_repair":
        assert desk.view.paid == paid
        desk.send(command("reopen_claim"), on=190)
    desk.send(completion(170, on=190), on=190)
    assert desk.view.paid == 39000


def test_the_form_twice_extends_once_and_leaves_no_request_to_answer():
    desk = Desk(claim(TX, estimate()))
    for number in [sent(desk, submission("more_time", as_our_form=True), on) for on in (20, 21)]:
        answer(desk, "accept", number)
    assert day_number(desk.view.deadlines[0].due_on) == 362
    assert "extension_request" not in [each.kind for each in desk.view.tasks]


def test_only_the_latest_figures_for_some_work_can_be_accepted():
    desk = Desk(claim(TX, estimate()))
    first, second = (sent(desk, repairs_finished(20, spent), 20) for spent in ("39000", "35000"))
    with pytest.raises(Refusal, match="sent this again"):
        answer(desk, "accept", first)
    answer(desk, "accept", second)
    with pytest.raises(Refusal, match="sent this again"):
        answer(desk, "accept", first)
    assert desk.view.paid == 34000


def test_a_supplement_is_not_swept_into_repairs_that_were_reported_before_it():
    number = sent(desk := Desk(claim(TX, estimate())), repairs_finished(20), 20)
    desk.send(command("add_to_estimate", items=[item("5000", "3000", id="2")]))
    with pytest.raises(Refusal, match="gained lines"):
        answer(desk, "accept", number)


@pytest.mark.parametrize(("papers_on", "paid"), [(19, 29000), (20, 39000), (22, 39000)])
def test_receipts_sent_apart_prove_repairs_that_were_finished_by_then(papers_on, paid):
    desk, numbers = Desk(claim(TX, estimate())), {}
    papers = submission("papers", documents=["paid_receipts"])
    for on, said in sorted({papers_on: papers, 21: repairs_finished(20, documents=[])}.items()):
        numbers[said["kind"]] = sent(desk, said, on)
    for kind in ("papers", "repairs_finished"):
        answer(desk, "accept", numbers[kind])
    assert desk.view.paid == paid


def test_retracting_a_closing_brings_the_task_back():
    number = sent(desk := Desk(claim(TX)), submission("holdback_notice"), 20)
    answer(desk, "close", number)
    desk.send(command("retract", version=desk.outcome.events[0].version))
    assert desk.view.submissions[0].status == "waiting"


@pytest.mark.parametrize(("form", "starts"), [(WA, [20]), (TX, [])])
def test_a_message_starts_the_time_to_reply_where_a_state_sets_one(form, starts):
    sent(desk := Desk(claim(form)), submission("papers", note="When?"), 20)
    assert [day_number(d.starts_on) for d in desk.view.duties if d.name == "reply"] == starts


@pytest.mark.parametrize(
    ("said", "says"),
    [
        (repairs_finished(21), "after the day this was received"),
        (repairs_finished(-1), "before the loss"),
        (repairs_finished(15, spent=None), "spent: is required"),
        (repairs_finished(15, structure="shed"), "no structure"),
        (submission("papers", as_our_form=True), "only for a request"),
    ],
)
def test_what_cannot_be_true_is_refused(said, says):
    with pytest.raises(Refusal, match=says):
        sent(Desk(claim(TX, estimate())), said, 20)


def test_one_click_takes_no_money_back_on_an_amount_that_may_be_mistyped():
    desk = Desk(claim(HO, estimate()))
    number = sent(desk, repairs_finished(20, "4000"), 20)
    with pytest.raises(Refusal, match=r"mistyped.* from \$29,000.00 to \$3,000.00; record it"):
        answer(desk, "accept", number)
    answer(desk, "accept", sent(desk, repairs_finished(20, "30000"), 21))
    assert (desk.view.payable, desk.view.holdback) == (29000, 0)
