import re
import tomllib
from pathlib import Path

import pytest

from domain.forms import FORMS, OPTIONS, name_forms

ROOT = Path(__file__).parents[3]
PACKAGES = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["importlinter"][
    "root_packages"
]
SOURCE = [
    path
    for package in PACKAGES
    for path in (ROOT / package).rglob("*")
    if path.suffix in (".py", ".html", ".js", ".sql", ".toml")
]


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_only_its_own_module_names_a_form(form):
    names = (form.name, *form.also_called)
    naming = [path.stem for path in SOURCE if any(each in path.read_text() for each in names)]
    assert naming == [type(form).__module__.rpartition(".")[2]]


def test_text_about_an_option_names_each_form_that_has_it(monkeypatch):
    monkeypatch.setitem(OPTIONS, "invented", ["One", "Another"])
    assert name_forms("{forms with invented} only, {as is}.") == "One and Another only, {as is}."


def test_every_such_text_is_well_formed_and_means_an_option_that_exists():
    written = {
        each for path in SOURCE for each in re.findall(r"\{forms? [\w -]+\}", path.read_text())
    }
    known = {f"{{forms with {option}}}" for option in (*OPTIONS, "OPTION")}
    assert written - known == set()
    assert len(written) > 1
