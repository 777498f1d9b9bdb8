"""`holdback token`: who may use the service."""

from typing import Annotated

import typer

from cli.database import with_database
from cli.options import DataDir
from cli.output import Failure, show_table
from domain.values.actors import Role
from store.people import tokens

app = typer.Typer(help="Create, list and revoke access tokens.", no_args_is_help=True)

Name = Annotated[str, typer.Argument(help="The person or system. Events carry it as their actor.")]


@app.command()
def create(
    name: Name,
    role: Annotated[Role, typer.Option(help="What it may do.")],
    data_dir: DataDir = None,
) -> None:
    """Print a new token. It is stored hashed, so it cannot be shown again."""
    print(with_database(data_dir, lambda pool: tokens.create(pool, name, role)))


@app.command("list")
def list_tokens(data_dir: DataDir = None) -> None:
    """List every token's name and role."""
    found = with_database(data_dir, tokens.list_all)
    days = ((t, t.created_at.date(), t.revoked_at and t.revoked_at.date()) for t in found)
    rows = ((token.id, token.name, token.role, made, revoked) for token, made, revoked in days)
    show_table((">Id", "Name", "Role", "Created", "Revoked"), rows)


@app.command()
def revoke(
    name: Name,
    token_id: Annotated[
        int | None,
        typer.Option("--id", min=1, max=2**31, help="Only this one of the name's tokens."),
    ] = None,
    data_dir: DataDir = None,
) -> None:
    """Revoke a name's tokens, at once."""
    count = with_database(data_dir, lambda pool: tokens.revoke(pool, name, token_id))
    if not count:
        raise Failure(f"{name!r} has no such token in force; `holdback token list` shows them")
    print(f"Revoked {count} token{'s' * (count > 1)}.")
