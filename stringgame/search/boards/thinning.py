"""Fewer boards for the same ratio. Each board that goes takes all its replies out of the proof.

A pass begins with the start alone. Wherever strategy iteration is stuck, the full table shows which
boards would help most for their size, and only those are let in. After a few such passes, the
boards that are left are taken out on trial, one by one.

attainable  the worths that a few rounds with all the answers of the full table would give
benefit     of a position's best answer: how much it adds, times the position's importance
miss        a round that lets no board in. Each miss in a row makes importance twice as soft.
"""

import time

import numpy as np

from stringgame.search.answer_table import ROOT
from stringgame.search.answers import TINY
from stringgame.search.boards.ascent import BoardAscent
from stringgame.search.boards.board_answers import PAYMENTS, BoardTable, table_of
from stringgame.search.boards.proposals import BoardFindings, BoardTask, Limits, work
from stringgame.search.chain import Chain, find_chain
from stringgame.solvers.arrays import Flags, Floats

_STALL_MARGIN = 1e-7  # below c, which may be the exact optimum, where strategy iteration stalls
_LITTLE_THINNER = 0.97  # a pass that keeps more than this share of the replies is the last
_SWEEPS = 3  # of value iteration, for each step of strategy iteration
_DEPTHS = 4  # each miss adds one round to those that give the attainable worths, modulo this
_SOFTNESS = 5e-4  # of importance, before any miss
_MOVES = 8  # for which importance is passed on through answers that are not yet played
_BOARD_SIZE = 20  # what a board takes in a proof besides its replies, counted in replies
_HELPFUL = 0.7  # times the greatest benefit for its size, for an answer's boards to be let in
_MISSES = 30  # in a row, at which a pass gives up
_MISSES_BEFORE_ANY_GAIN = 6  # after which positions off the best play count too,
_STRAY_IMPORTANCE = 1e-9  # as if they had this importance


def thin(
    chain: Chain, table: BoardTable, c: float, limits: Limits, deadline: float
) -> tuple[Chain, BoardTable]:
    """A chain that holds c with few of the table's boards, and a table that has them.

    The whole table has most to offer, but a pass through it may not end in time. So it gets half of
    that, and later passes keep to the chain's own boards.
    """
    halfway = (time.monotonic() + deadline) / 2
    chain = _thinner(chain, table, c, limits, halfway)
    while True:
        before = _replies(chain)
        chain = _thinner(chain, table_of(chain), c, limits, deadline)
        if _replies(chain) > _LITTLE_THINNER * before:
            return _one_by_one(chain, c, limits, deadline)


def _thinner(chain: Chain, table: BoardTable, c: float, limits: Limits, deadline: float) -> Chain:
    """The chain that one pass through the table finds, if that is thinner than the given one."""
    kept = _Pass(table, c - _STALL_MARGIN, limits, deadline).run()
    found = None if kept is None else find_chain(kept, c - _STALL_MARGIN)
    return found if found and found.holds(c) and _replies(found) < _replies(chain) else chain


def _replies(chain: Chain) -> int:
    return int(chain.table.reply_count.sum())


def _best_answers(
    ascent: BoardAscent, boards: Flags, limits: Limits, deadline: float
) -> BoardFindings:
    """Better answers for these boards, which build no others."""
    table = ascent.table
    task = BoardTask(
        limits,
        c=ascent.c,
        worths=table.by_board(ascent.h),
        offers=table.offers(boards),
        improve=ascent.weak_replies(np.flatnonzero(boards)),
        anneal_at=[],
        look_from=[],
        steps=0,
        tolerance=0.0,
        paths_only=table.paths_only,
        seconds=deadline - time.monotonic(),
        seed=0,
    )
    return work(task)


class _Pass:
    """Strategy iteration on the full table, which builds only the boards that are `inside`."""

    def __init__(self, table: BoardTable, c: float, limits: Limits, deadline: float) -> None:
        # A copy, since it gets new answers. Those may need either payment, but no new board.
        self.full = full = table.restricted(np.ones(len(table.candidates), dtype=bool))
        for payment in PAYMENTS:
            full.add(payment)
        full.settle()
        self.limits = limits
        self.deadline = deadline
        self.inside = np.array([x == full.start or x in PAYMENTS for x in full.candidates])
        self.ascent = BoardAscent(full, c, step=1)

    def run(self) -> BoardTable | None:
        """The table of the boards that it takes to reach c, if they are found in time."""
        misses = 0
        while not self._climb():
            if misses >= _MISSES or time.monotonic() > self.deadline:
                return None
            self._answer_anew()
            if self._climb():
                break
            helpful = self._helpful_boards(misses)
            misses = 0 if helpful.any() else misses + 1
            self.inside |= helpful
        return self.full.restricted(self.inside)

    def _climb(self) -> bool:
        """Use the answers among the boards inside. Returns whether they reach c."""
        ascent = self.ascent
        ascent.table = self.full.building_only(self.inside)
        for step in ascent.table.climb(ascent.strategy, ascent.h, ascent.c, _SWEEPS):
            ascent.strategy, ascent.h = step
        return bool(ascent.h[ROOT] >= -TINY)

    def _answer_anew(self) -> None:
        found = _best_answers(self.ascent, self.inside, self.limits, self.deadline)
        for position, answer in found.answers:
            self.full.add_answer(position, answer)
        self.full.settle()

    def _helpful_boards(self, misses: int) -> Flags:
        """The boards outside that the answers with the most benefit for their size would build."""
        full = self.full
        ascent = self.ascent
        attainable = full.raised(ascent.h, ascent.c, 1 + misses % _DEPTHS)
        best = full.improved(ascent.strategy, attainable, ascent.c)
        if best is None:
            return np.zeros_like(self.inside)
        # These have a line for each position, and are about its best answer.
        children = full.matrix[best]
        useful = np.minimum(children @ attainable, full.demand(attainable, ascent.c))
        added = np.maximum(useful - (full.matrix @ attainable)[ascent.strategy] - TINY, 0)
        size = (children > 0) @ ((full.reply_count + _BOARD_SIZE) * ~self.inside)

        # An answer with no board from outside waits for its children's worths to rise. So its
        # importance goes on to the replies that hold those back.
        waiting = (added > 0) & (size == 0)
        blame = self._blame(attainable)
        flow = ascent.importance(_SOFTNESS * 2**misses).positions
        flow += _STRAY_IMPORTANCE * (misses > _MISSES_BEFORE_ANY_GAIN)
        importance = flow.copy()
        for _ in range(_MOVES):
            made = children.T @ (flow * waiting)
            passed = made[full.reply_board] * blame
            flow = np.bincount(full.reply_position, passed, len(best)).astype(float)
            importance += flow

        benefit = np.where(size > 0, importance * added / np.maximum(size, 1), 0)
        built = children.T @ (benefit > _HELPFUL * benefit.max()) > 0
        helpful: Flags = built & ~self.inside
        return helpful

    def _blame(self, attainable: Floats) -> Floats:
        """What each reply lacks of its board's attainable worth, beside the one that lacks most."""
        full = self.full
        ascent = self.ascent
        secured = full.secured(ascent.strategy, ascent.h, ascent.c)
        lack = np.maximum(attainable[full.reply_board] - secured, 0)
        most = np.maximum.reduceat(lack, full.first_reply)
        shares: Floats = lack / (most[full.reply_board] + TINY)
        return shares


def _one_by_one(
    chain: Chain, c: float, limits: Limits, deadline: float
) -> tuple[Chain, BoardTable]:
    """Do without one board after another, those with most replies first."""
    table = table_of(chain)
    order = sorted(
        (s for s, board in enumerate(table.candidates) if s and board not in PAYMENTS),
        key=lambda s: (table.reply_count[s], len(table.candidates[s])),
    )
    goal = c - _STALL_MARGIN
    banned: set[bytes] = set()  # the chain has none of these
    for board in [table.candidates[s] for s in reversed(order)]:
        if time.monotonic() > deadline:
            break
        banned.add(board)
        if board not in chain.table.number:
            continue
        kept = np.array([other not in banned for other in table.candidates])
        ascent = BoardAscent(table.restricted(kept), goal, step=1)
        thinner = find_chain(ascent.table, goal) if _reaches(ascent, limits, deadline) else None
        if thinner is not None and thinner.holds(c):
            chain = thinner
            table = ascent.table
        else:
            banned.remove(board)
    return chain, table


def _reaches(ascent: BoardAscent, limits: Limits, deadline: float) -> bool:
    """Whether the table's boards reach the goal, with whatever new answers that takes."""
    while time.monotonic() < deadline:
        ascent.advance(deadline)
        if ascent.best >= ascent.goal:
            return True
        everything = np.ones(len(ascent.h), dtype=bool)
        if not ascent.absorb(_best_answers(ascent, everything, limits, deadline)):
            break
    return False
