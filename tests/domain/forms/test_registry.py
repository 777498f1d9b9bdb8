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
    assert name_forms("{forms with blanket} only, {as is}.") == "TX-FRC only, {as is}."
    monkeypatch.setitem(OPTIONS, "blanket", ["TX-FRC", "Another"])
    assert name_forms("{forms with blanket} only.") == "TX-FRC and Another only."
