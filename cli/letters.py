"""`holdback letters`: a carrier's own wording, and trying it out with no servers."""

import shutil
from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated

import typer

from cli.options import AsOf
from cli.output import Failure
from cli.settle import claims_in
from domain.claim.account import last_day_of_link
from domain.claim.letters import letters_for, unissued
from domain.facts.letters import LetterOrder
from domain.values.refusal import Refusal
from domain.what_if import what_if
from service.settings import read_settings

app = typer.Typer(help="Reword the letters, and try them out.", no_args_is_help=True)

Folder = Annotated[Path, typer.Argument(metavar="DIR")]
_TYPED = "(What the adjuster types stands here.)"


@app.command()
def wording(folder: Folder) -> None:
    """Copy the standard wording into a folder, to edit. No file there is overwritten."""
    from letters.stationery import STANDARD

    try:
        (folder / "notices").mkdir(parents=True, exist_ok=True)
        new = [each for each in STANDARD.iterdir() if not (folder / each.name).exists()]
        for each in new:
            shutil.copyfile(each, folder / each.name)
    except OSError as error:
        raise Failure(f"cannot write to {folder}: {error.strerror}") from None
    print(f"Copied {len(new)} files. Edit some, delete the rest, and set HOLDBACK_LETTERS_DIR.")


@app.command()
def drafts(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A claim file.")],
    folder: Folder,
    as_of: AsOf = None,
) -> None:
    """Write a draft PDF of each letter that would be true of a claim. Nothing is sent."""
    from letters.stationery import WordingError
    from letters.typesetting import typeset
    from letters.writing import Link, write
    from service.stationery import stationery_of

    settings = read_settings()
    stationery, (_, claim) = stationery_of(settings), next(claims_in([file]))
    if isinstance(claim, Refusal):
        raise claim
    now = what_if(claim, datetime.now(UTC), as_of, settings.house_rules()).calculation
    link = Link("https://claims.example.com/my/sample", last_day_of_link(now, settings.link_days))
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for kind in letters_for(now):
            reason = _TYPED if kind == "more_time" else None
            letter = unissued(LetterOrder(kind, reason=reason, clause=_TYPED), now)
            pdf = typeset(stationery, write(stationery, now, letter, link), is_draft=True)
            (path := folder / f"{kind}.pdf").write_bytes(pdf)
            print(path)
    except WordingError as error:
        raise Failure(str(error)) from None
    except OSError as error:
        raise Failure(f"cannot write to {folder}: {error.strerror}") from None
