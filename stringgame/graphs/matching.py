"""A maximum matching of a general graph, kept up to date as edges come and go."""

from collections.abc import Callable, Hashable

Vertex = Hashable  # anything but None
Edge = tuple[Vertex, Vertex]


def component(
    v: Vertex,
    own: Callable[[Vertex], Vertex],
    other: Callable[[Vertex], Vertex],
    most: float = float("inf"),
) -> tuple[list[Vertex], bool]:
    """Follow two matchings' symmetric difference from v, for up to `most` vertices.

    Returns the vertices passed, and whether they are a whole path that augments `own`.
    """
    w = other(v)
    if w is None or w == own(v):
        return [v], False
    path = [v, w]
    for _ in range(2):
        while (x := own(path[-1])) is not None:
            if x == v or (y := other(x)) is None or len(path) >= most:
                return path, False
            path += (x, y)
        path.reverse()
    return path, True


class MaximumMatching:
    """Each change costs at most two searches of Edmonds' algorithm, near the changed edge.

    An arrival changes the matching along one augmenting path or not at all, which is how the
    paper maintains its optimum.
    """

    def __init__(self) -> None:
        self.graph: dict[Vertex, dict[Vertex, int]] = {}  # the integer is the owner's to use
        self.mate: dict[Vertex, Vertex] = {}
        self.changed: list[Vertex] = []  # vertices whose mate changed; the owner empties it

    def __len__(self) -> int:
        return len(self.mate) // 2

    def add(self, u: Vertex, v: Vertex) -> None:
        self.graph.setdefault(u, {})[v] = 0
        self.graph.setdefault(v, {})[u] = 0
        if u in self.mate and v in self.mate:
            self._augment_through(u)
        else:
            self._augment_from(v if u in self.mate else u)

    def remove(self, u: Vertex, v: Vertex) -> None:
        del self.graph[u][v], self.graph[v][u]
        if self.mate.get(u) == v:
            del self.mate[u], self.mate[v]
            self.changed += (u, v)
            if not self._augment_from(u):
                self._augment_from(v)

    def _augment_from(self, root: Vertex) -> bool:
        path = self._search(root, None)
        self._match(path)
        self.changed += path
        return bool(path)

    def _match(self, path: list[Vertex]) -> None:
        for a, b in zip(path[::2], path[1::2], strict=True):
            self.mate[a], self.mate[b] = b, a

    def _augment_through(self, u: Vertex) -> None:
        """Free u along an even alternating path and augment from it, then keep the net path."""
        mate = self.mate
        partner = mate.pop(u)
        del mate[partner]
        before: dict[Vertex, Vertex] = {u: partner, partner: u}
        start = None
        for root, banned in ((partner, u), (u, None)):
            path = self._search(root, banned)
            if not path:
                start = None
                break
            for x in path:
                before.setdefault(x, mate.get(x))
            self._match(path)
            start = path[0]
        while start is not None:  # follow the one augmenting path of old against new
            self.changed += (start, mate[start])
            del before[start]
            start = before.pop(mate[start])
        for x, old in before.items():
            if old is None:
                del mate[x]
            else:
                mate[x] = old

    def _search(self, root: Vertex, banned: Vertex) -> list[Vertex]:
        """An augmenting path that ends at the free vertex `root`, or an empty list."""
        graph, mate = self.graph, self.mate
        parent: dict[Vertex, Vertex] = {}
        base: dict[Vertex, Vertex] = {root: root}  # union-find over the even vertices
        queue = [root]

        def find(x: Vertex) -> Vertex:
            while base[x] != x:
                base[x] = base[base[x]]
                x = base[x]
            return x

        def meeting(x: Vertex, y: Vertex) -> Vertex:
            seen = set()
            while True:
                if x is not None:
                    if (x := find(x)) in seen:
                        return x
                    seen.add(x)
                    x = None if x == root else parent[mate[x]]
                x, y = y, x

        def shrink(x: Vertex, y: Vertex, top: Vertex) -> list[Vertex]:
            inside: list[Vertex] = []
            while find(x) != top:
                parent[x], y = y, mate[x]
                if y not in base:
                    base[y] = y
                    queue.append(y)
                inside += (x, y)
                x = parent[y]
            return inside

        for v in queue:
            for w in graph[v]:
                if w in base:
                    if find(v) != find(w):
                        top = meeting(v, w)
                        for x in shrink(v, w, top) + shrink(w, v, top):
                            base[find(x)] = top
                elif w not in parent and w != banned:
                    parent[w] = v
                    if w not in mate:
                        path: list[Vertex] = []
                        while w is not None:
                            path += (w, parent[w])
                            w = mate.get(parent[w])
                        return path
                    base[mate[w]] = mate[w]
                    queue.append(mate[w])
        return []
