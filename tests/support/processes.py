"""The `holdback` command, run as a user runs it."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryFile

import pytest

from tests.support.warm_start import Warm

HOLDBACK = str(Path(sys.executable).with_name("holdback"))


def environment(**settings):
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("HOLDBACK_")}
    return inherited | {f"HOLDBACK_{name.upper()}": str(value) for name, value in settings.items()}


def holdback(*arguments, stdin="", **settings):
    with TemporaryFile("w+") as given, TemporaryFile("w+") as out, TemporaryFile("w+") as err:
        given.write(stdin)
        given.seek(0)
        command = [HOLDBACK, *map(str, arguments)]
        if (process := Warm(command, environment(**settings), given, out, err)).wait(120) is None:
            process.send_signal(signal.SIGKILL)
        out.seek(0)
        err.seek(0)
        return subprocess.CompletedProcess(command, process.wait(10), out.read(), err.read())


class Running:
    """A long-running command, whose output goes to files in `folder`. `cold` starts it afresh."""

    def __init__(self, folder, *arguments, cold=False, **settings):
        folder.mkdir(exist_ok=True)
        self.out, self.err = folder / "stdout", folder / "stderr"
        with self.out.open("w") as out, self.err.open("w") as err, TemporaryFile() as nothing:
            self.process = (subprocess.Popen if cold else Warm)(
                [HOLDBACK, *map(str, arguments)],
                env=environment(**settings),
                stdin=nothing,
                stdout=out,
                stderr=err,
            )

    def wait_for(self, pattern):
        deadline = time.monotonic() + 120
        while not (found := re.search(pattern, self.out.read_text() + self.err.read_text())):
            assert self.process.poll() is None, self.err.read_text()
            assert time.monotonic() < deadline, self.err.read_text()
            time.sleep(0.05)
        return found[1]

    def stop(self, how=signal.SIGTERM):
        if self.process.poll() is None:
            self.process.send_signal(how)
        return self.process.wait(60)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()


def tool(*names):
    """The first that is on PATH. Without one the test is skipped, or under CI fails."""
    if path := next(filter(None, map(shutil.which, names)), None):
        return path
    return (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not on PATH")
