"""`verify --k 4` against the time that importing its two solvers takes."""

import subprocess
import sys
import time

from benchmarks.measure import at_most


def wall(*arguments: str) -> float:
    began = time.perf_counter()
    subprocess.run([sys.executable, *arguments], check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - began


def main() -> bool:
    runs = [
        (wall("-c", "import sympy, z3"), wall("-m", "stringgame.verify", "--k", "4"))
        for _ in range(7)
    ]
    imports, verify = map(min, zip(*runs, strict=True))
    print(f"import sympy, z3: {imports:.2f} s; verify --k 4: {verify:.2f} s")
    return at_most("verify / import", verify / imports, 4)


if __name__ == "__main__":
    sys.exit(not main())
