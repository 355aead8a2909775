"""Keeping Python's garbage collector from slowing the work on large proofs and tables."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_NEW_OBJECTS = 200_000  # between two collections, where Python's own threshold is 700 or 2,000


@contextmanager
def rare_collections() -> Iterator[None]:
    """A large proof is millions of small lists, and the collector would go through them all often.

    That takes half the time of loading one. Cycles are still freed, only later.
    """
    thresholds = gc.get_threshold()
    gc.set_threshold(_NEW_OBJECTS, *thresholds[1:])
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
