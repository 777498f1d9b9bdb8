"""The `holdback` command, run as a user runs it."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

HOLDBACK = str(Path(sys.executable).with_name("holdback"))


def environment(**settings):
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("HOLDBACK_")}
    return inherited | {f"HOLDBACK_{name.upper()}": str(value) for name, value in settings.items()}


def holdback(*arguments, stdin=None, **settings):
    return subprocess.run(
        [HOLDBACK, *map(str, arguments)],
        input=stdin,
        capture_output=True,
        text=True,
        env=environment(**settings),
        timeout=120,
    )


class Running:
    """A long-running command, whose output goes to files in `folder`."""

    def __init__(self, folder, *arguments, **settings):
        folder.mkdir(exist_ok=True)
        self.out, self.err = folder / "stdout", folder / "stderr"
        with self.out.open("w") as out, self.err.open("w") as err:
            command = [HOLDBACK, *map(str, arguments)]
            self.process = subprocess.Popen(
                command, stdout=out, stderr=err, env=environment(**settings)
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
