"""`holdback payments`: pausing and resuming every payment of a running service."""

import json
from typing import Annotated, Any

import typer

from cli.client import DEFAULT_URL, Client, Token, Url
from cli.output import plain

app = typer.Typer(help="Pause and resume all payments.", no_args_is_help=True)

Reason = Annotated[str, typer.Argument(help="Why. It is kept with your name.")]


@app.command()
def status(url: Url = DEFAULT_URL, token: Token = None) -> None:
    """Say whether payments are paused."""
    _show(Client(url, token).get("/v1/payments/pause"))


@app.command()
def pause(reason: Reason, url: Url = DEFAULT_URL, token: Token = None) -> None:
    """Let nothing be exported or posted. Commands go on."""
    body = json.dumps({"reason": reason})
    _show(Client(url, token).post("/v1/payments/pause", body, repeatable=True))


@app.command()
def resume(
    reason: Reason,
    nothing_lost: Annotated[
        bool, typer.Option("--nothing-lost", help="No payment left after the backup.")
    ] = False,
    url: Url = DEFAULT_URL,
    token: Token = None,
) -> None:
    """Let payments leave again. After a restore, reconcile first."""
    body = json.dumps({"reason": reason, "nothing_lost": nothing_lost})
    _show(Client(url, token).post("/v1/payments/resume", body, repeatable=True))


def _show(pause: dict[str, Any]) -> None:
    if not pause["paused"]:
        print("Payments are running.")
        return
    by = f" by {pause['paused_by']}" if pause["paused_by"] else ""
    print(plain(f"Payments are paused{by}: {pause['reason']}"))
    if pause["needs_reconciling"]:
        print(f"Get the payment system's list from {pause['list_from'] or 'its start'} to now.")
        print("Run `holdback register reconcile FILE --confirm` before resuming.")
