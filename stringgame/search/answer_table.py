"""Strategy iteration over the answers found so far, in floating point.

A linear program is needed only to find a new answer. Choosing among known answers is a sparse
matrix product, so a whole run of strategy iteration for a new c takes a fraction of a second.

candidate  a string or board that the search knows. The game starts from candidate ROOT.
reply      a way for the algorithm to augment a candidate. Its gain is the edges that it wins.
position   what a reply leaves for the adversary.
answer     what the adversary makes of a position: an amount m of each child, which is a candidate.
strategy   one answer for each position.
shortfall  the edges that the algorithm lacks on a candidate if it never replies.
worth      h, what the adversary can secure from a candidate at the ratio 1 + c. It is the least of
           the shortfall and of Σ m·h(child) - c·gain over the replies.
monotone   of a strategy, under h: no reply secures less than the candidate's h.

The ratio 1 + c is reached when ROOT is worth 0. A string has one reply, so it stands for its own
position. The table of boards, which have many replies, overrides the few methods that know this.
"""

import copy
from array import array
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Self

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from stringgame.search.answers import LEAST_LIFT, TINY, Answer
from stringgame.search.cascade import NO_ROW, Cascade, Rows
from stringgame.search.packed import ZERO
from stringgame.search.sweeps import Layout, lift, lower, reach
from stringgame.solvers.arrays import Flags, Floats, Ints

Strategy = Ints  # for each position, the number of its answer

ROOT = 0  # the number of the candidate `0`
RETIRE = 0  # the number of the answer that retires everything, which suits any position

_SWEEPS = 3  # of value iteration, which spare most of the cascades
_CONVERGED = 1e-12  # worths are final when a sweep lowers none by this much
_DIVERGED = 1e9  # a worth so far below 0 is falling without end
_AMOUNT_DIGITS = 9  # answers whose amounts agree to so many places are the same
_VALUE_DIGITS = 10  # of answers whose values agree to so many places, the oldest is chosen
_LEAK = 0.2  # of the traffic into a string that the algorithm leaves alone, which goes on
_LEAK_ROUNDS = 3  # traffic stops at the third such string on its way


class AnswerTable:
    """Numbered candidates, positions and answers. Adding more never changes a number."""

    start = ZERO

    def __init__(self, k: int) -> None:
        self.k = k
        # number[candidates[s]] == s, and likewise for the positions.
        self.candidates: list[bytes] = []
        self.number: dict[bytes, int] = {}
        self.positions, self.position_number = self._positions()
        # answers[a] answers the position owners[a], except that RETIRE answers any.
        self.answers = [Answer()]
        self.owners = array("q", [0])
        # The position and the rounded children of each answer.
        self._known: set[tuple[int, tuple[tuple[bytes, float], ...]]] = set()
        # For each candidate, whether the algorithm cannot augment it.
        self._blocked: list[bool] = []
        # The age of each candidate up to the last `settle`.
        self._ages = array("q")
        # The answers as the growing arrays of `Rows`, at first with the empty row RETIRE.
        self._row_starts = array("i", [0, 0])
        self._row_children = array("i")
        self._row_amounts = array("d")
        self.add(self.start)
        self.settle()

    # What is particular to strings.

    def _positions(self) -> tuple[list[bytes], dict[bytes, int]]:
        return self.candidates, self.number

    def add(self, candidate: bytes) -> int:
        """The number of a candidate, which is added if it is new."""
        if candidate not in self.number:
            self.number[candidate] = len(self.candidates)
            self.candidates.append(candidate)
            self._blocked.append(self.k in candidate)
        return self.number[candidate]

    def add_position(self, position: bytes) -> int:
        return self.add(position)

    def age(self, candidate: bytes) -> int:
        """Worths settle soonest if most children are older than their parents."""
        return max(candidate)

    def _settle_replies(self) -> None:
        """Rebuild the arrays that describe the replies, which are numbered by candidate."""
        # For each candidate.
        self.shortfall: Floats = np.ones(len(self.candidates))
        self.reply_count: Ints = np.ones(len(self.candidates), dtype=np.intp)
        # For each reply, what it secures whatever the answer, and its gain. A blocked candidate
        # has one empty reply, which secures its shortfall and gains nothing.
        self._fixed: Floats = self.blocked * 1.0
        self.gain: Floats = 1 - self._fixed

    def _answered(self, strategy: Strategy) -> Ints:
        """The answer to each reply."""
        return strategy

    def _least(self, secured: Floats) -> Floats:
        """For each candidate, the least of its replies' numbers."""
        return secured

    def demand(self, h: Floats, c: float) -> Floats:
        """For each position, the Σ m·h(child) that an answer needs to be monotone under h."""
        return h + c

    def offered(self, candidates: Flags) -> Flags:
        """The positions that replies to these candidates lead to."""
        return candidates

    def offering(self, positions: Flags) -> Flags:
        """The candidates with a reply that leads to one of these positions."""
        return positions

    def children(self, strategy: Strategy) -> sparse.csr_array:
        """A square matrix whose entries say what the strategy can make from each candidate."""
        return self.matrix[strategy]

    # What strings and boards share.

    def add_answer(self, position: bytes, answer: Answer) -> bool:
        """Whether the answer is new. It takes part after the next `settle`."""
        owner = self.add_position(position)
        key = (owner, tuple((child, round(m, _AMOUNT_DIGITS)) for child, m in answer.children))
        if key in self._known or not answer.children:
            return False
        self._known.add(key)
        self.answers.append(answer)
        self.owners.append(owner)
        for child, m in answer.children:
            self._row_amounts.append(m)
            self._row_children.append(self.add(child))
        self._row_starts.append(len(self._row_amounts))
        return True

    def settle(self) -> None:
        """Rebuild the arrays after candidates or answers were added."""
        # matrix[a, s] is how much answer a makes of candidate s. `_entries` has it for kernels.
        parts = (self._row_amounts, self._row_children, self._row_starts)
        shape = (len(self.answers), len(self.candidates))
        self.matrix = sparse.csr_array(tuple(map(np.array, parts)), shape=shape)
        self._entries = Rows.of(self.matrix)
        self.owner = np.array(self.owners)
        self.blocked = np.array(self._blocked)
        self._settle_replies()
        self._ages.extend(map(self.age, self.candidates[len(self._ages) :]))
        youngest_first = np.argsort(np.array(self._ages, np.int16), kind="stable")
        self._layout = Layout(
            order=youngest_first[::-1].copy(),
            replies=np.append(0, self.reply_count.cumsum()),
            shortfall=self.shortfall,
        )
        vars(self).pop("_by_position", None)  # the cached property is out of date

    @cached_property
    def _by_position(self) -> tuple[Rows, Ints]:
        """The answers in the order of their positions, and where those of each position begin."""
        counts = np.bincount(self.owner, minlength=len(self.positions))
        return Rows.of(self.matrix[np.argsort(self.owner)]), np.append(0, counts.cumsum())

    def answered(self) -> Iterator[tuple[bytes, Answer]]:
        """Each answer, with its position."""
        return zip((self.positions[p] for p in self.owners), self.answers, strict=True)

    def answers_among(self, candidates: Flags) -> Ints:
        """The answers that serve some of these candidates, and make no others."""
        return np.flatnonzero(
            self.offered(candidates)[self.owner] & (self.matrix @ ~candidates == 0)
        )

    def subset(self, answers: Strategy) -> tuple[Self, Strategy]:
        """A table with these answers alone, and each old answer's new number, or RETIRE."""
        table = type(self)(self.k)
        renumber = np.full(len(self.answers), RETIRE, dtype=np.intp)
        for a in np.unique(answers).tolist():
            if table.add_answer(self.positions[self.owners[a]], self.answers[a]):
                renumber[a] = len(table.answers) - 1
        table.settle()
        return table, renumber

    def building_only(self, candidates: Flags) -> Self:
        """A view, for climbing only, in which answers that make other candidates make nothing."""
        view = copy.copy(self)
        allowed = sparse.diags_array((self.matrix @ ~candidates == 0) * 1.0)
        view.matrix = sparse.csr_array(allowed @ self.matrix)
        view._entries = Rows.of(view.matrix)
        vars(view).pop("_by_position", None)
        return view

    def within(self, strategy: Strategy, candidates: Flags) -> Strategy:
        """The strategy for these candidates, which retires any other position."""
        return np.where(self.offered(candidates), strategy, RETIRE)

    def retiring(self, c: float) -> tuple[Strategy, Floats]:
        """The strategy that retires everything, and its worths."""
        strategy = np.full(len(self.positions), RETIRE, dtype=np.intp)
        return strategy, self._least(self._fixed - c * self.gain)

    def widened(self, strategy: Strategy, h: Floats, c: float) -> tuple[Strategy, Floats]:
        """A strategy and worths from before the last `settle`. New positions retire everything."""
        wider, worths = self.retiring(c)
        wider[: len(strategy)] = strategy
        worths[: len(h)] = h
        return wider, worths

    def secured(self, strategy: Strategy, h: Floats, c: float) -> Floats:
        """For each reply, Σ m·h(child) - c·gain under the strategy's answer."""
        values: Floats = (self.matrix @ h)[self._answered(strategy)]
        return values + self._fixed - c * self.gain

    def _reply_costs(self, c: float) -> Floats:
        """For each reply, what it takes off Σ m·h(child)."""
        return c * self.gain - self._fixed

    def worths(self, strategies: Sequence[Strategy], c: float) -> Floats | None:
        """The greatest worths that are monotone under one or two strategies, if there are any.

        This is the algorithm's side of the game, solved by policy iteration from above.
        """
        cost = self._reply_costs(c)
        answers = np.array([self._answered(strategy) for strategy in strategies])
        h = self.shortfall.copy()  # never below the result
        sweeps = _SWEEPS
        while True:
            policy = lower(self._layout, self._entries, answers, cost, h, sweeps)
            if policy.fall < _CONVERGED:
                return h
            cascade = Cascade(self._entries, policy.rows)
            if not cascade.finite:
                return None  # the algorithm can keep some candidates going for ever
            h = np.minimum(h, cascade.totals(policy.own))
            sweeps = 1
            if h.min() < -_DIVERGED:
                return None

    def improved(self, strategy: Strategy, h: Floats, c: float) -> Strategy | None:
        """Switch every position that a known answer would lift. None if there is no such one."""
        values = self.matrix @ h
        # No worth exceeds its shortfall, so a value beyond that demand is of no use.
        useful = np.minimum(values, self.demand(self.shortfall, c)[self.owner])
        lifts = np.flatnonzero(useful > values[strategy][self.owner] + LEAST_LIFT)
        lifts = lifts[lifts != RETIRE]
        if not len(lifts):
            return None
        lifts = lifts[np.argsort(-values[lifts].round(_VALUE_DIGITS), kind="stable")]
        owners, best = np.unique(self.owner[lifts], return_index=True)  # the first for each
        better = strategy.copy()
        better[owners] = lifts[best]
        return better

    def raised(self, h: Floats, c: float, sweeps: int) -> Floats:
        """The worths after some rounds in which every position takes its best answer."""
        if not sweeps:
            return h
        matrix, first_row = self._by_position
        position_of_reply = self._answered(np.arange(len(self.positions)))
        higher = h.copy()
        lift(
            self._layout, matrix, first_row, position_of_reply, self._reply_costs(c), higher, sweeps
        )
        return higher

    def climb(
        self, strategy: Strategy, h: Floats, c: float, sweeps: int = 0
    ) -> Iterator[tuple[Strategy, Floats]]:
        """Ever better strategies, until `0` is worth 0 or no known answer helps.

        With `sweeps` it takes longer strides, so the strategies are no chain.
        """
        while h[ROOT] < -TINY:
            better = self.improved(strategy, self.raised(h, c, sweeps), c)
            if better is None:
                return
            worths = self.worths([better], c)
            if worths is None or (worths - h).sum() <= 0:  # rounding errors only
                return
            strategy = better
            h = worths
            yield strategy, h

    def traffic(self, strategy: Strategy, h: Floats, sources: Floats) -> Floats:
        """For each source, how many of each string arise while the algorithm plays its best.

        A little leaks through the strings that it leaves alone, since that can change.
        """
        left_alone = h >= 1 - TINY
        parents = self.matrix[strategy].T
        cascade = Cascade(self._entries, np.where(left_alone, NO_ROW, strategy))
        totals = np.zeros_like(sources)
        for total, source in zip(totals, sources, strict=True):
            for _ in range(_LEAK_ROUNDS):
                flow = np.abs(cascade.flows(source))
                total += flow
                source = _LEAK * (parents @ (flow * left_alone))
        return totals

    def cyclic(self, strategy: Strategy) -> Flags:
        """The candidates that the strategy can make from themselves."""
        graph = self.children(strategy)
        _, component = connected_components(graph, connection="strong")
        looping: Flags = (np.bincount(component)[component] > 1) | (graph.diagonal() > 0)
        return looping

    def closure(self, strategy: Strategy, reached: Flags) -> Flags:
        """These candidates, and all that the strategy can make from them."""
        reached = reached.copy()
        reach(self._layout, self._entries, self._answered(strategy), reached)
        return reached
