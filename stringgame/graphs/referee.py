"""The referee of online matching with recourse, and the protocol that algorithms implement."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple, Protocol

from stringgame.errors import IllegalMove, InputError
from stringgame.game.rules import ARRIVAL, LIMITED_DEPARTURE, MODELS
from stringgame.graphs.matching import Edge, MaximumMatching, Vertex


class Request(NamedTuple):
    """The edges of `departures` leave, and then the edge `arrival` comes."""

    arrival: Edge
    departures: Sequence[Edge] = ()


class View:
    """What an algorithm may read: the graph, its own matching and one maximum matching."""

    def __init__(
        self, k: int, model: str, mate: dict[Vertex, Vertex], best: MaximumMatching
    ) -> None:
        self.k, self.model = k, model
        self._mate, self._best = mate, best

    @property
    def alg(self) -> int:
        """The size of the algorithm's matching."""
        return len(self._mate) // 2

    @property
    def opt(self) -> int:
        """The size of a maximum matching."""
        return len(self._best)

    def mate(self, v: Vertex) -> Vertex | None:
        return self._mate.get(v)

    def optimal_mate(self, v: Vertex) -> Vertex | None:
        return self._best.mate.get(v)

    def optimum_changes(self) -> list[Vertex]:
        """The vertices whose optimal mate the current request has changed."""
        return list(self._best.changed)

    def neighbours(self, v: Vertex) -> list[Vertex]:
        return list(self._best.graph.get(v, ()))

    def flips(self, u: Vertex, v: Vertex) -> int:
        """The type of an edge: how often it has been flipped since it arrived."""
        return self._best.graph[u][v]


class Algorithm(Protocol):
    def respond(self, view: View, request: Request) -> Iterable[Edge]:
        """The edges to flip, each at most once, now that the request has been applied."""


@dataclass(frozen=True)
class Outcome:
    """Where a game stands. `worst` is (OPT, ALG) at the worst moment after any request."""

    requests: int
    opt: int
    alg: int
    worst: tuple[int, int]
    flips: int
    most_flips: int  # of one edge

    @property
    def worst_ratio(self) -> Fraction | None:
        """None stands for infinity: the algorithm held nothing while an edge was there."""
        opt, alg = self.worst
        return Fraction(opt, alg) if alg else None if opt else Fraction(1)


class Referee:
    """Applies requests and the algorithm's answers. A refused move raises IllegalMove."""

    def __init__(self, algorithm: Algorithm, k: int, model: str = ARRIVAL) -> None:
        if type(k) is not int or k < 1:
            raise InputError(f"k must be a positive integer, not {k}")
        if model not in MODELS:
            raise InputError(f"the model must be one of {', '.join(MODELS)}, not {model!r}")
        self._algorithm, self._k, self._model = algorithm, k, model
        self._mate: dict[Vertex, Vertex] = {}
        self._best = MaximumMatching()  # its graph holds the types
        self._requests = self._flips = self._most = 0
        self._worst = (0, 0)
        self.view = View(k, model, self._mate, self._best)

    @property
    def outcome(self) -> Outcome:
        opt, alg = len(self._best), len(self._mate) // 2
        return Outcome(self._requests, opt, alg, self._worst, self._flips, self._most)

    def serve(self, request: Request) -> list[Edge]:
        """Play one request, and return the edges that the algorithm flipped."""
        self._admit(request)
        self._requests += 1
        self._best.changed.clear()
        for u, v in request.departures:
            if self._mate.get(u) == v:
                del self._mate[u], self._mate[v]
            self._best.remove(u, v)
        self._best.add(*request.arrival)
        flips = list(self._algorithm.respond(self.view, request))
        if flips:
            self._flip(flips)
        opt, alg = len(self._best), len(self._mate) // 2
        if opt * self._worst[1] > self._worst[0] * alg or not self._worst[0]:
            self._worst = opt, alg
        return flips

    def _admit(self, request: Request) -> None:
        graph = self._best.graph
        leaving: set[Edge] = set()
        for u, v in request.departures:
            if self._model == ARRIVAL:
                problem = "nothing departs in the arrival model"
            elif v not in graph.get(u, ()) or (u, v) in leaving:
                problem = "it is not in the graph"
            elif self._model == LIMITED_DEPARTURE and self._mate.get(u) == v:
                problem = "the algorithm holds it, and departures are limited"
            else:
                leaving.update(((u, v), (v, u)))
                continue
            raise IllegalMove(f"request {self._requests + 1}: {(u, v)} cannot depart: {problem}")
        u, v = request.arrival
        if u == v or u is None or v is None:
            raise IllegalMove(f"request {self._requests + 1}: {(u, v)} does not join two vertices")
        if v in graph.get(u, ()) and (u, v) not in leaving:
            raise IllegalMove(f"request {self._requests + 1}: {(u, v)} is in the graph already")

    def _flip(self, flips: list[Edge]) -> None:
        """Check the whole answer, and only then apply it."""
        graph, mate = self._best.graph, self._mate
        freed: set[Vertex] = set()
        taken: dict[Vertex, Vertex] = {}
        for edge in flips:
            try:
                u, v = edge
                used = graph[u][v]
            except (KeyError, TypeError, ValueError):
                raise self._foul(f"{edge!r}, which is not an edge of the graph") from None
            if used >= self._k:
                raise self._foul(f"{edge} more than k = {self._k} times")
            if taken.get(u) == v or (mate.get(u) == v and u in freed):
                raise self._foul(f"{edge} twice in one answer")
            if mate.get(u) == v:
                freed.update(edge)
            elif u in taken or v in taken:
                raise self._foul(f"{edge} into its matching along with an adjacent edge")
            else:
                taken[u], taken[v] = v, u
        for u, v in taken.items():
            if u in mate and u not in freed:
                raise self._foul(f"{(u, v)} into its matching, but {u!r} is matched to {mate[u]!r}")
        for u in freed:
            del mate[u]
        mate.update(taken)
        for u, v in flips:
            graph[u][v] = graph[v][u] = used = graph[u][v] + 1
            self._most = max(self._most, used)
        self._flips += len(flips)

    def _foul(self, what: str) -> IllegalMove:
        return IllegalMove(f"request {self._requests}: the algorithm flips {what}")


def run(
    algorithm: Algorithm, requests: Iterable[Request | Edge], k: int, model: str = ARRIVAL
) -> Outcome:
    """Play requests against an algorithm. A bare edge is an arrival."""
    referee = Referee(algorithm, k, model)
    for request in requests:
        referee.serve(request if isinstance(request, Request) else Request(request))
    return referee.outcome
