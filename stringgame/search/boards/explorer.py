"""The explorer of boards: what it starts from, and how it gives up slack."""

import random
from collections.abc import Mapping

from stringgame.game.proofs.boards import BoardCertificate
from stringgame.search.boards.exact import BoardCertifier, children_of
from stringgame.search.boards.frontier import BoardFrontier
from stringgame.search.boards.proposals import Limits, compile_work
from stringgame.search.boards.repairs import new_answers
from stringgame.search.chain import Chain, find_chain
from stringgame.search.explorer import MARGIN, Explorer, Orders
from stringgame.search.shorten import shorten
from stringgame.settings import Setting
from stringgame.trusted import Json

_THINNING = 0.05  # seconds for each rule of a proof
_LEAST_THINNING = 30  # seconds


class BoardExplorer(Explorer[BoardCertificate]):
    """It begins with the first of the `known` proofs. The others only have rules to try."""

    frontier: BoardFrontier

    def __init__(
        self, limits: Limits, setting: Setting, known: list[BoardCertificate], orders: Orders
    ) -> None:
        super().__init__(orders)
        self._limits = limits
        self._known = known
        self._certifier = BoardCertifier(limits.k, setting)

    def compile(self) -> None:
        super().compile()
        compile_work(self._limits)

    def prepare(self, seed: int) -> None:
        self.frontier = BoardFrontier(self._limits, seed)
        for proof in self._known:
            legal = proof.k == self._limits.k or proof.setting.departs  # or it forgets usable edges
            answers = list(self._certifier.adopt(proof)) if legal else []
            if proof is not self._known[0] and (self._limits.known_sides or not legal):
                answers += new_answers(proof, self._limits)
            children = list(children_of(proof).values())
            self.frontier.adopt(children, answers, float(self._known[0].ratio - 1))

    def seal(
        self, chain: Chain, c: float, meta: Mapping[str, Json], seconds: float
    ) -> BoardCertificate:
        return self._certifier.seal(chain, c, meta, seconds)

    def thinned(self, chain: Chain, c: float, deadline: float) -> tuple[Chain, float]:
        """Thinning is slow, so only a proof of the target gets it."""
        chain = find_chain(self.frontier.table, c) or chain
        if c < float(self.orders.goal - 1):
            return shorten(chain, c - MARGIN), c
        return self.frontier.polish(chain, c - MARGIN, deadline, random.Random(self.orders.seed)), c

    def reserve(self) -> float:
        """Thinning pays however large the proof is, so it always gets its time."""
        thinning = max(_LEAST_THINNING, _THINNING * self.standing.rules)
        return max(
            super().reserve(), min(self.orders.seconds / 3, 2 * self.standing.cost + thinning)
        )

    def polishing(self) -> float:
        return max(super().polishing(), self.reserve())
