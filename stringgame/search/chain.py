"""Chains of strategies: the phases of an adversary, in floating point, and how to shorten them.

A strategy improved from worths h is monotone under h, which is the Handover condition. So the
strategies of one run of strategy iteration, newest first, are the phases of a certificate.
"""

import random
import time
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property

import numpy as np
from scipy.sparse.csgraph import connected_components

from stringgame.search.board import Board, Floats, Mask, Strategy
from stringgame.search.market import TINY, Answer

_PRECISION = 1e-11
_READABLE = 150  # rules, past which nobody reads the proof line by line
_MISSES = 3  # strategies that may fail to follow a phase before older ones are given up


@dataclass(frozen=True)
class Chain:
    board: Board
    tables: list[Strategy]

    @cached_property
    def domains(self) -> list[Mask]:
        """For each phase, the strings that can be on the board."""
        reached = np.arange(len(self.board.words)) == 0
        return [reached := self.board.closure(table, reached) for table in self.tables]

    def worths(self, i: int, c: float) -> Floats | None:
        """The greatest worths of phase i, or None if it cannot hold the ratio 1 + c."""
        table = np.where(self.domains[i], self.tables[i], 0)
        if i == 0:
            h = self.board.worths([table], c)
            return h if h is not None and h[0] >= -_PRECISION else None
        return self.board.worths(
            [table, np.where(self.domains[i - 1], self.tables[i - 1], table)], c
        )

    def ends(self) -> bool:
        """Whether the last phase is free of cycles."""
        graph = self.board.matrix[np.where(self.domains[-1], self.tables[-1], 0)]
        count = connected_components(graph, connection="strong", return_labels=False)
        return bool(count == graph.shape[0] and not graph.diagonal().any())

    def holds(self, c: float, start: int = 0) -> bool:
        phases = range(start, len(self.tables))
        return self.ends() and all(self.worths(i, c) is not None for i in phases)

    def best(self, low: float) -> float:
        """The greatest c that the chain holds, given that it holds `low`."""
        high = 1.0
        for i in random.Random(0).sample(range(len(self.tables)), len(self.tables)):
            if self.worths(i, high) is None:
                good = low
                while high - good > _PRECISION:
                    middle = (good + high) / 2
                    good, high = (
                        (good, middle) if self.worths(i, middle) is None else (middle, high)
                    )
                high = good
        return high

    def listed(self) -> list[tuple[int, int]]:
        """The (phase, string) of each rule that a certificate would list."""
        found = []
        before = np.full(len(self.board.words), -1)
        for i, (table, domain) in enumerate(zip(self.tables, self.domains, strict=True)):
            now = np.where(domain & ~self.board.blocked, table, -1)
            found += [(i, int(s)) for s in np.flatnonzero(now != before)]
            before = now
        return found

    def size(self) -> tuple[int, int, int]:
        """What a reader pays for: phases, then rules, then terms and denominators."""
        listed = self.listed()
        answers = (self.board.answers[self.tables[i][s]] for i, s in listed)
        return len({i for i, _ in listed}), len(listed), sum(map(_intricacy, answers))

    def compact(self) -> "Chain":
        """The same chain on a board of its own strings and answers."""
        used = np.concatenate([t[d] for t, d in zip(self.tables, self.domains, strict=True)])
        board, renumber = self.board.subset(used)
        old = [self.board.number[word] for word in board.words]
        return Chain(board, [renumber[table[old]] for table in self.tables])


@cache
def _denominator(m: float) -> int:
    return Fraction(m).limit_denominator(10**4).denominator


def _intricacy(answer: Answer) -> int:
    return sum(len(child) + 4 * _denominator(m) for child, m in answer.children)


def find_chain(board: Board, c: float) -> Chain | None:
    """Run strategy iteration from nothing. None if the known answers do not reach 1 + c."""
    strategy, h = board.retiring(c)
    tables = [strategy]
    for strategy, worths in board.climb(tables[0], h, c):
        tables.append(strategy)
        h = worths
    return Chain(board, tables[::-1]).compact() if h[0] >= -TINY else None


def shorten(chain: Chain, c: float) -> Chain:
    """Skip the phases, and keep the rules, that the ratio 1 + c lets us."""
    for _ in range(2):
        chain = _keep_rules(_skip_phases(chain, c).compact(), c)
    return chain.compact()


def _skip_phases(chain: Chain, c: float) -> Chain:
    kept: list[Strategy] = []
    ahead = chain.tables
    while ahead and not (kept and Chain(chain.board, kept).ends()):
        last = Chain(chain.board, kept)
        farthest = 0
        for j in range(1, len(ahead)):
            if j > farthest + _MISSES:
                break
            if _extended(last, ahead[j]).worths(len(kept), c) is not None:
                farthest = j
        kept, ahead = [*kept, ahead[farthest]], ahead[farthest + 1 :]
    return Chain(chain.board, kept)


def _extended(chain: Chain, table: Strategy) -> Chain:
    """The chain with one more phase, sharing the domains that are already known."""
    longer = Chain(chain.board, [*chain.tables, table])
    if chain.tables:
        vars(longer)["domains"] = [*chain.domains, chain.board.closure(table, chain.domains[-1])]
    return longer


def _keep_rules(chain: Chain, c: float) -> Chain:
    """Put off each change of rule for as long as the next phase's worths allow."""
    tables = chain.tables[:1]
    for i in range(1, len(chain.tables)):
        table = chain.tables[i]
        if i + 1 < len(chain.tables) and (h := chain.worths(i + 1, c)) is not None:
            serves = chain.board.matrix[tables[-1]] @ h - c >= h - _PRECISION
            table = np.where(serves & chain.domains[i - 1], tables[-1], table)
        tables.append(table)
    lazier = Chain(chain.board, tables)
    return lazier if lazier.holds(c) else chain


def simplify(chain: Chain, c: float, deadline: float, rng: random.Random) -> Chain:
    """Local search for a smaller chain with the same ratio: change a rule or drop a phase."""
    size, idle = chain.size(), 0
    listed = chain.listed()
    while time.monotonic() < deadline and idle < 12 * len(listed):
        idle += 1
        tables = list(chain.tables)
        i, s = rng.choice(listed)
        if rng.random() < 0.1 and len(tables) > 1:
            del tables[i]
        else:
            others = [table[s] for table in tables[max(0, i - 1) :]]
            if rng.random() < 0.5:
                others = [0, *np.flatnonzero(chain.board.owner == s)]
            old, new = tables[i][s], rng.choice(others)
            if old == new:
                continue
            stop = next((j for j in range(i, len(tables)) if tables[j][s] != old), len(tables))
            for j in range(i, stop if rng.random() < 0.7 else i + 1):
                tables[j] = tables[j].copy()
                tables[j][s] = new
        trial = Chain(chain.board, tables)
        if (smaller := trial.size()) <= size and trial.holds(c, min(i, len(tables) - 1)):
            idle = idle if smaller == size else 0
            chain, size, listed = trial, smaller, trial.listed()
    return chain


def polish(chain: Chain, board: Board, c: float, deadline: float, rng: random.Random) -> Chain:
    """The smallest chain that can be found for 1 + c, from this one and the board's answers."""
    chain = simplify(chain, c, deadline, rng).compact()
    if len(chain.listed()) > _READABLE:
        return chain
    lengths = np.array([len(word) for word in board.words])
    idle = 0
    while time.monotonic() < deadline and idle < 100:
        idle += 1
        # Start again without long strings, and without some of those in use.
        banned = lengths > rng.choice([len(word) for word in chain.board.words]) + 2
        if rng.random() < 0.5:
            banned = np.array([rng.random() < 0.9 for _ in board.words]) & (lengths > 7)
            banned[[board.number[w] for w in chain.board.words if w in board.number]] = False
        for word in rng.sample(chain.board.words, min(rng.randrange(3), len(chain.board.words))):
            banned[board.number.get(word, 0)] = True
        allowed = ~banned[board.owner] & (board.matrix @ banned == 0)
        other = find_chain(board.subset(np.flatnonzero(allowed))[0], c - 1e-7)
        if other is not None and other.holds(c):
            other = simplify(shorten(other, c), c, deadline, rng).compact()
            if other.size() <= chain.size():
                idle = idle if other.size() == chain.size() else 0
                chain = other
    return chain
