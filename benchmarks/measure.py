"""Timing and reporting that all the benchmarks share."""

import os
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

DATA = Path(os.environ.get("DISTMORT_DATA", Path(__file__).parents[2] / "shared" / "data"))


def seconds(work: Callable[[], object], repeats: int = 1) -> float:
    """The shortest wall time of `repeats` runs."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def in_turn(*trials: Callable[[], float], rounds: int = 3) -> list[float]:
    """The median seconds that each trial gives. They take turns, as a machine's speed drifts."""
    times = [[trial() for trial in trials] for _ in range(rounds)]
    return [median(own) for own in zip(*times, strict=True)]


def show(
    what: str, value: float, *, at_least: float | None = None, at_most: float | None = None
) -> None:
    """Print one figure, and whether it meets its target."""
    line = f"{what:<72}{value:>12,.3f}"
    if at_least is not None:
        line += f"  target ≥ {at_least:g}: {'met' if value >= at_least else 'MISSED'}"
    if at_most is not None:
        line += f"  target ≤ {at_most:g}: {'met' if value <= at_most else 'MISSED'}"
    print(line, flush=True)


def peak_gigabytes() -> float:
    """The most memory that this process has held. Linux only.

    `getrusage` would give a child process its parent's peak.
    """
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) * 1024 / 1e9
