"""The algebra of the ladder theorem, as proof obligations. docs/ladder.md has the whole proof.

For every k ≥ 4, the ratio under limited departures is at least 1 + (ln k - 1/2)/k. No solver
knows the logarithm: where the proof uses it, its value is a variable, and the facts about it that
the written proof supplies are hypotheses.
"""

import decimal
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from stringgame.symbolic.prover import Obligation, identity
from stringgame.symbolic.terms import Term, choose, reals, term

CONSTANT = Fraction(1, 2)
SHIFT = 2  # u + SHIFT grows by a factor of at most 1 + y on each rung


def closed_form(k: Any, log_k: Any) -> Any:
    return 1 + (log_k - CONSTANT) / k


def closed_form_bound(k: int) -> Fraction:
    """The theorem's bound, rounded down."""
    with decimal.localcontext(decimal.Context(prec=40)):
        log_k = Fraction(decimal.Decimal(k).ln()) - Fraction(1, 10**30)
    bound: Fraction = closed_form(k, log_k)
    return bound


def _least(a: Term, b: Term) -> Any:
    return choose(a <= b, a, b)


def _rung() -> Iterator[Obligation]:
    c, p, up, length, wrapped, row = reals("c p up L wrapped row")
    yield Obligation(
        "step 1: the rules give the recurrence",
        [
            length >= 1,
            wrapped == _least(term(1), length * up + 2 * p - c),
            row == _least(term(1), wrapped - c),
            c >= 0,
        ],
        ((row / length == (1 - c) / length) & ((1 - c) / length <= up - 2 * (c - p) / length))
        | ((row / length == up - 2 * (c - p) / length) & (row / length <= (1 - c) / length)),
    )

    def rescaled(c: Any, p: Any, u: Any, length: Any) -> tuple[Any, Any]:
        y = 2 * (c - p) / (1 - c)
        return (1 - c) / u - 2 * (c - p) / length, (1 - c) * (1 / u - y / length)

    u, y, bound = reals("u y U")
    yield identity(
        "step 2: in units of 1 - c", [c < 1, u >= 1, length >= 1], rescaled, c, p, u, length
    )

    floor = [u >= 1, y >= 0, length >= 1, length <= (1 + y) * u, (1 + y) * u < length + 1]
    after = (1 + y) * (u + SHIFT) - SHIFT

    def secures(n: Term) -> Any:
        return (1 / n >= 1 / after) & (1 / u - y / n >= 1 / after)

    yield Obligation(
        "step 3: L or L + 1 keeps the bound", floor, secures(length) | secures(length + 1)
    )
    yield Obligation("step 3: the bound stays at least 1", [u >= 1, y >= 0], after >= 1)
    yield identity(
        "step 3: the induction step",
        [],
        lambda y, power: (
            (1 + y) * ((3 * power - SHIFT) + SHIFT) - SHIFT,
            3 * (power * (1 + y)) - SHIFT,
        ),
        y,
        bound,
    )


def _generation() -> Iterator[Obligation]:
    """With m = k - 1, lam = 1 + ln(m/3), x = (c - p)/(1 - c) and E = exp(m·x)."""
    c, p, m, lam, big, u = reals("c p m lam E u")
    x = (c - p) / (1 - c)
    setting = [m >= 3, lam >= 1, c == lam / (m + lam), p >= 0, p <= c]
    yield Obligation(
        "step 4: c is in range, and m x <= lam", setting, (c > 0) & (c < 1) & (m * x <= lam)
    )
    yield Obligation(
        "step 4: the tangent gives a worth of at least p",
        [*setting, big >= 1, m / (3 * big) >= lam - m * x],
        (1 - c) / (3 * big) >= p,
    )
    yield Obligation(
        "step 4: every generation gains a fixed amount",
        [c < 1, m >= 3, big >= 1, big <= m, u >= 1, u <= 3 * big - SHIFT],
        (1 - c) / u >= (1 - c) / (3 * big) + (1 - c) * SHIFT / (9 * m * m),
    )


def _closed_form() -> Iterator[Obligation]:
    k, log_k, lam, less = reals("k ln_k lam less")
    m = k - 1
    yield Obligation(
        "step 5: the bound grows with lam",
        [k >= 4, less >= 0, less <= lam],
        lam / (m + lam) >= less / (m + less),
    )
    series = 1 + log_k + log_k**2 / 2 + log_k**3 / 6 + log_k**4 / 24
    yield Obligation(
        "step 5: the closed form",
        [k >= 4, log_k >= 1, k >= series, less == log_k - Fraction(1, 10) - 1 / m],
        (less >= 0) & (1 + less / (m + less) >= closed_form(k, log_k)),
    )
    t = Fraction(11, 10)
    yield Obligation(
        "step 5: ln 3 < 11/10", [], term(3) < 1 + t + t**2 / 2 + t**3 / 6 + t**4 / 24 + t**5 / 120
    )


def obligations() -> Iterator[Obligation]:
    yield from _rung()
    yield from _generation()
    yield from _closed_form()
