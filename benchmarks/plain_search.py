"""The baseline: plain strategy iteration with random proposals and cold linear programs.

It has three advantages over the real search. It is told the ratio to reach, it makes no
certificate, and it borrows the real search's code for the small linear programs.
"""

import random
import time

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from stringgame.search.market import Answer, Game, Market
from stringgame.search.words import ZERO, Word, augmented, extended, join, ladder_words

PROPOSALS = 500  # each time that strategy iteration is stuck


def evaluate(k: int, c: float, strategy: dict[Word, Answer]) -> dict[Word, float]:
    """The greatest worths of a strategy, by one linear program."""
    index = {word: i for i, word in enumerate(strategy)}
    entries = [(i, i, 1.0) for i in index.values()]
    entries += [
        (index[s], index[t], -m) for s, answer in strategy.items() for t, m in answer.children
    ]
    rows, columns, values = zip(*entries, strict=True)
    limits = [1.0 if k in word else -c for word in strategy]
    matrix = sparse.coo_array((values, (rows, columns)))
    best = linprog(-np.ones(len(index)), matrix, limits, bounds=(None, 1))
    return dict(zip(strategy, best.x.tolist(), strict=True))


def reaches(k: int, ratio: float, seconds: float, seed: int = 0) -> bool:
    deadline, c, rng = time.process_time() + seconds, ratio - 1, random.Random(seed)
    game = Game(k, "limited-departure", True, 100)
    seeds = [ZERO, *ladder_words(k, k // 2 + 4)]
    strategy = dict.fromkeys(seeds, Answer())
    while time.process_time() < deadline:
        h = evaluate(k, c, strategy)
        if h[ZERO] >= -1e-9:
            return True
        market = Market(game, h.items())
        quotes = {word: market.quote(word) for word in strategy if h[word] < 1 - 1e-9}
        better = {word: q.answer for word, q in quotes.items() if q.value - c > h[word] + 1e-7}
        strategy |= better
        if not better:
            used = list(seeds)
            for word in used:  # grows; what goes unused is dropped
                used += [child for child, _ in strategy[word].children if child not in used]
            strategy = {word: strategy[word] for word in used}
            runs = [augmented(word) for word in used if k not in word]
            for run in rng.choices(runs, k=PROPOSALS):
                word = join(_random_piece(run, rng) for _ in range(rng.randint(1, 4)))
                for new in [word] if k in word else [word, extended(word)]:
                    strategy.setdefault(new, Answer())
    return False


def _random_piece(run: Word, rng: random.Random) -> Word:
    start = rng.randrange(0, len(run), 2)
    return run[start : start + rng.choice((1, 1, 3, 5))][:: rng.choice((1, -1))]
