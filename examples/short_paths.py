"""An algorithm of your own: it applies augmenting paths of one or three edges.

stringgame duel examples/record-k4.rules --algorithm examples.short_paths:ShortPaths
"""

from collections.abc import Hashable

from stringgame.graphs import Request, View


class ShortPaths:
    def __init__(self, k: int) -> None:
        self.k = k

    def respond(self, view: View, request: Request) -> list[tuple[Hashable, Hashable]]:
        u, v = request.arrival
        if view.mate(u) is not None:
            u, v = v, u
        if view.mate(u) is not None:
            return []
        if (w := view.mate(v)) is None:
            return [(u, v)]
        for x in view.neighbours(w):
            usable = max(view.flips(v, w), view.flips(w, x)) < self.k
            if usable and x != u and view.mate(x) is None:
                return [(u, v), (v, w), (w, x)]
        return []
