"""The checker for compact ladder certificates. Standard library only; it runs when copied out:

    python checker.py FILE...

A certificate lists what a recycled piece [1] is worth after each generation of the ladder. This
file runs the recurrence of docs/ladder.md for each one, rounding down. Exit status: 0 if every
file is valid, 1 for a wrong proof, 2 for unreadable input or usage.
"""

import gzip
import json
import re
import sys
import zlib
from fractions import Fraction
from typing import Any, NamedTuple

FORMAT = "stringgame-ladder"
MAX_K = 100_000
MAX_STEPS = 30_000_000  # generations times rungs
MAX_GENERATIONS = 100_000
MAX_BYTES = 2**24
UNIT = 10**18  # every worth is rounded down to a multiple of 1/UNIT


class Unreadable(ValueError):
    """The input is not a certificate in this format, or is past a limit."""


class Verdict(NamedTuple):
    model: str
    k: int
    ratio: Fraction
    failure: str | None

    def __bool__(self) -> bool:
        return self.failure is None

    def __str__(self) -> str:
        if self.failure is not None:
            return f"WRONG: {self.failure}"
        return (
            f"valid: the ladder holds every deterministic algorithm to a ratio of {self.ratio} or"
            f" more for k = {self.k} in the {self.model} model,"
            " where a request may carry several departures"
        )


def climb(k: int, c: Fraction, p: Fraction) -> Fraction:
    """At least what a piece [1] is worth if the recycled ones are worth p, for 0 ≤ p ≤ c < 1."""
    top = (1 - c) * UNIT // 1
    loss = -(2 * (p - c) * UNIT // 1)  # 2(c - p), rounded up
    worth = top  # of a piece [k - 1], or [k] where k is odd
    for _ in range((k - 1) // 2):
        if worth <= 0:
            return Fraction(0)
        length = (top + loss) // worth  # the two terms cross between here and length + 1
        worth = max(
            min(top // length, worth + -loss // length),
            min(top // (length + 1), worth + -loss // (length + 1)),
        )
    return Fraction(max(worth, 0), UNIT)


def rational(text: Any, where: str) -> Fraction:
    if type(text) is not str or not re.fullmatch(r"-?[0-9]{1,60}(/0{0,9}[1-9][0-9]{0,59})?", text):
        raise Unreadable(f'{where}: {text!a:.80} is not "p" or "p/q" with at most 60 digits each')
    return Fraction(text)


def is_ladder(document: Any) -> bool:
    return type(document) is dict and document.get("format") == FORMAT


def check(document: Any) -> Verdict:
    """The verdict on a certificate's JSON value. Raises Unreadable if it is malformed."""
    if not is_ladder(document):
        raise Unreadable(f"format: expected {FORMAT!r}")
    if type(version := document.get("version")) is not int or version != 1:
        raise Unreadable(f"version: this checker reads version 1, not {version!a:.80}")
    for key in (document.keys() - {"meta"}) ^ {
        "format",
        "version",
        "model",
        "k",
        "ratio",
        "worths",
    }:
        raise Unreadable(f"{'unknown' if key in document else 'missing'} key {key!a:.80}")
    model, k, listed = document["model"], document["k"], document["worths"]
    if model != "limited-departure":
        raise Unreadable(f"model: the ladder needs 'limited-departure', not {model!a:.80}")
    if type(k) is not int or not 4 <= k <= MAX_K:
        raise Unreadable(f"k: must be an integer from 4 to {MAX_K}, not {k!a:.80}")
    if type(document.get("meta", {})) is not dict:
        raise Unreadable("meta: expected an object")
    if type(listed) is not list or len(listed) > (most := min(MAX_GENERATIONS, 2 * MAX_STEPS // k)):
        raise Unreadable(
            "worths: expected a list" + (f" of at most {most}" if type(listed) is list else "")
        )
    ratio = rational(document["ratio"], "ratio")
    if not 1 <= ratio < 2:
        raise Unreadable(f"ratio: must be at least 1 and below 2, not {ratio}")
    worths = [rational(text, f"generation {n}") for n, text in enumerate(listed, 1)]

    c, p = ratio - 1, Fraction(0)
    for number, claimed in enumerate(worths, 1):
        if claimed > (worth := climb(k, c, p)):
            failure = f"generation {number}: the worth claimed is {claimed} > {worth}, its value"
            return Verdict(model, k, ratio, failure)
        p = min(c, max(claimed, Fraction(0)))  # retiring is worth 0, and c is all that is needed
    return Verdict(model, k, ratio, None if p >= c else f"the last worth is {p} < c = {c}")


def no_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(result := dict(pairs)) < len(pairs):
        raise Unreadable("a key is given twice")
    return result


def main(paths: list[str]) -> int:
    statuses = []
    for path in paths:
        try:
            with open(path, "rb") as file:
                opened = gzip.GzipFile(fileobj=file) if file.peek(2)[:2] == b"\x1f\x8b" else file
                if len(data := opened.read(MAX_BYTES + 1)) > MAX_BYTES:
                    raise Unreadable(f"larger than {MAX_BYTES} bytes")
            verdict = check(json.loads(data, object_pairs_hook=no_repeats))
            print(f"{path!a}: {verdict}")
            statuses.append(0 if verdict else 1)
        except (ValueError, OSError, EOFError, RecursionError, zlib.error) as error:
            print(f"{path!a}: unreadable: {error}", file=sys.stderr)
            statuses.append(2)
    if not paths:
        print("usage: python checker.py FILE...", file=sys.stderr)
    return max(statuses, default=2)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
