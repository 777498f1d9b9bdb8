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
from benchmarks.results import Result, at_most, under
from benchmarks.rig import HOLDBACK

RUNS = 3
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
    against_parsing, against_a_tenth, peaks = [], [], []
    for _ in range(RUNS):
        _, parsing, _ = _run(sys.executable, "-c", ONLY_PARSE, large)
        _, cpu, megabytes = _run(HOLDBACK, "settle", "--json", large)
        _, tenth, _ = _run(HOLDBACK, "settle", "--json", small)
        against_parsing.append((cpu, parsing))
        against_a_tenth.append((cpu, tenth))
        peaks.append(megabytes)
    yield at_most("Settling 100,000 claims, against parsing them", against_parsing, "CPU s", 6)
    yield at_most("The same, against 10,000 claims", against_a_tenth, "CPU s", 11)
    yield under("Its peak memory", peaks, "MB", 200)


def large_claim(folder: Path) -> Iterator[Result]:
    """Net of start-up. Each is settled many times over, or start-up's noise would drown it."""

    def cpu(lines: int, times: int) -> float:
        (path := folder / "large.json").write_text(json.dumps(claims.repaired_in_parts(lines)))
        return _run(HOLDBACK, "settle", "--json", *[str(path)] * times)[1]

    runs = []
    for _ in range(2 * RUNS + 1):
        start_up = cpu(10, 1)
        runs.append(
            (1000 * (cpu(10_000, 4) - start_up) / 4, 1000 * (cpu(1_000, 40) - start_up) / 40)
        )
    yield at_most("10,000 lines in 990 completions, against a tenth of both", runs, "CPU ms", 15)
