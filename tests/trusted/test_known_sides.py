"""Which proofs hold for bipartite graphs whose sides the algorithm knows."""

import random
from collections import Counter
from fractions import Fraction

import networkx as nx
import pytest
import z3

from stringgame import certify, known_bounds, load_proof, paper_adversary, parse_rules, trusted
from stringgame.bounds.ladder.expand import expand
from stringgame.bounds.ladder.recurrence import ladder_certificate
from stringgame.bounds.randomised.expand import randomised_certificate
from stringgame.game.sides import mirrored_boards, mirrored_strings
from stringgame.trusted import sides, trees

# The first augments to 123212341, and only its cut [123]2[123]41 has two of these pieces.
ONE_WAY = "012101230"
# This one augments to 123454321, whose pieces [123] and [321] face opposite ways.
BOTH_WAYS = "012343210"


def proof_with(string, child):
    return certify(parse_rules(f"k = 6\n0 ->\n{string} -> {child}\n{child} ->"))


def test_pieces_that_fit_as_they_lie_hold():
    for string, child in (ONE_WAY, "012301230"), (BOTH_WAYS, "012303210"):
        verdict = proof_with(string, child).verdict()
        assert verdict.known_sides and "known sides" in verdict.statement()


def test_pieces_that_fit_only_if_one_is_mirrored_are_refused_the_claim():
    verdict = proof_with(ONE_WAY, "012303210").verdict()
    assert verdict and verdict.details()["known_sides"] is False
    assert "known sides" not in verdict.statement()


def test_a_child_may_be_built_partly_each_way():
    proof = proof_with(BOTH_WAYS, "012301230")
    assert proof.verdict().known_sides
    rule = next(x for x in proof.adversary.phases[0] if x.children)
    assert list(mirrored_strings(rule).values()) == [Fraction(1, 2)]


def test_a_palindrome_is_cut_both_ways_unless_the_proof_is_for_single_events():
    rule = {
        "string": "0 1 2 1 0 1 2 1 0",
        "cuts": {"[1 2 3] 2 [1 2 3] 2 1": "1"},
        "children": {"0 1 2 3 0 3 2 1 0": "1"},
    }
    mixed = {
        "string": "0 1 0 1 0",
        "cuts": {"[1 2 1 2 1]": "1/2", "[1] 2 [1] 2 [1]": "1/2"},
        "children": {},
    }
    child = {"string": "0 1 2 3 0 3 2 1 0", "cuts": {"1 2 3 4 1 4 3 2 1": "1"}, "children": {}}
    for rules, single in ([rule], True), ([rule, mixed], False):
        document = proof_with(ONE_WAY, "012301230").document()
        phase = document["phases"][0]
        phase["rules"] += [*rules, child]
        phase["potential"] = {x["string"]: "0" for x in phase["rules"]}
        details = trusted.check(document).details()
        assert details == {"single_departures": single, "known_sides": not single}


def test_a_wrong_proof_never_has_the_claim(root):
    for name in ("paper/arrival-k04.json", "short/arrival-k04.json"):
        document = trusted.load(root / "proofs" / name)
        assert trusted.check(document).known_sides
        assert not trusted.check(document | {"ratio": "7/5"}).known_sides


def test_a_wrong_proposal_is_caught_by_the_count(monkeypatch):
    document = proof_with(BOTH_WAYS, "012301230").document()
    assert trusted.check(document).known_sides
    for amounts in ([0], [1], [-1], [2]):
        monkeypatch.setattr(sides, "_solve", lambda rows, amounts=amounts: (amounts, 1))
        assert not trusted.check(document).known_sides


def test_past_the_limit_the_proof_is_valid_without_the_claim(monkeypatch):
    monkeypatch.setattr(sides, "MAX_STEPS", 0)
    verdict = proof_with(BOTH_WAYS, "012301230").verdict()
    assert (bool(verdict), verdict.known_sides) == (True, False)


@pytest.mark.slow
def test_the_amounts_exist_exactly_if_z3_finds_some():
    rng, outcomes = random.Random(0), Counter()

    def batch(most):
        pieces = [(x, -x) for x in rng.choices([-3, -2, -1, 1, 2, 3], k=rng.randint(1, most))]
        return (rng.randint(1, 4), rng.randint(1, 3)), pieces

    for _ in range(200):
        cuts, children = [batch(8) for _ in range(4)], dict(enumerate(batch(3) for _ in range(4)))

        def conditions(turned, number, cuts=cuts, children=children):
            for j, ((p, q), _) in children.items():
                yield from (turned[j] >= 0, turned[j] <= number(p, q))
            for x in (-3, -2, -1, 1, 2, 3):
                used = sum(
                    (number(*m) - turned[j]) * made.count((x, -x)) + turned[j] * made.count((-x, x))
                    for j, (m, made) in children.items()
                )
                yield used <= sum(number(*share) * kept.count((x, -x)) for share, kept in cuts)

        solver = z3.Solver()
        solver.add(*conditions(z3.RealVector("y", 4), z3.Q))
        found = sides.mirrored(cuts, children)
        assert solver.check() == (z3.unsat if found is None else z3.sat)
        assert found is None or all(conditions(found, Fraction))
        outcomes[found is None] += 1
    assert min(outcomes.values()) > 30


def test_coloured_shapes_agree_exactly_if_the_coloured_trees_are_isomorphic():
    rng, same = random.Random(0), Counter()

    def draw():
        edges = tuple((rng.randrange(v) - 2, v - 2, rng.randint(1, 2)) for v in range(1, 4))
        side = trees.workers(list(edges))
        graph = nx.Graph((u, v, {"type": t}) for u, v, t in edges)
        turn = rng.randrange(2)
        nx.set_node_attributes(graph, {v: (v in side) ^ turn for v in graph}, "side")
        return trees.coloured(edges, side)[turn], graph

    for _ in range(500):
        (one, g), (other, h) = draw(), draw()
        isomorphic = nx.is_isomorphic(g, h, node_match=dict.__eq__, edge_match=dict.__eq__)
        assert (one == other) == isomorphic
        same[isomorphic] += 1
    assert same[True] > 10


@pytest.mark.parametrize(
    ("name", "holds"),
    [
        ("examples/boards-k4.json", True),
        ("examples/boards-arrival-k4.json", True),
        ("tests/samples/boards-1.json", True),
        ("tests/samples/boards-unsided.json.gz", False),
    ],
)
def test_boards(root, name, holds):
    proof = load_proof(root / name)
    amounts = [
        mirrored_boards(proof, board, reply, answer)
        for phase in proof.phases
        for board, rule in phase.rules.items()
        for reply, answer in rule.items()
    ]
    assert proof.verdict().known_sides == (None not in amounts) == holds


@pytest.mark.slow
@pytest.mark.parametrize("model", ["arrival", "limited-departure"])
@pytest.mark.parametrize("k", [4, 5, 6, 9, 12, 17, 24])
def test_the_ladders_and_the_papers_adversaries_hold(k, model):
    """A compact ladder has the claim without a test of its own, so its expansion must have it."""
    assert expand(ladder_certificate(k, model)).verdict().known_sides
    assert certify(paper_adversary(k, model)).verdict().known_sides


def test_a_randomised_certificate_holds_if_its_graph_is_bipartite():
    document = randomised_certificate(4).document()
    assert trusted.check(document).known_sides
    far = 10**6
    document["edges"] += [[far, far + 1], [far + 1, far + 2], [far, far + 2]]
    verdict = trusted.check(document)
    assert (bool(verdict), verdict.known_sides) == (True, False)


@pytest.mark.slow
def test_check_reports_the_claim_and_can_demand_it(cli, root):
    files = root / "examples/boards-k4.json", root / "tests/samples/boards-unsided.json.gz"
    result = cli("check", "--json", *files)
    assert (result.status, [x["known_sides"] for x in result.json()]) == (0, [True, False])
    assert [cli("check", "--known-sides", file).status for file in files] == [0, 1]
    assert cli("check", "--known-sides", "--k", 4, "--model", "arrival").status == 0


@pytest.mark.parametrize("k", [1, 3, 4, 50])
@pytest.mark.parametrize("model", ["arrival", "limited-departure"])
def test_known_sides_never_raise_a_bound(k, model):
    sided, general = known_bounds(k, model, known_sides=True), known_bounds(k, model)
    assert sided.known_sides and sided.paper <= sided.lower <= general.lower
    assert sided.upper == general.upper
