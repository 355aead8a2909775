"""The greatest potentials and the best ratio of an adversary, in exact arithmetic.

Write d(s) = g(s) - Φ(s) for a string's deficit. Safe says d ≥ 0, Start says d(0) ≤ 1, and a rule
s → children is monotone when

    d(s) ≥ c + 1 - Σ m + Σ m·d(child),          with d = 0 on blocked strings.

The phases share only c. In each, the least d is the value of the algorithm's best policy: for
every string, stop (d = 0) or play one of its rules. Policy iteration finds it. Every value is
carried as an affine function of c that bounds d from below for all c, so a c that fails yields a
smaller upper bound on the best c. That is Newton's method, and it ends on the optimum itself.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from stringgame.errors import ProofError
from stringgame.game.rules import Adversary, Rule
from stringgame.game.strings import START, String, weight

Policy = dict[String, Rule]  # the strings that the algorithm augments, and the answer it expects
Options = dict[String, list[Rule]]


class _Line(NamedTuple):
    """The function c ↦ base + slope·c, as a sum of the rules' inequalities.

    `plays` says how much of each rule is in the sum, by the rule's id, if that was asked for.
    """

    base: Fraction
    slope: Fraction
    plays: dict[int, Fraction] | None = None

    def plus(self, m: Fraction, other: "_Line") -> "_Line":
        plays = self.plays
        if other.plays:
            plays = dict(plays or {})
            for rule, n in other.plays.items():
                plays[rule] = plays.get(rule, Fraction(0)) + m * n
        return _Line(self.base + m * other.base, self.slope + m * other.slope, plays)


_ZERO = _Line(Fraction(0), Fraction(0))


class _TooHigh(Exception):
    """The ratio fails, and `excess(c) ≤ 0` holds for every c that works."""

    def __init__(self, excess: _Line) -> None:
        self.bound, self.plays = -excess.base / excess.slope, excess.plays or {}


class Bottleneck(NamedTuple):
    """How the algorithm holds an adversary to its best ratio, 1 + Σ left / Σ plays.

    It augments in the proportions of `plays`, and leaves the strings of `left` alone. A rule
    that is not in the phase's table belongs to the phase before, which hands over to this one.
    """

    phase: int  # from 1
    plays: list[tuple[Rule, Fraction]]
    left: dict[String, Fraction]


def phase_options(adversary: Adversary) -> Iterator[Options]:
    """For each phase, the rules under which its potential must be monotone."""
    before: dict[String, Rule] = {}
    for table in adversary.tables():
        yield {
            s: [rule] if before.get(s, rule) is rule else [rule, before[s]]
            for s, rule in table.items()
        }
        before = table


def _evaluate(
    policy: Policy, own: Mapping[int, _Line], known: Mapping[String, _Line]
) -> dict[String, _Line]:
    """The deficits under a policy, by sparse Gaussian elimination with the cheapest pivot first.

    `own` holds each rule's constant term. `known` holds lower bounds, which turn a policy that
    never ends into a bound on c.
    """
    rows = {s: {t: m for t, m in r.children.items() if t in policy} for s, r in policy.items()}
    rest = {s: own[id(rule)] for s, rule in policy.items()}
    users: dict[String, set[String]] = {s: set() for s in policy}
    for s, row in rows.items():
        for t in row:
            users[t].add(s)
    queue = [(len(rows[s]) * len(users[s]), s) for s in policy]
    heapq.heapify(queue)
    order = []
    while queue:
        cost, s = heapq.heappop(queue)
        if s not in users:
            continue
        row = rows[s]
        if (now := len(row) * len(users[s])) > cost:
            heapq.heappush(queue, (now, s))
            continue
        loop = row.pop(s, 0)
        if loop >= 1:
            excess = rest[s].plus(Fraction(loop - 1), known.get(s, _ZERO))
            for t, m in row.items():
                excess = excess.plus(m, known.get(t, _ZERO))
            raise _TooHigh(excess)
        if loop:
            scale = 1 / (1 - Fraction(loop))
            rows[s] = row = {t: m * scale for t, m in row.items()}
            rest[s] = _ZERO.plus(scale, rest[s])
        parents = users.pop(s) - {s}
        for parent in parents:
            share = rows[parent].pop(s)
            rest[parent] = rest[parent].plus(share, rest[s])
            for t, m in row.items():
                rows[parent][t] = rows[parent].get(t, 0) + share * m
                users[t].add(parent)
        for t in row:
            users[t].discard(s)
        for t in (*parents, *row):
            heapq.heappush(queue, (len(rows[t]) * len(users[t]), t))
        order.append(s)
    for s in reversed(order):
        for t, m in rows[s].items():
            rest[s] = rest[s].plus(m, rest[t])
    return rest


def _least_deficits(
    options: Options, c: Fraction, first: bool, trace: bool = False
) -> dict[String, Fraction]:
    """One phase's least deficits, zeros left out. Raises _TooHigh if it has none."""
    one = Fraction(1)
    rules = [rule for s in reversed(options) for rule in options[s]]  # children first, mostly
    own = {
        id(r): _Line(one - sum(r.children.values()), one, {id(r): one} if trace else None)
        for r in rules
    }
    costs = [(rule.string, rule, own[id(rule)].base + c) for rule in rules]
    policy: Policy = {}
    lines: dict[String, _Line] = {}
    while True:
        deficit = {s: line.base + line.slope * c for s, line in lines.items()}
        if first and deficit.get(START, 0) > 1:
            raise _TooHigh(lines[START]._replace(base=lines[START].base - 1))
        switched = False
        for s, rule, cost in costs:
            value = cost + sum(m * deficit[t] for t, m in rule.children.items() if t in deficit)
            if value > deficit.get(s, 0):
                # Raising the bound at once lets one sweep travel up a long chain of rules.
                line = own[id(rule)]
                for t, m in rule.children.items():
                    line = line.plus(m, lines.get(t, _ZERO))
                policy[s], deficit[s], lines[s], switched = rule, value, line, True
        if not switched:
            return deficit
        lines = _evaluate(policy, own, lines)


def best_ratio(adversary: Adversary, at_most: Fraction = Fraction(2)) -> Fraction:
    """The greatest ratio up to `at_most` that potentials can prove for these rules.

    No adversary beats 2, the ratio of any maximal matching. A closer bound saves time.
    """
    c = at_most - 1
    for number, options in enumerate(phase_options(adversary)):
        while True:
            try:
                _least_deficits(options, c, first=number == 0)
                break
            except _TooHigh as failure:
                if failure.bound >= c:
                    raise ProofError("internal error: Newton's method made no progress") from None
                c = failure.bound
    return 1 + c


def greatest_potentials(adversary: Adversary, ratio: Fraction) -> list[dict[String, Fraction]]:
    """Each phase's pointwise greatest potential. Raises ProofError if the ratio is too high."""
    c = ratio - 1
    potentials = []
    for number, options in enumerate(phase_options(adversary)):
        try:
            deficit = _least_deficits(options, c, first=number == 0)
        except _TooHigh as failure:
            raise ProofError(
                f"phase {number + 1} has no potential for {ratio}:"
                f" it allows at most {1 + failure.bound}"
            ) from None
        potentials.append({s: 1 - c * weight(s) - deficit.get(s, 0) for s in options})
    return potentials


def bottleneck(adversary: Adversary, ratio: Fraction) -> Bottleneck:
    """The tight constraints of the first phase that allows no more than `ratio`, the best ratio."""
    for number, options in enumerate(phase_options(adversary), 1):
        c = ratio - 1 + Fraction(1, 10**12)
        while c > ratio - 1:
            try:
                _least_deficits(options, c, first=number == 1)
                break
            except _TooHigh as failure:
                if failure.bound == ratio - 1:
                    return _traced(number, options, c)
                c = failure.bound
    raise ProofError(f"{ratio} is not the best ratio of this adversary")


def _traced(number: int, options: Options, c: Fraction) -> Bottleneck:
    shares: dict[int, Fraction] = {}
    try:
        _least_deficits(options, c, first=number == 1, trace=True)
    except _TooHigh as failure:
        shares = failure.plays
    plays = [(r, shares[id(r)]) for rules in options.values() for r in rules if shares.get(id(r))]
    left: dict[String, Fraction] = defaultdict(Fraction)
    for rule, n in plays:
        left[rule.string] -= n
        for child, m in rule.children.items():
            left[child] += n * m
    return Bottleneck(number, plays, {s: n for s, n in left.items() if n > 0})
