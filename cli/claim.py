"""`holdback claim`: claims on a running service."""

import json
import os
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import Annotated, Any

import typer

from cli.client import DEFAULT_URL, Client, Key, Token, Url
from cli.options import AsJson, AsOf, Explain, opened
from cli.output import Failure, complain, console, show_table, words
from cli.settle import ClaimFiles, claims_in
from cli.statement import show_statement
from domain.claim.stage import Stage
from domain.claim.view import VIEW
from domain.values.money import dollars
from domain.values.record import read_claim_id
from domain.values.refusal import Refusal
from intake.text import text_of

app = typer.Typer(help="Open, show, list and command claims on a service.", no_args_is_help=True)

ClaimId = Annotated[str, typer.Argument(metavar="CLAIM")]


@app.command("open")
def open_claims(
    files: ClaimFiles,
    as_json: AsJson = False,
    key: Key = None,
    url: Url = DEFAULT_URL,
    token: Token = None,
) -> None:
    """Open each claim in the files and apply its commands."""
    refused = False
    for where, claim in claims_in(files):
        try:
            if isinstance(claim, Refusal):
                raise claim
            body = claim.model_dump_json(exclude_none=True)
            view = Client(url, token).post("/v1/claims", body, key, suffix=claim.claim_id)
            _show(view, as_json, brief=True)
        except Refusal as refusal:
            complain(refusal, where)
            refused = True
    raise typer.Exit(refused)


@app.command()
def send(
    claim_id: ClaimId,
    commands: Annotated[
        str,
        typer.Argument(
            metavar="COMMANDS", help="A command or a list, as JSON or a file; - is standard input."
        ),
    ],
    as_json: AsJson = False,
    key: Key = None,
    url: Url = DEFAULT_URL,
    token: Token = None,
) -> None:
    """Send one command, or a list that applies all or none."""
    if not commands.lstrip().startswith(("{", "[")):
        if commands != "-" and not os.path.lexists(commands):
            raise Failure(
                f'{commands!r} is no file; a command is JSON, such as {{"type": "claim_holdback"}}'
            )
        with opened(Path(commands)) as file, text_of(file) as text:
            commands = text.read()
    _show(
        Client(url, token).post(f"{_path(claim_id)}/commands", commands, key), as_json, brief=True
    )


@app.command()
def show(
    claim_id: ClaimId,
    as_of: AsOf = None,
    as_json: AsJson = False,
    explain: Explain = False,
    url: Url = DEFAULT_URL,
    token: Token = None,
) -> None:
    """Print a claim's statement."""
    _show(Client(url, token).get(_path(claim_id), as_of=as_of), as_json, explain=explain)


@app.command()
def events(
    claim_id: ClaimId, as_json: AsJson = False, url: Url = DEFAULT_URL, token: Token = None
) -> None:
    """Print a claim's log, with the versions that `retract` takes."""
    log = Client(url, token).get(f"{_path(claim_id)}/events")["items"]
    if as_json:
        print(*map(json.dumps, log), sep="\n")
        return
    rows = ((e["version"], e["on"], words(e["type"]), e["actor"], _gist(e["data"])) for e in log)
    show_table((">Version", ">On", "Event", "By", "Details"), rows)


@app.command("list")
def list_claims(
    search: Annotated[str | None, typer.Argument(help="A claim, a policy or a name.")] = None,
    stage: Annotated[Stage | None, typer.Option(metavar="STAGE", help="Only this stage.")] = None,
    form: Annotated[str | None, typer.Option(help="Only this form.")] = None,
    owner: Annotated[str | None, typer.Option(help="Only this person's, or nobody's.")] = None,
    limit: Annotated[int, typer.Option(min=1, help="At most this many.")] = 100,
    as_json: AsJson = False,
    url: Url = DEFAULT_URL,
    token: Token = None,
) -> None:
    """List claims."""
    every = _every_claim(Client(url, token), q=search, stage=stage, form=form, owner=owner)
    claims = list(islice(every, limit))
    if as_json:
        for claim in claims:
            print(json.dumps(claim))
    else:
        headings = ("Claim", "Insured", "Stage", ">Paid", ">Held back", ">Deadline")
        show_table(headings, map(_row, claims))
    if next(every, None):
        complain(f"there are more than {limit}; raise --limit or narrow the search")


def _every_claim(client: Client, **wanted: object) -> Iterator[dict[str, Any]]:
    page = client.get("/v1/claims", **wanted, limit=200)
    yield from page["items"]
    while page["next_cursor"]:
        page = client.get("/v1/claims", **wanted, limit=200, cursor=page["next_cursor"])
        yield from page["items"]


def _row(claim: dict[str, Any]) -> list[object]:
    named = [claim["claim_id"], claim["insured"], words(claim["stage"])]
    amounts = [dollars(Decimal(claim[name])) for name in ("paid", "holdback")]
    return [*named, *amounts, claim["first_due_on"]]


def _path(claim_id: str) -> str:
    try:
        return f"/v1/claims/{read_claim_id(claim_id)}"
    except ValueError as error:
        raise Failure(error) from None


def _show(answer: Any, as_json: bool, brief: bool = False, explain: bool = False) -> None:
    if as_json:
        print(json.dumps(answer))
        return
    view = VIEW.validate_python(answer)
    if brief:
        print(
            f"{view.claim_id}: {words(view.stage)}. Payable {dollars(view.payable)}, "
            f"paid {dollars(view.paid)}, held back {dollars(view.holdback)}."
        )
    else:
        show_statement(console(), view, explain)


def _gist(data: dict[str, Any]) -> str:
    return "; ".join(
        f"{words(name)} {len(value) if name == 'items' else value}"
        for name, value in data.items()
        if name == "items" or not isinstance(value, dict | list)
    )
