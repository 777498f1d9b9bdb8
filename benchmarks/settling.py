"""`holdback settle` on a large file, against only reading it."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import psutil

from benchmarks import claims
from benchmarks.rig import HOLDBACK, Result, at_most, noted, under

ONLY_PARSE = """
import sys
from intake.claim_files import read_claim_files
assert not any(isinstance(e.claim, Exception) for e in read_claim_files(open(sys.argv[1], "rb")))
"""


def _run(*command: str) -> tuple[float, float, float]:
    """Seconds, CPU seconds, and the peak megabytes of all its processes together."""
    started, cpu, peak = time.perf_counter(), sum(os.times()[2:4]), 0
    process = psutil.Popen(command, stdout=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(p.memory_info().rss for p in (process, *process.children())))
        time.sleep(0.1)
    assert process.returncode == 0
    return time.perf_counter() - started, sum(os.times()[2:4]) - cpu, peak / 1e6


def _file(folder: Path, count: int) -> str:
    whole = claims.opening() | {"commands": claims.commands()}
    with (path := folder / f"{count}.jsonl").open("w") as file:
        file.writelines(json.dumps(whole | {"claim_id": f"C-{n}"}) + "\n" for n in range(count))
    return str(path)


def settling(folder: Path) -> Iterator[Result]:
    small, large = _file(folder, 10_000), _file(folder, 100_000)
    parsing, _, _ = _run(sys.executable, "-c", ONLY_PARSE, large)
    seconds, cpu, megabytes = _run(HOLDBACK, "settle", "--json", large)
    tenth, _, _ = _run(HOLDBACK, "settle", "--json", small)
    yield at_most("Settling 100,000 claims, against parsing them", seconds, parsing, "s", 5)
    yield noted("Its CPU time, on all cores", f"{cpu:.1f} s")
    yield under("Its peak memory", megabytes, "MB", 200)
    yield at_most("Its time, against 10,000 claims", seconds, tenth, "s", 11)
