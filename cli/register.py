"""`holdback register`: finance's side of the payment register."""

import json
import sys
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any
from urllib.parse import urlencode

import typer

from cli.client import DEFAULT_URL, Client, Token, Url
from cli.options import AsJson, Dates, DecimalMark, Encoding, HiddenRows, Sheet, day, opened
from cli.output import complain, show_table, words
from domain.values.money import dollars

app = typer.Typer(
    help="Export released payments, confirm them, and reconcile.", no_args_is_help=True
)

BATCHES = "/v1/register/batches"


@app.command()
def export(
    batch: Annotated[int | None, typer.Option(min=1, help="An earlier batch, again.")] = None,
    new: Annotated[
        bool, typer.Option("--new", help="Do not wait for the last batch's confirmation.")
    ] = False,
    url: Url = DEFAULT_URL,
    token: Token = None,
) -> None:
    """Print the batch to pay, as CSV. It is the same batch until it is confirmed."""
    client = Client(url, token)
    if batch is None:
        found = client.post(f"{BATCHES}?new={new}", "", repeatable=True)["batch"]
        if found is None:
            complain("no payment waits to be exported")
            return
        batch = found["number"]
        complain(f"batch {batch}: {found['payments']} for {dollars(Decimal(found['amount']))}")
        if found["set_aside"] or found["unconfirmed"] < found["payments"]:
            complain('pay only rows with no status, and heed any "Do not pay" or "Check first"')
    sys.stdout.buffer.write(client.get(f"{BATCHES}/{batch}"))


@app.command()
def confirm(
    batch: int,
    file: Annotated[
        Path | None, typer.Argument(help="The batch's CSV, with status filled in.")
    ] = None,
    all_issued: Annotated[bool, typer.Option("--all-issued", help="In place of a file.")] = False,
    url: Url = DEFAULT_URL,
    token: Token = None,
) -> None:
    """Say what became of a batch's payments."""
    if all_issued == bool(file):
        raise typer.BadParameter("give the filled-in file or --all-issued")
    body = b""
    if file:
        with opened(file) as source:
            body = source.read()
    answer = Client(url, token).post(
        f"{BATCHES}/{batch}/confirmations?all_issued={all_issued}", body, repeatable=True
    )
    print(f"Batch {batch}: {answer['unconfirmed']} of {answer['payments']} still unconfirmed.")
    if answer["set_aside"]:
        print(
            f"Stopped and unpaid: {answer['set_aside']}. Each is exported again when it "
            f"may go. `holdback register export --batch {batch}` shows them with no status. "
            "If you did pay one, confirm it in a file, with its check number."
        )


@app.command()
def reconcile(
    file: Annotated[Path, typer.Argument(help="The payment system's own list: CSV, XLSX or JSON.")],
    confirmed: Annotated[
        bool, typer.Option("--confirm", help="Record what the log lacks.")
    ] = False,
    since: Annotated[
        date | None, typer.Option(parser=day, metavar="DATE", help="The list's first day.")
    ] = None,
    as_json: AsJson = False,
    encoding: Encoding = None,
    sheet: Sheet = None,
    decimal: DecimalMark = None,
    dates: Dates = None,
    hidden_rows: HiddenRows = None,
    url: Url = DEFAULT_URL,
    token: Token = None,
) -> None:
    """Name each difference from the payment system's list. It exits 1 while any is left."""
    given = {"confirm": confirmed, "since": since, "encoding": encoding, "sheet": sheet}
    given |= {"decimal": decimal, "dates": dates, "hidden_rows": hidden_rows}
    query = {name: value for name, value in given.items() if value}
    with opened(file) as source:
        path = f"/v1/register/reconciliations?{urlencode(query)}"
        report = Client(url, token).post(path, source.read(), repeatable=True)
    differences = [each for each in report["differences"] if each["kind"] != "unsent"]
    recordable = sum(each["recordable"] for each in differences)
    if as_json:
        print(json.dumps(report, indent=2))
    else:
        _show(report, recordable, len(differences) - recordable)
    raise typer.Exit(len(differences) > (recordable if confirmed else 0))


def _show(report: dict[str, Any], recordable: int, others: int) -> None:
    if report["differences"]:
        rows = (
            (each["payment_id"], words(each["kind"]), each["text"], _action(each, report))
            for each in report["differences"]
        )
        show_table(("Payment", "Difference", "What", "Action"), rows)
    if report["unnamed"]:
        print(f"The list lacks {report['unnamed']:,} more. Give --since if it begins later.")
    paid = dollars(Decimal(report["amount"]))
    print(f"Listed: {report['listed']:,}, with {paid} paid. In agreement: {report['agreed']:,}.")
    if report["confirmed"]:
        print(f"Recorded: {recordable:,}. For a person: {others:,}.", end=" ")
        print(f"The next batch is {report['next_batch']}.")
    else:
        print(f"To record: {recordable:,}. For a person: {others:,}.")
        print("Nothing was changed." + " Run this again with --confirm." * bool(recordable))


def _action(difference: dict[str, Any], report: dict[str, Any]) -> str:
    if difference["recordable"]:
        return "recorded" if report["confirmed"] else "to record"
    return "" if difference["kind"] == "unsent" else "for a person"
