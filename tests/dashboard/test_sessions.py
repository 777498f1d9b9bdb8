import pytest

from store.people import sign_ins, tokens
from tests.support.builders import TX, recent_claim
from tests.support.pages import hidden_in, signed_in


async def test_a_link_signs_in_once_with_a_guarded_cookie(client_as, pool):
    link = await sign_ins.start(pool, await tokens.standing(pool, "operator", "supervisor"), "link")
    first, second = await client_as(None), await client_as(None)
    cookie = (await first.get(f"/sign-in/{link}")).headers["Set-Cookie"]
    assert "HttpOnly" in cookie
    assert "SameSite=lax" in cookie
    assert "default-src 'none'" in (await first.get("/")).headers["Content-Security-Policy"]
    assert (await second.get(f"/sign-in/{link}")).status_code == 401
    assert (await first.get("/v1/claims")).status_code == 401  # a cookie never opens the API


@pytest.mark.parametrize("ending", ["revoke", "expire", "sign out"])
async def test_a_sign_in_ends(http, pool, ending):
    page = await (await signed_in(http)).get("/claims")
    cookies = dict(http.cookies)
    if ending == "revoke":
        await tokens.revoke(pool, "the supervisor")
    elif ending == "expire":
        await pool.execute("UPDATE sign_ins SET expires_at = now()")
    else:
        await http.post("/sign-out", data=hidden_in(page))
    http.cookies = cookies
    assert (await http.get("/claims")).headers["Location"] == "/sign-in?then=%2Fclaims"


@pytest.mark.parametrize(
    ("then", "goes_to"),
    [("/claims?q=a", "/claims?q=a"), ("//elsewhere.example", "/"), ("/\\x", "/")],
)
async def test_signing_in_returns_only_to_this_site(http, then, goes_to):
    token = http.headers["Authorization"].removeprefix("Bearer ")
    answer = await http.post("/sign-in", params={"then": then}, data={"token": token})
    assert answer.headers["Location"] == goes_to


async def test_a_form_needs_its_own_sessions_csrf_token_and_its_own_site(http, client_as, driver):
    await driver.open(recent_claim(TX))
    path, other = (
        f"/claims/{driver.claim_id}/do/add_note",
        await signed_in(await client_as("adjuster")),
    )
    fields = hidden_in(await (await signed_in(http)).get(path)) | {"text": "Forged."}
    attempts = [
        await http.post(path, data=fields | {"csrf": ""}),
        await other.post(path, data=fields),
        await http.post(path, data=fields, headers={"Sec-Fetch-Site": "cross-site"}),
    ]
    assert [answer.status_code for answer in attempts] == [403] * 3
    assert (await http.post(path, data=fields)).status_code == 303
