"""`holdback estimate`: an estimator's export, read and shown for checking."""

from pathlib import Path
from typing import Annotated

import typer

from cli.options import AsJson, DecimalMark, Encoding, Sheet, opened
from cli.output import complain, console, plain, show_table, words
from domain.values.money import dollars
from domain.values.parsing import parse
from domain.values.refusal import Refusal
from intake.estimates import Reading, Structures, read_estimate
from intake.tables.options import ReadingOptions


def estimate(
    file: Annotated[Path, typer.Argument(help="CSV, tab-separated or XLSX.")],
    structure: Annotated[
        str, typer.Option(metavar="ID", help="The dwelling's id on the policy.")
    ] = Structures().dwelling,
    other_structure: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Each Coverage B structure's id.")
    ] = None,
    as_json: AsJson = False,
    encoding: Encoding = None,
    sheet: Sheet = None,
    decimal: DecimalMark = None,
) -> None:
    """Read an estimate's lines and show each guess. --json prints the command to send."""
    options = parse(ReadingOptions, {"encoding": encoding, "sheet": sheet, "decimal": decimal})
    try:
        with opened(file) as source:
            reading = read_estimate(
                source, Structures(structure, other_structure or Structures().others), options
            )
    except Refusal as refusal:
        complain(refusal, str(file))
        raise typer.Exit(1) from None
    if as_json:
        print(reading.command.model_dump_json(exclude_none=True))
        for note in reading.notes:
            complain(note, str(file))
    else:
        _show(reading)


def _show(reading: Reading) -> None:
    rows: list[list[object]] = [
        [
            *(item.id, item.description, item.structure or "contents"),
            f"{words(item.kind)} ({reading.guesses[item.id]})",
            *map(dollars, (item.replacement_cost, item.functional_cost)),
            "" if item.kind == "code_upgrade" else dollars(item.acv),
        ]
        for item in reading.command.items
    ]
    totals = (reading.replacement_cost, reading.functional_cost, reading.actual_cash_value)
    rows.append(["", f"Total of {len(rows):,}", "", "", *map(dollars, totals)])
    show_table(("#", "Description", "Structure", "Kind (why)", ">RCV", ">Functional", ">ACV"), rows)
    advice = "Nothing was recorded. To correct a guess, add a Kind or Structure column to the file."
    console().print("", *map(plain, reading.notes), advice, sep="\n")
