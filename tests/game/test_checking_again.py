"""A verdict is used again only for the very same document."""

import gc
from collections import UserDict

import pytest

from stringgame import InputError, ProofError, trusted
from stringgame.collector import rare_collections
from stringgame.textio.checking import require_valid


def test_an_equal_document_is_not_checked_again(record, monkeypatch):
    verdict = require_valid(record.document(), "first")
    monkeypatch.delattr(trusted, "check")
    assert require_valid(record.document(), "second") == verdict


def test_a_document_that_was_changed_in_place_is_refused(record):
    document = record.document()
    assert require_valid(document, "before")
    document["phases"][0]["potential"]["0"] = "1"
    for _ in range(2):
        with pytest.raises(ProofError, match="after is wrong"):
            require_valid(document, "after")


@pytest.mark.parametrize(
    ("key", "alike"),
    [("k", float), ("version", bool), ("phases", tuple), ("phases", lambda x: [UserDict(x[0])])],
)
def test_a_value_of_another_type_does_not_pass_for_the_accepted_one(record, key, alike):
    document = record.document()
    assert require_valid(document, "before")
    with pytest.raises(InputError, match="expected"):
        require_valid(document | {key: alike(document[key])}, "after")


def test_the_collector_gets_its_thresholds_back():
    before = gc.get_threshold()
    with pytest.raises(KeyboardInterrupt), rare_collections():
        during = gc.get_threshold()
        raise KeyboardInterrupt
    assert during[0] > before[0] and gc.get_threshold() == before
