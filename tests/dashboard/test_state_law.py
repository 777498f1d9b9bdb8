from tests.support.builders import HO, TX, command, days_ago, estimate_now, recent_claim
from tests.support.pages import entries_in, hidden_in, signed_in, submit, text_of
from tests.support.service import eventually


async def test_a_catastrophe_is_previewed_and_declared_and_undoes_a_miss(http, driver):
    await driver.open(recent_claim(TX, ago=25))
    await signed_in(http)
    fields = {"kind": "catastrophe", "state": "TX", "reason": "Number 1."}
    fields |= {"loss_from": str(days_ago(30)), "loss_to": str(days_ago(20))}
    preview = await submit(http, "/declare", fields, confirm=False)
    assert "This would reach 1 claim" in text_of(preview)
    assert await driver.events("catastrophe_designated") == []

    done = await http.post("/declare", data=hidden_in(preview) | fields)
    assert "Recording the catastrophe on 1 claim" in text_of(done)
    await eventually(lambda: driver.events("miss_withdrawn"))


async def test_the_timeline_has_our_duties_and_a_back_dated_act_leaves_no_miss(http, driver):
    await driver.open(recent_claim(TX, estimate_now()))
    await signed_in(http)
    path = f"/claims/{driver.claim_id}"
    timeline = text_of(await http.get(path)).partition("Timeline")[2].partition("Events")[0]
    assert "Insured by" in timeline
    assert "ask for documents Us by" in timeline

    await driver.send(command("acknowledge_claim", days_ago(42)))
    page = await http.get(path)
    assert "is-missed" not in page.text
    assert (page.text.count('<tr class="retracted">'), "Withdrawn" in page.text) == (1, True)
    assert driver.claim_id not in (await http.get("/deadlines?party=insurer&status=missed")).text


async def test_letters_give_the_states_time_and_warn_of_an_unchecked_lapse(http, driver):
    await signed_in(http)
    await driver.open(recent_claim(HO, estimate_now(), state="CA"))
    letter = text_of(await http.get(f"/claims/{driver.claim_id}/letters/reminder"))
    assert "gives you 12 months from our first payment" in letter
    assert "only if we agree" not in letter

    await driver.open(recent_claim(HO, state="CA"))  # with no payment, no day is fixed
    assert (await http.get(f"/claims/{driver.claim_id}/letters/reminder")).status_code == 409

    await driver.open(recent_claim(HO, estimate_now(), state="OH", ago=200))
    letter = text_of(await http.get(f"/claims/{driver.claim_id}/letters/lapse"))
    assert "State law not checked" in letter


async def test_many_deadlines_are_extended_once_one_is_chosen_and_previewed(http, driver):
    [window] = (await driver.open(recent_claim(TX, estimate_now()))).deadlines
    await signed_in(http)
    fields = entries_in(await http.get("/extend")) | {"days": "30", "reason": "Bulletin 1."}
    fields |= {"loss_from": str(days_ago(50)), "loss_to": str(days_ago(40))}
    assert (await http.post("/extend", data=fields)).status_code == 422

    preview = await http.post("/extend", data=(fields := fields | {"deadline": window.name}))
    assert "This would move 1 deadline on 1 claim" in text_of(preview)
    await http.post("/extend", data=fields | hidden_in(preview))
    [agreed] = await eventually(lambda: driver.events("extension_agreed"))
    assert (agreed.data.until - window.due_on).days == 30
