"""Invented staff, added as a supervisor would."""

from tests.support.service import eventually

PASSWORD = "a few invented words"


async def hire(http, name, role="adjuster", **more):
    said = {"name": name, "email": f"{name.lower()}@example.com", "role": role, **more}
    return (await http.post("/v1/people", json=said)).raise_for_status().json()["id"]


async def signed_in_as(http, browser, person_id):
    """By an invitation, which also gives them their password."""
    url = (await http.post(f"/v1/people/{person_id}/invitation")).json()["url"]
    assert (
        await browser.post(url, data={"password": PASSWORD, "again": PASSWORD})
    ).status_code == 303
    return browser


async def until_owners_are(http, *owners):
    async def they_are():
        rows = (await http.get("/v1/claims")).json()["items"]
        return sorted(each["owner"] or "" for each in rows) == sorted(owners)

    await eventually(they_are)
