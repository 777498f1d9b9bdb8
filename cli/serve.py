"""`holdback serve`, and its parts `worker`, `api` and `portal`."""

import asyncio
import signal
from collections.abc import Coroutine
from contextlib import suppress
from typing import Annotated, Any

import typer

from cli.options import DataDir, settings_in
from service.settings import Settings, read_settings

Host = Annotated[str, typer.Option(help="The address to listen on.")]
Port = Annotated[int, typer.Option(min=0, max=65535, help="The API's port; 0 picks a free one.")]

DEFAULT_HOST, DEFAULT_PORT = "127.0.0.1", 8000
DEMO_SETTINGS = {
    "payment_review": True,
    "insurer_name": "Invented Mutual Insurance",
    "insurer_address": "PO Box 100\nExampleton, TX 75001",
    "insurer_phone": "(555) 555-0100",
}


def serve(
    data_dir: DataDir = None,
    port: Port = DEFAULT_PORT,
    demo: Annotated[bool, typer.Option("--demo", help="Load invented claims.")] = False,
    host: Host = DEFAULT_HOST,
    portal_port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, help="Serve the insured's page here too, and nothing else."),
    ] = None,
) -> None:
    """Run everything, with embedded Temporal and PostgreSQL unless others are configured."""
    from cli.running import run_everything

    settings = settings_in(data_dir)
    if demo:
        unset = {k: v for k, v in DEMO_SETTINGS.items() if k not in settings.model_fields_set}
        settings = settings.model_copy(update={**unset, "mail_rehearsal": True})
    _until_stopped(settings, "console", run_everything(settings, host, port, demo, portal_port))


def worker(
    probe_port: Annotated[
        int | None, typer.Option(min=0, max=65535, help="Serve /healthz and /readyz here.")
    ] = None,
    host: Host = DEFAULT_HOST,
) -> None:
    """Run only the worker, against the configured servers."""
    from cli.parts import run_worker

    settings = read_settings()
    _until_stopped(settings, "json", run_worker(settings, host, probe_port))


def api(port: Port = DEFAULT_PORT, host: Host = DEFAULT_HOST) -> None:
    """Run only the API, against the configured servers."""
    from cli.parts import run_api

    settings = read_settings()
    _until_stopped(settings, "json", run_api(settings, host, port))


def portal(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free one.")] = 8001,
    host: Host = DEFAULT_HOST,
) -> None:
    """Serve only the insured's page. It needs PostgreSQL, and not Temporal."""
    from cli.parts import run_portal

    settings = read_settings()
    _until_stopped(settings, "json", run_portal(settings, host, port))


def _until_stopped(settings: Settings, log_format: Any, work: Coroutine[Any, Any, None]) -> None:
    import uvloop

    from service.logs import configure_logs

    async def supervise() -> None:
        task = asyncio.create_task(work)

        def stop() -> None:
            if not task.cancelling():  # a second Ctrl-C must not cut the clean-up short
                task.cancel()

        for each in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            if each != signal.SIGHUP or signal.getsignal(each) != signal.SIG_IGN:  # as by nohup
                asyncio.get_running_loop().add_signal_handler(each, stop)
        with suppress(asyncio.CancelledError):
            await task

    configure_logs(settings.log_format or log_format, settings.log_level)
    uvloop.run(supervise())
