"""The `holdback` command. Exit status: 0 done, 1 refused or failed, 2 wrong usage.

Commands import the servers' libraries only when they run, so that `settle` starts quickly.
"""

import io
import sys
from importlib.metadata import version
from typing import Annotated

import typer

from cli import (
    claim,
    estimate,
    impact,
    importing,
    letters,
    payments,
    register,
    serve,
    settle,
    token,
    upkeep,
)
from cli.output import Failure, complain
from domain.values.refusal import Refusal
from service.settings import SetupError

app = typer.Typer(
    help="Claims under functional replacement cost endorsements, from intake to final payment.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
app.command()(settle.settle)
app.command()(estimate.estimate)
app.command("import")(importing.import_claims)
app.command()(serve.serve)
app.command()(serve.worker)
app.command()(serve.api)
app.command()(serve.portal)
for _command in (upkeep.migrate, upkeep.restored, upkeep.verify, upkeep.rebuild, upkeep.reconcile):
    app.command()(_command)
app.command()(impact.impact)
app.add_typer(claim.app, name="claim")
app.add_typer(letters.app, name="letters")
app.add_typer(payments.app, name="payments")
app.add_typer(register.app, name="register")
app.add_typer(token.app, name="token")


def _show_version(asked: bool) -> None:
    if asked:
        print(f"holdback {version('holdback')}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    pass


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    try:
        app()
    except (Refusal, SetupError, Failure) as error:
        complain(error)
        sys.exit(1)
