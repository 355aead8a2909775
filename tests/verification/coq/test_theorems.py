"""The theorems build, are closed, and say what the shipped proofs and the manual say."""

import re
import shutil
import subprocess
from fractions import Fraction

import pytest

from stringgame.verification.coq import build, named

pytestmark = pytest.mark.slow

STATEMENT = re.compile(r"^Theorem (\w+) :\s+(.*?)\.$", re.M | re.S)
FINAL = ("Check", "Records", "Theorems", "RandomisedTheorems")
SIDED = "lower_bound_for (known_sides"
LOOP = "Fixpoint f (n : nat) : False := f n."


def make(folder):
    return subprocess.run(["make", "-s", "theorems"], cwd=folder, capture_output=True, text=True)


def stand_in(root, folder, records=""):
    """The real Makefile, with final theorems that build in a moment."""
    for name in ("Makefile", "_CoqProject"):
        shutil.copy(root / "proofs/coq" / name, folder)
    for name, more in (("Check", ""), ("Records", records), *((x, "") for x in FINAL[2:])):
        (folder / f"{name}.v").write_text(f"Theorem a : True. Proof. easy. Qed.\n{more}\n")


def test_the_named_theorems_are_those_of_the_shipped_proofs(root):
    for name, text in named.generated():
        same = (root / "proofs" / name).read_text(encoding="utf-8") == text
        assert same, f"{name} has drifted: run stringgame regenerate"


@pytest.mark.parametrize(
    ("name", "claim", "ratio"),
    [
        ("departure_k4_paper", "lower_bound LimitedDeparture 4", "10/7"),
        ("departure_k4_strings", "lower_bound LimitedDeparture 4", "13/9"),
        ("departure_k4_boards", "lower_bound LimitedDeparture 4", "72/49"),
        ("departure_k6", "lower_bound LimitedDeparture 6", "511/368"),
        ("departure_k6_boards", "lower_bound LimitedDeparture 6", "281/200"),
        ("departure_k4_paper_single", "lower_bound_for single_event 4", "10/7"),
        ("departure_k4_strings_single", "lower_bound_for single_event 4", "13/9"),
        ("departure_k6_single", "lower_bound_for single_event 6", "511/368"),
        ("arrival_k4", "lower_bound Arrival 4", "137/98"),
        ("arrival_k6", "lower_bound Arrival 6", "9/7"),
        ("arrival_k4_sides", f"{SIDED} (is_request Arrival)) 4", "39/29"),
        ("departure_k4_paper_single_sides", f"{SIDED} single_event) 4", "10/7"),
        ("departure_k4_strings_single_sides", f"{SIDED} single_event) 4", "13/9"),
        ("departure_k4_boards_sides", f"{SIDED} (is_request LimitedDeparture)) 4", "72/49"),
        ("departure_k6_single_sides", f"{SIDED} single_event) 6", "511/368"),
        ("upper_k4", "forall m, upper_bound m 4", "148437/100000"),
        ("upper_k6", "forall m, upper_bound m 6", "17/12"),
        ("upper_k4_any", "upper_bound_for any_change 4", "148437/100000"),
        ("upper_k6_any", "upper_bound_for any_change 6", "17/12"),
    ],
)
def test_a_cited_theorem_never_gets_weaker(root, name, claim, ratio):
    stated = dict(STATEMENT.findall((root / "proofs/coq/Records.v").read_text(encoding="utf-8")))
    numbers = re.fullmatch(rf"{re.escape(claim)} \((\d+) # (\d+)\)", stated[name]).groups()
    found = Fraction(*map(int, numbers))
    assert found <= Fraction(ratio) if "upper" in claim else found >= Fraction(ratio)


def test_the_manual_quotes_the_theorems(root):
    manual = (root / "docs/guides/coq.md").read_text(encoding="utf-8")
    for name, claim in STATEMENT.findall((root / "proofs/coq/Records.v").read_text("utf-8")):
        assert f"| `{name}` | `{claim}` |" in manual
    for name, _ in STATEMENT.findall((root / "proofs/coq/Theorems.v").read_text("utf-8")):
        assert re.search(rf"^\| [^|]*`{name}`[^|]* \|", manual, re.M), name


def test_every_final_theorem_is_closed(tools, tmp_path):
    folder = tmp_path / "coq"
    for name, content in build.sources().items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    done = make(folder)
    assert done.returncode == 0, done.stderr
    texts = [(folder / f"{x}.v").read_text("utf-8") for x in FINAL]
    names = [name for text in texts for name in re.findall(r"^Theorem (\w+)", text, re.M)]
    sound = {f"check{x}_sound" for x in ("", "_events", "_sides", "_events_sides")}
    assert {*named.NAMED, *sound, "consistent", "consistent_sides"} <= set(names)
    assert re.findall(r"^(\w+)\n +:", done.stdout, re.M) == names
    assert done.stdout.count("Closed under the global context") == len(names)


@pytest.mark.parametrize(
    ("text", "closed"),
    [
        ("Theorem b : True. Proof. easy. Qed.", True),
        ("Lemma hard : False. Admitted.\nTheorem b : False. Proof. exact hard. Qed.", False),
        ("Axiom hard : False.\nTheorem b : False. Proof. exact hard. Qed.", False),
        (f"Unset Guard Checking.\n{LOOP}\nTheorem b : False. Proof. exact (f 0). Qed.", False),
        ("  Theorem b : False. Admitted.", False),
    ],
)
def test_make_fails_on_a_theorem_that_is_not_closed(tools, root, tmp_path, text, closed):
    stand_in(root, tmp_path, text)
    for _ in range(2):  # a failure leaves nothing that passes the next time
        done = make(tmp_path)
        assert (done.returncode == 0) == closed
        assert ("Not every theorem of Records.v is closed" in done.stderr) != closed


def test_a_file_in_a_new_folder_is_built_and_shipped(tools, root, tmp_path, monkeypatch):
    stand_in(root, tmp_path, "From StringGame Require Import Novel.")
    (tmp_path / "new").mkdir()
    (tmp_path / "new/Novel.v").write_text("Definition one := 1.\n")
    assert make(tmp_path).returncode == 0
    monkeypatch.setattr(build, "stored_folder", lambda _: tmp_path)
    final = {"Check.v", "Records.v", "Theorems.v", "RandomisedTheorems.v"}
    assert set(build.sources()) == {"Makefile", "_CoqProject", "new/Novel.v", *final}
