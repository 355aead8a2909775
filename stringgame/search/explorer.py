"""An explorer: it climbs, does tasks, and turns its best chain into a checked proof.

Each worker has an explorer of its own, so all the heavy work is theirs. See `turns.py`.
"""

import dataclasses
import math
import pickle
import random
import secrets
import time
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping
from fractions import Fraction
from typing import Any, Generic, NamedTuple, Protocol

import numpy as np

from stringgame.search import shorten
from stringgame.search.answer_table import AnswerTable
from stringgame.search.answers import Answer
from stringgame.search.chain import CHAIN_MARGIN, Chain, find_chain
from stringgame.search.checkpoint import P
from stringgame.search.memory import Memory, from_bytes, to_bytes
from stringgame.search.turns import Job, Report, Standing, Turn
from stringgame.trusted import Json

_POLISH = 30.0  # seconds, at most; a sixth of it once nothing better can be found
_SMALL = 500  # rules, up to which a proof gets an eighth of the time for polishing
MARGIN = 1e-9  # below a chain's best c, where floating point is sure that the chain holds
_NUDGE = 2e-7  # the least step in c that strategy iteration tells from a rounding error
_ROUNDING = 1e-6  # of a ratio that is rounded down to six places


class Frontier(Protocol):
    """The floating-point state of a search, on strings or on boards."""

    goal: float  # no higher c is tried
    looks: Counter[str]  # how the looks ahead have ended

    @property
    def table(self) -> AnswerTable: ...
    @property
    def best(self) -> float: ...
    @property
    def exhausted(self) -> bool: ...
    @property
    def crowded(self) -> bool: ...
    def advance(self, deadline: float) -> None:
        """Use the known answers up."""

    def extend(self, seconds: float) -> Any:
        """Do one task, and take in what it finds. Returns that, for others to `hear`."""

    def hear(self, news: list[Any]) -> None: ...
    def follow(self, chain: Chain, c: float) -> None:
        """Take over another explorer's chain, which holds c."""

    def chain(self) -> Chain | None: ...
    def prune(self, chain: Chain) -> None: ...
    def reached(self, c: float) -> None: ...
    def polish(self, chain: Chain, c: float, deadline: float, rng: random.Random) -> Chain: ...
    def remember(self) -> Memory: ...
    def recall(self, memory: Memory) -> None: ...


class Orders(NamedTuple):
    """What all explorers of a search are told."""

    goal: Fraction  # the ratio at which to stop
    shortening: bool  # whether a short proof of exactly that ratio is wanted
    slack: float
    seconds: float
    seed: int
    meta: Mapping[str, Json]  # for every new proof
    label: Json  # of its memory
    alone: bool  # whether there is no other explorer to write to


class Explorer(ABC, Generic[P]):
    frontier: Frontier
    name: str  # which signs its letters

    def __init__(self, orders: Orders) -> None:
        self.orders = orders
        self.standing = Standing(Fraction(1), 0, 0.0)
        self.began = time.monotonic()  # when the search's clock stood at 0
        self._certified = 0.0  # the frontier's best c when it was last certified
        self._sealed: tuple[Chain, float] | None = None  # the chain of the last proof, and its c
        self._news: list[Any] = []  # of this turn
        self._last_read = -1  # the number of the latest news
        self._last_lead = -1

    # What is particular to strings or boards.

    @abstractmethod
    def prepare(self, seed: int) -> None:
        """Make the frontier, with the rules to start from."""

    @abstractmethod
    def seal(self, chain: Chain, c: float, meta: Mapping[str, Json], seconds: float) -> P:
        """A checked proof for a chain whose best ratio is close to 1 + c."""

    @abstractmethod
    def thinned(self, chain: Chain, c: float, deadline: float) -> tuple[Chain, float]:
        """With slack: a far shorter chain for c, and the c to certify it at."""

    def compile(self) -> None:
        """Compile or load the inner loops."""
        table = AnswerTable(2)
        table.add_answer(table.start, Answer(((table.start, 0.5), (b"\0\2\0", 1.0))))
        table.settle()
        for strategy, h in table.climb(*table.retiring(0.9), 0.9, sweeps=1):
            table.traffic(strategy, h, np.ones((1, 2)))
            table.closure(strategy, h < 1)

    def reserve(self) -> float:
        """The seconds to leave for the last certificate, and for polishing it if that can pay."""
        total = self.orders.seconds
        cost = self.standing.cost
        polishing = min(_POLISH, total / (8 if self.standing.rules < _SMALL else 50))
        return min(total / 2, 2 * cost + polishing if polishing > cost else cost)

    def polishing(self) -> float:
        """The most seconds that go to a shorter proof at the end."""
        return _POLISH if self.standing.ratio < self.orders.goal else _POLISH / 6

    def pause(self) -> float:
        """The least seconds between two certificates."""
        return 0.0

    # What they share.

    @property
    def deadline(self) -> float:
        return self.began + self.orders.seconds

    @property
    def _goal(self) -> float:
        return float(self.orders.goal - 1)

    def start(self, seed: int, memory: bytes | None, ratio: Fraction) -> None:
        """Get ready for the first turn, given a proof of this ratio."""
        self.name = secrets.token_hex(8)  # only now, since each worker starts from the same copy
        self.prepare(seed)
        if memory and (arrays := from_bytes(memory, self.orders.label)):
            try:
                self.frontier.recall(arrays)
            except (ValueError, LookupError, TypeError):  # whole, but not of our making
                self.prepare(seed)
        # Just below the goal, which may be the exact optimum, where strategy iteration would stall.
        beyond = self.orders.slack if ratio < self.orders.goal else 0.0
        self.frontier.goal = max(0.0, self._goal - _NUDGE + beyond)

    def take_turn(self, turn: Turn) -> Report[P]:
        self.began = time.monotonic() - turn.elapsed
        self.standing = turn.standing
        self._read(turn)
        match turn.job:
            case Job.EXPLORE | Job.EXPLORE_AND_CERTIFY:
                report = self._explore(turn)
            case Job.REMEMBER:
                report = self._report()._replace(memory=self.memory())
            case Job.CERTIFY_THE_REST:
                affordable = time.monotonic() + self.standing.cost < self.deadline
                wanted = self.frontier.best > self._certified and (self._ahead or affordable)
                report = self._certify() if wanted else self._report()
            case Job.POLISH:
                report = self._polish()
        return report

    def memory(self) -> bytes:
        return to_bytes(self.frontier.remember(), self.orders.label)

    def _read(self, turn: Turn) -> None:
        unread = [x for x in turn.news if x.number > self._last_read and x.author != self.name]
        if unread:
            self._last_read = unread[-1].number
            self.frontier.hear([x for letter in unread for x in pickle.loads(letter.content)])
        if turn.lead and turn.lead.number > self._last_lead and turn.lead.author != self.name:
            self._last_lead = turn.lead.number
            self._sealed = chain, c = pickle.loads(turn.lead.content)
            self.frontier.follow(chain, c)
            self._certified = max(self._certified, c)

    def _report(self, ending: str | None = None) -> Report[P]:
        news = pickle.dumps(self._news) if self._news else None
        self._news = []
        looks = self.frontier.looks.copy()
        self.frontier.looks.clear()
        return Report(self.name, len(self.frontier.table.candidates), looks, ending, news=news)

    @property
    def _ahead(self) -> bool:
        """Whether the frontier has more than the best proof."""
        return 1 + self._to_prove(self.frontier.best) > self.standing.ratio + MARGIN

    def _to_prove(self, c: float) -> float:
        """What is claimed of a chain that holds c. Slack is never taken out of a target."""
        if self.orders.shortening and c > self._goal - _ROUNDING:
            return self._goal
        return max(0.0, c - self.orders.slack)

    def _explore(self, turn: Turn) -> Report[P]:
        """Climb and do tasks, until there is a proof to hand in or the turn is over."""
        frontier = self.frontier
        until = time.monotonic() + turn.seconds
        stop = self.deadline - self.reserve()
        worked = False
        while True:
            frontier.advance(stop)
            near = frontier.best >= frontier.goal
            due = near or (self._ahead and turn.job is Job.EXPLORE_AND_CERTIFY)
            if near:  # in case the certificate falls short of the goal by rounding
                frontier.goal += _ROUNDING
            if due and frontier.best > self._certified:
                return self._certify()
            if self.standing.ratio >= self.orders.goal and (near or not self.orders.shortening):
                return self._report("target")
            if frontier.crowded and (chain := frontier.chain()) is not None:
                frontier.prune(chain)
                frontier.advance(stop)
            if frontier.exhausted:
                return self._report("exhausted")
            now = time.monotonic()
            if now >= stop:
                return self._report("time")
            if worked and now >= until:
                return self._report()
            news = frontier.extend(stop - now)
            worked = True
            if not self.orders.alone:
                self._news.append(news)

    def _certify(self) -> Report[P]:
        """Turn the best ratio so far into a checked certificate."""
        began = time.monotonic()
        frontier = self.frontier
        cost = self.standing.cost
        report = self._report()
        if (chain := frontier.chain()) is not None:
            c = chain.best(max(0.0, frontier.best - CHAIN_MARGIN))
            stop = min(began + 0.2 + cost / 2, self.deadline - 2 * cost)
            while c < frontier.goal - _ROUNDING and time.monotonic() < stop:
                if (better := find_chain(frontier.table, c + _NUDGE)) is None:
                    break
                chain = better
                c = better.best(c + _NUDGE)
            frontier.prune(chain)
            frontier.reached(c)
            if self._sealed is None or self._to_prove(c) > self._sealed[1] + MARGIN:
                report = self._with_proof(report, *self._shortened(chain, c))
        self._certified = frontier.best
        return report._replace(certifying=time.monotonic() - began, pause=self.pause())

    def _shortened(self, chain: Chain, c: float) -> tuple[Chain, float]:
        """The chain to certify in place of one that holds c, and its own c."""
        if not self.orders.slack:
            return shorten.shorten(chain, c - MARGIN), c
        deadline = time.monotonic() + self.orders.seconds / 4
        if self.standing.ratio >= self.orders.goal:  # so there is nothing else to do
            deadline = max(deadline, self.deadline - 2 * self.standing.cost)
        return self.thinned(chain, self._to_prove(c), deadline)

    def _polish(self) -> Report[P]:
        now = time.monotonic()
        stop = min(self.deadline - 1.5 * self.standing.cost - 0.1, now + self.polishing())
        if self._sealed is None or now >= stop:
            return self._report()
        chain, c = self._sealed
        smaller = self.frontier.polish(chain, c - MARGIN, stop, random.Random(self.orders.seed))
        if shorten.size(smaller) == shorten.size(chain):
            return self._report()
        return self._with_proof(self._report(), smaller, c)  # the checkpoint keeps the lesser

    def _with_proof(self, report: Report[P], chain: Chain, c: float) -> Report[P]:
        orders = self.orders
        self._sealed = chain, c
        now = time.monotonic()
        past_goal = c - 2 * _ROUNDING >= self._goal  # even when rounded down, which is quicker
        meta = {**orders.meta, "seconds": math.ceil(now - self.began), "seed": orders.seed}
        proof = self.seal(chain, c, meta, 0.0 if past_goal else self.deadline - now)
        if orders.shortening:
            proof = at_most(proof, orders.goal)
        return report._replace(
            proof=proof,
            lead=None if orders.alone else pickle.dumps((chain.compact(), c)),
            ending="target" if proof.ratio >= orders.goal else None,
        )


def at_most(proof: P, ratio: Fraction) -> P:
    """The same proof, checked again if it must claim less to keep to this ratio."""
    if proof.ratio <= ratio:
        return proof
    return dataclasses.replace(proof, ratio=ratio).checked()  # type: ignore[type-var]
