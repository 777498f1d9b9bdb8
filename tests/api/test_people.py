import pytest

from domain.values.actors import Actor
from domain.values.refusal import Refusal
from tests.support.builders import HO, command, days_ago, estimate_now, item, recent_claim
from tests.support.people import hire, signed_in_as, until_owners_are
from tests.support.service import eventually


async def paying(http, acv):
    view = (
        await http.post("/v1/claims", json=recent_claim(HO, estimate_now(item(acv, acv))))
    ).json()
    return view["payments"][0]


@pytest.mark.parametrize(
    ("authority", "token_role", "acv", "status"),
    [
        ("5000", "adjuster", "6000", "released"),
        ("5000", "adjuster", "6000.01", "awaiting_approval"),
        ("0", "adjuster", "1000.01", "awaiting_approval"),
        ("60000", "adjuster", "61000", "released"),
        ("60000", "intake", "61000", "awaiting_approval"),
        ("5000", "supervisor", "6000.01", "awaiting_approval"),
    ],
)
async def test_a_persons_own_authority_binds_their_tokens(
    http, client_as, authority, token_role, acv, status
):
    await hire(http, "Ann", authority=authority)
    assert (await paying(await client_as(token_role, "ANN"), acv))["status"] == status


async def test_a_supervisor_with_a_lowered_authority_approves_only_within_it(http, client_as):
    await hire(http, "Junior", "supervisor", authority="40000")
    junior, adjuster, answers = (
        await client_as("supervisor", "Junior"),
        await client_as("adjuster"),
        [],
    )
    for acv in ("41000", "41000.01"):
        payment = (await paying(adjuster, acv))["id"]
        approval = command("approve_payment", payment=payment)
        answers.append(await junior.post(f"/v1/claims/{payment[:-3]}/commands", json=approval))
    assert [each.status_code for each in answers] == [200, 403]
    assert "above your authority of $40,000.00" in answers[1].json()["detail"]


async def test_nobody_raises_or_removes_themselves(http, client_as):
    own = await hire(http, "Sue", "supervisor", authority="100")
    sue, unlisted = await client_as("supervisor", "sue"), await client_as("supervisor", "Tom")
    himself = {
        "name": "tom",
        "email": "t@example.com",
        "role": "supervisor",
        "authority": "9999999",
    }
    answers = [
        await sue.post(f"/v1/people/{own}", json={"drop_authority": True}),
        await sue.post(f"/v1/people/{own}/remove"),
        await unlisted.post("/v1/people", json=himself),
    ]
    assert [each.status_code for each in answers] == [403] * 3


@pytest.mark.parametrize(
    ("more", "field"),
    [
        ({"name": " ANN "}, "name"),
        ({"email": "Ann@Example.com"}, "email"),
        ({"name": "Holdback"}, "name"),
        ({"name": "Nobody"}, "name"),
        ({"role": "finance", "authority": "5"}, "authority"),
        ({"role": "viewer", "takes_claims": True}, "takes_claims"),
    ],
)
async def test_a_person_who_could_be_mistaken_for_another_or_cannot_be_is_refused(
    http, more, field
):
    await hire(http, "Ann")
    new = {"name": "Bo", "email": "bo@example.com", "role": "adjuster"} | more
    assert (await http.post("/v1/people", json=new)).json()["errors"][0]["field"] == field


async def test_a_leavers_access_ends_at_once_and_their_work_is_handed_on(http, client_as):
    leaver = await hire(http, "Lee")
    token, browser = (
        await client_as("adjuster", "lee"),
        await signed_in_as(http, await client_as(None), leaver),
    )
    for _ in range(4):
        await http.post("/v1/claims", json=recent_claim(HO))
    diary = command("set_follow_up", due_on=str(days_ago(-5)), text="Call.", person="Lee")
    for name in ("Ann", "Bo"):
        await hire(http, name)
    others = recent_claim(HO, command("assign_claim", owner="the supervisor"), diary)
    await http.post("/v1/claims", json=others)
    assert (await browser.get("/")).status_code == 200

    assert (await http.post(f"/v1/people/{leaver}/remove")).json()["removed_at"]
    assert (await browser.get("/")).headers["Location"] == "/sign-in"
    assert (await token.get("/v1/claims")).status_code == 401
    await until_owners_are(http, "Ann", "Ann", "Bo", "Bo", "the supervisor")

    async def handed_on():
        [left] = (await http.get(f"/v1/claims/{others['claim_id']}")).json()["follow_ups"]
        return left["person"] in ("Ann", "Bo")

    await eventually(handed_on)
    with pytest.raises(Refusal, match="was removed"):
        await client_as("adjuster", "Lee")
    await http.post(f"/v1/people/{leaver}/restore")
    assert (await browser.get("/")).status_code == 303


@pytest.mark.parametrize(
    ("removal", "heir"), [({"successor": "sue"}, "Sue"), ({}, "the supervisor")]
)
async def test_a_leavers_claims_go_to_the_successor_or_else_to_whoever_removed_them(
    http, removal, heir
):
    leaver, _ = await hire(http, "Lee"), await hire(http, "Sue", "supervisor")
    await http.post("/v1/claims", json=recent_claim(HO))
    await http.post(f"/v1/people/{leaver}/remove", json=removal)
    await until_owners_are(http, heir)


async def test_a_move_to_a_role_that_handles_no_claims_hands_them_on(http):
    mover = await hire(http, "Cal", authority="5000")
    await http.post("/v1/claims", json=recent_claim(HO))
    await hire(http, "Ann")
    assert (await http.post(f"/v1/people/{mover}", json={"takes_claims": False})).json()[
        "authority"
    ]
    assert (await http.post(f"/v1/people/{mover}", json={"role": "finance"})).json()[
        "authority"
    ] is None
    await until_owners_are(http, "Ann")


@pytest.mark.parametrize(
    ("was", "own", "said", "authority"),
    [
        ("supervisor", "200000", {"role": "adjuster"}, None),
        ("supervisor", "200000", {"role": "adjuster", "authority": "30000"}, "30000.00"),
        ("supervisor", "5000", {"role": "adjuster"}, "5000.00"),
        ("adjuster", "60000", {"role": "adjuster"}, "60000.00"),
    ],
)
async def test_a_new_role_keeps_only_an_authority_that_is_lower(http, was, own, said, authority):
    person = await hire(http, "Nell", was, authority=own)
    assert (await http.post(f"/v1/people/{person}", json=said)).json()["authority"] == authority


async def test_a_new_role_leaves_no_token_with_the_old_ones_powers(http, client_as):
    person = await hire(http, "Nell", authority="1000")
    held = [await client_as(role, "nell") for role in ("adjuster", "intake", "viewer")]
    await http.post(f"/v1/people/{person}", json={"authority": "900"})
    assert [(await each.get("/v1/claims")).status_code for each in held] == [200, 200, 200]
    await http.post(f"/v1/people/{person}", json={"role": "viewer"})
    assert [(await each.get("/v1/claims")).status_code for each in held] == [401, 401, 200]


async def test_what_a_leaver_left_waiting_pays_nothing_unapproved(http, driver):
    await http.post(f"/v1/people/{await hire(http, 'Lee')}/remove")
    view = await driver.open(recent_claim(HO, estimate_now()), by=Actor("Lee", "adjuster"))
    assert [each.status for each in view.payments] == ["awaiting_approval"]
