"""The examples in the docs are run as written."""

import re
import shlex
from pathlib import Path

import pytest

from tests.support.processes import Running, holdback

ROOT = Path(__file__).parents[2]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)


def test_the_readme_shows_what_settle_prints(monkeypatch):
    monkeypatch.chdir(ROOT)
    examples = [
        each for block in blocks("README.md", "console") for each in block.split("$ holdback ")[1:]
    ]
    assert examples
    for example in examples:
        arguments, *shown = example.splitlines()
        printed = holdback(*shlex.split(arguments)).stdout
        assert all(line in printed for line in shown if line != "...")


@pytest.mark.server
def test_the_integration_guide_goes_from_first_event_to_confirmed_payment(tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    with Running(tmp_path, "serve", "--data-dir", tmp_path / "data", "--port", 0) as service:
        monkeypatch.setenv("HOLDBACK_URL", service.wait_for(r"HOLDBACK_URL=(\S+)"))
        made = holdback(
            "token", "create", "carrier", "--role", "intake", data_dir=tmp_path / "data"
        )
        monkeypatch.setenv("HOLDBACK_TOKEN", made.stdout.strip())
        names = {}
        exec("\n".join(blocks("docs/integration.md", "python")), names)
        assert names["payment"]["status"] == "issued"

        reach = {"url": service.wait_for(r"HOLDBACK_URL=(\S+)"), "token": made.stdout.strip()}
        assert "EXAMPLE-1-P1" in holdback("register", "export", "--batch", 1, **reach).stdout
        assert "no payment waits" in holdback("register", "export", **reach).stderr
        assert "0 of 1" in holdback("register", "confirm", 1, "--all-issued", **reach).stdout


def test_every_link_between_pages_leads_somewhere():
    pages = [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]
    for page in pages:
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
            target = page.parent / path if path else page
            assert target.exists(), f"{page.name}: {path}"
            if anchor:
                titles = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
                slugs = [
                    re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles
                ]
                assert anchor in slugs, f"{page.name}: {path}#{anchor}"
