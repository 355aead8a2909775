"""The referee against recomputing the optimum, and the cost of a duel against its length."""

import random
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction

import networkx as nx

from benchmarks.measure import at_least, at_most, seconds
from stringgame.graphs import Greedy, Lazy, duel, run
from stringgame.paper.adversaries import paper_certificate

EDGES = 2000
STRIDE = 40  # networkx is timed at every 40th request, and that time counted 40 times


def against_networkx() -> bool:
    edges = list(nx.gnm_random_graph(EDGES // 2, EDGES, seed=1).edges)
    random.Random(1).shuffle(edges)
    ours = seconds(lambda: run(Greedy(4), edges, 4), 3)
    graphs = [nx.Graph(edges[:n]) for n in range(STRIDE // 2, EDGES, STRIDE)]
    theirs = STRIDE * seconds(lambda: [nx.max_weight_matching(graph) for graph in graphs])
    if run(Greedy(4), edges, 4).opt != len(nx.max_weight_matching(nx.Graph(edges))):
        raise SystemExit("the two optima differ")
    print(f"{EDGES} random edges: referee and Greedy {ours:.3f} s, networkx {theirs:.0f} s")
    return at_least("networkx / referee", theirs / ours, 100)


def one_duel(additive: int) -> tuple[int, float, int]:
    """Requests, seconds, and the growth of the process's peak memory."""
    certificate, epsilon = paper_certificate(6), Fraction(1, 100)
    before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    began = time.process_time()
    algorithm = Lazy(6, certificate.ratio - epsilon, additive)
    requests = duel(certificate, algorithm, epsilon, additive=additive).requests
    grown = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before
    return requests, time.process_time() - began, grown


def duel_growth() -> bool:
    costs = []
    for additive in (50, 500):
        with ProcessPoolExecutor(1, max_tasks_per_child=1) as fresh:
            requests, spent, memory = fresh.submit(one_duel, additive).result()
        print(f"duel with D = {additive}: {requests:,} requests, {spent:.1f} s, {memory:,} kB")
        costs.append((spent / requests, memory / requests))
    return all(
        [
            at_least("requests in the long duel, in millions", requests / 1e6, 1),
            at_most("time per request, long / short", costs[1][0] / costs[0][0], 1.5),
            at_most("memory per request, long / short", costs[1][1] / costs[0][1], 1.5),
        ]
    )


if __name__ == "__main__":
    sys.exit(not all([against_networkx(), duel_growth()]))
