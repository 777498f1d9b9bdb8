"""`holdback settle`: claim files in, statements out, with no servers."""

import sys
from collections.abc import Iterable, Iterator
from datetime import UTC, date, datetime
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from cli.options import AsJson, AsOf, Explain, opened
from cli.output import complain, console
from cli.parallel import spread
from cli.statement import show_statement
from domain.claim.view import VIEW, ClaimView, view_of
from domain.commands import ClaimFile
from domain.decide import conclude
from domain.house_rules import HouseRules
from domain.values.refusal import Refusal
from domain.what_if import supposing
from intake.claim_files import pieces_of, read_piece
from intake.runs import through
from service.settings import read_settings

ClaimFiles = Annotated[
    list[Path],
    typer.Argument(
        metavar="FILE...", help="One claim, or one a line (.jsonl); - is standard input."
    ),
]


Piece = tuple[Path, str, str | Refusal]
"""A claim's file, its place there and its JSON; or why the file cannot be read on."""


def settle(
    files: ClaimFiles,
    as_of: AsOf = None,
    as_json: AsJson = False,
    explain: Explain = False,
    by_day: Annotated[
        bool,
        typer.Option("--by-day", help="Pay after each day's commands, as the service would have."),
    ] = False,
) -> None:
    """Settle claim files and print their statements. Nothing is stored."""
    rules = read_settings().house_rules()
    work = partial(_settle, datetime.now(UTC), as_of, rules, by_day, as_json)
    out, refused, shown = console(), False, False
    for where, result in spread(work, _pieces(files)) if as_json else work(_pieces(files)):
        if isinstance(result, Refusal):
            complain(result, where)
            refused = True
        elif isinstance(result, str):
            sys.stdout.write(result)
        else:
            if shown:
                out.print("\n")
            show_statement(out, result, explain, what_if=True)
            shown = True
    raise typer.Exit(refused)


def claims_in(files: list[Path]) -> Iterator[tuple[str, ClaimFile | Refusal]]:
    """Each claim with where it stands, going on past a bad claim or a bad file."""
    return map(_read, _pieces(files))


def _settle(
    now: datetime,
    as_of: date | None,
    rules: HouseRules,
    by_day: bool,
    as_json: bool,
    pieces: Iterable[Piece],
) -> Iterator[tuple[str, ClaimView | str | Refusal]]:
    drafts = through(lambda file: supposing(file, now, as_of, rules, by_day), map(_read, pieces))
    outcomes = through(lambda draft: conclude(*draft), drafts)
    views = through(lambda outcome: view_of(outcome.calculation), outcomes)
    return through(_as_line, views) if as_json else views


def _as_line(view: ClaimView) -> str:
    return VIEW.dump_json(view).decode() + "\n"


def _pieces(files: list[Path]) -> Iterator[Piece]:
    for path in files:
        try:
            with opened(path) as file:
                yield from ((path, place, text) for place, text in pieces_of(file))
        except Refusal as refusal:
            yield path, "", refusal


def _read(piece: Piece) -> tuple[str, ClaimFile | Refusal]:
    path, place, text = piece
    if isinstance(text, Refusal):
        return str(path), text
    entry = read_piece(place, text)
    named = entry.claim_id and f"claim {entry.claim_id}"
    return ", ".join(filter(None, (str(path), place, named))), entry.claim
