"""Finding the cuts that supply a rule's children."""

from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction

from stringgame.errors import IllegalMove, InputError
from stringgame.game.rules import ARRIVAL, LIMITED_DEPARTURE, Cut, Rule, Span, demand, reach
from stringgame.game.strings import Piece, String, augment, make_string, spell

_SINGLE_CUT_STATES = 20_000  # past this, a mixture of cuts is cheaper to find than a single one
_SOLVER_MILLISECONDS = 20_000


def make_rule(
    string: Iterable[int],
    children: Mapping[String, Fraction | int] | Iterable[String],
    k: int,
    model: str = LIMITED_DEPARTURE,
) -> Rule:
    """The rule that answers `string` with `children`: a list, or a mapping to multiplicities.

    Uses a single cut where it finds one. Raises IllegalMove, naming the pieces that are short,
    if no mixture of cuts supplies the children.
    """
    s = make_string(string, k)
    run = augment(s, k)
    made: dict[String, Fraction] = {}
    for child, m in (children if isinstance(children, Mapping) else Counter(children)).items():
        if isinstance(m, float) or m <= 0:
            raise InputError(f"the multiplicity {m} is not a positive integer or Fraction")
        t = make_string(child, k)
        made[t] = made.get(t, Fraction(0)) + m
    needed = demand(made)
    places = {piece: _occurrences(run, piece) for piece in needed}
    for piece, spans in places.items():
        if needed[piece] > (most := _most_at_once(run, spans, k, model)):
            raise IllegalMove(
                f"piece [{spell(piece)}] is short: the children use {needed[piece]},"
                f" and {spell(run)} gives at most {most}"
            )
    cut = _single_cut(run, needed, places, k, model)
    if cut is not None:
        return Rule(s, {cut: Fraction(1)}, made)
    return Rule(s, pack(run, _amounts(run, needed, places, k, model), k, model), made)


def _occurrences(run: Piece, piece: Piece) -> list[Span]:
    n, both = len(piece), (piece, piece[::-1])
    return [(a, a + n) for a in range(0, len(run) - n + 1, 2) if run[a : a + n] in both]


def _most_at_once(run: Piece, spans: list[Span], k: int, model: str) -> int:
    count = free = 0
    for span in spans:
        if span[0] >= free:
            count, free = count + 1, reach(run, span, k, model)
    return count


def _single_cut(
    run: Piece, needed: dict[Piece, Fraction], places: dict[Piece, list[Span]], k: int, model: str
) -> Cut | None:
    """One cut that keeps every demand rounded up, by depth-first search from the left."""
    spans = list(places.values())
    stack: list[tuple[int, tuple[int, ...], Cut]] = [
        (0, tuple(-(-needed[piece] // 1) for piece in places), ())
    ]
    seen: set[tuple[int, tuple[int, ...]]] = set()
    while stack and len(seen) < _SINGLE_CUT_STATES:
        free, left, cut = stack.pop()
        if not any(left):
            return cut
        if (free, left) in seen:
            continue
        seen.add((free, left))
        ahead = {i: [s for s in spans[i] if s[0] >= free] for i, n in enumerate(left) if n}
        if all(len(found) >= left[i] for i, found in ahead.items()):
            for span, i in sorted(((found[0], i) for i, found in ahead.items()), reverse=True):
                fewer = (*left[:i], left[i] - 1, *left[i + 1 :])
                stack.append((reach(run, span, k, model), fewer, (*cut, span)))
    return None


def _amounts(
    run: Piece, needed: dict[Piece, Fraction], places: dict[Piece, list[Span]], k: int, model: str
) -> dict[Span, Fraction]:
    """How often to keep each span, so that every demand is met and no edge is used twice."""
    import z3

    context = z3.Context()
    solver = z3.Solver(ctx=context)
    solver.set(timeout=_SOLVER_MILLISECONDS)
    x = {span: z3.Real(f"x{span}", context) for spans in places.values() for span in spans}
    solver.add([amount >= 0 for amount in x.values()])
    ends = {span: reach(run, span, k, model) for span in x}
    for edge in sorted({start for start, _ in x}):
        solver.add(z3.Sum([x[span] for span in x if span[0] <= edge < ends[span]]) <= 1)
    wanted = {piece: z3.Bool(spell(piece), context) for piece in places}
    for piece, spans in places.items():
        total = z3.Sum([x[span] for span in spans])
        solver.add(z3.Implies(wanted[piece], total == z3.RealVal(str(needed[piece]), context)))
    answer = solver.check(*wanted.values())
    if answer == z3.unsat:
        core = {str(name) for name in solver.unsat_core()}
        short = " and ".join(f"{needed[p]} of [{spell(p)}]" for p in places if spell(p) in core)
        why = f", and without departures only type {k} separates pieces" * (model == ARRIVAL)
        raise IllegalMove(f"pieces are short: {spell(run)} cannot give {short} together{why}")
    if answer != z3.sat:
        raise InputError(f"no cuts were found within {_SOLVER_MILLISECONDS // 1000} seconds")
    values = solver.model()
    return {span: values.eval(amount, True).as_fraction() for span, amount in x.items()}


def pack(run: Piece, amounts: Mapping[Span, Fraction], k: int, model: str) -> dict[Cut, Fraction]:
    """A mixture of cuts that keeps each span as often as `amounts` says.

    Spans conflict as intervals do, so placing them from left to right succeeds whenever no edge
    is asked for more than once in total.
    """
    layers: list[tuple[int, Cut, Fraction]] = [(0, (), Fraction(1))]  # first free position, ...
    for span, amount in sorted(amounts.items()):
        end = reach(run, span, k, model)
        while amount:
            fits = [layer for layer in layers if layer[0] <= span[0]]
            if not fits:
                raise IllegalMove(f"position {span[0]} of {spell(run)} is used more than once")
            free, cut, share = next((x for x in fits if x[2] == amount), max(fits))
            layers.remove((free, cut, share))
            layers.append((end, (*cut, span), min(share, amount)))
            if share > amount:
                layers.append((free, cut, share - amount))
            amount -= min(share, amount)
    cuts: dict[Cut, Fraction] = {}
    for _, cut, share in layers:
        if run == run[::-1]:  # a cut and its mirror image are then the same cut
            cut = min(cut, mirror(cut, len(run)))
        cuts[cut] = cuts.get(cut, Fraction(0)) + share
    return dict(sorted(cuts.items()))


def mirror(cut: Cut, length: int) -> Cut:
    """The same cut, on the augmented string read backwards."""
    return tuple((length - stop, length - start) for start, stop in reversed(cut))
