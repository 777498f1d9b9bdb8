"""`holdback register`: finance's side of the payment register."""

import sys
from decimal import Decimal
from pathlib import Path
from typing import Annotated

import typer

from cli.client import DEFAULT_URL, Client, Token, Url
from cli.options import opened
from cli.output import complain
from domain.values.money import dollars

app = typer.Typer(help="Export released payments, and confirm them back.", no_args_is_help=True)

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
