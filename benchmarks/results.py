"""A line of the benchmark's table. A ratio is the median of runs, each with its own baseline."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from statistics import median

Runs = Sequence[tuple[float, float]]
"""What was measured, and the baseline that was measured next to it."""


@dataclass(frozen=True)
class Result:
    work: str
    measured: str
    baseline: str = ""
    ratio: str = ""
    target: str = ""
    met: bool | None = None


def at_least(work: str, runs: Runs, unit: str, target: float) -> Result:
    return _compared(work, runs, unit, f"at least {target}x", lambda ratio: ratio >= target)


def at_most(work: str, runs: Runs, unit: str, target: float) -> Result:
    return _compared(work, runs, unit, f"at most {target}x", lambda ratio: ratio <= target)


def under(work: str, values: Sequence[float], unit: str, bound: float) -> Result:
    measured = f"{median(values):,.0f} {unit} ({min(values):,.0f} to {max(values):,.0f})"
    return Result(work, measured, target=f"under {bound} {unit}", met=median(values) < bound)


def _compared(
    work: str, runs: Runs, unit: str, target: str, meets: Callable[[float], bool]
) -> Result:
    ours, theirs = map(median, zip(*runs, strict=True))
    ratios = [measured / baseline for measured, baseline in runs]
    ratio = f"{median(ratios):.2f}x ({min(ratios):.2f} to {max(ratios):.2f}, {len(runs)} runs)"
    return Result(
        work, f"{ours:,.1f} {unit}", f"{theirs:,.1f}", ratio, target, meets(median(ratios))
    )
