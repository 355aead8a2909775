"""The best bounds known for one k and model. Every proof behind them has been checked."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from stringgame.arguments import whole
from stringgame.bounds import published
from stringgame.bounds.ladder.recurrence import ladder_certificate
from stringgame.bounds.paper.adversaries import paper_certificate
from stringgame.bounds.paper.full_departure import full_departure
from stringgame.bounds.randomised.offset import randomised_upper_bound
from stringgame.bounds.randomised.rows import randomised_lower_bound
from stringgame.bounds.records import ADVERSARIES, adversary_paths, stored_path, stored_verdict
from stringgame.bounds.weighted.best import best_upper_bound
from stringgame.errors import ProofError
from stringgame.game.proofs.proof import Proof
from stringgame.settings import DEFAULT_MODEL, Setting, setting_of
from stringgame.textio.rationals import round_down, round_up
from stringgame.trusted import boards
from stringgame.trusted.ladder import MAX_K


@dataclass(frozen=True)
class KnownBounds:
    """The deterministic competitive ratio for `k` in `model` lies between `lower` and `upper`.

    `lower_source` is "search", "boards", "ladder" or "paper". `upper_source` is "table" or
    "formula", for the weighted algorithm, or "paper" where that only matches the paper's.
    Adversaries on strings reach `string_ratio`, and cannot pass `string_ceiling`, which is no bound
    on the competitive ratio. With `single_departures`, the bounds hold where each request is one
    arrival or one departure. With `known_sides`, they hold on bipartite graphs whose sides the
    algorithm knows. Otherwise the lower bound may need other graphs.
    """

    k: int
    model: str
    lower: Fraction
    lower_source: str
    upper: Fraction
    upper_source: str
    string_ratio: Fraction
    string_ceiling: Fraction | None = None
    single_departures: bool = False
    known_sides: bool = False

    @property
    def setting(self) -> Setting:
        return setting_of(
            self.model, single_departures=self.single_departures, known_sides=self.known_sides
        )

    @property
    def string_game_solved(self) -> bool:
        """Whether a ceiling shows that no certificate on strings does better."""
        return self.string_ceiling == self.string_ratio

    @property
    def paper(self) -> Fraction:
        """The paper's lower bound."""
        return published.lower_bound(self.k, self.setting)

    @property
    def paper_upper(self) -> Fraction:
        """The upper bound that the paper claims."""
        return published.upper_bound(self.k, self.setting)

    @property
    def repaired_upper(self) -> Fraction:
        """What the paper's arguments prove, without its faulty bound for L-Greedy."""
        return published.repaired_upper_bound(self.k, self.setting)

    @property
    def randomised_lower(self) -> Fraction | None:
        """The lower bound for randomised algorithms, on arrivals that are fixed in advance.

        Like `randomised_upper`, it is None in a model with departures.
        """
        return None if self.setting.departs else randomised_lower_bound(self.k)

    @property
    def randomised_upper(self) -> Fraction | None:
        """The upper bound for randomised algorithms, in expectation and up to a constant."""
        return None if self.setting.departs else randomised_upper_bound(self.k)

    def __repr__(self) -> str:
        single = f" {self.setting.words}" if self.setting.flags else ""
        low, high = self.randomised_lower, self.randomised_upper
        randomised = f"; randomised {round_down(low)} to {round_up(high)}" if low and high else ""
        return (
            f"<KnownBounds: k = {self.k}, {self.model}{single}, {round_down(self.lower)}"
            f" ({self.lower_source}) <= ratio <= {round_up(self.upper)} ({self.upper_source})"
            f"{randomised}>"
        )


class Bound(NamedTuple):
    ratio: Fraction
    source: str


def known_bounds(
    k: int,
    model: str | Setting = DEFAULT_MODEL,
    *,
    single_departures: bool = False,
    known_sides: bool = False,
) -> KnownBounds:
    """The best proved bounds on the competitive ratio, each from a checked proof.

    Args:
        k: the most flips of one edge, up to 100,000.
        model: "limited-departure", "arrival" or "full-departure".
        single_departures: whether the lower bound must hold where each request is one arrival or
            one departure, as the paper's bounds do. Otherwise it may need several departures in one
            request.
        known_sides: whether it must hold where every edge joins a worker and a task, and the
            algorithm knows which is which. The upper bounds hold there anyway.

    Returns:
        The bounds and their sources.

    Raises:
        InputError: if an argument is out of range.
        ProofError: if a shipped proof has been damaged.

    >>> bounds = known_bounds(6, "arrival")
    >>> bounds.lower >= Fraction(9, 7), bounds.upper_source
    (True, 'table')
    >>> known_bounds(4, single_departures=True).lower
    Fraction(13, 9)
    >>> known_bounds(4, known_sides=True).lower
    Fraction(72, 49)
    """
    k = whole(k, "k", 1, MAX_K)
    setting = setting_of(model, single_departures=single_departures, known_sides=known_sides)
    if setting.takes_held:
        full_departure(k, claimed := published.lower_bound(k, setting))
        most = published.upper_bound(k, setting)
        return KnownBounds(k, setting.model, claimed, "paper", most, "paper", claimed)
    found = list(_found(k, setting))
    strings = _on_strings(k, setting, [x for x in found if x.source != "boards"])
    lower = max([strings, *found], key=lambda bound: bound.ratio)
    path = stored_path("ceilings", k, setting)
    ceiling = None if path is None else stored_verdict(path, k, setting).ratio
    if ceiling is not None and strings.ratio > ceiling:
        raise ProofError(f"the ratio {strings.ratio} for k = {k} exceeds its ceiling {ceiling}")
    upper = require_below_upper(k, lower.ratio)
    flags = setting.decides_last, not setting.hides_sides
    return KnownBounds(k, setting.model, *lower, *upper, strings.ratio, ceiling, *flags)


def _found(k: int, setting: Setting) -> Iterator[Bound]:
    """What the shipped results of searches prove in the setting."""
    for path in adversary_paths(k, setting):
        if setting.is_covered_by(verdict := stored_verdict(path, k, setting)):
            on_boards = ADVERSARIES[path.parent.name] == boards.FORMAT
            yield Bound(verdict.ratio, "boards" if on_boards else "search")


def _on_strings(k: int, setting: Setting, records: list[Bound]) -> Bound:
    """The best of these, the ladder and the paper's adversary."""
    if k >= 4:
        ladder = ladder_certificate(k, setting)
        records = [*records, Bound(_ratio_in(setting, ladder), "ladder")]
    if not records or max(records).ratio <= published.lower_bound(k, setting):
        return Bound(_ratio_in(setting, paper_certificate(k, setting)), "paper")
    return max(records)


def _ratio_in(setting: Setting, proof: Proof) -> Fraction:
    """Its ratio. It has been checked for its model, but not yet for a narrower setting."""
    if setting.flags and not setting.is_covered_by(proof.verdict()):
        raise ProofError(f"{proof!r} does not hold {setting.words}")
    return proof.ratio


def require_below_upper(k: int, ratio: Fraction) -> Bound:
    """The best upper bound, which a lower bound must not exceed."""
    ours, repaired = best_upper_bound(k), published.repaired_upper_bound(k)
    upper = Bound(ours.ratio, ours.source if ours.ratio < repaired else "paper")
    if ratio > upper.ratio:
        raise ProofError(
            f"the lower bound {ratio} for k = {k} exceeds the upper bound {upper.ratio}"
        )
    return upper
