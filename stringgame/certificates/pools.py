"""How far pooling can leave real play behind the fractions in the rules."""

from collections import Counter
from collections.abc import Mapping
from fractions import Fraction

from stringgame.game.rules import ARRIVAL, Rule
from stringgame.game.strings import Piece, String, canonical, pieces


def uses_pool(rule: Rule, model: str) -> bool:
    """Whether the rule's pieces may have to wait.

    Where nothing departs, two pieces of one cut may be joined by a blocked edge already. A merge
    must then wait for other partners.
    """
    return rule.pools or (model == ARRIVAL and any(len(pieces(t)) > 1 for t in rule.children))


def greatest_debt(
    table: Mapping[String, Rule], worths: Mapping[String, Fraction], model: str
) -> Fraction:
    """The most that the strings still owed by a phase's rules can be worth.

    It assumes that each cut lags its share by less than one use, and that a string is built as
    soon as one is owed and its pieces are there.
    """
    pooled = [rule for rule in table.values() if uses_pool(rule, model)]
    late: Counter[Piece] = Counter()
    for rule in pooled:
        if len(rule.cuts) > 1:
            run = tuple(t + 1 for t in rule.string)
            late.update(canonical(run[a:b]) for cut in rule.cuts for a, b in cut)
    total = Fraction(0)
    for child in {child for rule in pooled for child in rule.children}:
        needs = Counter(map(canonical, pieces(child)))
        owed = 1 + max([Fraction(0), *(Fraction(late[p] - 1, n) for p, n in needs.items())])
        if model == ARRIVAL and needs.total() > 1:
            owed += 2 * needs.total()  # an allowance for those waiting merges
        total += owed * max(worths.get(child, Fraction(1)), Fraction(0))
    return total
