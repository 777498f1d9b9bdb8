"""A server that runs as our child, and does not outlive its use."""

import asyncio
import signal
import socket
import subprocess
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import httpx
import psutil
import structlog

from service.settings import SetupError

LOOPBACK = "127.0.0.1"
START_SECONDS = 120
STOP_SECONDS = 15

log = structlog.get_logger()


def free_port(preferred: int = 0) -> int:
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((LOOPBACK, preferred))
        except (OSError, OverflowError):
            probe.bind((LOOPBACK, 0))
        return int(probe.getsockname()[1])


@dataclass
class Child:
    name: str
    folder: Path
    """Holds its log and the note of its process id."""
    command: list[str]
    is_ready: Callable[[], Awaitable[bool]]
    options: dict[str, Any] = field(default_factory=dict)
    clear_up: Callable[[], Awaitable[None]] | None = None
    """Removes what a killed server leaves in the way of the next."""
    _process: subprocess.Popen[bytes] | None = None

    @asynccontextmanager
    async def running(self) -> AsyncIterator["Child"]:
        """Starts it, starts it again if it dies, and stops it."""
        watch = None
        try:
            await self.start()
            watch = asyncio.create_task(self._watch())
            yield self
        finally:
            if watch:
                watch.cancel()
            await self.stop()

    async def start(self) -> None:
        await self.stop()  # whatever a killed run left behind
        if self.clear_up:
            await self.clear_up()
        log_file = self.folder / f"{self.name}.log"
        with log_file.open("ab") as output:
            # In its own session, so that Ctrl-C reaches only us and we stop things in order.
            self._process = process = subprocess.Popen(  # noqa: ASYNC220
                self.command,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                start_new_session=True,
                **self.options,
            )
        self._note.write_text(_identity(psutil.Process(process.pid)))
        for _ in range(START_SECONDS * 20):
            if process.poll() is not None:
                break
            if await self.is_ready():
                return
            await asyncio.sleep(0.05)
        last_lines = log_file.read_text(errors="replace").splitlines()[-3:]
        raise SetupError("\n".join([f"{self.name} did not start. From {log_file}:", *last_lines]))

    async def stop(self, how: signal.Signals = signal.SIGINT) -> None:
        stopping = self._process
        with suppress(FileNotFoundError, ValueError, psutil.NoSuchProcess):
            noted = self._note.read_text()
            process = psutil.Process(int(noted.partition(" ")[0]))
            if _identity(process) == noted:  # process ids are reused
                await end(process, how)
        if stopping:
            stopping.poll()
        if stopping is self._process:  # or else it restarted meanwhile, and the note is new
            self._note.unlink(missing_ok=True)

    @property
    def pid(self) -> int | None:
        return self._process.pid if self._process else None

    @property
    def _note(self) -> Path:
        return self.folder / f"{self.name}.pid"

    async def _watch(self) -> None:
        while True:
            await asyncio.sleep(1)
            if self._process and self._process.poll() is not None:
                log.warning("restarting", server=self.name, status=self._process.returncode)
                with suppress(SetupError):
                    await self.start()


def _identity(process: psutil.Process) -> str:
    """Its id and when it started, counted from boot since the wall clock can be set."""
    return f"{process.pid} {process.create_time() - psutil.boot_time():.2f}"


async def end(process: psutil.Process, how: signal.Signals) -> None:
    with suppress(psutil.NoSuchProcess):
        process.send_signal(how)
        if not await _ends(process):
            process.kill()
            await _ends(process)


async def _ends(process: psutil.Process) -> bool:
    for _ in range(STOP_SECONDS * 50):
        if not process.is_running() or process.status() == psutil.STATUS_ZOMBIE:
            return True
        await asyncio.sleep(0.02)
    return False


def answers(url: str) -> Callable[[], Awaitable[bool]]:
    """An `is_ready` for a child that serves plain HTTP."""

    async def is_ready() -> bool:
        try:
            async with httpx.AsyncClient(verify=False, trust_env=False) as http:
                return (await http.get(url)).is_success
        except httpx.HTTPError:
            return False

    return is_ready
