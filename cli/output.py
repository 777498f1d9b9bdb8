"""Results go to standard output, and all else to standard error."""

import re
import sys
from collections.abc import Iterable

from rich import box
from rich.console import Console
from rich.table import Table

from domain.refusal import Refusal

PIPED_WIDTH = 120

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


class Failure(Exception):
    """The work could not be done. The message says why."""


def plain(text: object) -> str:
    """People's text must not steer the terminal."""
    return _CONTROL.sub(" ", str(text))


def console() -> Console:
    width = None if sys.stdout.isatty() else PIPED_WIDTH
    return Console(markup=False, highlight=False, emoji=False, width=width)


def complain(error: object, where: str = "holdback") -> None:
    for each in error.faults if isinstance(error, Refusal) else [error]:
        print(plain(f"{where}: {each}"), file=sys.stderr)


def table(*headings: str) -> Table:
    """A heading that begins with ">" is of a right-aligned column."""
    made = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for heading in headings:
        right = heading.startswith(">")
        justify = "right" if right else "left"
        made.add_column(heading.lstrip(">"), justify=justify, no_wrap=right, overflow="fold")  # type: ignore[arg-type]
    return made


def show_table(headings: Iterable[str], rows: Iterable[Iterable[object]]) -> None:
    made = table(*headings)
    for row in rows:
        made.add_row(*("" if cell is None else plain(cell) for cell in row))
    console().print(made)


def words(identifier: str) -> str:
    return identifier.replace("_", " ").replace("acv", "ACV")
