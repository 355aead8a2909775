"""The search on strings: where it starts, and where it may stop."""

import dataclasses
import time
from fractions import Fraction
from functools import partial
from typing import Any

from stringgame.arguments import whole
from stringgame.bounds.records import KINDS, claimed_ratio, stored_path
from stringgame.collector import rare_collections
from stringgame.errors import InputError
from stringgame.game.proofs.boards import BoardCertificate
from stringgame.game.proofs.certificate import Certificate
from stringgame.game.proofs.claims import Claim
from stringgame.limits import SEARCH_K, SEARCH_WEIGHT
from stringgame.search.answers import SearchedGame
from stringgame.search.checkpoint import Checkpoint
from stringgame.search.driver import Run, proved_upper_bound
from stringgame.search.options import SearchOptions, SearchResult
from stringgame.search.starts import choose_starts
from stringgame.search.strings.explorer import StringExplorer
from stringgame.search.strings.start import first_proof, rules_of
from stringgame.settings import DEFAULT_MODEL, STRING_MODELS, Setting, setting_of
from stringgame.textio.checking import read_document, require_valid


@rare_collections()
def search(
    k: int,
    *,
    model: str | Setting = DEFAULT_MODEL,
    single_departures: bool = False,
    known_sides: bool = False,
    pooling: bool = True,
    max_weight: int | None = None,
    **options: Any,
) -> SearchResult[Certificate]:
    """Search for a strong adversary on strings.

    Every improvement is checked, saved to `out` and then passed to `on_progress`. The search ends
    after `seconds`, or on reaching `target`, a shipped ceiling or a proved upper bound.

    Args:
        k: the most flips of one edge, up to 64.
        model: "limited-departure" or "arrival".
        single_departures: whether every certificate must hold with one departure a request. A
            `start` that does not only supplies rules to try.
        known_sides: whether every certificate must hold on bipartite graphs with known sides. A
            `start` that does not supplies those of its rules that do.
        pooling: whether a rule may make fractions of a child.
        max_weight: the most matched edges in a string.
        options: the keywords of `SearchOptions`, such as `seconds`, `target`, `start` and `out`.

    Returns:
        The `SearchResult`, with the best certificate.

    Raises:
        InputError: if an argument is out of range, or `out` must not be replaced, or `start` does
            not suit.

    >>> search(4, target=Fraction(13, 9), workers=1).certificate.ratio
    Fraction(13, 9)
    """
    began = time.monotonic()
    chosen = SearchOptions[Certificate](**options)
    game = SearchedGame(
        whole(k, "k", 1, SEARCH_K),
        setting_of(
            model, STRING_MODELS, single_departures=single_departures, known_sides=known_sides
        ),
        bool(pooling),
        SEARCH_WEIGHT if max_weight is None else whole(max_weight, "max_weight", 1, SEARCH_WEIGHT),
    )
    ceiling = _claimed_ceiling(game)
    claim = Claim("lower", game.k, game.setting)
    checkpoint = Checkpoint[Certificate](claim, chosen.out, chosen.replace)
    starts = choose_starts(chosen, checkpoint, partial(_accept, game))
    limits = {"pooling": game.pooling, "max_weight": game.max_weight}
    meta = chosen.meta(claim, "stringgame search", limits, starts.origin)
    run = Run(
        partial(StringExplorer, game, ceiling, starts.proofs),
        checkpoint,
        first_proof(game, starts.proofs, meta),
        meta,
        chosen,
        resumed=starts.resumed,
        elapsed=time.monotonic() - began,
    )
    result = run.search(min(ceiling or Fraction(2), proved_upper_bound(game.k)))
    if ceiling is None or result.certificate.ratio < ceiling:
        return result
    _confirm_ceiling(result.certificate)
    ending = "target" if chosen.target is not None and chosen.target <= ceiling else "ceiling"
    return dataclasses.replace(result, ending=ending, optimal=True)


def _accept(game: SearchedGame, start: Certificate | BoardCertificate) -> Certificate:
    if isinstance(start, BoardCertificate):
        raise InputError("a certificate on boards can only be continued with --boards")
    rules_of(start, game)
    return start.checked() if start.k < game.k else start  # `first_proof` checks any other


def _claimed_ceiling(game: SearchedGame) -> Fraction | None:
    """The ratio of the stored ceiling. A large one takes long to check, so that comes later."""
    path = stored_path("ceilings", game.k, game.setting)
    return None if path is None else claimed_ratio(path)


def _confirm_ceiling(found: Certificate) -> None:
    path = str(stored_path("ceilings", found.k, found.setting))
    verdict = require_valid(read_document(path), path, KINDS["ceilings"])
    if (verdict.k, verdict.model, verdict.ratio) != (found.k, found.model, found.ratio):
        raise RuntimeError(f"{path} is not a ceiling for the certificate that the search found")
