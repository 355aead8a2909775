"""A certificate's adversary against an algorithm, under the referee."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

from stringgame.arguments import exact, whole
from stringgame.errors import InputError
from stringgame.game.amounts import readable
from stringgame.game.proofs.boards import BoardCertificate
from stringgame.game.proofs.certificate import Certificate
from stringgame.graphs.duels.adversary import GraphAdversary
from stringgame.graphs.duels.board_adversary import BoardAdversary
from stringgame.graphs.duels.planning import Plan, plan
from stringgame.graphs.duels.sides import with_mirror_images
from stringgame.graphs.duels.single_departures import SingleDepartures
from stringgame.graphs.duels.string_adversary import StringAdversary
from stringgame.graphs.play import AlgorithmOrClass, instance
from stringgame.graphs.referee import Outcome, Referee, Request
from stringgame.limits import DUEL_EDGES
from stringgame.settings import Setting, setting_of


class Duel:
    """A proof's adversary, ready to play once for the ratio `target`. See `duel` for the rest."""

    def __init__(
        self,
        certificate: Certificate | BoardCertificate,
        epsilon: Fraction | None = None,
        *,
        additive: int | None = None,
        max_edges: int = DUEL_EDGES,
        single_departures: bool = False,
        known_sides: bool = False,
    ) -> None:
        if (epsilon is not None and not 0 < epsilon < 1) or (additive or 0) < 0:
            raise InputError(
                "epsilon must be between 0 and 1, and the additive constant at least 0"
            )
        epsilon = None if epsilon is None else exact(epsilon, "epsilon")
        self._additive = None if additive is None else whole(additive, "the additive constant", 0)
        self._max_edges = whole(max_edges, "max_edges", 0)
        self._k = certificate.k
        self._setting = setting_of(
            certificate.model, single_departures=single_departures, known_sides=known_sides
        )
        _require_playable(certificate, self._setting, self._max_edges)
        if known_sides:
            certificate = with_mirror_images(certificate)
        constant = self._additive or 0
        planned = plan(certificate, epsilon, constant, self._max_edges)
        self.target = planned.target
        self._adversary = _adversary(certificate, self._setting, planned, constant)

    def play(
        self, algorithm: AlgorithmOrClass, on_request: Callable[[Request], None] | None = None
    ) -> Outcome:
        adversary = self._adversary
        referee = Referee(instance(algorithm, self._k), self._k, self._setting)
        view = referee.view
        top, bottom = self.target.as_integer_ratio()
        lead = 0 if self._additive is None else self._additive * bottom + 1
        completed: tuple[object, ...] = ()
        for _ in range(self._max_edges):
            if (request := adversary.request(completed)) is None:
                raise RuntimeError(
                    f"the adversary ran out of moves at OPT = {view.opt}, ALG = {view.alg}"
                )
            if on_request:
                on_request(request)
            flips = referee.serve(request)
            if view.opt * bottom - top * view.alg >= lead:
                return referee.outcome
            completed = adversary.completed(view.mate, (u for u, _ in flips)) if flips else ()
        raise InputError(
            f"the game is too long: it reached the limit of {self._max_edges:,} edges at"
            f" OPT = {view.opt} and ALG = {view.alg}. Without an epsilon, a duel plans for its"
            " limit; with this one, it needs a higher limit"
        )


def duel(
    certificate: Certificate | BoardCertificate,
    algorithm: AlgorithmOrClass,
    epsilon: Fraction | None = None,
    *,
    additive: int | None = None,
    max_edges: int = DUEL_EDGES,
    on_request: Callable[[Request], None] | None = None,
    single_departures: bool = False,
    known_sides: bool = False,
) -> Outcome:
    """Play a proof's adversary until the algorithm rests at OPT ≥ (ratio - ε)·ALG.

    Args:
        certificate: a proof on strings or on boards.
        algorithm: a class that takes k, or an algorithm that has not played yet.
        epsilon: how far below the proof's ratio the game may end. By default 1/100, or as little
            more as lets the game fit `max_edges` with room to spare.
        additive: with a constant D here, play until OPT > (ratio - ε)·ALG + D.
        max_edges: the most arrivals.
        on_request: gets each request before it is served.
        single_departures: whether no request may have more than one departure.
        known_sides: whether every edge arrives as (worker, task).

    Returns:
        The referee's `Outcome`.

    Raises:
        InputError: if the game reaches `max_edges`, or the proof does not cover the setting.
        IllegalMove: if the algorithm breaks a rule.

    >>> from stringgame import best_proof
    >>> from stringgame.graphs import Greedy
    >>> duel(best_proof(4), Greedy, Fraction(1, 10)).final_ratio >= Fraction(72, 49) - 0.1
    True
    """
    game = Duel(
        certificate,
        epsilon,
        additive=additive,
        max_edges=max_edges,
        single_departures=single_departures,
        known_sides=known_sides,
    )
    return game.play(algorithm, on_request)


def _require_playable(
    certificate: Certificate | BoardCertificate, setting: Setting, max_edges: int
) -> None:
    if isinstance(certificate.checked(), BoardCertificate) and not setting.has_boards:
        raise InputError("a certificate on boards is no proof for single departures")
    if isinstance(certificate, Certificate):
        amounts = [x.children for rules in certificate.adversary.phases for x in rules]
    else:
        rules = (rule for phase in certificate.phases for rule in phase.rules.values())
        amounts = [x.children for rule in rules for x in rule.values()]  # type: ignore[misc]
    most = max((m for children in amounts for m in children.values()), default=Fraction(0))
    if most > max(max_edges, DUEL_EDGES):
        raise InputError(f"the game is too long: one answer makes {readable(most)} children")


def _adversary(
    certificate: Certificate | BoardCertificate, setting: Setting, planned: Plan, additive: int
) -> GraphAdversary[Any, Any]:
    epsilon = certificate.ratio - planned.target
    known_sides = not setting.hides_sides
    if isinstance(certificate, BoardCertificate):
        return BoardAdversary(certificate, epsilon, additive, planned.course, known_sides)
    kind = SingleDepartures if setting.decides_last else StringAdversary
    return kind(certificate, epsilon, additive, planned.course, known_sides)
