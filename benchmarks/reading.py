"""Reading a long printed estimate, and refusing one that cannot be read."""

import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from random import Random

import pypdfium2

from benchmarks.printing import DAMAGES, invent, printed
from benchmarks.results import Result, under
from domain.values.refusal import Refusal
from intake.estimates import EstimateOptions, Reading, Structures, read_estimate

RUNS = 7


def _read(data: bytes) -> tuple[list[float], Reading | None]:
    """Each run's milliseconds, with the start of the reader's process."""
    times, reading = [], None
    for _ in range(RUNS):
        started = time.perf_counter()
        with suppress(Refusal):
            reading = read_estimate(data, Structures(), EstimateOptions())
        times.append(1000 * (time.perf_counter() - started))
    return times, reading


def reading(_: Path) -> Iterator[Result]:
    estimate = invent(rng := Random(16), "age-life", 1300)
    milliseconds, read = _read(data := printed(estimate, rng))
    assert read
    assert read.by_coverage == estimate.by_coverage
    size = f"{len(pypdfium2.PdfDocument(data))} pages and {len(estimate.lines):,} lines"
    yield under(f"Reading a PDF estimate of {size}", milliseconds, "ms", 2000)
    milliseconds, read = _read(DAMAGES["encrypted"](estimate, rng))
    assert read is None
    yield under("Refusing it, encrypted", milliseconds, "ms", 500)
