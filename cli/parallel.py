"""Spreading a long run of pure work over the machine's cores."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from itertools import islice
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")

BEFORE_SPREADING = 1_000  # fewer are done before the processes would have started
AT_ONCE = 100
MOST_PROCESSES = 3  # each adds to the memory used


def spread(work: Callable[[Iterable[T]], Iterable[R]], jobs: Iterator[T]) -> Iterator[R]:
    """Like `work(jobs)`: in order, and reading only a little ahead."""
    yield from work(islice(jobs, BEFORE_SPREADING))
    processes, started = min(os.cpu_count() or 1, MOST_PROCESSES), deque[Future[list[R]]]()
    if not (batch := list(islice(jobs, AT_ONCE))):
        return
    with ProcessPoolExecutor(processes, initializer=_follow_parent) as pool:
        while batch:
            started.append(pool.submit(_each, work, batch))
            if len(started) > 2 * processes:
                yield from started.popleft().result()
            batch = list(islice(jobs, AT_ONCE))
        for each in started:
            yield from each.result()


def _each(work: Callable[[Iterable[T]], Iterable[R]], batch: list[T]) -> list[R]:
    return list(work(batch))


def _follow_parent() -> None:
    """Leaves Ctrl-C to the parent, and ends with it even if it is killed."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=wait, daemon=True).start()
