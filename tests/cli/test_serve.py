"""The whole service, as separate processes."""

import json
import signal
from typing import get_args

import httpx
import psutil
import pytest

from domain.claim.stage import Stage
from domain.forms import FORMS
from tests.support.builders import TX, completion_now, estimate_now, recent_claim
from tests.support.processes import Running, holdback

URL = r"HOLDBACK_URL=(\S+)"


def serve(folder, *more, **settings):
    return Running(folder, "serve", "--data-dir", folder / "data", "--port", 0, *more, **settings)


@pytest.mark.server
def test_a_claim_survives_a_restart_and_nothing_is_left_running(tmp_path):
    tmp_path.chmod(0o700)
    made = holdback(
        "token", "create", "Sample Name", "--role", "adjuster", "--data-dir", tmp_path / "data"
    )
    token, file = made.stdout.strip(), recent_claim(TX, estimate_now(), insured="Private Person")

    with serve(tmp_path, cold=True, log_format="json") as first:
        done = holdback(
            "claim", "open", "-", stdin=json.dumps(file), url=first.wait_for(URL), token=token
        )
        assert "paid $11,000.00, held back $8,000.00" in done.stdout
        children = psutil.Process(first.process.pid).children(recursive=True)
        assert first.stop(signal.SIGINT) == 0
    assert children
    assert not any(child.is_running() for child in children)
    assert tmp_path.stat().st_mode & 0o777 == 0o700

    logs = first.err.read_text()
    assert {json.loads(line).get("claim_id") for line in logs.splitlines()} == {file["claim_id"]}
    assert not any(secret in logs for secret in (token, "Private Person", "Sample Name"))

    with serve(tmp_path) as second:
        reach = {"url": second.wait_for(URL), "token": token}
        holdback("claim", "send", file["claim_id"], json.dumps(completion_now()), **reach)
        assert "Paid $19,000.00" in holdback("claim", "show", file["claim_id"], **reach).stdout
        assert "Sample Name" in holdback("claim", "events", file["claim_id"], **reach).stdout

        assert (
            holdback("token", "revoke", "Sample Name", data_dir=tmp_path / "data").returncode == 0
        )
        refused = holdback("claim", "list", **reach)
        assert (refused.returncode, "revoked" in refused.stderr) == (1, True)
        assert second.stop() == 0


@pytest.mark.server
def test_two_services_run_side_by_side_and_the_demo_shows_every_form_and_stage(tmp_path):
    with serve(tmp_path / "a", "--demo") as demo, serve(tmp_path / "b") as other:
        reach = {"url": demo.wait_for(URL), "token": demo.wait_for(r"HOLDBACK_TOKEN=(\S+)")}
        claims = [
            json.loads(line)
            for line in holdback("claim", "list", "--json", **reach).stdout.splitlines()
        ]
        assert {each["form"] for each in claims} == set(FORMS)
        assert {each["stage"] for each in claims} == set(get_args(Stage))
        unowned = holdback("claim", "list", "--owner", "nobody", **reach).stdout
        assert ("HAIL-22" in unowned, "DEMO" in unowned) == (True, False)
        assert httpx.get(demo.wait_for(r"Temporal UI +(\S+)")).status_code == 200

        assert httpx.get(f"{other.wait_for(URL)}/readyz").status_code == 200
        assert holdback("claim", "list", **reach | {"url": other.wait_for(URL)}).returncode == 1

        busy = holdback("serve", "--data-dir", tmp_path / "b" / "data", "--port", 0)
        assert (busy.returncode, "another `holdback serve`" in busy.stderr) == (1, True)


def test_a_half_with_no_servers_says_what_to_set():
    done = holdback("worker")
    assert (done.returncode, "set HOLDBACK_DATABASE_URL" in done.stderr) == (1, True)


@pytest.mark.server
def test_stopping_while_the_demo_loads_is_clean_and_the_next_start_finishes_it(tmp_path):
    folder = tmp_path / "odd ?#%20 name"
    with serve(folder, "--demo") as interrupted:
        interrupted.wait_for(r"(DEMO-04)")
        assert interrupted.stop(signal.SIGINT) == 0
    assert "Traceback" not in interrupted.err.read_text()
    assert (folder / "data" / "temporal" / "temporal.db").exists()
    with serve(folder, "--demo") as again:
        assert again.wait_for(r"DEMO-04 .*?\$([\d,.]+)") == "14,500.00"
