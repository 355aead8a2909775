import json
import os
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import settings

from stringgame import certify, parse_rules
from stringgame.cli import main

ROOT = Path(__file__).parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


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
