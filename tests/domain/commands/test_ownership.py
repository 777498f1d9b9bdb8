import pytest

from domain.claim.draft import Occasion
from domain.claim.view import view_as_of
from domain.commands import parse_claim_file, parse_command
from domain.decide import decide, open_claim
from domain.values.refusal import Refusal
from domain.values.staff import Member, Staff
from tests.support.builders import LOSS, TX, claim, command, day, estimate, item
from tests.support.desk import ADJUSTER, SUPERVISOR, Desk, midday

ROLES = {"Ann Sample": {"adjuster"}, "Left Sample": set(), "Clerk Sample": {"finance", "viewer"}}
STAFF = Staff({name.lower(): Member(name, frozenset(roles)) for name, roles in ROLES.items()})


def assign(owner, **more):
    return command("assign_claim", owner=owner, **more)


def follow_up(**more):
    return command("set_follow_up", due_on=day(40), text="Call.", **more)


def among_staff(said):
    return decide(
        Desk(claim(TX)).claim, parse_command(said), Occasion(midday(11), ADJUSTER, staff=STAFF)
    )


def test_an_owner_is_recorded_in_their_one_spelling():
    assert among_staff(assign("  ann  SAMPLE")).claim.handling.owner == "Ann Sample"


@pytest.mark.parametrize("said", [assign, lambda name: follow_up(person=name)])
@pytest.mark.parametrize(
    ("name", "why"),
    [
        ("Anne Sample", "did you mean 'Ann Sample'"),
        ("Left Sample", "no longer has access"),
        ("Clerk Sample", "cannot work on claims"),
    ],
)
def test_work_goes_only_to_someone_who_can_do_it(said, name, why):
    with pytest.raises(Refusal, match=why):
        among_staff(said(name))


def test_an_owner_given_on_intake_shifts_no_version_and_yields_to_the_files_own():
    def opened(*commands):
        file = parse_claim_file(claim(TX, *commands))
        return open_claim(file, Occasion(midday(10), SUPERVISOR), owner="Next").claim

    shared, named = opened(estimate()), opened(assign("Ann"))
    assert (shared.handling.owner, shared.events[1].type) == ("Next", "estimate_recorded")
    assert (named.handling.owner, named.events[0].data.owner) == ("Ann", None)


def test_the_owners_follow_ups_go_with_the_claim_and_a_colleagues_stay():
    desk = Desk(
        claim(TX, assign("Ann"), follow_up(), follow_up(person="Ann"), follow_up(person="Bo"))
    )
    desk.send(assign("Cy"), on=20)
    assert [each.person for each in desk.view.follow_ups] == ["Cy", "Cy", "Bo"]
    assert view_as_of(desk.claim, LOSS.replace(day=25), desk.rules).owner == "Ann"


def test_handing_on_takes_only_what_the_leaver_still_has():
    desk = Desk(claim(TX, assign("Ann"), follow_up(), follow_up(person="Bo")))
    desk.send(assign("Cy", in_place_of="bo"))
    assert (desk.view.owner, [each.person for each in desk.view.follow_ups]) == (
        "Ann",
        ["Ann", "Cy"],
    )


@pytest.mark.parametrize(
    "said", [assign("Ann"), follow_up(), command("name_catastrophe", catastrophe="Hail")]
)
def test_a_supervisors_filing_releases_no_payment_that_awaits_approval(said):
    desk = Desk(claim(TX, estimate(item("60000", "50000"))), by=ADJUSTER)
    desk.send(said, by=SUPERVISOR)
    assert desk.statuses == [("49000.00", "awaiting_approval")]


def test_the_carriers_name_for_a_storm_comes_before_the_regulators_and_moves_no_duty():
    desk = Desk(claim(TX))
    duties = desk.view.duties
    desk.send(command("name_catastrophe", catastrophe="April hail"))
    assert desk.view.duties == duties
    desk.send(command("designate_catastrophe", reason="Bulletin\n B-7"))
    assert desk.view.catastrophe == "April hail"
    desk.send(command("name_catastrophe"))
    assert desk.view.catastrophe == "Bulletin B-7"


@pytest.mark.parametrize("said", [command("add_note", text="x"), assign("Ann"), follow_up()])
def test_a_note_or_the_like_neither_goes_stale_nor_makes_a_form_stale(said):
    noted, estimated = Desk(claim(TX, said)), Desk(claim(TX, estimate()))
    seen_as_opened = Occasion(midday(11), ADJUSTER, seen_version=1)
    assert decide(noted.claim, parse_command(estimate()), seen_as_opened).events
    assert decide(estimated.claim, parse_command(said), seen_as_opened).events
    with pytest.raises(Refusal, match="changed this claim"):
        decide(estimated.claim, parse_command(estimate()), seen_as_opened)


def test_of_two_who_take_a_claim_that_nobody_owned_the_second_is_told():
    desk = Desk(claim(TX))
    desk.send(assign("Ann", in_place_of="nobody"))
    with pytest.raises(Refusal, match="Ann has taken this claim"):
        desk.send(assign("Bo", in_place_of="nobody"))
    assert desk.view.owner == "Ann"
