"""The search on boards: its limits, and where it starts."""

import dataclasses
import time
from functools import partial
from typing import Any

from stringgame.arguments import whole
from stringgame.collector import rare_collections
from stringgame.errors import InputError
from stringgame.game.proofs.boards import BoardCertificate
from stringgame.game.proofs.certificate import Certificate
from stringgame.game.proofs.claims import Claim
from stringgame.game.trees import shortfall
from stringgame.search.boards.conversions import from_strings, restricted
from stringgame.search.boards.exact import checked_for
from stringgame.search.boards.explorer import BoardExplorer
from stringgame.search.boards.proposals import Limits
from stringgame.search.checkpoint import Checkpoint
from stringgame.search.driver import Run, proved_upper_bound
from stringgame.search.options import SearchOptions, SearchResult
from stringgame.search.starts import choose_starts
from stringgame.search.strings.run import search
from stringgame.settings import DEFAULT_MODEL, STRING_MODELS, Setting, setting_of

MAX_K = 22
MAX_WEIGHT = 12  # of a piece
MAX_SHORTFALL = 4
_BRIEF = 0.15  # seconds for each unit of k that go to a search on strings


@rare_collections()
def search_boards(
    k: int,
    *,
    model: str | Setting = DEFAULT_MODEL,
    known_sides: bool = False,
    max_weight: int | None = None,
    max_shortfall: int | None = None,
    **options: Any,
) -> SearchResult[BoardCertificate]:
    """Search for a strong adversary on boards. It can start from strings or from boards.

    Args:
        k: the most flips of one edge, up to 22.
        model: "limited-departure" or "arrival".
        known_sides: whether to keep to bipartite graphs whose sides the algorithm knows. A start
            that does not then supplies its boards, and those of its answers that do.
        max_weight: the most matched edges in a piece. By default k + 2, or 12 with arrivals alone.
        max_shortfall: the most edges that the algorithm lacks on one board. By default 3, and 2
            from k = 6 on, or 4 with arrivals alone.
        options: the keywords of `SearchOptions`, such as `seconds`, `target`, `start` and `out`.

    Returns:
        The `SearchResult`, with the best certificate.

    Raises:
        InputError: if an argument is out of range, or `out` must not be replaced, or `start` does
            not suit.

    >>> found = search_boards(4, target=Fraction(29, 20), seconds=600, workers=1)
    >>> found.certificate.ratio > Fraction(13, 9)
    True
    """
    began = time.monotonic()
    chosen = SearchOptions[BoardCertificate](**options)
    setting = setting_of(model, STRING_MODELS, known_sides=known_sides)
    if not setting.has_boards:
        raise InputError("--single-departures cannot go with --boards, which need several at once")
    limits = _limits(whole(k, "k", 1, MAX_K), max_weight, max_shortfall, setting)
    claim = Claim("lower", limits.k, setting)
    checkpoint = Checkpoint[BoardCertificate](claim, chosen.out, chosen.replace)
    noted = {"max_weight": limits.max_weight, "max_shortfall": limits.max_shortfall}
    starts = choose_starts(chosen, checkpoint, partial(_as_boards, claim))
    meta = chosen.meta(claim, "stringgame search --boards", noted, starts.origin)
    holding = [x for x in starts.proofs if _holds(claim, x)]
    known = [*holding, *(x for x in starts.proofs if x not in holding)]
    elapsed = time.monotonic() - began
    if not holding:
        on_strings = _on_strings(limits, checkpoint, chosen)
        known = [checkpoint.best or from_strings(on_strings.certificate), *known]
        elapsed += on_strings.seconds
    elif known[0] is not starts.origin or not known[0].meta:
        known[0] = dataclasses.replace(known[0], meta=meta)
    explorer = partial(BoardExplorer, limits, setting, known)
    run = Run(explorer, checkpoint, known[0], meta, chosen, resumed=starts.resumed, elapsed=elapsed)
    return run.search(proved_upper_bound(limits.k))


def _holds(claim: Claim, start: BoardCertificate) -> bool:
    """Whether a checked start is a proof of the claim, and not only a supply of rules to try."""
    setting = claim.setting
    return start.k == claim.k and (setting.hides_sides or setting.is_covered_by(start.verdict()))


def _on_strings(
    limits: Limits,
    checkpoint: Checkpoint[BoardCertificate],
    options: SearchOptions[BoardCertificate],
) -> SearchResult[Certificate]:
    """A brief search on strings, whose proofs are saved before any board is tried."""

    def offer(result: SearchResult[Certificate]) -> None:
        if result.certificate.ratio > (checkpoint.best.ratio if checkpoint.best else 1):
            boards = checked_for(checkpoint.claim.setting, from_strings(result.certificate))
            checkpoint.offer(boards)
            if options.on_progress:
                state = result.seconds, result.candidates, checkpoint.saved
                options.on_progress(SearchResult(boards, None, *state, record=result.record))

    result = search(
        limits.k,
        model=checkpoint.claim.setting,
        seconds=min(options.seconds / 4, _BRIEF * limits.k),
        target=options.target,
        max_weight=limits.max_weight,
        seed=options.seed,
        workers=1,
        on_progress=offer,
    )
    offer(result)
    return result


def _limits(k: int, max_weight: int | None, max_shortfall: int | None, setting: Setting) -> Limits:
    arrivals = not setting.departs
    if max_weight is None:
        max_weight = MAX_WEIGHT if arrivals else min(k + 2, MAX_WEIGHT)
    if max_shortfall is None:
        max_shortfall = 4 if arrivals else 3 if k < 6 else 2
    return Limits(
        k,
        whole(max_weight, "max_weight", 1, MAX_WEIGHT),
        whole(max_shortfall, "max_shortfall", 1, MAX_SHORTFALL),
        arrivals,
        known_sides=not setting.hides_sides,
    )


def _as_boards(claim: Claim, start: Certificate | BoardCertificate) -> BoardCertificate:
    """A proof for a larger k keeps its ratio. One for a smaller k still has rules to try."""
    if start.model != claim.setting.model:
        raise InputError(
            f"a proof for the {start.model} model is no start for boards {claim.setting.words}"
        )
    boards = from_strings(start.checked()) if isinstance(start, Certificate) else start.checked()
    if (most := max(map(shortfall, boards.boards.values()))) > MAX_SHORTFALL:
        raise InputError(
            f"the starting certificate has a board of shortfall {most},"
            f" above the search's limit of {MAX_SHORTFALL}"
        )
    if boards.k > claim.k:
        boards = restricted(boards, claim.k)
    return boards if boards is start else boards.checked()
