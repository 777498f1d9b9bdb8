"""`holdback migrate`, `restored`, `verify`, `rebuild` and `reconcile`: keeping a service sound."""

import asyncio
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Annotated

import typer

from cli.database import with_database
from cli.options import DataDir, settings_in
from cli.output import Failure, plain
from domain.values.actors import SYSTEM

if TYPE_CHECKING:
    from store.database import Pool


def migrate(data_dir: DataDir = None) -> None:
    """Bring the database up to this release. The service also does this as it starts."""
    version = with_database(
        data_dir, lambda pool: pool.fetchval("SELECT max(version) FROM migrations")
    )
    print(f"The database is at migration {version}.")


def restored(data_dir: DataDir = None) -> None:
    """Say that this database came from a backup. Payments wait until it has been reconciled."""
    from store.carrier import pause

    why = "Said on the command line."
    with_database(
        data_dir, lambda pool: pause.record(pool, "restore", why, SYSTEM), must_exist=True
    )
    print("Payments are paused until `holdback register reconcile` and `holdback payments resume`.")


def verify(data_dir: DataDir = None) -> None:
    """Audit the log's hash chains, the read models, the money and what was handed over."""
    from store.upkeep.verifying import Audit

    async def run(pool: "Pool") -> int:
        audit, found = Audit(pool, settings_in(data_dir).house_rules()), 0
        async for claim_id, text in audit.findings():
            print(plain(f"{claim_id}: {text}"))
            found += 1
        print(
            f"Checked {audit.claims:,} claims: {f'{found:,} findings' if found else 'all sound'}."
        )
        return found

    raise typer.Exit(bool(with_database(data_dir, run, must_exist=True)))


def rebuild(data_dir: DataDir = None) -> None:
    """Remake the read models from the log. The service can stay up."""
    from store.upkeep import rebuilding

    rules, now = settings_in(data_dir).house_rules(), datetime.now(UTC)
    count = with_database(
        data_dir, lambda pool: rebuilding.rebuild(pool, rules, now), must_exist=True
    )
    print(f"Rebuilt {count:,} claims.")


def reconcile(
    everything: Annotated[
        bool, typer.Option("--all", help="Also wake those that are running.")
    ] = False,
    data_dir: DataDir = None,
) -> None:
    """Restart the workflow of any claim that has pending work and has lost it."""
    from activities.reconciling import Reconciler
    from service.connections import connect
    from service.embedded.data_dir import servers_of
    from service.logs import configure_logs
    from workflows.availability import NO_ANSWER, refusal_in

    async def run() -> None:
        settings = servers_of(settings_in(data_dir))
        configure_logs(settings.log_format or "console", settings.log_level)
        async with connect(settings) as service:
            reconciler = Reconciler(
                service.log, service.gateway, bool(settings.payment_url), settings.reconcile_every
            )
            done = await reconciler.reconcile(everything)
        print(f"{done.pending:,} claims have pending work; woke {done.woken:,}.")

    try:
        asyncio.run(run())
    except NO_ANSWER as error:
        raise Failure(
            refusal_in(error)
            or f"Temporal stopped answering ({error}); it is safe to run this again"
        ) from None
