"""`holdback settle`: claim files in, statements out, with no servers."""

import sys
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated

import typer

from cli.options import AsJson, AsOf, opened
from cli.output import complain, console
from cli.statement import show_statement
from domain.commands import ClaimFile
from domain.decide import what_if
from domain.refusal import Refusal
from domain.view import VIEW, view_of
from intake.claim_files import read_claim_files
from worker.settings import read_settings

ClaimFiles = Annotated[
    list[Path],
    typer.Argument(
        metavar="FILE...", help="One claim, or one a line (.jsonl); - is standard input."
    ),
]


def settle(files: ClaimFiles, as_of: AsOf = None, as_json: AsJson = False) -> None:
    """Settle claim files and print their statements. Nothing is stored."""
    now, rules, out = datetime.now(UTC), read_settings().house_rules(), console()
    refused = shown = False
    for where, claim in claims_in(files):
        try:
            if isinstance(claim, Refusal):
                raise claim
            outcome = what_if(claim, now, as_of, rules)
        except Refusal as refusal:
            complain(refusal, where)
            refused = True
            continue
        view = view_of(outcome.assessment)
        if as_json:
            sys.stdout.write(VIEW.dump_json(view).decode() + "\n")
            continue
        if shown:
            out.print("\n")
        show_statement(out, view, what_if=True)
        shown = True
    raise typer.Exit(refused)


def claims_in(files: list[Path]) -> Iterator[tuple[str, ClaimFile | Refusal]]:
    """Each claim with where it stands, going on past a bad claim or a bad file."""
    for path in files:
        try:
            with opened(path) as file:
                for entry in read_claim_files(file):
                    named = entry.claim_id and f"claim {entry.claim_id}"
                    yield ", ".join(filter(None, (str(path), entry.place, named))), entry.claim
        except Refusal as refusal:
            yield str(path), refusal
