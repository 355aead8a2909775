import gzip
import math
import re
from collections import Counter
from fractions import Fraction
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import linprog

from stringgame import InputError, load_proof
from stringgame.bounds.records import record_path, stored_folder, stored_path
from stringgame.game import trees
from stringgame.game.proofs.boards import fee
from stringgame.search.boards import designs, forests, thinning
from stringgame.search.boards.answerer import Answerer
from stringgame.search.boards.codes import Powers, coded, replies, shifted_strings, tree_of
from stringgame.search.boards.conversions import cut_keeping, from_strings, restricted
from stringgame.search.boards.exact import BoardCertifier, children_of
from stringgame.search.boards.explorer import BoardExplorer
from stringgame.search.boards.frontier import BoardFrontier
from stringgame.search.boards.moves import MOVES, add_part
from stringgame.search.boards.proposals import BoardTask, Limits, work
from stringgame.search.boards.replies import possible_gain
from stringgame.search.boards.run import search_boards
from stringgame.search.chain import find_chain
from stringgame.search.explorer import Orders
from stringgame.search.shorten import shorten
from stringgame.settings import ARRIVAL, setting_of
from stringgame.trusted.board_reader import read_board
from stringgame.trusted.trees import shape
from tests.shipped import string_record

pytestmark = pytest.mark.slow

MODELS = ["limited-departure", "arrival"]
LONG = 3000  # seconds, so that the target ends the search and not the clock


def test_it_reaches_35_24_from_nothing(cli, tmp_path):
    out = tmp_path / "k4.json.gz"
    options = ["--k", 4, "--boards", "--target", "35/24", "--time", LONG, "--workers", 1]
    assert cli("search", *options, "--out", out).status == 0
    assert load_proof(out).ratio >= Fraction(35, 24)


def test_it_passes_27_20_without_departures(cli, tmp_path):
    out = tmp_path / "k4.json"
    options = ["--k", 4, "--boards", "--target", "27/20", "--time", LONG, "--workers", 1]
    assert cli("search", *options, "--model", "arrival", "--out", out).status == 0
    assert (found := load_proof(out)).model == "arrival" and found.ratio >= Fraction(27, 20)


def test_a_proof_on_strings_is_saved_before_any_board_is_tried(tmp_path, monkeypatch):
    def interrupt(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setattr("stringgame.search.boards.run.Run", interrupt)
    seen = []
    out = tmp_path / "k6.json"
    papers = Fraction(24, 19)  # from which the search on strings starts, however little time it has
    with pytest.raises(KeyboardInterrupt):
        search_boards(6, out=out, target=papers, seconds=LONG, workers=1, on_progress=seen.append)
    assert load_proof(out).ratio == seen[-1].certificate.ratio >= papers


def test_slack_gives_the_target_itself(root, monkeypatch):
    monkeypatch.setattr(BoardFrontier, "polish", lambda _, chain, c, *rest: shorten(chain, c))
    options = {"target": Fraction(67, 50), "slack": Fraction(1, 100), "seconds": LONG, "workers": 1}
    found = search_boards(4, model="arrival", **options).certificate
    assert found.checked().ratio == Fraction(67, 50) and "--slack 1/100" in found.meta["command"]


def test_workers_improve_on_a_string_record(record):
    found = search_boards(4, start=record, target=Fraction(29, 20), seconds=LONG, workers=2)
    assert found.ending == "target" and found.certificate.checked().ratio >= Fraction(29, 20)
    assert found.certificate.meta["continues"][0]["ratio"] == "13/9"


def test_the_limits_hold_until_the_candidates_are_exhausted(monkeypatch):
    monkeypatch.setattr("stringgame.search.boards.frontier._EXHAUSTED_AFTER", 10)
    found = search_boards(4, max_weight=2, max_shortfall=1, seconds=LONG, workers=1)
    assert found.ending == "exhausted" and 1 < found.certificate.ratio <= Fraction(13, 9)
    for board in found.certificate.boards.values():
        assert trees.shortfall(board) <= 1
        assert all(trees.weight(piece) <= 2 for piece in trees.pieces(board))


def test_no_better_or_different_proof_is_replaced(short, record, tmp_path):
    short.save(out := tmp_path / "boards.json")
    before = out.read_bytes()
    found = search_boards(4, out=out, start=record, target=record.ratio, workers=1)
    assert found.saved == short.ratio and out.read_bytes() == before
    string_record(5).save(out, replace=True)
    with pytest.raises(InputError, match="refusing to overwrite"):
        search_boards(4, out=out, workers=1)


@pytest.mark.parametrize(
    "limit", [{"k": 23}, {"max_weight": 0}, {"max_shortfall": 5}, {"slack": 1}, {"model": "full"}]
)
def test_limits(limit):
    with pytest.raises(InputError, match=next(iter(limit))):
        search_boards(**{"k": 4, **limit})


def test_a_proof_for_the_other_model_is_no_start(root, record):
    with pytest.raises(InputError, match="arrival model is no start"):
        search_boards(4, start=load_proof(root / "proofs/paper/arrival-k04.json"))
    with pytest.raises(InputError, match="departure model is no start"):
        search_boards(4, model="arrival", start=record)


def test_a_proof_carries_down_but_not_up(short):
    assert restricted(short, 3).checked().ratio == short.ratio
    assert restricted(load_proof(stored_path("boards", 5)), 4).checked().ratio == Fraction(72, 49)
    found = search_boards(5, start=short, target=Fraction(5, 4), seconds=LONG, workers=1)
    assert found.certificate.checked().k == 5


def test_a_proof_with_pins_carries_down_but_not_up(root):
    start = load_proof(root / "tests/samples/boards-2.json")
    assert restricted(start, 3).checked().ratio == start.ratio
    options = {"target": Fraction(9, 7), "seconds": LONG, "workers": 1}
    assert search_boards(5, model="arrival", start=start, **options).certificate.checked().k == 5


@pytest.mark.parametrize("k", [5, 6, 7])
def test_pins_on_strings_become_pins_on_boards(k):
    strings = string_record(k, "arrival")
    assert from_strings(strings).checked().ratio == strings.ratio


@pytest.mark.parametrize("path", sorted(stored_folder("boards").iterdir()), ids=lambda x: x.name)
def test_the_records_beat_the_strings(path):
    """`verify` checks them all, so here their claims are only compared."""

    def ratio(file):
        with (gzip.open if file.suffix == ".gz" else open)(file, "rt") as text:
            return Fraction(re.search(r'"ratio": *"(.*?)"', text.read(300))[1])

    model, k = re.match(r"(.*)-k(\d+)", path.name).groups()
    assert ratio(path) > ratio(
        record_path(int(k), setting_of(model)) or stored_path("paper", int(k), setting_of(model))
    )


@pytest.mark.parametrize("sample", ["boards-1", "boards-2"])
def test_adopted_rules_are_sealed_again_and_thinned(root, sample):
    start = load_proof(root / f"tests/samples/{sample}.json")
    c = float(start.ratio - 1)
    limits = Limits(4, 4, 2, start.model == "arrival")
    frontier = BoardFrontier(limits, 0)
    certifier = BoardCertifier(4, start.setting)
    frontier.adopt(list(children_of(start).values()), list(certifier.adopt(start)), c)
    assert certifier.seal(frontier.chain(), c, {}, 0).ratio == start.ratio
    chain, _ = thinning.thin(frontier.chain(), frontier.table, c - 1e-9, limits, math.inf)
    thinner = certifier.seal(shorten(chain, c - 1e-9), c, {}, 0)
    assert thinner.ratio == start.ratio and len(thinner.boards) < len(start.boards)
    rounded = certifier.seal(chain, c - 1e-7, {}, 0)
    assert rounded.ratio == Fraction(math.ceil(start.ratio * 10**6) - 1, 10**6)


def test_a_proof_is_thinned_even_if_the_whole_table_takes_too_long(root, monkeypatch):
    def too_slow(table, c, limits, deadline):
        return one_pass(table, c, limits, 0 if table is frontier.table else deadline)

    one_pass = thinning._Pass
    monkeypatch.setattr(thinning, "_Pass", too_slow)
    monkeypatch.setattr("stringgame.search.boards.frontier.polish", lambda chain, *_: chain)
    start = load_proof(root / "tests/samples/boards-2.json")
    c = float(start.ratio - 1)
    frontier = BoardFrontier(Limits(4, 4, 2, arrivals=True), 0)
    certifier = BoardCertifier(4, ARRIVAL)
    frontier.adopt(list(children_of(start).values()), list(certifier.adopt(start)), c)
    chain = frontier.chain()
    thinner = frontier.polish(chain, c - 1e-9, math.inf, None)
    assert len(thinner.table.candidates) < len(chain.table.candidates)
    assert certifier.seal(thinner, c, {}, 0).ratio == start.ratio


def prepared(k, *known):
    """The frontier that a search with arrivals begins with."""
    orders = Orders(Fraction(2), False, 0.0, LONG, 0, {}, "label", alone=True)
    explorer = BoardExplorer(Limits(k, 12, 4, arrivals=True), ARRIVAL, list(known), orders)
    explorer.prepare(0)
    return explorer.frontier


def test_one_pass_lets_in_few_boards_and_leaves_the_table_as_it_was():
    frontier = prepared(4, load_proof(stored_path("boards", 4, ARRIVAL)))
    full = find_chain(frontier.table, 0.39).table
    before = list(full.candidates), list(full.answers)
    kept = thinning._Pass(full, 0.39, frontier.limits, math.inf).run()
    assert find_chain(kept, 0.39).holds(0.39)
    assert len(kept.candidates) < 0.7 * len(full.candidates)
    assert (full.candidates, full.answers) == before
    assert thinning._Pass(full, 0.45, frontier.limits, math.inf).run() is None


def test_boards_for_a_smaller_k_get_answers_at_once():
    strings = from_strings(load_proof(record_path(5, ARRIVAL))).checked()
    frontier = prepared(5, strings, load_proof(stored_path("boards", 4, ARRIVAL)))
    branched = frontier.table.offered(frontier.table.branched)
    assert branched[frontier.table.owner[1:]].sum() > 100


@settings(max_examples=100, deadline=None)
@given(st.data(), st.integers(1, 5), st.sampled_from(MODELS))
def test_codes_and_replies_agree_with_the_trusted_base(random_board, data, k, model):
    board = random_board(data, k)
    other = random_board(data, k, most=2)
    position = coded(board)
    read = read_board(list(map(list, board)), k, model)
    assert shape(tree_of(position.code)) == shape(board)
    assert coded(tree_of(position.code)[::-1]).code == position.code
    assert (coded(other).code == position.code) == (shape(other) == shape(board))
    forest = forests.unpack(position.code)
    arrivals = model == "arrival"
    flips = replies(forest, Powers(k, arrivals, arrivals)).tolist()
    held = (position.edges(x ^ forests.odd_edges(forest)) for x in flips)
    assert sorted(sum(read.bit[edge] for _, edge in x) for x in held) == sorted(read.replies)


def subsets(items):
    return (x for size in range(len(items) + 1) for x in combinations(items, size))


def all_cuts(position, k, arrivals):
    """The pieces and the fee of every cut, by brute force."""
    held = frozenset(trees.pair(u, v) for u, v, t in position if t % 2)
    frozen = {v for u, w, t in position if t == k and k % 2 for v in (u, w)}
    even = [edge for edge in position if edge[2] % 2 == 0]
    loose = [e for e in even if not arrivals or e[2] == k or frozen & {*e[:2]}]
    for pins in subsets(range(len(position) + 1) if arrivals else ()):
        for removed in subsets([e for e in loose if not {*pins} & {*e[:2]}]):
            left = (e for e in position if e not in removed and not {*pins} & {*e[:2]})
            pieces = frozenset(Counter(map(trees.encode, trees.components(left))).items())
            yield pieces, fee(held, frozenset((v, v) for v in pins))


@settings(max_examples=40, deadline=None)
@given(st.data(), st.integers(3, 4), st.booleans())
def test_the_best_answer_is_that_of_the_whole_linear_program(random_board, data, k, arrivals):
    code = coded((u, v, t or 2) for u, v, t in random_board(data, k, most=4)).code
    position = tree_of(code)
    c = 0.3
    cuts = sorted(set(all_cuts(position, k, arrivals)), key=lambda x: (sorted(x[0]), x[1]))
    kinds = sorted({piece for pieces, _ in cuts for piece, _ in pieces})
    worths = {}
    for _ in range(8):  # to the program, a child is any tree
        edges = []
        size = 0
        for piece in data.draw(st.lists(st.sampled_from(kinds), min_size=1, max_size=3)):
            edges += [(size - 1, size, 0)] if size else []
            edges += [(u + size, v + size, t) for u, v, t in trees.decode(piece)]
            size += len(trees.decode(piece)) + 1
        worths[coded(edges).code] = data.draw(st.integers(1, 20)) / 10
    offers = dict.fromkeys(worths, frozenset())
    answerer = Answerer(offers, worths, Powers(k, arrivals, paths_only=True), c, optimism=1.0)

    def retiring_fee(code):
        return possible_gain(forests.unpack(code), k) if arrivals else 0

    # A piece is used, or it is left over at the fee for what the algorithm could gain in it.
    columns = [[1] + [-dict(pieces).get(x, 0) for x in kinds] for pieces, _ in cuts]
    columns += [[0] + [trees.piece_counts(tree_of(b))[x] for x in kinds] for b in worths]
    columns += [[0] + [int(x == y) for x in kinds] for y in kinds]
    gains = [-c * paid for _, paid in cuts] + list(worths.values())
    gains += [-c * retiring_fee(coded(trees.decode(x)).code) for x in kinds]
    best = linprog(-np.array(gains), A_eq=np.array(columns).T, b_eq=[1] + [0] * len(kinds))
    assert answerer.value(code) - c * retiring_fee(code) == pytest.approx(-best.fun, abs=1e-6)


def test_a_cut_pins_only_what_it_must():
    board = trees.path([1, 2, 3, 4, 1, 2, 1, 0, 0])
    kept = frozenset({(0, 1), (1, 2), (2, 3)})
    assert cut_keeping(board, kept, 4, arrivals=False) == {(3, 4)}
    assert cut_keeping(board[:7], kept, 4, arrivals=True) == {(3, 4)}
    assert cut_keeping(board[:7], kept, 6, arrivals=True) == {(4, 4)}
    cut = cut_keeping(board, kept, 4, arrivals=True)  # the last edge is an augmenting path
    assert fee(frozenset({(0, 1), (2, 3), (4, 5), (6, 7)}), cut) == 1


def test_a_reply_leaves_the_strings_that_it_has_not_augmented(short):
    board = coded(short.boards["B"]).code
    flips = replies(forests.unpack(board), Powers(4, False, False)).tolist()
    left = [shifted_strings(board, x) for x in flips]
    assert sorted(map(len, left)) == [0] + [1] * 17
    names = {trees.spelling(tree_of(code), 4) for strings in left for code in strings}
    assert {"01210", "0101210", "012"} <= names


@pytest.mark.parametrize("arrivals", [False, True])
def test_every_new_child_is_a_board_from_pieces_of_its_position(short, arrivals):
    position = (*trees.path([1, 2, 3, 2, 1, 2, 1]), (2, 8, 0 if arrivals else 2))
    worths = {coded(tree).code: 0.6 for tree in short.boards.values()}
    task = BoardTask(
        Limits(4, 3, 3, arrivals),
        c=0.3,
        worths=worths,
        offers=dict.fromkeys(worths, frozenset()),
        improve=[],
        anneal_at=[coded(position).code] * 8,
        look_from=[],
        steps=0,
        tolerance=9.0,
        paths_only=True,
        seconds=math.inf,
        seed=0,
    )
    pieces = {x for cut, _ in all_cuts(position, 4, arrivals) for x, _ in cut}
    shortfalls = set()
    for _, (board, old), _ in work(task).unused_children:
        tree = tree_of(board)
        shortfalls.add(read_board(list(map(list, tree)), 4, "arrival").shortfall)
        parts = trees.pieces(tree, {trees.pair(u, v) for u, v, _ in tree if old >> v & 1})
        assert {trees.encode(x) for x in parts} <= pieces and max(map(trees.weight, parts)) <= 3
    assert {1, 2} <= shortfalls <= {1, 2, 3}


def assert_partners_agree(design, around):
    for part in range(designs.MAX_PARTS):
        vertices = int(design[designs.address(part, designs.SUBTREE)])
        members = [v for v in range(len(around)) if vertices >> v & 1]
        assert all(around[v, designs.NEIGHBOURS] & vertices for v in members)
        for v in members:
            partner = design[designs.address(part, v)]
            assert partner == designs.LEAF or design[partner] == designs.address(part, v)


@pytest.mark.parametrize("move", MOVES, ids=lambda move: move.change.__name__)
def test_each_move_changes_designs_and_leaves_a_perfect_matching(move):
    position = forests.unpack(coded((*trees.path([1, 2, 3, 2, 1, 2, 1]), (2, 8, 2))).code)
    around = designs.surroundings(position, forests.odd_edges(position))
    vertices = 1 << np.arange(len(position))
    odds = np.arange(1.0, len(position) + 1)
    material = designs.Material(position, around, vertices, odds, odds)
    board = np.empty((designs.BOARD_LINES, 2), np.int64)
    changed = 0
    for _ in range(200):
        design = np.zeros(designs.DESIGN_LENGTH, np.int64)
        designs.refit(design, position, 0, designs.draw_subtree(vertices, odds, around, 0.5), 0)
        add_part(design, material, 0)
        before = design.copy()
        move.change(design, material, 0)
        changed += (design != before).any()
        size, _ = designs.build(design, position, around, board)
        assert_partners_agree(design, around)
        tree = nx.Graph((u, v) for v, (u, _) in enumerate(board[:size].tolist()) if v)
        assert 2 * len(nx.max_weight_matching(tree)) == size > 0
    assert changed
