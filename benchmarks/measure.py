"""Timing, and the verdict on a target."""

import gc
import time
import tracemalloc
from collections.abc import Callable


def seconds(work: Callable[[], object], repeats: int = 1) -> float:
    """The least processor time of a few runs."""
    times = []
    for _ in range(repeats):
        gc.collect()
        began = time.process_time()
        work()
        times.append(time.process_time() - began)
    return min(times)


def peak_bytes(work: Callable[[], object]) -> int:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def at_least(what: str, ratio: float, target: float) -> bool:
    print(
        f"{what}: {ratio:.2f}, target at least {target}: {'met' if ratio >= target else 'MISSED'}"
    )
    return ratio >= target


def at_most(what: str, ratio: float, target: float) -> bool:
    print(f"{what}: {ratio:.2f}, target at most {target}: {'met' if ratio <= target else 'MISSED'}")
    return ratio <= target
