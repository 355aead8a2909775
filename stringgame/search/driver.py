"""The coordinator of a search: it keeps the clock, hands out turns, and saves what comes back."""

import dataclasses
import time
from collections import Counter, deque
from collections.abc import Callable, Mapping
from contextlib import suppress
from fractions import Fraction
from itertools import count
from typing import Generic

from stringgame.bounds import published
from stringgame.bounds.records import shipped_ratio
from stringgame.bounds.weighted.formula import best_formula
from stringgame.errors import InputError
from stringgame.game.proofs.claims import size
from stringgame.game.proofs.destination import refusal
from stringgame.search.checkpoint import Checkpoint, P
from stringgame.search.crews import Crew, open_crew
from stringgame.search.explorer import Explorer, Orders, at_most
from stringgame.search.memory import memory_path, read_memory
from stringgame.search.options import SearchOptions, SearchResult
from stringgame.search.turns import Job, Letter, Report, Standing, Turn
from stringgame.settings import FLAGS
from stringgame.textio.writing import is_stream, write_atomically
from stringgame.trusted import Json
from stringgame.workers import open_workers

_SECONDS_PER_RULE = 1e-3  # a first guess at what a certificate costs
_PATIENCE = 20  # times what a certificate costs: so long the search goes on before the next one
_GROWTH = 1 / 8  # or this share of the time so far, if that is longer
_FIRST_TURN = 0.1  # seconds
_TURN_GROWTH = 1 / 50  # of the time so far, which a turn lasts besides
_LONGEST_TURN = 2.0  # seconds
_NEWS_KEPT = 6  # letters; with more workers than that, each hears only from some
_MEMORY_INTERVAL = 120.0  # seconds, or a fiftieth of the time so far
_INTERRUPT_GRACE = 15.0  # seconds that Ctrl-C waits for a worker's memory
_LABEL_KEYS = ("method", "pooling", "max_weight", "max_shortfall")


class Run(Generic[P]):
    """One search, from the checked proof `first`. `meta` goes into every new proof.

    `elapsed` is the time that has gone to the search already. Compiling does not count.
    """

    def __init__(
        self,
        make_explorer: Callable[[Orders], Explorer[P]],
        checkpoint: Checkpoint[P],
        first: P,
        meta: Mapping[str, Json],
        options: SearchOptions[P],
        *,
        resumed: bool,
        elapsed: float,
    ) -> None:
        self._make_explorer = make_explorer
        self._checkpoint = checkpoint
        self._meta = meta
        self._options = options
        self._resumed = resumed
        self._began = time.monotonic() - elapsed
        self._best = _noted(first, meta)
        rules = size(first.document())[1]
        self._standing = Standing(first.ratio, rules, _SECONDS_PER_RULE * rules)
        self._record = shipped_ratio(checkpoint.claim.k, checkpoint.claim.setting)
        self._candidates = 0
        self._looks: Counter[str] = Counter()
        self._ending: str | None = None
        # When the next certificate and the next memory are due, on the search's clock.
        self._certificate_due = self._elapsed + _PATIENCE * self._standing.cost
        self._memory_due = _MEMORY_INTERVAL
        out = options.out
        self._memory_file = None if out is None or is_stream(out) else memory_path(out)
        self._numbers = count()  # for letters
        self._news: deque[Letter] = deque(maxlen=_NEWS_KEPT)
        self._lead: Letter | None = None

    @property
    def _elapsed(self) -> float:
        return time.monotonic() - self._began

    def search(self, bound: Fraction) -> SearchResult[P]:
        """Search until the time is up, or the target or the upper `bound` is reached."""
        options = self._options
        goal = min(options.target or bound, bound)
        shortening = options.slack is not None and options.target == goal
        if shortening:
            self._aim_at_exactly(goal)
        if self._best.ratio > 1:
            self._checkpoint.offer(self._best)
            self._tell()
        if shortening or not self._has_target():
            self._with_workers(goal, shortening)
        if self._checkpoint.best is None:
            self._checkpoint.offer(self._best)
        return self._result("target" if self._best.ratio >= goal else self._ending)

    def _aim_at_exactly(self, goal: Fraction) -> None:
        """Of two proofs that claim the same, the shorter is kept. So none may claim more."""
        saved = self._checkpoint.saved
        if self._options.out and saved and saved > goal and not self._options.replace:
            raise refusal(self._options.out, f"its ratio {saved} is above the target")
        self._best = at_most(self._best, goal)

    def _has_target(self) -> bool:
        return self._options.target is not None and self._best.ratio >= self._options.target

    def _with_workers(self, goal: Fraction, shortening: bool) -> None:
        options = self._options
        claim = self._checkpoint.claim
        label = [claim.k, claim.setting.options, *map(self._meta.get, _LABEL_KEYS)]
        memory = read_memory(self._memory_file) if self._resumed and self._memory_file else None
        slack = float(options.slack or 0)
        before = time.monotonic()
        with open_workers(options.workers, options.scheduler) as workers:
            orders = Orders(
                goal,
                shortening,
                slack,
                options.seconds,
                options.seed,
                self._meta,
                label,
                workers.local,
            )
            with open_crew(self._make_explorer(orders), options.seed, memory, workers) as crew:
                crew.compile()
                self._began += time.monotonic() - before
                try:
                    self._explore(crew)
                    self._finish(crew, goal)
                except KeyboardInterrupt:
                    self._remember_at_once(crew)
                    raise

    def _explore(self, crew: Crew[P]) -> None:
        while self._ending is None:
            for _ in range(crew.capacity() - len(crew.jobs)):
                self._send(crew, self._next_job(crew))
            self._take_in(crew)

    def _next_job(self, crew: Crew[P]) -> Job:
        if self._memory_file and self._elapsed >= self._memory_due:
            self._memory_due = self._elapsed + max(_MEMORY_INTERVAL, self._elapsed / 50)
            return Job.REMEMBER
        # Near the end, the last certificate would soon take the place of this one.
        latest = self._options.seconds - _PATIENCE / 2 * self._standing.cost
        due = self._certificate_due <= self._elapsed <= latest
        if due and Job.EXPLORE_AND_CERTIFY not in crew.jobs:
            return Job.EXPLORE_AND_CERTIFY
        return Job.EXPLORE

    def _finish(self, crew: Crew[P], goal: Fraction) -> None:
        """Certify what is left, remember, and spend the remaining time on a shorter proof."""
        if not self._has_target():
            self._do(crew, Job.CERTIFY_THE_REST)
        more_to_find = self._best.ratio < goal or self._has_target()
        if self._memory_file and more_to_find:
            self._do(crew, Job.REMEMBER)
        if not self._has_target():
            self._do(crew, Job.POLISH)

    def _do(self, crew: Crew[P], job: Job) -> None:
        """One job by itself, once all that is under way has come back."""
        self._wait(crew)
        self._send(crew, job)
        self._wait(crew)

    def _wait(self, crew: Crew[P]) -> None:
        while crew.jobs:
            self._take_in(crew)

    def _remember_at_once(self, crew: Crew[P]) -> None:
        if self._memory_file is None:
            return
        if memory := crew.interrupted():
            self._save_memory(crew, memory)
        elif crew.jobs:
            self._send(crew, Job.REMEMBER)
            deadline = time.monotonic() + _INTERRUPT_GRACE
            while Job.REMEMBER in crew.jobs and time.monotonic() < deadline:
                self._take_in(crew)

    def _send(self, crew: Crew[P], job: Job) -> None:
        seconds = min(_LONGEST_TURN, _FIRST_TURN + _TURN_GROWTH * self._elapsed)
        crew.send(Turn(job, self._elapsed, seconds, self._standing, list(self._news), self._lead))

    def _take_in(self, crew: Crew[P]) -> None:
        for report in crew.reports():
            self._candidates = report.candidates
            self._looks += report.looks
            self._ending = self._ending or report.ending
            if report.news:
                self._news.append(Letter(next(self._numbers), report.author, report.news))
            if report.memory:
                self._save_memory(crew, report.memory)
            if report.proof is not None:
                self._take_proof(report, report.proof)
            if report.certifying:
                pause = max(_PATIENCE * self._standing.cost, _GROWTH * self._elapsed, report.pause)
                self._certificate_due = self._elapsed + pause
        self._tell()

    def _take_proof(self, report: Report[P], proof: P) -> None:
        began = time.monotonic()
        self._checkpoint.offer(proof)
        standing = self._standing
        if self._checkpoint.best is proof:
            self._best = proof
            standing = standing._replace(ratio=proof.ratio, rules=self._checkpoint.rules)
            if report.lead:
                self._lead = Letter(next(self._numbers), report.author, report.lead)
        if report.certifying:
            standing = standing._replace(cost=report.certifying + time.monotonic() - began)
        self._standing = standing

    def _save_memory(self, crew: Crew[P], memory: bytes) -> None:
        crew.memory = memory
        if self._memory_file:
            with suppress(InputError):  # the proof is safe, and the search can resume from that
                write_atomically(self._memory_file, memory)

    def _result(self, ending: str | None = None) -> SearchResult[P]:
        return SearchResult(
            self._best,
            ending,
            self._elapsed,
            self._candidates,
            self._checkpoint.saved,
            resumed=self._resumed,
            record=self._record,
            looks=dict(self._looks),
        )

    def _tell(self) -> None:
        if self._options.on_progress:
            self._options.on_progress(self._result())


def _noted(proof: P, meta: Mapping[str, Json]) -> P:
    """The proof with a command, and with the flags of the search's setting in place of its own."""
    kept = {key: x for key, x in proof.meta.items() if key not in FLAGS}
    flags = {key: x for key, x in meta.items() if key in FLAGS}
    noted = {"command": meta["command"], **kept, **flags}
    return proof if noted == proof.meta else dataclasses.replace(proof, meta=noted)  # type: ignore[type-var]


def proved_upper_bound(k: int) -> Fraction:
    """A ratio at which a search for adversaries can stop. It needs no table to be checked."""
    return min(best_formula(k).ratio, published.repaired_upper_bound(k))
