"""`holdback settle` on a large file, against only reading it."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks import claims
from benchmarks.rig import HOLDBACK, Result, at_most, under

ONLY_PARSE = """
import sys
from intake.claim_files import read_claim_files
assert not any(isinstance(e.claim, Exception) for e in read_claim_files(open(sys.argv[1], "rb")))
"""


def _run(*command: str) -> tuple[float, float]:
    """Seconds, and peak megabytes."""
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return time.perf_counter() - started, usage.ru_maxrss / 1000


def _file(folder: Path, count: int) -> str:
    whole = claims.opening() | {"commands": claims.commands()}
    with (path := folder / f"{count}.jsonl").open("w") as file:
        file.writelines(json.dumps(whole | {"claim_id": f"C-{n}"}) + "\n" for n in range(count))
    return str(path)


def settling(folder: Path) -> Iterator[Result]:
    small, large = _file(folder, 10_000), _file(folder, 100_000)
    parsing, _ = _run(sys.executable, "-c", ONLY_PARSE, large)
    seconds, megabytes = _run(HOLDBACK, "settle", "--json", large)
    tenth, _ = _run(HOLDBACK, "settle", "--json", small)
    yield at_most("Settling 100,000 claims, against parsing them", seconds, parsing, "s", 5)
    yield under("Its peak memory", megabytes, "MB", 200)
    yield at_most("Its time, against 10,000 claims", seconds, tenth, "s", 11)
