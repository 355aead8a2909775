"""Where the explorers of a search live: in this process, or one in each worker.

A worker keeps its explorer between turns, and any turn may go to any worker. One that has none yet,
since it is new or has been restarted, says so. It is then sent what it needs to start one.
"""

import pickle
import secrets
import threading
import time
from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from fractions import Fraction
from functools import partial
from typing import Any, Generic, NamedTuple

from stringgame.collector import rare_collections
from stringgame.search.checkpoint import P
from stringgame.search.explorer import Explorer
from stringgame.search.turns import Job, Report, Turn
from stringgame.workers import Workers

_WAIT = 1.0  # seconds for a report, before the coordinator looks at its clock again
_SEEDS_APART = 2**64  # more than any user's seed

_residents: dict[tuple[str, int], Explorer[Any]] = {}  # in a worker, by search and thread


class Crew(Generic[P]):
    """One explorer in this process. `memory` is what a new explorer would start from."""

    def __init__(self, explorer: Explorer[P], seed: int, memory: bytes | None) -> None:
        self.memory = memory
        self._explorer = explorer
        self._seed = seed
        self._started = False
        self._waiting: list[Turn] = []

    @property
    def jobs(self) -> list[Job]:
        """Those that are under way."""
        return [turn.job for turn in self._waiting]

    def capacity(self) -> int:
        return 1

    def compile(self) -> None:
        self._explorer.compile()

    def send(self, turn: Turn) -> None:
        self._waiting.append(turn)

    def reports(self) -> list[Report[P]]:
        """Of the turns that have ended, after a short wait at most."""
        turn = self._waiting.pop()
        began = time.monotonic()
        if not self._started:
            self._explorer.start(self._seed, self.memory, turn.standing.ratio)
            self._started = True
        return [self._explorer.take_turn(_later(turn, began))]

    def interrupted(self) -> bytes | None:
        """What has been learnt, if Ctrl-C has left that within reach."""
        return self._explorer.memory() if self._started else None


class _Newcomer(NamedTuple):
    """What a worker needs to start an explorer."""

    explorer: bytes  # pickled once, since it may hold a large proof
    seed: int
    memory: bytes | None


class RemoteCrew(Crew[P]):
    """An explorer in each worker."""

    def __init__(
        self, explorer: Explorer[P], seed: int, memory: bytes | None, workers: Workers
    ) -> None:
        super().__init__(explorer, seed, memory)
        self.name = secrets.token_hex(8)
        self._workers = workers
        self._pickled = pickle.dumps(explorer)
        self._newcomers = 0
        self._running: dict[Future[Report[P] | None], Turn] = {}

    @property
    def jobs(self) -> list[Job]:
        return [turn.job for turn in self._running.values()]

    def capacity(self) -> int:
        return self._workers.capacity()

    def compile(self) -> None:
        """Wait for the first worker to be ready. Any that is later catches up by the lead."""
        running = [self._workers.submit(_compile, self._pickled) for _ in range(self.capacity())]
        while not self._workers.results(running, _WAIT):
            pass

    def send(self, turn: Turn, needed: bool = False) -> None:
        newcomer = None
        if needed or self._newcomers < self.capacity():
            seed = self._seed + _SEEDS_APART * self._newcomers
            newcomer = _Newcomer(self._pickled, seed, self.memory)
            self._newcomers += 1
        work = partial(_take_turn, self.name, newcomer)
        self._running[self._workers.submit(work, turn)] = turn

    def reports(self) -> list[Report[P]]:
        found = []
        for future, report in self._workers.results(self._running, _WAIT):
            turn = self._running.pop(future)
            if report is None:
                self.send(turn, needed=True)
            else:
                found.append(report)
        return found

    def interrupted(self) -> bytes | None:
        return None  # the workers go on, and can be asked


@contextmanager
def open_crew(
    explorer: Explorer[P], seed: int, memory: bytes | None, workers: Workers
) -> Iterator[Crew[P]]:
    if workers.local:
        yield Crew(explorer, seed, memory)
        return
    crew = RemoteCrew(explorer, seed, memory, workers)
    try:
        yield crew
    finally:
        workers.tell_all(partial(_dismiss, crew.name))


def _later(turn: Turn, began: float) -> Turn:
    """The turn, with its clock moved on by the time since `began`."""
    return turn._replace(elapsed=turn.elapsed + time.monotonic() - began)


# What runs in a worker.


def _compile(explorer: bytes) -> None:
    pickle.loads(explorer).compile()


@rare_collections()
def _take_turn(search: str, newcomer: _Newcomer | None, turn: Turn) -> Report[Any] | None:
    began = time.monotonic()
    key = search, threading.get_ident()
    if key not in _residents:
        if newcomer is None:
            return None
        explorer = pickle.loads(newcomer.explorer)
        explorer.start(newcomer.seed, newcomer.memory, Fraction(turn.standing.ratio))
        _residents[key] = explorer
    return _residents[key].take_turn(_later(turn, began))


def _dismiss(search: str) -> None:
    for key in [key for key in list(_residents) if key[0] == search]:
        del _residents[key]
