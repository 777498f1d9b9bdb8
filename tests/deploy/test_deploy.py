"""All of deploy/ that can be checked without a container engine."""

import json
import os
import re
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import httpx
import kubernetes_validate
import pytest
import yaml

from service.embedded.process import Child, free_port
from service.embedded.temporal import temporal_binary
from service.settings import Settings
from tests.support import debian
from tests.support.builders import TX, estimate_now, recent_claim
from tests.support.processes import Running, environment, holdback, tool
from tests.upgrades import contract

DEPLOY = Path(__file__).parents[2] / "deploy"
COMPOSE = yaml.safe_load((DEPLOY / "compose.yaml").read_text())["services"]
MANIFESTS = [
    each for path in DEPLOY.glob("kubernetes/*") for each in yaml.safe_load_all(path.read_text())
]


def succeeds(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr


def test_the_compose_file_fits_its_schema():
    succeeds(
        sys.executable,
        "-m",
        "check_jsonschema",
        "--builtin-schema",
        "vendor.compose-spec",
        DEPLOY / "compose.yaml",
    )


@pytest.mark.parametrize(
    "manifest", MANIFESTS, ids=lambda each: f"{each['kind']} {each['metadata']['name']}"
)
def test_a_manifest_fits_kubernetes_schema_and_our_command_line(manifest):
    kubernetes_validate.validate(manifest, "1.33", strict=True)
    for container in (
        manifest.get("spec", {}).get("template", {}).get("spec", {}).get("containers", ())
    ):
        name, *arguments = container["args"]
        known = {each["name"] for each in contract.command_line()["holdback"][name]["parameters"]}
        assert {each for each in arguments if each.startswith("--")} <= known


def test_one_service_builds_the_image_and_the_others_wait_for_it():
    ours = {name: each for name, each in COMPOSE.items() if each["image"] == "holdback"}
    assert [name for name, each in ours.items() if "build" in each] == ["migrate"]
    assert all("migrate" in each["depends_on"] for name, each in ours.items() if name != "migrate")


def test_prometheus_finds_each_api_pod_at_its_own_port():
    [job] = yaml.safe_load((DEPLOY / "prometheus" / "kubernetes.yaml").read_text())[
        "scrape_configs"
    ]
    [wanted] = job["dns_sd_configs"]
    specs = {(each["kind"], each["metadata"]["name"]): each.get("spec") for each in MANIFESTS}
    found, pod = specs["Service", *wanted["names"]], specs["Deployment", "holdback-api"]["template"]
    assert (found["clusterIP"], found["selector"]) == ("None", pod["metadata"]["labels"])
    assert pod["spec"]["containers"][0]["ports"][0]["containerPort"] == wanted["port"]


def test_compose_passes_on_every_setting_and_each_is_documented():
    ours = {f"HOLDBACK_{name.upper()}" for name in Settings.model_fields}
    passed_on = set(COMPOSE["api"]["environment"])
    assert {name for name in passed_on if "HOLDBACK" in name} == ours - {"HOLDBACK_DATA_DIR"}
    assert "FORWARDED_ALLOW_IPS" in passed_on
    assert {name for each in MANIFESTS for name in each.get("data", ())} <= ours
    page = (DEPLOY.parent / "docs" / "operations.md").read_text()
    assert [name for name in ours if f"`{name.removeprefix('HOLDBACK_')}`" not in page] == []


async def test_each_alert_fires_when_it_should_on_a_real_metric_and_has_a_remedy(http):
    promtool, rules = tool("promtool"), (DEPLOY / "prometheus" / "alerts.yaml").read_text()
    for name in ("prometheus.yaml", "kubernetes.yaml"):
        succeeds(promtool, "check", "config", "--syntax-only", DEPLOY / "prometheus" / name)
    succeeds(promtool, "test", "rules", DEPLOY / "prometheus" / "alerts.test.yaml")
    succeeds(promtool, "check", "metrics", input=(metrics := (await http.get("/metrics")).text))
    watched = {name.removesuffix("_count") for name in re.findall(r"holdback_\w+", rules)}
    served = set(re.findall(r"# TYPE (holdback_\w+)(?<!_created) ", metrics))
    assert watched == served - {"holdback_unstarted_workflows"}  # a size, whose lag is watched
    page = (DEPLOY.parent / "docs" / "operations.md").read_text()
    assert all(name in page for name in re.findall(r"alert: (\w+)", rules))


def succeeded(*command, **options):
    return subprocess.run(list(map(str, command)), capture_output=True, **options).returncode == 0


@pytest.mark.server
async def test_composes_commands_and_settings_run_as_separate_processes(tmp_path):
    postgres, temporal, api = free_port(), free_port(), free_port()
    here = {"postgres:5432": f"127.0.0.1:{postgres}", "temporal:7233": f"127.0.0.1:{temporal}"}
    secrets = {"HOLDBACK_DB_PASSWORD": "invented"}

    def local(text):
        text = re.sub(r"\$\{(\w+).*?\}", lambda found: secrets.get(found[1], ""), text)
        return re.sub("|".join(here), lambda found: here[found[0]], text)

    settings = {
        name.removeprefix("HOLDBACK_"): local(value)
        for name, value in COMPOSE["api"]["environment"].items()
        if value and name.startswith("HOLDBACK_")
    }
    settings |= {"PAYLOAD_KEYS": "a" * 43 + "="}

    def command(service, port):
        return [
            {"0.0.0.0": "127.0.0.1", "8000": port}.get(each, each)
            for each in COMPOSE[service]["command"]
        ]

    async def has_namespace():
        path = f"{temporal_binary().parent}:{os.defpath}"
        env = environment() | {"TEMPORAL_ADDRESS": here["temporal:7233"], "PATH": path}
        return succeeded("/bin/sh", DEPLOY / "temporal" / "namespace.sh", env=env)

    server = [
        str(temporal_binary()),
        "server",
        "start-dev",
        "--headless",
        "--ip",
        "127.0.0.1",
        "--port",
        str(temporal),
    ]
    async with (
        debian.postgres(tmp_path, port=postgres) as database,
        Child("temporal", tmp_path, server, has_namespace).running(),
    ):
        await debian.ask(database.url, "CREATE DATABASE holdback")
        assert holdback(*command("migrate", None), **settings).returncode == 0
        with ExitStack() as stack:
            for name, port in (("worker", free_port()), ("api", api)):
                half = stack.enter_context(
                    Running(tmp_path / f"{name}{port}", *command(name, port), **settings)
                )
                half.wait_for(f"({name} started)")
                assert await ready(port)
            reach = {"url": f"http://127.0.0.1:{api}"}
            reach["token"] = holdback(
                "token", "create", "x", "--role", "intake", **settings
            ).stdout.strip()
            done = holdback(
                "claim", "open", "-", stdin=json.dumps(recent_claim(TX, estimate_now())), **reach
            )
            assert "paid $11,000.00" in done.stdout
            assert holdback("verify", **settings).stdout == "Checked 1 claims: all sound.\n"


async def ready(port):
    async with httpx.AsyncClient() as http:
        return (await http.get(f"http://127.0.0.1:{port}/readyz")).is_success
