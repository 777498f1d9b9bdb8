"""Against a real OpenID Connect provider, on loopback."""

import time

import httpx
import pytest
from joserfc.jwk import RSAKey
from oidc_provider_mock import run_server_in_thread

from service import single_sign_on
from tests.support.pages import text_of
from tests.support.people import hire

ANN = {"name": "Ann Sample", "email": "ann@example.com", "groups": ["staff", "claims"]}


@pytest.fixture(scope="module")
def issuer():
    with run_server_in_thread(require_nonce=True) as server:
        yield f"http://127.0.0.1:{server.server_port}"


@pytest.fixture
def configured(issuer):
    roles = {"staff": "viewer", "claims": "adjuster", "leads": "supervisor"}
    return {
        "oidc_issuer": issuer,
        "oidc_client_id": "holdback",
        "oidc_client_secret": "invented",
        "oidc_roles": roles,
    }


@pytest.fixture
def sign_in(issuer, client_as):
    async def sign_in(claims=ANN, subject="ann", out=None, back=None):
        """`out` changes the query that goes to the provider, and `back` the one that returns."""
        browser = await client_as(None)
        async with httpx.AsyncClient(base_url=issuer) as provider:
            await provider.put(f"/users/{subject}", json=claims)
            leaving = await browser.get("/sign-in/provider", params={"then": "/claims?q=a"})
            there = httpx.URL(leaving.headers["Location"]).copy_merge_params(out or {})
            returning = httpx.URL(
                (await provider.post(there, data={"sub": subject})).headers["Location"]
            )
        return browser, await browser.get(returning.copy_merge_params(back or {}))

    return sign_in


async def refused(attempt):
    browser, answer = await attempt
    assert (await browser.get("/")).headers["Location"] == "/sign-in"
    return answer.status_code


async def test_groups_give_the_strongest_role_and_are_read_at_each_sign_in(sign_in, http):
    browser, answer = await sign_in()
    assert answer.headers["Location"] == "/claims?q=a"
    assert "Ann Sample adjuster" in text_of(await browser.get("/"))
    await sign_in(ANN | {"name": "Ann Married", "groups": ["leads"]})
    assert "Ann Sample supervisor" in text_of(await browser.get("/"))
    assert (await http.post("/v1/people/1", json={"role": "viewer"})).status_code == 409
    assert await refused(sign_in(ANN | {"groups": ["catering"]})) == 403
    assert (await browser.get("/")).status_code == 303


async def test_a_wrong_state_is_refused(sign_in):
    assert await refused(sign_in(back={"state": "0" * 64})) == 401


async def test_a_wrong_nonce_is_refused(sign_in):
    assert await refused(sign_in(out={"nonce": "another"})) == 401


@pytest.mark.parametrize(
    "wrong",
    [
        {"aud": ["another client"]},
        {"aud": ["another client"], "azp": "holdback"},
        {"iss": "https://elsewhere.example"},
        {"exp": int(time.time()) - 600},
    ],
    ids=["audience", "audience with our azp", "issuer", "expired"],
)
async def test_a_token_that_is_not_for_us_now_is_refused(sign_in, wrong):
    """The provider signs it with its own key, so only the claim is at fault."""
    assert (await sign_in())[1].status_code == 303
    assert await refused(sign_in(ANN | wrong)) == 401


async def test_a_token_signed_with_another_key_is_refused(sign_in, monkeypatch):
    keys = {"keys": [RSAKey.generate_key(2048).as_dict(private=False)]}
    real = single_sign_on._ask

    async def asking(http, method, url, **options):
        return keys if url.endswith("/jwks") else await real(http, method, url, **options)

    monkeypatch.setattr(single_sign_on, "_ask", asking)
    assert await refused(sign_in()) == 401


async def test_an_answer_opens_no_other_browser(sign_in, client_as):
    _, answer = await sign_in()
    assert (await (await client_as(None)).get(answer.request.url)).status_code == 401


async def test_someone_added_beforehand_is_known_by_email_and_a_leaver_stays_out(sign_in, http):
    person = await hire(http, "Ann", authority="5000")
    browser, _ = await sign_in()
    assert "Ann adjuster" in text_of(await browser.get("/"))
    await http.post(f"/v1/people/{person}/remove")
    assert (await browser.get("/")).status_code == 303
    assert await refused(sign_in()) == 403


async def test_a_namesake_is_another_person_and_so_is_an_unverified_address(sign_in, http):
    await hire(http, "Bo")
    await sign_in()
    await sign_in(ANN, "second")
    await sign_in(ANN | {"name": "Cy", "email": "bo@example.com", "email_verified": False}, "third")
    names = [each["name"] for each in (await http.get("/v1/people")).json()["items"]]
    assert names == ["Ann Sample", "Ann Sample (2)", "Bo", "Cy"]


async def test_there_are_no_passwords_and_tokens_still_sign_in(http, client_as):
    assert (await http.post(f"/v1/people/{await hire(http, 'Ann')}/invitation")).status_code == 409
    token, browser = http.headers["Authorization"].split()[1], await client_as(None)
    assert 'name="password"' not in (await browser.get("/sign-in")).text
    assert (await browser.post("/sign-in", data={"token": token})).status_code == 303
