"""The lookahead, beside brute force and the table's own count."""

import math
from collections import Counter
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stringgame import load_proof
from stringgame.game import trees
from stringgame.search.boards import lookahead as module
from stringgame.search.boards.codes import (
    Child,
    coded,
    coded_child,
    coded_forest,
    shortfall_of,
    tree_of,
)
from stringgame.search.boards.completions import completions, sure_values, with_leaves
from stringgame.search.boards.conversions import from_strings
from stringgame.search.boards.exact import BoardCertifier, children_of
from stringgame.search.boards.forests import unpack
from stringgame.search.boards.frontier import BoardFrontier
from stringgame.search.boards.lookahead import Look, lookahead, race
from stringgame.search.boards.proposals import Limits, _BoardProposer, work
from stringgame.settings import ARRIVAL

pytestmark = pytest.mark.slow

TIGHT = coded(trees.path([1, 2, 3, 2, 1])).code  # where the paper's adversary is held to 4/3


@pytest.fixture
def stuck(root):
    """A search at k = 4 that has the best answers on strings, and tries a ratio just above 4/3."""
    paper = from_strings(load_proof(root / "proofs/paper/arrival-k04.json"))
    frontier = BoardFrontier(Limits(4, 9, 2, arrivals=True), 0)
    frontier.goal = 1 / 3 + 1e-4
    answers = list(BoardCertifier(4, ARRIVAL).adopt(paper))
    frontier.adopt(list(children_of(paper).values()), answers, 1 / 3)
    strings = ["012", "030", "410", "01010", "01230", "01410", "0101010"]
    frontier.scout.adopt([Child(coded(trees.path(list(map(int, x)))).code) for x in strings], [])
    improve(frontier)
    assert frontier.scout.h[0] < 0
    return frontier


def improving(frontier):
    """A task that offers all known boards, and seeks better answers for all of them."""
    ascent = frontier.scout
    everything = np.ones(len(ascent.h), dtype=bool)
    return frontier.task(math.inf)._replace(
        offers=ascent.table.offers(everything),
        improve=ascent.weak_replies(np.flatnonzero(everything)),
        anneal_at=[],
        look_from=[],
    )


def improve(frontier):
    """Give the known boards their best answers, and invent nothing."""
    frontier.advance(math.inf)
    while frontier.scout.absorb(work(improving(frontier))):
        frontier.advance(math.inf)


def catalogue_of(frontier):
    return _BoardProposer(improving(frontier)).answerer.catalogue


def found(frontier, gain, max_weight=9, max_shortfall=2, steps=2000):
    catalogue = catalogue_of(frontier)
    position = unpack(TIGHT)
    search = lookahead(catalogue, max_weight, max_shortfall, catalogue.pin_cost)
    sure, _ = sure_values(catalogue, search.recent, position)
    [(_, wins)] = race(search, [Look(position, sure + gain)], steps, math.inf)
    return wins


@settings(max_examples=40, deadline=None)
@given(st.data())
def test_completions_are_the_boards_with_few_exceptions(random_board, data):
    piece = unpack(coded(random_board(data, 4, most=4)).code)
    edges = [(u, v, t) for v, (u, t) in enumerate(piece.tolist()) if v]
    odd = {trees.pair(u, v) for u, v, t in edges if t % 2}
    free = {*range(len(piece))} - {v for edge in odd for v in edge}
    expected = []
    for size in range(len(piece) + 1):
        for ports in combinations(range(len(piece)), size):
            rest = nx.Graph((u, v) for u, v, _ in edges if u not in ports and v not in ports)
            partners = {trees.pair(*edge) for edge in nx.max_weight_matching(rest)}
            perfect = 2 * len(partners) + size == len(piece)
            wanted = 2 <= len(partners) + size - len(odd) <= 3
            if perfect and wanted and len(partners & odd) + len(free & {*ports}) <= 2:
                expected.append(sum(1 << v for v in ports))
    assert sorted(completions(piece, 2, 3).tolist()) == sorted(expected)
    for ports in expected:
        assert trees.shortfall(tree_of(coded_forest(with_leaves(piece, ports)).code)) in (2, 3)


def test_each_board_of_a_win_is_worth_its_claim_given_the_others(stuck):
    claims = [(coded_child(win.board, win.old), win.worth) for win in found(stuck, 0.01)]
    assert max(shortfall_of(board) for (board, _), _ in claims) == 2
    task = improving(stuck)
    assert any(_BoardProposer(task).appraise(b, -math.inf) < x - 1e-3 for (b, _), x in claims)
    for (board, old), worth in claims:
        task.worths[board] = max(worth, task.worths.get(board, worth))
        task.offers[board] = task.offers.get(board, frozenset()) | {old}
    assert all(_BoardProposer(task).appraise(b, -math.inf) > x - 1e-3 for (b, _), x in claims)


def test_one_look_breaks_the_tie(stuck):
    stuck.scout.absorb(work(improving(stuck)._replace(look_from=[TIGHT], steps=2000)))
    stuck.advance(math.inf)
    chain = stuck.chain()
    proof = BoardCertifier(4, ARRIVAL).seal(chain, chain.best(stuck.best - 1e-7), {}, 0)
    assert proof.checked().ratio * 3 > 4


def test_a_stuck_search_sets_itself_looks_that_break_the_tie(stuck):
    stuck.scout.count_task()
    for _ in range(100):
        task = stuck.task(math.inf)._replace(anneal_at=[])
        stuck.absorb(task, work(task))
        stuck.advance(math.inf)
        if stuck.best >= stuck.goal:
            break
    assert stuck.scout.looked.any() and stuck.best >= stuck.goal > 1 / 3


@pytest.mark.parametrize(
    "limit", [{"gain": 1.01}, {"max_weight": 2}, {"max_shortfall": 1}, {"steps": 1}]
)
def test_there_is_no_win_beyond_a_limit(stuck, limit):
    assert found(stuck, **{"gain": 0.01, **limit}) == []


def test_the_steps_go_to_the_look_with_the_least_effort(stuck, monkeypatch):
    def noting(search, position, need, steps):
        spent[need] += steps
        return one_heat(search, position, need, steps)

    spent, one_heat = Counter(), module._search
    monkeypatch.setattr(module, "_search", noting)
    catalogue = catalogue_of(stuck)
    search = lookahead(catalogue, 12, 4, max_deficit=0.9)
    sure, _ = sure_values(catalogue, search.recent, unpack(TIGHT))
    looks = [Look(unpack(TIGHT), sure + gain) for gain in (0.8, 0.6, 1.01, 0.01)]
    endings = [ending for ending, _ in race(search, looks, 1000, math.inf)]
    assert endings == ["out of steps", "out of steps", "no line left", "won"]
    assert spent.total() == 1000 and spent[looks[1].need] > 2 * spent[looks[0].need]


def test_a_full_search_gives_up(stuck):
    catalogue = catalogue_of(stuck)
    search = lookahead(catalogue, 9, 2, catalogue.pin_cost)
    for nodes in (module._CAPACITY - 1, module._CAPACITY):
        search.used[module._NODES] = nodes
        looks = [Look(unpack(TIGHT), 0.01)] * 2
        assert list(race(search, looks, 2000, math.inf)) == [("out of room", [])] * 2
        assert search.used[module._NODES] == module._CAPACITY
