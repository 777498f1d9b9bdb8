import asyncio
import signal
import sys
from contextlib import AsyncExitStack

import pytest

from service.connections import database
from store.people import tokens
from tests.faults import upgrade
from tests.faults.cluster import cluster
from tests.faults.harness import KILLS, client_of, run
from tests.support.builders import TX, command, estimate_now, recent_claim
from tests.support.cloud_events import commanded, final_fate, send
from tests.support.processes import HOLDBACK, Running, holdback
from tests.support.service import eventually

pytestmark = pytest.mark.server


async def test_killing_every_part_loses_and_doubles_nothing(tmp_path):
    result = await run(tmp_path, claims=20, kills=len(KILLS), seed=1)
    assert result.faults == []
    assert result.kills.total() == len(KILLS)
    assert all(result.counts[each] for each in ("timers fired", "letters", "claims by storm"))


async def test_upgrading_release_1_under_load_loses_and_doubles_nothing(tmp_path):
    source = upgrade.check_out(tmp_path) or pytest.skip("this checkout lacks release 1")
    result = await upgrade.run(tmp_path, source, clients=1, requests=6, rest=0.5)
    assert result.faults == []
    assert result.counts["decisions by release 1"] > 0


async def test_the_harness_catches_a_broken_idempotency_check(tmp_path):
    forgetful = (sys.executable, "-m", "tests.faults.forgetful")
    result = await run(tmp_path, claims=8, kills=0, seed=1, holdback=forgetful)
    assert any("not in the log once each" in fault for fault in result.faults)


async def test_the_api_says_which_server_is_down_and_recovers_by_itself(tmp_path):
    file, note = recent_claim(TX, estimate_now()), command("add_note", text="x")
    async with cluster(tmp_path) as parts, AsyncExitStack() as stack:
        async with database(parts.settings) as pool:
            token = await tokens.create(pool, "x", "adjuster")
        http = await stack.enter_async_context(client_of(parts, token))
        await parts.start_service([HOLDBACK], workers=1)
        path = (await http.post("/v1/claims", json=file)).headers["Location"]

        async def ready():
            return (await http.get("/readyz")).is_success

        for name, says in (("temporal", "Temporal did not"), ("postgres", "PostgreSQL did not")):
            child = parts.parts[name]
            real, child.command = child.command, ["false"]  # so that it stays down
            await parts.kill(name)
            await eventually(lambda: _down(http, name))  # noqa: B023
            answer = await http.post(f"{path}/commands", json=note)
            assert (answer.status_code, answer.json()["detail"].startswith(says)) == (503, True)
            if name == "temporal":
                assert (await http.get(path)).is_success
                await send(http, stored := commanded(file, note))
            child.command = real
            await eventually(ready)
        assert (await final_fate(http, stored))["status"] == "applied"


async def _down(http, name):
    answer = await http.get("/readyz")
    return answer.status_code == 503 and answer.json()[name] == "down"


async def test_serve_starts_again_after_kill_9_and_after_losing_temporals_whole_database(tmp_path):
    def serve():
        return Running(tmp_path, "serve", "--data-dir", tmp_path / "data", "--port", 0, "--demo")

    def upkeep(*arguments):
        as_the_demo = {"data_dir": tmp_path / "data", "payment_review": "true"}
        return asyncio.to_thread(holdback, *arguments, **as_the_demo)

    async def all_running():  # not at once: letters are on their way, and Temporal's list lags
        return (await upkeep("reconcile")).stdout.endswith("woke 0.\n")

    with serve() as killed:
        killed.wait_for("(HOLDBACK_URL)")
        await eventually(all_running)
        killed.stop(signal.SIGKILL)  # its servers are left running
    with serve() as second:
        second.wait_for("(HOLDBACK_URL)")
        pending, _, woken = (await upkeep("reconcile")).stdout.partition(
            " claims have pending work; "
        )
        assert (int(pending) > 5, woken) == (True, "woke 0.\n")

    for file in (tmp_path / "data" / "temporal").iterdir():
        file.unlink()
    with serve() as third:
        assert third.wait_for(r"woke workflows .*woken=(\d+)") == pending  # by the schedule
        third.wait_for("(HOLDBACK_URL)")
        await eventually(all_running)
        assert (await upkeep("verify")).stdout.endswith("all sound.\n")
