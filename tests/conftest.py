import json
import os
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import settings
from hypothesis import strategies as st

from stringgame import certify, parse_rules
from stringgame.cli import main
from stringgame.game.proofs.boards import BoardCertificate
from stringgame.textio import checking

ROOT = Path(__file__).parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    """Coq's builds take minutes, so they go first and the other workers are not left waiting."""
    items.sort(key=lambda item: item.path.parent.name != "coq")


@pytest.fixture
def root():
    return ROOT


@pytest.fixture(scope="session")
def record():
    """Our adversary for k = 4."""
    return certify(parse_rules((ROOT / "examples/record-k4.rules").read_text(encoding="utf-8")))


@pytest.fixture
def cli(capsys):
    def run(*arguments):
        status = main([str(x) for x in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err, json=lambda: json.loads(out))

    return run


@pytest.fixture
def program():
    """Finds a program. Without it the test is skipped, except in CI, which installs them all."""

    def find(name):
        if (path := shutil.which(name)) is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
        return path

    return find


@pytest.fixture
def board_document(root):
    """The short proof of 35/24, as a JSON value that the test may change."""
    return json.loads((root / "examples/boards-k4.json").read_text(encoding="utf-8"))


@pytest.fixture
def short(board_document):
    return BoardCertificate.from_document(board_document)


@pytest.fixture(scope="session")
def random_board():
    """Draws a board for k from hypothesis' `data`, with its vertices and edges in any order."""

    def draw(data, k, most=5):
        pairs = [(0, 1)]  # a tree with a perfect matching grows by two vertices at a time
        for v in range(2, 2 * data.draw(st.integers(1, most)), 2):
            pairs += [(data.draw(st.integers(0, v - 1)), v), (v, v + 1)]
        name = data.draw(st.permutations(range(len(pairs) + 1)))
        edges, matched = [], set()
        for u, v in data.draw(st.permutations(pairs)):
            t = data.draw(st.integers(0, k))
            t -= t % 2 and bool({u, v} & matched)
            matched |= {u, v} if t % 2 else set()
            edges.append((name[u], name[v], t))
        return tuple(edges)

    return draw


@pytest.fixture(autouse=True)
def no_earlier_verdicts():
    """Some tests tamper with the trusted base, so no verdict may pass from one to the next."""
    checking._recent.clear()
