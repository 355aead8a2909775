"""Resuming, starting from the record, shortening, and what a search tells whoever watches it."""

import io
import os
import pickle
import time
from fractions import Fraction

import numpy as np
import pytest

from stringgame import InputError, best_proof, load_proof, trusted
from stringgame.cli import searching
from stringgame.search import crews, memory, search, search_boards
from stringgame.search.answers import SearchedGame
from stringgame.search.boards.frontier import BoardFrontier
from stringgame.search.boards.proposals import Limits
from stringgame.search.explorer import Orders
from stringgame.search.strings.explorer import StringExplorer
from stringgame.search.strings.frontier import StringFrontier
from stringgame.search.turns import Job, Letter, Standing, Turn
from stringgame.settings import ARRIVAL, LIMITED_DEPARTURE, SINGLE_DEPARTURES
from stringgame.textio import checking

pytestmark = pytest.mark.slow

LONG = {"seconds": 600, "workers": 1}  # these searches never end on the clock
FRONTIERS = {
    "strings": lambda: StringFrontier(SearchedGame(9, ARRIVAL, True, 100), 0),
    "single departures": lambda: StringFrontier(SearchedGame(9, SINGLE_DEPARTURES, True, 100), 0),
    "boards": lambda: BoardFrontier(Limits(4, 6, 3), 0),
    "boards with pins": lambda: BoardFrontier(Limits(4, 12, 4, arrivals=True), 0),
}


def after_tasks(frontier, tasks):
    for _ in range(tasks):
        frontier.advance(np.inf)
        frontier.extend(np.inf)
    frontier.advance(np.inf)
    return frontier


@pytest.mark.parametrize("kind", FRONTIERS)
def test_a_frontier_recalls_all_that_it_had(kind):
    old, new = after_tasks(FRONTIERS[kind](), 25), FRONTIERS[kind]()
    new.recall(memory.from_bytes(memory.to_bytes(old.remember(), "label"), "label"))
    assert set(new.table.answered()) == set(old.table.answered())
    for name, array in old.remember().items():
        if name.endswith(("grown", "inheritance", "annealed", "looked", "costs")):
            assert sorted(new.remember()[name]) == sorted(array), name
    new.advance(np.inf)
    assert getattr(new, "scout", new).best >= getattr(old, "scout", old).best - 1e-6 > 0.2


def interrupted(out, ratio, **options):
    """Search at k = 10 until the ratio is passed, press Ctrl-C, and return the last result."""
    seen = []

    def press(result):
        if result.certificate.ratio > ratio and not seen:
            seen.append(result)
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        search(10, out=out, on_progress=press, **LONG | options)
    return seen[-1]


@pytest.mark.parametrize("workers", [1, 2])
def test_an_interrupted_search_goes_on_where_it_was(tmp_path, monkeypatch, workers):
    first = interrupted(out := tmp_path / "k10.json", 1.29, workers=workers)
    recalled = []
    recall = StringFrontier.recall
    monkeypatch.setattr(StringFrontier, "recall", lambda x, y: recalled.append(y) or recall(x, y))
    saved = load_proof(out).ratio  # another worker may hand in a better proof after Ctrl-C
    second = search(10, out=out, target=saved + Fraction(1, 10**6), **LONG)
    assert (first.resumed, second.resumed) == (False, True)
    assert len(recalled[0]["owners"]) > 3 * sum(map(len, first.certificate.potentials[-1:]))
    third = search(10, out=out, target=Fraction(6, 5), fresh=True, **LONG)
    assert (third.resumed, len(recalled)) == (False, 1)
    assert third.certificate.ratio < third.saved == second.certificate.ratio


def test_a_resumed_search_checks_its_proof_once_and_does_not_certify_it_again(
    tmp_path, monkeypatch
):
    first = search(10, out=(out := tmp_path / "k10.json"), target=Fraction("1.3"), **LONG)
    checking._recent.clear()
    checked, jobs = [], []
    check, take_turn = trusted.check, StringExplorer.take_turn

    def noting(explorer, turn):
        jobs.append(turn.job)
        take_turn(explorer, turn)
        raise KeyboardInterrupt

    monkeypatch.setattr(trusted, "check", lambda x: checked.append(x["ratio"]) or check(x))
    monkeypatch.setattr(StringExplorer, "take_turn", noting)
    with pytest.raises(KeyboardInterrupt):
        search(10, out=out, **LONG)
    assert (checked.count(str(first.saved)), jobs) == (1, [Job.EXPLORE])


class Trap:
    def __reduce__(self):
        return os.mkdir, ("sprung",)


def archive(**arrays):
    np.savez(file := io.BytesIO(), **arrays)
    return file.getvalue()


@pytest.mark.parametrize(
    "spoil",
    [
        lambda good: b"",
        lambda good: good[: len(good) // 2],
        lambda good: good[:999] + bytes(99) + good[1098:],
        lambda good: pickle.dumps(Trap()),
        lambda good: archive(label=np.array([Trap()])),
        lambda good: archive(label=np.load(io.BytesIO(good))["label"]),
        lambda good: archive(**dict(np.load(io.BytesIO(good))) | {"label": np.array("0.1.0")}),
    ],
)
def test_a_bad_memory_is_passed_over(tmp_path, monkeypatch, spoil):
    monkeypatch.chdir(tmp_path)
    first = search(8, out="c", target=Fraction("1.31"), **LONG)
    path = memory.memory_path("c")
    path.write_bytes(spoil(path.read_bytes()))
    second = search(8, out="c", target=first.saved + Fraction(1, 1000), **LONG)
    assert (second.resumed, second.ending, os.path.exists("sprung")) == (True, "target", False)


def test_best_takes_the_shipped_proof_that_suits(cli, tmp_path):
    line = "search", "--k", 4, "--model", "arrival", "--from", "best", "--target", 1.1, "--json"
    record = best_proof(4, "arrival").ratio
    strings = cli(*line, "--out", tmp_path / "s").json()
    boards = cli(*line, "--boards", "--out", tmp_path / "b").json()
    assert (strings["ratio"], strings["record"], strings["new"]) == ("4/3", str(record), False)
    assert (boards["ratio"], boards["new"], boards["resumed"]) == (str(record), False, False)
    light = search(6, start="best", pooling=False, target=Fraction(6, 5), **LONG)
    assert light.certificate.ratio == Fraction(24, 19)  # the record pools, but the paper's does not


def test_a_result_above_the_record_is_called_new(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("stringgame.search.driver.shipped_ratio", lambda *_: Fraction(10, 7))
    line = "search", "--k", 4, "--target", "13/9", "--workers", 1, "--out", tmp_path / "c"
    result = cli(*line, "--plot", tmp_path / "p.svg")
    assert "10/7 (1.428571) comes with stringgame; this result is new" in result.out
    assert "k = 4: 1.444444 (new; record: 1.428571)" in result.err
    assert "record: 1.428571" in (tmp_path / "p.svg").read_text()


def test_a_log_gets_a_line_while_nothing_happens(capsys, monkeypatch):
    monkeypatch.setattr(searching, "_LOG_INTERVAL", 0.01)
    logged = []

    def quiet(on_progress):
        on_progress(7)
        while len("".join(logged).splitlines()) < 3:
            time.sleep(0.01)
            logged.append(capsys.readouterr().err)

    searching.watch(quiet, lambda x: f"at {x}", lambda x: x)
    assert "".join(logged).count("at 7") >= 2


def test_slack_and_a_target_shorten_a_proof_above_it(tmp_path):
    options = {"model": "arrival", "target": Fraction("1.38"), "slack": Fraction(1, 1000), **LONG}
    search_boards(4, start="best", out=tmp_path / "short", **options)
    short = load_proof(tmp_path / "short")
    assert short.ratio == Fraction("1.38")
    assert sum(len(phase.rules) for phase in short.phases) <= 150
    best_proof(4, "arrival").save(tmp_path / "record")
    with pytest.raises(InputError, match="above the target"):
        search_boards(4, out=tmp_path / "record", **options)


def test_they_shorten_strings_too():
    options = {"target": Fraction("1.36"), "slack": Fraction(1, 1000), **LONG}
    short = search(6, start="best", **options).certificate
    record = search(6, start="best", target=Fraction(4, 3), **LONG).certificate
    assert short.ratio == Fraction("1.36") < record.ratio
    assert 2 * sum(map(len, short.adversary.phases)) < sum(map(len, record.adversary.phases))


def test_the_scout_goes_beyond_a_goal_at_which_the_real_game_is_stuck():
    frontier = BoardFrontier(Limits(4, 6, 3), 0)
    frontier.goal = 0.4
    while frontier.scout.best < frontier.goal:
        after_tasks(frontier, 1)
    frontier.real.tasks_since_gain = 1000
    frontier.advance(np.inf)
    assert frontier.real.goal <= frontier.goal < frontier.scout.goal


def explorer(seed):
    orders = Orders(Fraction(2), False, 0.0, 1e6, 0, {}, "label", alone=False)
    made = StringExplorer(SearchedGame(9, LIMITED_DEPARTURE, True, 100), None, [], orders)
    made.start(seed, None, Fraction(1))
    return made


def test_an_explorer_catches_up_by_the_lead_and_learns_from_the_news():
    turn = Turn(Job.EXPLORE, 0, 0, Standing(Fraction(1), 0, 0.0))
    ahead, led, told = explorer(0), explorer(1), explorer(2)
    news = [Letter(i, ahead.name, ahead.take_turn(turn).news) for i in range(20)]
    report = ahead.take_turn(turn._replace(job=Job.CERTIFY_THE_REST))
    led.take_turn(turn._replace(lead=Letter(0, ahead.name, report.lead)))
    told.take_turn(turn._replace(news=news))
    assert 1 + led.frontier.best + 1e-9 >= report.proof.ratio > 1.31
    assert set(told.frontier.table.answered()) >= set(ahead.frontier.table.answered())


def test_explorers_that_start_from_one_copy_read_each_others_news():
    turn = Turn(Job.EXPLORE, 0, 0, Standing(Fraction(1), 0, 0.0))
    copy = pickle.dumps(explorer(0))
    reports = [crews._take_turn(x, crews._Newcomer(copy, 1, None), turn) for x in ("a", "b")]
    for search_name in ("a", "b"):
        crews._dismiss(search_name)
    assert reports[0].author != reports[1].author


def test_a_worker_without_an_explorer_asks_for_one_and_forgets_it_later():
    turn = Turn(Job.EXPLORE, 0, 0, Standing(Fraction(1), 0, 0.0))
    assert crews._take_turn("name", None, turn) is None
    first = crews._take_turn("name", crews._Newcomer(pickle.dumps(explorer(0)), 0, None), turn)
    assert crews._take_turn("name", None, turn).author == first.author
    crews._dismiss("name")
    assert not crews._residents
