import pytest

from domain.claim.draft import Occasion
from domain.claim.letters import letters_for, owes_denial, why_withheld
from domain.claim.next_steps import next_steps
from domain.commands import parse_commands
from domain.decide import decide
from domain.values.refusal import Refusal
from tests.support.builders import (
    HO,
    TX,
    WA,
    address,
    amendment,
    claim,
    command,
    completion,
    day,
    day_number,
    estimate,
    item,
    letter,
    on_payment,
    party,
    reachable,
    repairs_finished,
    submission,
)
from tests.support.desk import ADJUSTER, INTAKE, Desk, midday

WORN = item("450", None, id="2", denied="Worn out")
EARLIER = command("amend_claim", loss=claim(TX)["loss"] | {"reported_on": day(1)})
AUTOMATIC = {"automatic_letters": frozenset({"reminder", "settlement"})}


def desk_for(form=TX, *commands, on=10, rules=(), **policy):
    return Desk(claim(form, *commands, **reachable() | policy), on, **dict(rules))


def duty(desk, name):
    return next((each.status, each.done_on) for each in desk.view.duties if each.name == name)


def withheld(desk, by_email=True):
    return why_withheld(desk.letters[0], desk.outcome.calculation, by_email)


@pytest.mark.parametrize(
    ("form", "kind", "name", "event"),
    [
        (TX, "acknowledgment", "acknowledge", "claim_acknowledged"),
        (TX, "acceptance", "decide", "claim_accepted"),
        (TX, "more_time", "decide", "more_time_notified"),
        (TX, "denial", "decide", "claim_accepted"),
        (WA, "time_limit_warning", "warn", "time_limit_warned"),
    ],
)
def test_a_letter_meets_its_duty_on_its_day_until_it_is_withdrawn(form, kind, name, event):
    desk = desk_for(form, command("record_proof_of_loss", 5), estimate(item(), WORN))
    assert duty(desk, name) == ("open", None)
    assert desk.send(letter(kind), on=12)[:2] == ["letter_ordered", event]
    assert (duty(desk, name)[0], str(duty(desk, name)[1])) == ("met", day(12))
    desk.send(command("withdraw_letter", letter=desk.letters[0].number))
    assert duty(desk, name) == ("open", None)
    assert withheld(desk) == "it was withdrawn"


@pytest.mark.parametrize(
    ("commands", "on", "kinds"),
    [
        ([], 10, "acknowledgment acceptance more_time time_limit_warning reminder extension"),
        ([estimate(), completion(11)], 12, "acknowledgment acceptance settlement"),
        ([estimate()], 183, "acknowledgment acceptance more_time settlement lapse"),
        ([estimate(WORN)], 10, "acknowledgment more_time settlement"),
        ([estimate(), command("deny_claim", 10)], 10, "acknowledgment denial"),
        ([estimate(), command("withdraw_claim", 10)], 10, "acknowledgment"),
    ],
    ids=["new", "settled", "lapsed", "every line denied", "denied", "withdrawn"],
)
def test_only_letters_that_would_be_true_can_be_sent(commands, on, kinds):
    desk = desk_for(TX, *commands, on=on)
    assert list(letters_for(desk.outcome.calculation)) == kinds.split()
    with pytest.raises(Refusal, match="can be sent"):
        desk.send(letter("reminder" if "lapse" in kinds else "lapse"))


@pytest.mark.parametrize(
    ("said", "says"),
    [
        (letter("denial", clause=None), "clause: is required"),
        (letter("more_time", reason=None), "reason: is required"),
        (letter("reminder", clause="3"), "takes no clause"),
        (letter("denial", lines=["1"]), "line '1' is not denied"),
        ([letter("acceptance"), letter("more_time")], "the claim is accepted"),
        (letter("acknowledgment", on=5), "always dated today"),
        ([letter("acknowledgment")] * 11, "can send 10 letters"),
        (command("withdraw_letter", letter=2), "no letter 2"),
    ],
)
def test_a_mistaken_letter_is_refused(said, says):
    with pytest.raises(Refusal, match=says):
        desk_for(TX, estimate(item(), WORN)).send(said)


def test_a_claim_that_is_paid_in_full_needs_more_time_only_for_a_later_proof():
    desk = desk_for(TX, estimate(), completion(11), on=12)
    with pytest.raises(Refusal, match="paid in full"):
        desk.send(letter("more_time"))
    desk.send(command("record_proof_of_loss", 12))
    assert "more_time_notified" in desk.send(letter("more_time"))


def test_a_claim_file_sends_no_letter():
    with pytest.raises(Refusal, match="a claim file cannot hold send_letter"):
        desk_for(TX, letter("acknowledgment"))


def test_a_letter_that_waited_in_the_inbox_has_the_day_that_it_is_written():
    occasion = Occasion(midday(20), INTAKE, received_at=midday(12))
    events = decide(desk_for().claim, parse_commands(letter("acknowledgment")), occasion).events
    assert {str(each.on) for each in events} == {day(20)}


def test_a_letter_in_a_list_tells_of_the_claim_as_the_list_left_it():
    (desk := desk_for()).send([letter("settlement"), estimate()])
    assert desk.letters[0].amounts == {
        "payable": 29000,
        "holdback": 10000,
        "paid": 29000,
        "lapsed": 0,
    }


def test_withdrawing_a_whole_denial_leaves_the_claim_denied():
    (desk := desk_for(TX, command("deny_claim", 10))).send(letter("denial"))
    assert desk.send(command("withdraw_letter", letter=desk.letters[0].number)) == [
        "letter_withdrawn"
    ]
    assert desk.view.stage == "denied"


def test_the_owner_signs_and_an_attorney_receives():
    desk = desk_for()
    desk.send(letter("acknowledgment"), by=INTAKE)
    desk.send(letter("acknowledgment"), by=ADJUSTER)
    counsel = {"represents_from": day(9), "address": address("2 Court St")}
    desk.send([command("assign_claim", owner="Bea"), party("attorney", "Law LLP", **counsel)])
    desk.send(letter("acknowledgment"), by=ADJUSTER)
    assert [each.signed_by for each in desk.letters] == [None, "an adjuster", "Bea"]
    to = desk.letters[-1].to
    assert (to.lines[:3], to.email) == (["Sample Insured", "c/o Law LLP", "2 Court St"], None)


def moved(**to):
    return amendment(claim(TX), **reachable(**to))


@pytest.mark.parametrize(
    ("kind", "then", "by_email", "why"),
    [
        ("reminder", completion(11), True, "no money hangs"),
        ("reminder", command("request_extension", mailed_on=day(11)), True, "has changed"),
        ("reminder", estimate(item("50000")), True, "has changed"),
        ("reminder", repairs_finished(11), True, "the insured has answered"),
        ("reminder", repairs_finished(11, part="rest"), True, None),
        ("reminder", submission("more_time"), True, None),
        ("reminder", submission("more_time", as_our_form=True), True, "has answered"),
        ("reminder", command("add_note", text="x"), True, None),
        ("settlement", estimate(item("40000", "20000"), WORN), True, "has changed"),
        ("denial", estimate(item(), item("450", "400", id="2")), True, "nothing is denied"),
        ("acceptance", estimate(item("50000"), WORN), True, None),
        ("acceptance", estimate(item("40000", "20000"), WORN), True, "has changed"),
        ("settlement", on_payment("void_payment"), False, "has changed"),
        ("settlement", estimate(item("50000", "35000"), WORN), True, None),
        ("settlement", EARLIER, True, "has changed"),
        ("time_limit_warning", EARLIER, False, "has changed"),
        ("acknowledgment", EARLIER, True, "has changed"),
        ("time_limit_warning", command("request_extension", mailed_on=day(11)), True, "changed"),
        ("time_limit_warning", estimate(item("50000"), WORN), True, None),
        ("settlement", completion(11), True, "has changed"),
        ("acceptance", completion(11), True, None),
        ("acceptance", completion(11, "35000"), True, None),
        ("more_time", command("accept_claim"), True, "the claim is accepted"),
        ("denial", estimate(item("40000", "20000"), WORN), True, "has changed"),
        ("denial", estimate(item(), WORN | {"denied": "Rot"}), True, "has changed"),
        ("denial", estimate(item("50000", "35000"), WORN), True, None),
        ("acceptance", estimate(item(), WORN, WORN | {"id": "3"}), True, "has changed"),
        ("time_limit_warning", estimate(item("31000"), WORN), True, "has changed"),
        ("acknowledgment", amendment(claim(TX), number="P-2", **reachable()), True, "has changed"),
        ("acceptance", command("deny_claim"), True, "the claim is denied"),
        ("time_limit_warning", completion(11), True, "no money hangs"),
        ("acknowledgment", moved(email="other@example.com"), True, "address has changed"),
        ("acknowledgment", moved(email="other@example.com"), False, None),
        ("acknowledgment", moved(street="9 New St"), False, "address has changed"),
        ("acknowledgment", moved(name="Someone Else"), True, "name or the address"),
    ],
)
def test_a_waiting_letter_is_withheld_once_it_is_untrue(kind, then, by_email, why):
    (desk := desk_for(TX, estimate(item(), WORN))).send(letter(kind))
    desk.send(then, on=12)
    assert why in withheld(desk, by_email) if why else withheld(desk, by_email) is None


def test_a_reminder_is_withheld_after_its_last_day_and_a_denial_after_reopening():
    (desk := desk_for(TX, estimate())).send(letter("reminder"))
    desk.wait_until(182)
    assert withheld(desk) is None
    desk.wait_until(183)
    assert "no money hangs" in withheld(desk)

    (desk := desk_for(TX, estimate(item(), WORN), command("deny_claim", 10))).send(letter("denial"))
    desk.send(command("reopen_claim"))
    assert "has changed" in withheld(desk)


def test_each_denial_of_the_whole_claim_needs_a_letter_of_its_own():
    (desk := desk_for(TX, estimate(item(), WORN))).send(letter("denial"))
    owed = []
    for each in (command("deny_claim"), letter("denial")):
        desk.send(each)
        owed.append(owes_denial(desk.claim))
    desk.send([command("reopen_claim"), command("deny_claim", reason="Another reason")])
    assert [*owed, owes_denial(desk.claim)] == [True, False, True]
    assert "has changed" in why_withheld(desk.letters[1], desk.outcome.calculation, True)


@pytest.mark.parametrize(
    "said", [submission("papers"), command("request_extension", mailed_on=day(170))]
)
def test_no_lapse_notice_goes_while_the_insured_awaits_our_answer(said):
    (desk := desk_for(HO, estimate(), on=170)).send(said)
    with pytest.raises(Refusal, match="may undo the lapse"):
        desk.send(letter("lapse"), on=190)


def sent_by_day(desk, *days):
    for each in days:
        desk.wait_until(each)
    return [(each.kind, day_number(each.issued_on)) for each in desk.letters]


def test_no_letter_goes_by_itself_unless_the_carrier_says_so():
    assert sent_by_day(desk_for(TX, estimate()), 152, 175) == []


def test_automatic_letters_follow_each_payment_and_each_reminder_once():
    desk = desk_for(HO, estimate(), command("elect_acv", 10), rules=AUTOMATIC)
    assert len(desk.view.deadlines) == 2
    sent_by_day(desk, 149, 150, 151, 173, 174)
    desk.send(completion(175), on=175)
    kinds = ["settlement", "reminder", "reminder", "settlement"]
    assert sent_by_day(desk, 181) == list(zip(kinds, (10, 150, 173, 175), strict=True))


def test_a_payment_is_explained_when_it_is_released_and_not_while_it_waits():
    desk = desk_for(rules=AUTOMATIC)
    desk.send(estimate(), by=ADJUSTER)
    assert (desk.statuses, desk.letters) == ([("29000.00", "awaiting_approval")], [])
    desk.send(on_payment("approve_payment"), on=11)
    assert sent_by_day(desk) == [("settlement", 11)]


@pytest.mark.parametrize("on", [17, 100, 152, 160, 175, 182, 400])
def test_an_old_claim_sends_nothing_on_the_day_that_it_is_imported(on):
    desk = desk_for(TX, estimate(), on=on, rules=AUTOMATIC)
    desk.send(estimate(item("50000", "35000"), on=2))  # as from a stream of old events
    assert len(desk.payments) == 2
    assert sent_by_day(desk, on) == []


def test_an_old_claims_payment_that_was_held_on_its_first_day_sends_nothing_either():
    desk = desk_for(TX, command("hold_payments"), estimate(), on=100, rules=AUTOMATIC)
    assert "payment_released" in desk.send(command("lift_hold"))
    assert desk.letters == []


def test_an_imported_claim_gets_the_reminders_that_fall_due_afterwards():
    assert sent_by_day(desk_for(TX, estimate(), on=160, rules=AUTOMATIC), 175) == [
        ("reminder", 175)
    ]


def test_nothing_goes_by_itself_to_an_insured_with_no_address_or_one_who_has_answered():
    assert sent_by_day(Desk(claim(TX, estimate()), **AUTOMATIC), 152) == []
    (desk := desk_for(WA, estimate(), on=100, rules=AUTOMATIC)).send(submission("holdback_notice"))
    assert sent_by_day(desk, 152, 175) == []


def test_the_work_list_asks_for_a_reminder_until_a_true_one_is_issued():
    def step():
        return next_steps(desk.outcome.calculation, [], [])[0].urgency

    desk = desk_for(HO, estimate(), on=175)
    assert step() == "due_soon"
    desk.send(letter("reminder"))
    assert step() == "waiting"
    desk.send(estimate(item("50000")))
    assert step() == "due_soon"
