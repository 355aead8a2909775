"""The state of a search on boards: a scout that invents them, and the real game that proves them.

scout       strategy iteration against an algorithm that replies with single augmenting paths
real game   strategy iteration against all replies
focus       of a task: how closely it keeps to the positions of the best play

Most replies to a board shift a string to no purpose, and few of those hold the adversary back. For
the scout a board costs a few linear programs instead of hundreds. The real game takes over the
boards of the scout's best chain, answers every reply, and invents what the shifts call for. Only
the real game's chains become certificates. Without departures single paths are the real game, so
there the two are one.
"""

import random
import time
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from stringgame.game.trees import path
from stringgame.search.answers import Answer
from stringgame.search.boards.ascent import BoardAscent
from stringgame.search.boards.board_answers import (
    FIRST_POSITION,
    BoardTable,
    empty_table,
)
from stringgame.search.boards.codes import Child, coded
from stringgame.search.boards.proposals import BoardFindings, BoardTask, Limits, work
from stringgame.search.boards.thinning import thin
from stringgame.search.chain import Chain
from stringgame.search.memory import Memory, under, within
from stringgame.search.packed import all_strings, ladder_strings
from stringgame.search.shorten import polish, shorten
from stringgame.solvers.arrays import Floats, Ints

# Whose turn it is:
_SETTLED = 8  # tasks without a gain, after which the scout hands its chain over
_PERSISTENCE = 32  # tasks without a gain, for which the real game keeps its turn
_SURPLUS = 0.002  # beyond the goal, that the scout seeks if the real game is stuck for so long
_FEW_ANSWERS = 20  # new ones from a task, below which the real game looks for new boards
_EXHAUSTED_AFTER = 200  # tasks in a row without a new answer

# Each task draws these from the least value up to so many doublings of it:
_TOLERANCE = 0.01  # the loss at which a child is still kept
_TOLERANCE_DOUBLINGS = 2
_SOFTNESS = 0.004  # of importance
_SOFTNESS_DOUBLINGS = 3
_REAL_SOFTNESS = 0.25  # the real game's, as a share of that

# What a task holds:
_IMPROVED = 300  # of the scout's most important boards, which get better answers
_IMPROVED_AT_RANDOM = 150  # further ones
_ANNEALED = 16  # positions that get new children
_LOOKING = 0.25  # the share of tasks that look ahead instead, without departures, once it is stuck
_LEAST_STEPS = 4000  # of such a task
_MOST_STEPS = 40_000
_STEPS_TAIL = 2.0  # the exponent of the Pareto distribution in between
_LARGE_TABLE = 15_000  # positions, for each of which a task takes as many again
_LEAST_IMPORTANCE = 1e-6  # of a position that gets new children
_SCOUTED_ODDS = 0.1  # the real game's factor for a position that the scout sees to

_CROWDED = 80_000  # replies in a table, before the least important boards go
_PRUNING = 4  # it then keeps one part in so many
_THINNING_SHARE = 7 / 8  # of the time for a shorter proof
_CHAIN_MARGIN = 1e-7  # below an ascent's best c, where its chain is known to hold
_STALL_MARGIN = 2e-7  # below a chain's best c, at which strategy iteration could stall


class _Focus(NamedTuple):
    softness: float  # the factor for that of importance
    exponent: float  # a position's odds are this power of its importance
    looks: int  # that share its steps


# Without departures, a ratio is often held by a few positions, where only a long look can win.
_WIDE = _Focus(softness=1.0, exponent=0.5, looks=75)
_NARROW = _Focus(softness=0.25, exponent=0.9, looks=15)
_NARROW_SHARE = 0.5  # of the tasks, once the search is long stuck
_LONG_STUCK = 30  # tasks without a gain


class BoardFrontier:
    def __init__(self, limits: Limits, seed: int) -> None:
        self.limits = limits
        self.goal = 1.0  # no c above the goal is tried
        self.random = np.random.default_rng(seed)
        self.scout = BoardAscent(empty_table(limits.powers(paths_only=True)), self.goal)
        if limits.arrivals:
            self.real = self.scout
        else:
            self.real = BoardAscent(empty_table(limits.powers(paths_only=False)), goal=0.0)
        self.scout.adopt(_first_strings(limits), [])
        self._handed_over = 0.0  # the c of the scout's last chain that the real game has got
        self._known_used_up = False  # whether the real game's known boards give few new answers
        self._tasks_since_answer = 0
        self.looks: Counter[str] = Counter()  # how the looks ahead have ended

    @property
    def _ascents(self) -> list[BoardAscent]:
        return [self.scout] if self.real is self.scout else [self.scout, self.real]

    @property
    def table(self) -> BoardTable:
        return self.real.table

    @property
    def best(self) -> float:
        return self.real.best

    @property
    def crowded(self) -> bool:
        return _crowded(self.table)

    @property
    def exhausted(self) -> bool:
        return self._tasks_since_answer >= _EXHAUSTED_AFTER

    def adopt(self, children: list[Child], answers: list[tuple[bytes, Answer]], c: float) -> None:
        """Take over the rules of an adversary that is known to reach 1 + c, or hints at c = 0."""
        self.real.goal = c
        self._handed_over = c
        self.scout.goal = self.goal  # which holds if the two are one
        for ascent in self._ascents:
            ascent.adopt(children, answers)
            ascent.reached(c)

    def reached(self, c: float) -> None:
        self.real.reached(c)

    def advance(self, deadline: float) -> None:
        """Use the known answers up, and hand the scout's chain over if it is time for that."""
        scout = self.scout
        scout.goal = self.goal + self._surplus()
        scout.advance(deadline)
        if scout is self.real:
            return
        crowded = _crowded(scout.table)
        settled = scout.tasks_since_gain >= _SETTLED or scout.best >= scout.goal
        ahead = settled and (
            scout.best > self._handed_over or self.real.goal < min(scout.best, self.goal)
        )
        chain = scout.chain() if ahead or crowded else None
        if chain is not None:
            held = chain.best(max(0.0, scout.best - _CHAIN_MARGIN))
            c = min(held - _STALL_MARGIN, scout.goal)
            scout.reached(c)
            if ahead:
                self._hand_over(shorten(chain, c), scout.best)
            if crowded:
                scout.prune(chain, _CROWDED // _PRUNING)
        self.real.advance(deadline)

    def _surplus(self) -> float:
        """How far beyond the goal the scout may go.

        The real game can stick a little below a chain of the scout's. It then needs a better one.
        """
        stuck = self.real is not self.scout and self.real.tasks_since_gain >= _PERSISTENCE
        return max(0.0, self._handed_over - self.goal) + _SURPLUS * stuck

    def _hand_over(self, chain: Chain, c: float) -> None:
        """Give the real game a chain's boards and answers, and let it try their c at once."""
        found = chain.table
        real = self.real
        real.adopt(map(Child, found.candidates), found.answered())
        self._handed_over = c
        real.goal = min(c, self.goal)
        real.step = real.goal - real.best
        real.tasks_since_gain = 0
        real.restart()

    def task(self, seconds: float) -> BoardTask:
        """The next piece of work, to be done within `seconds`."""
        rng = self.random
        scouting = self._scouts_next()
        ascent = self.scout if scouting else self.real
        long_stuck = self.limits.arrivals and ascent.tasks_since_gain > _LONG_STUCK
        focus = _NARROW if long_stuck and rng.random() < _NARROW_SHARE else _WIDE
        softness = focus.softness * _SOFTNESS * 2 ** rng.uniform(0, _SOFTNESS_DOUBLINGS)
        importance = ascent.importance(softness if scouting else softness * _REAL_SOFTNESS)
        stuck = self.limits.arrivals and ascent.tasks_since_gain > 0
        looking = stuck and rng.random() < _LOOKING
        annealing = not looking and (scouting or self._known_used_up)
        odds = _odds(importance.positions, focus)
        look_from, steps = self._to_look_from(odds, focus) if looking else ([], 0)
        boards = np.argsort(-importance.boards)
        if scouting:
            others = rng.integers(len(boards), size=_IMPROVED_AT_RANDOM)
            boards = np.union1d(boards[:_IMPROVED], others)
        return BoardTask(
            self.limits,
            c=ascent.c,
            worths=ascent.table.by_board(ascent.h),
            offers=ascent.table.offers(ascent.boards_to_offer(importance.boards, rng)),
            improve=ascent.weak_replies(boards),
            anneal_at=self._to_anneal_at(ascent, odds) if annealing else [],
            look_from=look_from,
            steps=steps,
            tolerance=_TOLERANCE * 2 ** rng.uniform(0, _TOLERANCE_DOUBLINGS),
            paths_only=scouting,
            seconds=seconds,
            seed=int(rng.integers(2**32)),
        )

    def _scouts_next(self) -> bool:
        """The real game goes first while it lags. The longer it is stuck, the more it gives way."""
        real = self.real
        lags = real is not self.scout and real.best < real.goal
        return not lags or self.random.random() > _PERSISTENCE / (real.tasks_since_gain + 1)

    def _to_anneal_at(self, ascent: BoardAscent, odds: Floats) -> list[bytes]:
        """Important positions, and rather those that have had few turns."""
        positions = ascent.table.positions
        odds = odds / np.sqrt(1 + ascent.annealed)
        if ascent is not self.scout:
            eligible = np.flatnonzero(odds).tolist()
            scouted = [p for p in eligible if positions[p] in self.scout.table.position_number]
            odds[scouted] *= _SCOUTED_ODDS
        chosen = self._draw(odds, _ANNEALED)
        ascent.annealed[chosen] += 1
        return [positions[p] for p in chosen.tolist()]

    def _to_look_from(self, odds: Floats, focus: _Focus) -> tuple[list[bytes], int]:
        """Positions and their steps: now and then very many, and more where looks have failed."""
        looked = self.scout.looked
        chosen = self._draw(odds / (1 + looked), focus.looks)
        looked[chosen] += 1
        luck = 1 + self.random.pareto(_STEPS_TAIL)
        steps = _LEAST_STEPS / focus.looks * np.sqrt(looked[chosen]).sum() * luck
        return [self.scout.table.positions[p] for p in chosen.tolist()], int(
            min(steps, _MOST_STEPS)
        )

    def _draw(self, odds: Floats, count: int) -> Ints:
        """Different positions, by their odds.

        The more there is in the table, the more positions a task needs to repay its making.
        """
        count = int(count * (1 + len(odds) / _LARGE_TABLE))
        eligible = np.flatnonzero(odds)
        waiting_times = self.random.exponential(1 / odds[eligible])
        return eligible[np.argsort(waiting_times)[:count]]

    def extend(self, seconds: float) -> BoardFindings:
        task = self.task(seconds)
        findings = work(task)
        self.absorb(task, findings)
        return findings

    def hear(self, news: list[BoardFindings]) -> None:
        for ascent in self._ascents:
            own = [x for x in news if x.paths_only == ascent.table.paths_only]
            if own and ascent.absorb(*own):
                self._tasks_since_answer = 0

    def follow(self, chain: Chain, c: float) -> None:
        self.real.goal = max(self.real.goal, c)
        for ascent in self._ascents:
            ascent.adopt(map(Child, chain.table.candidates), chain.table.answered())
            ascent.reached(c)

    def remember(self) -> Memory:
        memory: Memory = {}
        for i, ascent in enumerate(self._ascents):
            memory |= under(f"{i} ", ascent.remember())
        return memory

    def recall(self, memory: Memory) -> None:
        for i, ascent in enumerate(self._ascents):
            ascent.recall(within(memory, f"{i} "))

    def absorb(self, task: BoardTask, findings: BoardFindings) -> None:
        ascent = self.scout if task.paths_only else self.real
        new_answers = ascent.absorb(findings)
        self.looks += findings.looks
        self._tasks_since_answer = 0 if new_answers else self._tasks_since_answer + 1
        if task.invents:
            ascent.count_task()
        if not task.paths_only:
            self._known_used_up = not task.anneal_at and new_answers < _FEW_ANSWERS

    def chain(self) -> Chain | None:
        """A chain for the best ratio so far."""
        return self.real.chain()

    def polish(self, chain: Chain, c: float, deadline: float, rng: random.Random) -> Chain:
        """The smallest chain that can be found for 1 + c by the deadline."""
        stop = (1 - _THINNING_SHARE) * time.monotonic() + _THINNING_SHARE * deadline
        smallest, table = thin(chain, self.table, c, self.limits, stop)
        return polish(smallest, table, c, deadline, rng)

    def prune(self, chain: Chain) -> None:
        if self.crowded:
            self.real.prune(chain, _CROWDED // _PRUNING)


def _first_strings(limits: Limits) -> Iterator[Child]:
    """The boards that a search begins with: short strings and ladders, unless too heavy."""
    k = limits.k
    for string in [*all_strings(k, 1), *ladder_strings(k, k // 2 + 2)]:
        longest_piece = max(map(len, string.split(b"\0")))
        if longest_piece < 2 * limits.max_weight:
            yield Child(coded(path(string)).code)


def _crowded(table: BoardTable) -> bool:
    return len(table.reply_board) > _CROWDED


def _odds(importance: Floats, focus: _Focus) -> Floats:
    """For each position, the odds of seeking children for it."""
    odds: Floats = np.where(importance > _LEAST_IMPORTANCE, importance**focus.exponent, 0.0)
    odds[:FIRST_POSITION] = 0.0
    return odds
