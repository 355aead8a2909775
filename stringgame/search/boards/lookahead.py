"""Looking many moves ahead for a gain at one position, without departures, compiled.

A tree pays only if every line of play makes a pin cheap, often five or more moves later. Until all
those lines are known it ties with very many useless boards. So this search goes by proof numbers,
as in Allis, van der Meulen and van den Herik, "Proof-number search", and hands in whole strategies.

node      a POSITION, a PIECE or a BOARD. These three levels follow each other in turn.
need      what a node must yield. A position meets it if one of its pieces does, a piece if one of
          its boards does, and a board if all the positions after its replies do.
deficit   how far a tree's sure value falls short of its need. With none, the need is met at once.
effort    the proof number: a guess at the work that is left. It is 0 once the need is met, and
          infinite if it cannot be.
link      the way from a node to one on the next level, with a bit set that makes the one's tree
          from the other's: a piece's vertices, a board's ports, or a reply's flips
open      to make a node's links
look      the search from one position, for one need. A task's looks share their nodes.
heat      some steps of one look in a row

Trees are not stored, but made again on the way down. Here a pin costs c.
"""

import heapq
import time
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from stringgame.search.boards.bitsets import EMPTY, count
from stringgame.search.boards.catalogue import Catalogue
from stringgame.search.boards.completions import (
    Recent,
    cheap_pieces,
    completions,
    nothing_recent,
    subtree,
    sure_values,
    with_leaves,
)
from stringgame.search.boards.forests import (
    KEY_BITS,
    MAX_VERTICES,
    ORIGIN,
    Forest,
    branch_key,
    canonical,
    key_of,
    odd_edges,
)
from stringgame.search.boards.places import KEY, VALUE, slot
from stringgame.search.boards.replies import augmenting_paths, flipped
from stringgame.solvers.arrays import Floats, Ints
from stringgame.solvers.compiled import compiled

POSITION, PIECE, BOARD = range(3)
_LEVELS = 3
_FIRST, _STOP, _VISITS = range(3)  # of a node: its stretch of links, and how often a step passed it
_TARGET, _BITS = range(2)  # of a link
_NODES, _LINKS, _PIECES = range(3)  # what `used` counts
_NONE = -1  # in place of a node or a link

_CAPACITY = 1 << 20  # nodes, and links. A third as many pieces fill two thirds of their table.
_STEP_SIZE = 4000  # of them, the most that one step adds
_LEAST_HEAT = 40  # steps. A later heat has half as many as the look has had, if that is more.
_MAX_DEPTH = 120  # levels
_WIDTH = 6  # boards of one piece
_MAX_LOSS = 0.3  # in c, for which a piece is still taken out of its position
_NEED_GRID = 4096  # needs that agree to one part in so many share a piece's node
_GRID_OFFSET = 0.37  # keeps round needs away from the borders between the grid's cells
_NONZERO = 1 << (KEY_BITS + 1)  # tells a key from a free line

# A first effort is 1 and these terms, fitted to positions that arise for k from 4 to 9.
_PER_NEED = 0.5
_PER_VERTEX = 0.02
_PER_DEFICIT = 6.0  # for each c
_MARGIN = 0.8  # in c, by which the sure value with loose forks should exceed the need
_PER_MARGIN = 5.0  # for each c that it lacks of that
_PER_MOVE = 0.7  # added at each piece on the way, and again for each factor e of its visits


class Lookahead(NamedTuple):
    """The limits of a search, and its graph, which the positions of one task share."""

    catalogue: Catalogue
    max_weight: int
    max_shortfall: int
    max_deficit: float  # a tree with a greater one is given up
    recent: Recent
    needs: Floats  # by node
    efforts: Floats  # by node, as of the last step that passed it
    nodes: Ints  # _FIRST, _STOP and _VISITS. The first two are _NONE until the node is opened.
    links: Ints  # _TARGET and _BITS
    pieces: Ints  # a hash table from `_piece_key` to the piece's node
    used: Ints  # how many _NODES, _LINKS and _PIECES there are


class Look(NamedTuple):
    position: Forest
    need: float


class Win(NamedTuple):
    """A board of a strategy that meets a need."""

    board: Forest
    old: int  # the set of its old edges
    worth: float  # at least, if the strategy's other boards are on offer


def lookahead(
    catalogue: Catalogue, max_weight: int, max_shortfall: int, max_deficit: float
) -> Lookahead:
    """A search with no nodes yet."""
    return Lookahead(
        catalogue,
        max_weight,
        max_shortfall,
        max_deficit,
        recent=nothing_recent(),
        needs=np.empty(_CAPACITY),
        efforts=np.empty(_CAPACITY),
        nodes=np.empty((_CAPACITY, 3), np.int64),
        links=np.empty((_CAPACITY, 2), np.int64),
        pieces=np.zeros((_CAPACITY // 2, 2), np.int64),
        used=np.zeros(3, np.int64),
    )


def race(
    search: Lookahead, looks: Sequence[Look], steps: int, deadline: float
) -> Iterator[tuple[str, list[Win]]]:
    """For each look, how it ends, and the boards that give the position its need, if any.

    Most looks would never end, and a low effort tells fairly well which are the others. So each has
    one brief heat, and then the steps that are left go to whichever look has the least effort.
    """
    # For each look, its node as of its last heat.
    roots = [_NONE] * len(looks)
    # The undecided looks, each as its effort, its number, and the steps that it has had.
    queue = [(0.0, i, 0) for i in range(len(looks))]
    full = False
    while queue and steps > 0 and not full and time.monotonic() < deadline:
        _, i, spent = heapq.heappop(queue)
        heat = min(steps, max(_LEAST_HEAT, spent // 2))
        steps -= heat
        # It goes on where it was, since the nodes of its pieces are kept.
        roots[i] = _search(search, looks[i].position, looks[i].need, heat)
        full = roots[i] == _NONE
        if not full and 0 < search.efforts[roots[i]] < np.inf:
            heapq.heappush(queue, (float(search.efforts[roots[i]]), i, spent + heat))
    for look, root in zip(looks, roots, strict=True):
        if root == _NONE or 0 < search.efforts[root] < np.inf:
            yield "out of room" if full else "out of steps", []
        elif search.efforts[root] == 0:
            yield "won", list(_strategy(search, root, look.position, POSITION, set()))
        else:
            yield "no line left", []


def _strategy(
    search: Lookahead, node: int, tree: Forest, level: int, seen: set[int]
) -> Iterator[Win]:
    """The boards below a node whose need is met, but for those below the nodes `seen`."""
    links = search.links[search.nodes[node, _FIRST] : search.nodes[node, _STOP]].tolist()
    met = [(target, bits) for target, bits in links if search.efforts[target] == 0]
    for target, bits in met if level == BOARD else met[:1]:
        if target in seen:
            continue
        seen.add(target)
        after = _follow(tree, level, bits)
        if level == PIECE:
            old = sum(1 << v for v, (u, t) in enumerate(tree.tolist()) if u >= 0 and t == 0)
            yield Win(after, old, float(search.needs[node]))
        yield from _strategy(search, target, after, (level + 1) % _LEVELS, seen)


@compiled
def _follow(tree: Forest, level: int, bits: int) -> Forest:
    """The tree at the end of a link. A piece is canonical, since many positions share it."""
    if level == POSITION:
        return canonical(subtree(tree, bits), ~EMPTY)[:, :ORIGIN].copy()
    if level == PIECE:
        return with_leaves(tree, bits)
    return flipped(tree, bits, True)


@compiled
def _add_node(search: Lookahead, need: float, effort: float) -> int:
    node = int(search.used[_NODES])
    search.used[_NODES] += 1
    search.needs[node] = need
    search.efforts[node] = effort
    search.nodes[node, _FIRST] = _NONE
    search.nodes[node, _STOP] = _NONE
    search.nodes[node, _VISITS] = 0
    return node


@compiled
def _add_link(search: Lookahead, target: int, bits: int) -> None:
    """One more link for the node that is being opened."""
    link = search.used[_LINKS]
    search.used[_LINKS] += 1
    search.links[link, _TARGET] = target
    search.links[link, _BITS] = bits


@compiled
def _piece_key(piece: Forest, need: float) -> int:
    cell = int(need * _NEED_GRID + _GRID_OFFSET)
    return branch_key(cell, key_of(piece)) | _NONZERO


@compiled
def _first_effort(search: Lookahead, tree: Forest, need: float) -> float:
    """The effort of a position or a piece that is not yet opened."""
    c = search.catalogue.pin_cost
    sure, with_loose_forks = sure_values(search.catalogue, search.recent, tree)
    deficit = need - sure
    if not 0 < deficit <= search.max_deficit:
        return 0.0 if deficit <= 0 else np.inf
    lack = max(0.0, _MARGIN + (need - with_loose_forks) / c)
    size = _PER_NEED * max(0.0, need) + _PER_VERTEX * len(tree)
    return 1 + size + _PER_DEFICIT * deficit / c + _PER_MARGIN * lack


@compiled
def _open_position(search: Lookahead, position: Forest, need: float) -> None:
    """Link the cheap pieces. Each must yield its entry cost and the position's deficit."""
    catalogue = search.catalogue
    sure, _ = sure_values(catalogue, search.recent, position)
    deficit = need - sure
    subtrees, costs = cheap_pieces(
        catalogue, search.recent, position, _MAX_LOSS * catalogue.pin_cost
    )
    for i in range(len(subtrees)):
        piece = subtree(position, subtrees[i])
        if count(odd_edges(piece)) > search.max_weight:
            continue
        piece_need = costs[i] + deficit
        key = _piece_key(piece, piece_need)
        line = slot(search.pieces, key)
        if not search.pieces[line, KEY]:
            effort = _first_effort(search, piece, piece_need)
            search.pieces[line, KEY] = key
            search.pieces[line, VALUE] = _add_node(search, piece_need, effort)
            search.used[_PIECES] += 1
        _add_link(search, search.pieces[line, VALUE], subtrees[i])


@compiled
def _open_piece(search: Lookahead, piece: Forest, need: float) -> None:
    """Link the boards of least effort, among those with the least two shortfalls that suffice."""
    least = max(1, int(np.ceil(need)))
    position_need = need + search.catalogue.pin_cost
    # The efforts and the ports of the best boards so far, and which of them is the worst.
    efforts = np.full(_WIDTH, np.inf)
    chosen = np.zeros(_WIDTH, np.int64)
    worst = 0
    for ports in completions(piece, least, min(least + 1, search.max_shortfall)):
        if len(piece) + count(ports) > MAX_VERTICES:
            continue
        board = with_leaves(piece, ports)
        effort = 0.0
        for path in augmenting_paths(board, search.catalogue.k):
            if effort < efforts[worst]:
                effort += _first_effort(search, flipped(board, path, True), position_need)
        if effort < efforts[worst]:
            efforts[worst] = effort
            chosen[worst] = ports
            worst = int(efforts.argmax())
            if effort == 0:
                break
    for i in range(_WIDTH):
        if efforts[i] < np.inf:
            _add_link(search, _add_node(search, need, efforts[i]), chosen[i])


@compiled
def _open_board(search: Lookahead, board: Forest, need: float) -> None:
    """Link the positions that have a deficit. Each must also make up for its reply's gain."""
    position_need = need + search.catalogue.pin_cost
    for path in augmenting_paths(board, search.catalogue.k):
        effort = _first_effort(search, flipped(board, path, True), position_need)
        if effort > 0:
            _add_link(search, _add_node(search, position_need, effort), path)


@compiled
def _update(search: Lookahead, node: int, level: int) -> int:
    """Set an opened node's effort. Returns its easiest link, or for a board its hardest one."""
    total = 0.0
    extreme = 0.0 if level == BOARD else np.inf
    chosen = _NONE
    for link in range(search.nodes[node, _FIRST], search.nodes[node, _STOP]):
        effort = search.efforts[search.links[link, _TARGET]]
        total += effort
        beyond = effort > extreme if level == BOARD else effort < extreme
        if beyond:
            extreme = effort
            chosen = link
    if level == PIECE and extreme > 0:  # which also ends a circle of pieces
        extreme += _PER_MOVE * (1 + np.log(1.0 + search.nodes[node, _VISITS]))
    search.efforts[node] = total if level == BOARD else extreme
    return chosen


@compiled
def _search(search: Lookahead, position: Forest, need: float, steps: int) -> int:
    """The position's node, whose effort tells the outcome, or _NONE if the graph is full.

    Each step goes down until it has opened one piece, and updates the efforts on its way back.
    """
    used = search.used
    if used[_NODES] >= _CAPACITY:
        return _NONE
    root = _add_node(search, need, 1.0)
    # The nodes of the present step, by their depth.
    trail = np.empty(_MAX_DEPTH + 1, np.int64)
    for _ in range(steps):
        if max(used[_NODES], used[_LINKS], 3 * used[_PIECES]) > _CAPACITY - _STEP_SIZE:
            return _NONE
        node = root
        tree = position
        depth = 0
        while True:
            level = depth % _LEVELS
            trail[depth] = node
            search.nodes[node, _VISITS] += 1
            new = search.nodes[node, _FIRST] == _NONE
            if new:
                search.nodes[node, _FIRST] = used[_LINKS]
                if level == POSITION:
                    _open_position(search, tree, search.needs[node])
                elif level == PIECE:
                    _open_piece(search, tree, search.needs[node])
                else:
                    _open_board(search, tree, search.needs[node])
                search.nodes[node, _STOP] = used[_LINKS]
            link = _update(search, node, level)
            decided = not 0 < search.efforts[node] < np.inf
            if (new and level == PIECE) or decided or depth == _MAX_DEPTH:
                break
            node = search.links[link, _TARGET]
            tree = _follow(tree, level, search.links[link, _BITS])
            depth += 1
        for i in range(depth - 1, -1, -1):
            _update(search, trail[i], i % _LEVELS)
        if not 0 < search.efforts[root] < np.inf:
            break
    return root
