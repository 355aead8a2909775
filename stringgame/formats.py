"""The table of formats, in which commands find what to do with a proof."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from typing import Any, NamedTuple

from stringgame.arguments import one_of, whole
from stringgame.bounds.ladder.expand import expand
from stringgame.bounds.records import best_path
from stringgame.errors import InputError
from stringgame.game.proofs.boards import BoardCertificate
from stringgame.game.proofs.ceiling import Ceiling
from stringgame.game.proofs.certificate import Certificate
from stringgame.game.proofs.ladder import LadderCertificate
from stringgame.game.proofs.proof import Proof
from stringgame.game.proofs.randomised import RandomisedCertificate
from stringgame.game.proofs.reading import read_any
from stringgame.game.proofs.weights import WeightTable
from stringgame.report.document import Block, Document, Extent, Paragraph, Tightness
from stringgame.report.notebook import preview
from stringgame.report.proofs import boards, ceiling, ladder, randomised, strings, weights
from stringgame.report.short_proofs import ShortProof
from stringgame.settings import DEFAULT_MODEL, STRING_MODELS, Setting, setting_of
from stringgame.textio.checking import require_valid
from stringgame.textio.files import StrPath
from stringgame.trusted.ladder import MAX_K

KINDS = ("lower", "upper", "ceiling")

Playable = Certificate | BoardCertificate

_QUICK = 1000  # rules at most, of an adversary whose tight play `explain` waits for


class ProofFormat(NamedTuple):
    """The class of a format's proofs, and functions that take one of them."""

    proof: type[Proof]
    document: Callable[[Any, Extent], Document]  # for `explain` and notebooks
    bottleneck: Callable[[Any], Tightness]  # for `evaluate`, and the opening of `explain`
    theorem: Callable[[Any], str]
    short_proof: Callable[[Any], ShortProof | None] = lambda _: None  # that a large one points to
    playable: Callable[[Any], Playable] | None = None  # its adversary, for duels and searches


def _itself(proof: Playable) -> Playable:
    return proof


FORMATS = {
    name: row
    for row in (
        ProofFormat(
            Certificate,
            strings.document,
            strings.bottleneck,
            strings.theorem,
            strings.short_proof,
            _itself,
        ),
        ProofFormat(
            BoardCertificate,
            boards.document,
            boards.bottleneck,
            boards.theorem,
            boards.short_proof,
            _itself,
        ),
        ProofFormat(
            LadderCertificate,
            ladder.document,
            ladder.bottleneck,
            ladder.theorem,
            ladder.short_proof,
            expand,
        ),
        ProofFormat(
            WeightTable, weights.document, weights.bottleneck, weights.theorem, weights.short_proof
        ),
        ProofFormat(
            Ceiling, ceiling.document, ceiling.bottleneck, ceiling.theorem, ceiling.short_proof
        ),
        ProofFormat(
            RandomisedCertificate, randomised.document, randomised.bottleneck, randomised.theorem
        ),
    )
    for name in row.proof.formats
}


def load_proof(path: StrPath) -> Proof:
    """Read and check a proof.

    Args:
        path: a file in any of our formats. A rule file gives its best certificate.

    Returns:
        The `Proof`, which has `k`, `model`, `kind`, `ratio` and `save`, and shows itself in a
        notebook.

    Raises:
        InputError: if the file is unreadable.
        ProofError: if the proof is wrong.

    >>> proof = load_proof("proofs/ceilings/limited-departure-k04.json")
    >>> proof.k, proof.model, proof.kind, proof.ratio
    (4, 'limited-departure', 'ceiling', Fraction(13, 9))
    """
    document = read_any(path)
    if not isinstance(name := document.get("format"), str) or name not in FORMATS:
        require_valid(document, str(path))  # which says what is wrong with it
    return FORMATS[document["format"]].proof.from_document(document, str(path))


def best_proof(
    k: int,
    model: str | Setting = DEFAULT_MODEL,
    kind: str = "lower",
    *,
    single_departures: bool = False,
    known_sides: bool = False,
) -> Proof:
    """The best proof that ships with stringgame, which the commands take for `--k`.

    Args:
        k: the most flips of one edge.
        model: "limited-departure" or "arrival".
        kind: "lower" or "upper" for a bound on the competitive ratio, or "ceiling" for a limit of
            adversaries on strings.
        single_departures: whether a lower bound must hold with one departure a request.
        known_sides: whether it must hold on bipartite graphs whose sides the algorithm knows.

    Returns:
        The checked proof. An upper bound may be for k - 1, or for limited departures, since it
        then holds here too.

    Raises:
        InputError: if none is shipped, as for k above 22 or 23.

    >>> best_proof(4).ratio, best_proof(4, kind="ceiling").ratio
    (Fraction(72, 49), Fraction(13, 9))
    """
    setting = setting_of(
        model, STRING_MODELS, single_departures=single_departures, known_sides=known_sides
    )
    return load_proof(best_path(whole(k, "k", 1, MAX_K), setting, one_of(kind, "kind", KINDS)))


def load_adversary(path: StrPath) -> Playable:
    """The checked adversary in a file, on strings or on boards. A compact ladder is expanded."""
    proof = load_proof(path)
    if (playable := FORMATS[proof.format].playable) is None:
        raise InputError(f"{path}: a {proof.format} file holds no adversary on strings or boards")
    return playable(proof)


def checked(proof: object) -> Proof:
    """A user's argument, once the trusted base has accepted it."""
    if not isinstance(proof, Proof):
        raise InputError(
            f"a proof is needed, not {proof!r:.60}; load_proof reads one from a file, and certify"
            " makes one of an adversary"
        )
    return proof.checked()


def adversary_size(proof: Playable) -> tuple[int, int]:
    """Its phases and its rules."""
    if isinstance(proof, Certificate):
        return len(proof.adversary.phases), strings.rule_count(proof)
    return len(proof.phases), boards.rule_count(proof)


def short_proof(proof: Proof) -> ShortProof | None:
    """The short proof that has the idea of a large one."""
    return FORMATS[proof.format].short_proof(proof)


def _idea(proof: Proof) -> list[Block]:
    short = short_proof(proof)
    pointer = short.pointer() if short else []
    if isinstance(proof, Playable) and adversary_size(proof)[1] > _QUICK:
        later = "For so many rules the algorithm's best play takes a while to find. It is shown by"
        return [*pointer, Paragraph(f"{later} evaluate.")]
    return [*pointer, *FORMATS[proof.format].bottleneck(proof).blocks]


def written(proof: Proof, extent: Extent | None = None) -> Document:
    """The proof for people, as far as `extent` asks. It is not checked again."""
    extent = extent or Extent()
    document = FORMATS[proof.format].document(proof, extent).about(proof.meta, extent)
    return document if extent.phase else replace(document, idea=cache(partial(_idea, proof)))


def notebook_html(proof: Proof) -> str:
    return preview(repr(proof), lambda extent: written(proof, extent))
