import re

from portal.guests import MISSES_A_MINUTE, PAGES_A_MINUTE
from tests.support.builders import (
    TX,
    amendment,
    command,
    days_ago,
    estimate_now,
    item,
    new_id,
    recent_claim,
)
from tests.support.mail import LINK, file_of, send_letter, words_of
from tests.support.pages import text_of


async def test_the_page_shows_the_money_and_the_steps_and_nothing_of_ours(phone, link_to, driver):
    name = '<script>alert("x")</script> Sample'
    file = recent_claim(TX, estimate_now(), insured=name, mortgagee="Example Bank")
    link = await link_to(file)
    await driver.send(command("add_note", text="SECRET note"))
    await driver.send(command("set_follow_up", due_on=str(days_ago(-3)), text="SECRET diary"))
    await driver.send(command("hold_payments", reason="SECRET suspicion"))
    view = await driver.send(estimate_now(item("21000", "13000")))
    await driver.open(file | {"claim_id": "SECRET-" + new_id()})  # a doubt that names another claim

    page = await phone.get(link)
    last_day, text = view.deadlines[0].due_on, text_of(page)
    assert "Paid so far $11,000.00 Held back $8,000.00" in text
    assert f"To {name} and Example Bank" in text
    assert f"Complete the repair by {last_day:%B} {last_day.day}, {last_day.year}" in text
    assert "A further $1,000.00 is payable" in text
    assert re.findall("(?i)secret|doubt|duplicate|reserve|on hold|<script", page.text) == []
    assert (page.headers["Referrer-Policy"], page.headers["Cache-Control"]) == (
        "no-referrer",
        "no-store",
    )
    assert ("set-cookie" in page.headers, re.findall(r'(?:href|src)="(?!/my/)', page.text)) == (
        False,
        [],
    )

    driver.claim_id = file["claim_id"]
    await driver.send(command("deny_claim", reason="SECRET arson"))
    text = text_of(await phone.get(link))
    assert ("This claim was denied" in text, "SECRET" in text) == (True, False)


async def test_one_claims_link_opens_nothing_of_anothers(phone, http, link_to, driver):
    other = await link_to(recent_claim(TX, estimate_now(), insured="Other Household"))
    theirs = await send_letter(http, driver.claim_id, "settlement")
    link = await link_to(recent_claim(TX))
    own = await send_letter(http, driver.claim_id)
    private = await http.post(f"/v1/claims/{driver.claim_id}/documents", content=b"%PDF-private")

    opened = {}
    for number in range(1, max(theirs["number"], own["number"], private.json()["id"]) + 2):
        if (answer := await phone.get(f"{link}/letters/{number}")).status_code != 404:
            opened[number] = answer.content
    assert opened == {own["number"]: await file_of(http, own)}
    assert "Other Household" not in (await phone.get(link)).text
    assert "Other Household" in (await phone.get(other)).text

    secret = link.rpartition("/")[2]
    assert (await phone.get(f"/my/{secret.upper()}.")).status_code == 200
    as_a_token = {"Authorization": f"Bearer {secret}"}
    assert (await http.get(f"/v1/claims/{driver.claim_id}", headers=as_a_token)).status_code == 401
    for path in (
        "/",
        "/v1/claims",
        "/sign-in",
        "/docs",
        "/openapi.json",
        "/metrics",
        "/static/base.css",
    ):
        assert (await phone.get(path, headers=http.headers)).status_code == 404


async def test_a_link_ends_with_its_time_a_revocation_its_letter_or_its_household(
    phone, http, link_to, driver, service
):
    async def works(link):
        answers = [await phone.get(link), await phone.post(f"{link}/send/papers")]
        assert all(each.status_code != 404 or each.text == unknown.text for each in answers)
        return [each.status_code for each in answers] != [404, 404]

    async def another():
        return (await http.post(f"/v1/claims/{driver.claim_id}/links")).json()

    link = await link_to(file := recent_claim(TX, estimate_now()))
    unknown = await phone.get(link[:-1] + ("a" if link[-1] != "a" else "b"))
    assert (await another())["expires_at"][:10] == str(days_ago(45 - 2 - 360 - 90 - 1))
    await service.pool.execute("UPDATE links SET expires_at = now()")
    assert not await works(link)

    letter = await send_letter(http, driver.claim_id)
    in_the_letter, made = (
        LINK.search(words_of(await file_of(http, letter)))[0],
        (await another())["url"],
    )
    assert await works(in_the_letter)
    await driver.send(command("withdraw_letter", letter=letter["number"]))
    assert (await works(in_the_letter), await works(made)) == (False, True)
    assert (await phone.get(f"{made}/letters/{letter['number']}")).status_code == 404

    await driver.send(amendment(file, insured="Sample Insurred"))
    assert await works(made)
    await driver.send(amendment(file, insured="Someone Else", number="P-OTHER"))
    assert not await works(made)

    made = (await another())["url"]
    assert (await http.post(f"/v1/claims/{driver.claim_id}/links/revoke")).json()["open"] == 0
    assert (await works(made), await works((await another())["url"])) == (False, True)


async def test_requests_are_limited_without_shutting_anyone_else_out(phone, link_to):
    busy, quiet = [await link_to(recent_claim(TX)) for _ in range(2)]
    for path, limit, status in (("/my/unknown", MISSES_A_MINUTE, 404), (busy, PAGES_A_MINUTE, 200)):
        statuses = [(await phone.get(path)).status_code for _ in range(limit.amount + 1)]
        assert statuses == [status] * limit.amount + [429]
    assert (await phone.get(quiet)).status_code == 200


async def test_a_letter_whose_link_is_revoked_before_it_leaves_is_withheld(http, driver):
    await driver.open(recent_claim(TX, estimate_now()))
    await send_letter(http, driver.claim_id)
    await http.post(f"/v1/claims/{driver.claim_id}/links/revoke")
    [item] = (await http.get("/v1/attention")).json()["items"]
    assert "its link was revoked" in item["reason"]
    await send_letter(http, driver.claim_id)
    assert (await http.post("/v1/letters/batches")).json()["batch"]["letters"] == 1
    assert (await http.get("/v1/attention")).json()["items"] == []
