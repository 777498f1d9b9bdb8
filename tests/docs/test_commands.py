"""Each command has a row in the docs, which says what its class does."""

import re
from pathlib import Path

import pytest

from domain.commands import COMMAND_TYPES

PAGES = [path.read_text() for path in (Path(__file__).parents[2] / "docs").glob("*.md")]
TABLES = re.findall(r"\| Type \| Fields \| Who \|.*?\n\n", "\n".join(PAGES), re.DOTALL)
ROWS = re.findall(r"^\| `(\w+)` \|(.*?)\|(.*?)\|", "".join(TABLES), re.MULTILINE)


def test_the_docs_list_each_command_once():
    assert sorted(name for name, _, _ in ROWS) == sorted(COMMAND_TYPES)


@pytest.mark.parametrize(("name", "fields", "who"), ROWS, ids=[row[0] for row in ROWS])
def test_a_commands_row_gives_its_fields_and_its_roles(name, fields, who):
    command = COMMAND_TYPES[name]
    own = {f + "?" * (not info.is_required()) for f, info in command.model_fields.items()}
    assert set(re.findall(r"`(.*?)`", fields)) == own - {"type?", "on?"}
    roles = who.strip().replace("any", "intake, adjuster, supervisor").split(", ")
    assert set(roles) == command.roles
