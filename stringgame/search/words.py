"""Strings as bytes, which hash, slice and travel between processes far faster than tuples."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

Word = bytes
Recipe = tuple[tuple[Word, int], ...]  # the pieces of a string, each with its count

ZERO: Word = b"\0"
_PLUS_ONE = bytes(range(1, 256)) + b"\xff"


def lesser(word: Word) -> Word:
    back = word[::-1]
    return word if word <= back else back


def augmented(word: Word) -> Word:
    return word.translate(_PLUS_ONE)


def join(parts: Iterable[Word]) -> Word:
    """The string made of these pieces, in this order and these directions."""
    return lesser(ZERO + ZERO.join(parts) + ZERO)


def parts(word: Word) -> list[Word]:
    return word.split(ZERO)[1:-1]


def extended(word: Word) -> Word:
    return ZERO + word.translate(_PLUS_ONE) + ZERO


@lru_cache(maxsize=1 << 17)
def recipe(word: Word) -> Recipe:
    found = [lesser(part) for part in parts(word)]
    return tuple((piece, found.count(piece)) for piece in sorted(set(found)))


def all_words(k: int, weight: int) -> Iterator[Word]:
    """Every string of exactly this weight."""

    def grow(word: Word) -> Iterator[Word]:
        if len(word) == 2 * weight:
            if (whole := word + ZERO) == lesser(whole):
                yield whole
            return
        for t in range(len(word) % 2, k + 1, 2):
            yield from grow(word + bytes([t]))

    return grow(ZERO) if weight else iter([ZERO])


def ladder_words(k: int, longest: int) -> Iterator[Word]:
    """The strings 0 t 0 … t 0 and their extensions, up to a weight of `longest`."""
    for t in range(1, k + 1, 2):
        for length in range(1, longest + 1):
            yield (word := join([bytes([t])] * length))
            if t < k and length < longest:
                yield extended(word)
