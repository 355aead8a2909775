"""The time that the search needs to reach a ratio, beside plain strategy iteration."""

import sys
import time
from fractions import Fraction
from functools import partial
from statistics import median

from benchmarks import plain_search
from benchmarks.measure import at_least, seconds
from stringgame.search import search

COMPARED = {8: "1.338", 10: "1.3"}
OTHERS = {
    4: "13/9",
    6: "511/368",
    12: "1.25",
    14: "1.23",
    16: "1.214",
    18: "1.192",
    20: "1.178",
    22: "1.166",
}
SEEDS = 5  # for each compared time, whose median counts
PATIENCE = 13  # the baseline is stopped after this many times the search's time


def reach(k: int, target: Fraction, seed: int) -> None:
    if search(k, seconds=3600, target=target, workers=1, seed=seed).certificate.ratio < target:
        raise SystemExit(f"the search ended below {target} at k = {k}")


def baseline(k: int, target: Fraction, ours: float, told: bool) -> float:
    """The baseline's median time as a multiple of ours. A stopped run counts as it stands."""
    runs = []
    for seed in range(SEEDS):
        began = time.process_time()
        done = plain_search.reaches(k, float(target), PATIENCE * ours, told, seed)
        runs.append((time.process_time() - began, done))
    spent, done = sorted(runs)[SEEDS // 2]
    name = "the baseline, told the ratio," if told else "the baseline"
    print(f"  {name} {'reached it' if done else 'was still short of it'} after {spent:.1f} s")
    return spent / ours


def main() -> bool:
    met = []
    for k, ratio in sorted((COMPARED | OTHERS).items()):
        target = Fraction(ratio)
        seeds = range(SEEDS if k in COMPARED else 1)
        ours = median(seconds(partial(reach, k, target, seed)) for seed in seeds)
        print(f"k = {k}: {ratio} in {ours:.1f} s on one core, certificate included", flush=True)
        if k in COMPARED:
            met.append(at_least("  baseline / search", baseline(k, target, ours, told=False), 10))
            print(f"  told the ratio / search: {baseline(k, target, ours, told=True):.2f}")
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
