"""A worker's task: better answers for some boards, and new boards for some positions.

secure         a reply secures Σ m·h(child) - c·charge under its answer. A board is worth the
               least that a reply secures, and at most its shortfall.
weak reply     one that secures less than its board's shortfall
shift          a reply that also flips a string without augmenting it, as it may with departures
appraise       to find a board's worth against single augmenting paths, by linear programs
unused child   a new board that may pay at a position, now or once its own answers are better
"""

import math
import random
import time
from collections import Counter
from typing import NamedTuple

from stringgame.search.answers import TINY, Answer
from stringgame.search.boards.annealing import Annealing, no_guesses, promising_children
from stringgame.search.boards.answerer import Answerer, Offers
from stringgame.search.boards.codes import (
    START,
    Child,
    Powers,
    coded_child,
    heaviest,
    outcomes,
    replies,
    shifted_strings,
    shortfall_of,
)
from stringgame.search.boards.forests import unpack
from stringgame.search.boards.lookahead import Look, lookahead, race
from stringgame.search.boards.programs import solve
from stringgame.search.boards.replies import all_replies

_LEAST_RISE = 10 * TINY  # in what a reply secures, that counts as one
_LEAST_PROFIT = 1e-4  # for which the real game takes on a board with many replies
_CLOCK_INTERVAL = 32  # boards that get better answers between two looks at the clock
_SHIFTED_BOARDS = 150  # of a task, those that matter most, whose shifted strings are tried
_APPRAISED = 6  # new children of one position that get linear programs
_MAX_REPLIES = 150  # of a new board with departures, if the shortfall is limited to 2
_REPLY_FACTOR = 8  # more, for each further unit of that limit

# The ranges from which these are drawn, so that tasks differ in what they overlook:
_OPTIMISM = 0.3, 1.0  # of the catalogue
_DISPLACEMENT = 0.5, 1.0  # of `promising_children`. Several parts may share that loss.
_LOOKAHEAD_GAIN = 0.001, 0.03  # that a lookahead sets out to find, on a logarithmic scale
_LOOKAHEAD_DEFICIT = 0.4, 0.8  # in c, the most that it tries to make up on the way


class Limits(NamedTuple):
    """Which boards are invented."""

    k: int
    max_weight: int  # of a piece
    max_shortfall: int
    arrivals: bool = False  # whether edges only arrive
    known_sides: bool = False  # whether each new edge must join a worker and a task

    def powers(self, paths_only: bool) -> Powers:
        return Powers(self.k, self.arrivals, paths_only, self.known_sides)

    @property
    def max_replies(self) -> int:
        """Of a board with departures."""
        return int(_MAX_REPLIES * _REPLY_FACTOR ** max(0, self.max_shortfall - 2))


class WeakReplies(NamedTuple):
    """A board, and an entry in each list for each of its weak replies."""

    board: bytes
    secured: list[float]
    positions: list[bytes]
    charges: list[int]


class BoardTask(NamedTuple):
    limits: Limits
    c: float
    worths: dict[bytes, float]  # of all known boards
    offers: Offers
    improve: list[WeakReplies]  # boards to find better answers for
    anneal_at: list[bytes]  # positions to find new children for
    look_from: list[bytes]  # positions to look ahead from
    steps: int  # for all those looks together
    tolerance: float  # the loss up to which a child is kept, as its own children may yet improve
    paths_only: bool  # otherwise every reply needs an answer, and only strings are kept at a loss
    seconds: float
    seed: int

    @property
    def invents(self) -> bool:
        """Whether it seeks new boards."""
        return bool(self.anneal_at or self.look_from)


class UnusedChild(NamedTuple):
    position: bytes
    child: Child
    cost: float  # of its pieces there


class BoardFindings(NamedTuple):
    answers: list[tuple[bytes, Answer]]  # each with its position
    unused_children: list[UnusedChild]
    paths_only: bool  # as in the task
    looks: Counter[str]  # how its looks ahead have ended


def work(task: BoardTask) -> BoardFindings:
    """A pure function of the task."""
    deadline = time.monotonic() + task.seconds
    proposer = _BoardProposer(task)
    for i, weak in enumerate(task.improve):
        if i % _CLOCK_INTERVAL == 0 and time.monotonic() > deadline:
            break
        proposer.improve(weak)
    if task.anneal_at and not task.paths_only:
        for weak in task.improve[:_SHIFTED_BOARDS]:
            proposer.try_shifted_strings(weak)
    for position in task.anneal_at:
        if time.monotonic() < deadline:
            proposer.anneal(position)
    if task.look_from:
        proposer.look_ahead(deadline)
    return BoardFindings(
        list(proposer.answers.items()), proposer.unused_children, task.paths_only, proposer.looks
    )


def compile_work(limits: Limits) -> None:
    """Do a tiny task, which calls every compiled function."""
    position, _ = outcomes(START, Powers(k=1, arrivals=False, paths_only=False))[0]
    task = BoardTask(
        limits,
        c=0.1,
        worths={START: 0.0},
        offers={START: frozenset()},
        improve=[],
        anneal_at=[position],
        look_from=[position] if limits.arrivals else [],
        steps=1,
        tolerance=1.0,
        paths_only=True,
        seconds=math.inf,
        seed=0,
    )
    work(task)


class _BoardProposer:
    """The work on one task. Its findings gather in `answers` and `unused_children`."""

    def __init__(self, task: BoardTask) -> None:
        limits = task.limits
        self.task = task
        self.answers: dict[bytes, Answer] = {}
        self.unused_children: list[UnusedChild] = []
        self.looks: Counter[str] = Counter()
        self._paths = limits.powers(paths_only=True)
        self._random = random.Random(task.seed)
        self._optimism = self._random.uniform(*_OPTIMISM)
        self._appraised: set[bytes] = set()
        self._annealing = Annealing(
            task.c, limits.max_weight, limits.max_shortfall, task.tolerance, no_guesses()
        )
        self.answerer = Answerer(task.offers, task.worths, self._paths, task.c, self._optimism)

    def propose(self, position: bytes) -> None:
        """Hand in the best answer to a position, if that is better than retiring it."""
        if self.answerer.value(position) <= TINY or position in self.answers:
            return
        answer = self.answerer.answer(position)
        if answer is not None:
            self.answers[position] = answer

    def improve(self, weak: WeakReplies) -> None:
        """Answer the weakest replies anew, until one cannot be raised above the rest."""
        worth = float(shortfall_of(weak.board))  # at most, given the replies so far
        weakest_first = sorted(zip(weak.secured, weak.positions, weak.charges, strict=True))
        for secured, position, charge in weakest_first:
            if secured > worth - _LEAST_RISE:
                break
            possible = self.answerer.value(position) - self.task.c * charge
            if possible > secured + _LEAST_RISE:
                self.propose(position)
            worth = min(worth, max(possible, secured))

    def try_shifted_strings(self, weak: WeakReplies) -> None:
        """Where a shift holds a board below what paths leave it, try keeping the shifted string."""
        board = weak.board
        secured = dict(zip(weak.positions, weak.secured, strict=True))
        against_paths = min(
            secured.get(position, shortfall_of(board))
            for position, _ in outcomes(board, self._paths)
        )
        if min(secured.values()) > against_paths - _LEAST_RISE:
            return
        powers = self._paths._replace(paths_only=False)
        all_flips = replies(unpack(board), powers).tolist()
        for flips, (position, _) in zip(all_flips, outcomes(board, powers), strict=True):
            if secured.get(position, math.inf) >= against_paths:
                continue
            for string in shifted_strings(board, flips):
                known = string in self.task.worths or string in self._appraised
                if not known and heaviest(string) <= self.task.limits.max_weight:
                    self.keep(position, Child(string), self.appraise(string, -math.inf))

    def appraise(self, board: bytes, least: float) -> float:
        """A board's worth against single paths. It is broken off once it is below `least`."""
        self._appraised.add(board)
        worth = float(shortfall_of(board))
        for position, charge in outcomes(board, self._paths):
            if worth < least:
                break
            worth = min(worth, max(0.0, self.answerer.value(position)) - self.task.c * charge)
        return worth

    def keep(self, position: bytes, child: Child, cost: float) -> None:
        """Hand in a child, and if its board is new, the answers to its augmenting paths."""
        self.unused_children.append(UnusedChild(position, child, cost))
        if child.board not in self.task.worths:
            for following, _ in outcomes(child.board, self._paths):
                self.propose(following)

    def anneal(self, position: bytes) -> None:
        """The best few of the children that annealing finds get linear programs of their own."""
        task = self.task
        seed = self._random.getrandbits(32)
        displacement = self._random.uniform(*_DISPLACEMENT)
        children = promising_children(
            self.answerer.catalogue, self._annealing, unpack(position), displacement, seed
        )
        appraised = 0
        for child, cost in children:
            few_replies = task.paths_only or shortfall_of(child.board) == 1
            least = cost - task.tolerance if few_replies else cost + _LEAST_PROFIT
            worth = task.worths.get(child.board)
            if worth is None:
                if appraised >= _APPRAISED or self._too_many_replies(child.board):
                    continue
                if child.board not in self._appraised:
                    appraised += 1
                worth = self.appraise(child.board, least)
            if worth > least:
                self.keep(position, child, cost)

    def look_ahead(self, deadline: float) -> None:
        """Offer the boards of each strategy that is found, and answer all their positions."""
        task = self.task
        catalogue = self.answerer.catalogue
        max_deficit = task.c * self._random.uniform(*_LOOKAHEAD_DEFICIT)
        search = lookahead(
            catalogue, task.limits.max_weight, task.limits.max_shortfall, max_deficit
        )
        looks = {}
        low, high = _LOOKAHEAD_GAIN
        for position in task.look_from:
            forest = unpack(position)
            gain = low * (high / low) ** self._random.random()
            if (value := solve(catalogue, forest).value) > -math.inf:
                looks[position] = Look(forest, value + gain)

        offers = dict(task.offers)
        worths = dict(task.worths)
        to_answer = []
        endings = race(search, list(looks.values()), task.steps, deadline)
        for position, (ending, found) in zip(looks, endings, strict=True):
            self.looks[ending] += 1
            for win in found:
                board, old = coded_child(win.board, win.old)
                offers[board] = offers.get(board, frozenset()) | {old}
                worths[board] = max(win.worth, worths.get(board, win.worth))
                to_answer.append(position)
                to_answer += [following for following, _ in outcomes(board, self._paths)]
        if to_answer:
            self.answerer = Answerer(offers, worths, self._paths, task.c, self._optimism)
        for position in dict.fromkeys(to_answer):
            self.answers.pop(position, None)
            self.propose(position)

    def _too_many_replies(self, board: bytes) -> bool:
        limits = self.task.limits
        if limits.arrivals or shortfall_of(board) == 1:
            return False
        found = all_replies(unpack(board), limits.k, limits.max_replies + 1)
        return len(found) > limits.max_replies
