import asyncio

import pytest

from store.people import people, sign_ins
from tests.support.pages import hidden_in, text_of
from tests.support.people import PASSWORD, hire, signed_in_as


@pytest.fixture
async def ann(http, client_as):
    return await signed_in_as(http, await client_as(None), await hire(http, "Ann"))


@pytest.fixture
def trying(client_as):
    async def trying(password, email="ann@example.com"):
        return await (await client_as(None)).post(
            "/sign-in", data={"email": email, "password": password}
        )

    return trying


async def test_a_password_is_kept_as_argon2_and_signs_in(ann, trying, pool):
    assert (await pool.fetchval("SELECT password FROM people")).startswith("$argon2id$")
    assert (await trying(PASSWORD, " Ann@Example.com ")).status_code == 303
    assert "Ann adjuster" in text_of(await ann.get("/"))


async def test_failures_slow_an_address_whether_or_not_anyone_has_it(ann, trying, pool):
    for email in ("nobody@example.com", "ann@example.com"):
        await pool.execute("DELETE FROM password_attempts")
        answers = await asyncio.gather(*(trying("wrong", email) for _ in range(6)))
        assert sorted(each.status_code for each in answers) == [401] * 3 + [429] * 3
    await pool.execute("UPDATE password_attempts SET attempts = 50, next_at = now()")
    await trying("wrong")
    slowed = await trying(PASSWORD)
    assert (slowed.status_code, "Wait 15 minutes" in slowed.text) == (429, True)
    await pool.execute("UPDATE password_attempts SET next_at = now()")
    assert [(await trying(PASSWORD)).status_code for _ in "12"] == [303, 303]


async def test_someone_with_no_password_yet_cannot_sign_in_with_none(http, trying):
    await hire(http, "Ann")
    assert (await trying("")).status_code == 401


async def test_an_invitation_needs_a_good_password_and_works_once(http, client_as):
    person, browser = await hire(http, "Ann"), await client_as(None)
    older, url = [(await http.post(f"/v1/people/{person}/invitation")).json()["url"] for _ in "12"]
    assert [(await browser.get(each)).status_code for each in (older, url, url)] == [404, 200, 200]
    for first, again in (("too short", "too short"), ("a" * 20, "a" * 20), (PASSWORD, "another")):
        assert (
            await browser.post(url, data={"password": first, "again": again})
        ).status_code == 422
    assert (await browser.get(url.replace("invitation", "sign-in"))).status_code == 401
    chosen = {"password": PASSWORD, "again": PASSWORD}
    assert [(await browser.post(url, data=chosen)).status_code for _ in "12"] == [303, 404]


async def test_changing_a_password_needs_the_old_one_and_ends_other_sign_ins(
    ann, client_as, trying
):
    other, new = await client_as(None), "some other invented words"
    await other.post("/sign-in", data={"email": "ann@example.com", "password": PASSWORD})
    fields = hidden_in(await ann.get("/password")) | {"password": new, "again": new}
    assert (await ann.post("/password", data=fields | {"current": "wrong"})).status_code == 422
    assert (await ann.post("/password", data=fields | {"current": PASSWORD})).status_code == 303
    assert [(await each.get("/")).status_code for each in (ann, other)] == [200, 303]
    assert [(await trying(each)).status_code for each in (PASSWORD, new)] == [401, 303]


async def test_a_new_role_holds_from_the_next_click(ann, http):
    assert (await ann.get("/open")).status_code == 200
    await http.post("/v1/people/1", json={"role": "viewer"})
    assert (await ann.get("/open")).status_code == 403


async def test_only_someone_with_a_password_is_offered_to_change_it(ann, http, client_as, pool):
    by_link, person = await client_as(None), await people.find(pool, await hire(http, "Bo"))
    await by_link.get(f"/sign-in/{await sign_ins.start(pool, person, 'link')}")
    headers = [text_of(await each.get("/")).partition("Sign out")[0] for each in (ann, by_link)]
    assert [each.split()[-2:] for each in headers] == [["adjuster", "Password"], ["Bo", "adjuster"]]
