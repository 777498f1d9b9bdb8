"""Forms that a colleague overtook."""

from tests.support.builders import (
    HO,
    amendment,
    command,
    estimate_now,
    item,
    recent_claim,
    structure,
)
from tests.support.pages import confirm, entries_in, send, signed_in, text_of
from tests.support.people import hire


async def test_a_second_click_on_an_amendment_keeps_the_colleagues_change(web, driver):
    await driver.open(file := recent_claim(HO, estimate_now()))
    page = await web.get(f"/claims/{driver.claim_id}/do/amend_claim")
    garage = structure("garage", "B", "private_garage")
    await driver.send(amendment(file, deductible="2500", structures=[structure(), garage]))

    page = await send(web, page, reason="A typo.", **{"policy.number": "P-9"})
    assert page.status_code == 409
    assert "Deductible: $1,000.00 to $2,500.00 Structure garage added" in text_of(page)
    page = await send(web, page)
    assert f"Policy number: {file['policy']['number']} to P-9 Confirm" in text_of(page)
    await confirm(web, page)
    policy = (await driver.service.log.claim(driver.claim_id)).facts.policy
    assert (policy.number, policy.deductible, len(policy.structures)) == ("P-9", 2500, 2)


async def test_two_peoples_changes_to_an_estimate_are_merged_by_line(web, driver):
    one, two, sofa = (
        item("9000", "6000"),
        item("500", "400", id="2"),
        item("800", "500", None, "3", None),
    )
    await driver.open(recent_claim(HO, estimate_now(one, two, sofa, item("40", "40", id="4"))))
    page = await web.get(f"/claims/{driver.claim_id}/do/record_estimate")
    await driver.send(
        estimate_now(item("9500", "6100"), sofa, item("40", "40", id="4"), item("70", "70", id="5"))
    )

    page = await send(web, page, **{"items[0].actual_cash_value": "6,200", "items[3].remove": "on"})
    assert "Meanwhile this was set to 6100.00. Yours is shown." in text_of(page)
    await confirm(web, await send(web, page))
    lines = (await driver.service.log.claim(driver.claim_id)).facts.estimate
    assert [(i.id, i.structure, i.replacement_cost, i.acv) for i in lines] == [
        ("1", "house", 9500, 6200),
        ("3", None, 800, 500),
        ("5", "house", 70, 70),
    ]


async def test_one_field_is_corrected_without_undoing_a_colleague(web, driver):
    await driver.open(file := recent_claim(HO))
    page = await web.get(f"/claims/{driver.claim_id}/do/amend_claim?only=policy.limits.C")
    await driver.send(amendment(file, deductible="2500"))
    await send(web, await send(web, page, **{"policy.limits.C": "90,000"}))
    policy = (await driver.service.log.claim(driver.claim_id)).facts.policy
    assert (policy.limits.C, policy.deductible) == (90000, 2500)


async def test_a_colleagues_advance_is_named_to_whoever_was_about_to_pay_it_too(web, driver):
    await driver.open(recent_claim(HO, insured="Pia"))
    page = await web.get(f"/claims/{driver.claim_id}/do/pay_advance")
    await driver.send(command("pay_advance", amount="3000", coverage="A", reason="Tarp."))
    page = await send(web, page, amount="3000", coverage="A", reason="Tarp.")
    assert "Meanwhile: $3,000.00 was released to Pia" in text_of(page)


async def test_a_persons_page_left_open_does_not_restore_their_authority(client_as, http):
    person, lead = (
        await hire(http, "Ann", authority="30000"),
        await signed_in(await client_as("supervisor", "Sue")),
    )
    page = await lead.get(f"/team/{person}")
    await http.post(f"/v1/people/{person}", json={"authority": "1000"})
    page = await send(lead, page, takes_claims="no")
    assert (entries_in(page)["authority"], entries_in(page)["takes_claims"]) == (
        ["1000.00"],
        ["no"],
    )
    assert entries_in(await send(lead, page, authority=""))["authority"] == [""]
