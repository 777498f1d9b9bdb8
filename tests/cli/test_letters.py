import asyncio

import httpx

from tests.support.builders import TX, recent_claim
from tests.support.mail import words_of
from tests.support.processes import Running, holdback
from tests.support.tables import EXAMPLES


def test_a_carrier_rewords_a_letter_and_sees_its_draft_with_no_servers(tmp_path):
    folder, drafts = tmp_path / "ours", tmp_path / "drafts"
    folder.mkdir()
    (folder / "link.html").write_text("<p>Scan our code.</p>")
    assert holdback("letters", "wording", folder).returncode == 0
    asked = "letters", "drafts", EXAMPLES / "texas-hail.json", drafts, "--as-of", "2026-05-01"
    assert holdback(*asked, letters_dir=folder).returncode == 0
    words = words_of((drafts / "reminder.pdf").read_bytes())
    assert [each in words for each in ("Scan our code.", "$7,200.00", "DRAFT")] == [True] * 3


async def test_the_page_runs_alone_with_no_temporal_and_logs_no_link(
    http, driver, database_url, tmp_path
):
    await driver.open(recent_claim(TX, insured="Private Person"))
    link = httpx.URL((await http.post(f"/v1/claims/{driver.claim_id}/links")).json()["url"])
    own = {"database_url": database_url, "log_level": "debug"}
    with Running(tmp_path, "portal", "--port", 0, **own) as portal:
        url = await asyncio.to_thread(portal.wait_for, r'"url": "(.*?)"')
        async with httpx.AsyncClient(base_url=url, headers=http.headers) as phone:
            assert "Private Person" in (await phone.get(link.path)).text
            assert (await phone.post(f"{link.path}/send/holdback_notice")).status_code == 303
            assert (await phone.get(f"{link.path}/letters/x")).status_code == 404
            assert (await phone.get("/v1/claims")).status_code == 404
    logs = portal.err.read_text()
    assert ("insured_sends" in logs, link.path[4:] in logs, "Private" in logs) == (
        True,
        False,
        False,
    )
