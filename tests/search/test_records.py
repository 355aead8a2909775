"""The shipped proofs, and the pages that show them."""

import re
import shutil
from fractions import Fraction
from itertools import pairwise

import pytest

from stringgame import ProofError, known_bounds
from stringgame.bounds import known, published, records
from stringgame.bounds.paper.adversaries import paper_certificate
from stringgame.report.bounds_table import BoundsTable
from stringgame.settings import LIMITED_DEPARTURE
from stringgame.textio.rationals import round_down, round_up
from stringgame.verification import shipped

STRING_FLOORS = {
    "limited-departure": "4:13/9 5:13/9 6:511/368 7:511/368 8:453/337 10:1.303828 12:1.272209"
    " 14:1.247423 16:1.225632 18:1.206978 20:1.191506 22:1.178831",
    "arrival": "5:4/3 6:9/7 7:1.271 8:1.233 10:1.160 12:1.136 16:7/6 20:1.1455 21:1.1431 22:1.1368",
}
BOARD_FLOORS = {
    "limited-departure": "4:72/49 5:72/49 6:1.405 7:1.405 8:1.351 9:1.347 10:1.306",
    "arrival": "4:137/98 5:62/45 6:17/13 7:1039/800 8:9239/7354 9:2389/1909 10:1.221688"
    " 11:1557/1279 12:6236/5203",
}
SIDED_FLOORS = (  # with arrivals, single events and sets of departures
    "4:490/351 6:64/49 8:5/4 22:1.13",
    "4:13/9 6:511/368 8:453/337 22:1.178445",
    "4:72/49 7:1.405 8:1.351 10:1.306 22:1.178445",
)


def floors(text):
    return [(int(k), Fraction(floor)) for k, floor in (pair.split(":") for pair in text.split())]


@pytest.mark.slow
def test_the_pages_show_the_shipped_bounds(root):
    budgets = range(4, 23)
    shown = {model: [known_bounds(k, model) for k in budgets] for model in STRING_FLOORS}
    single = [known_bounds(k, single_departures=True) for k in budgets]
    page = (root / "docs/reference/bounds.md").read_text(encoding="utf-8")
    for rows in (*shown.values(), single):
        assert BoundsTable(rows).render("markdown") in page
        assert all(x.paper <= x.string_ratio <= x.lower <= x.upper for x in rows)
        assert all(x.lower_source in ("search", "boards") for x in rows)
    assert BoundsTable(shown["arrival"][:9], randomised=True).render("markdown") in page
    for model, rows in shown.items():
        assert all(rows[k - 4].string_ratio >= x for k, x in floors(STRING_FLOORS[model]))
        assert all(rows[k - 4].lower >= x for k, x in floors(BOARD_FLOORS[model]))

    general = shown["arrival"], single, shown["limited-departure"]
    sided = [[known_bounds(x.k, x.setting, known_sides=True) for x in rows] for rows in general]
    for rows, text in zip(sided, SIDED_FLOORS, strict=True):
        assert all(rows[k - 4].lower >= x for k, x in floors(text))
        assert all(x.lower_source in ("search", "boards") for x in rows)
    for rows in (*general, *sided):
        assert all(x.lower >= y.lower for x, y in pairwise(rows))
    for i, k in enumerate(budgets):
        pairs = [(x[i].lower, y[i].lower) for x, y in zip(sided, general, strict=True)]
        assert all(x <= y for x, y in pairs)
        cells = (f"**{round_down(x)}**" if x == y else round_down(x) for x, y in pairs)
        assert f"| {k} | {' | '.join(cells)} |" in page

    readme = (root / "README.md").read_text("utf-8")
    lines = re.findall(r"^\| (\d+) \| (.*) \|$", readme, re.M)
    assert len(lines) == 8
    for k, cells in lines[:4]:
        arrivals, events, sets = (rows[int(k) - 4] for rows in general)
        assert cells.split(" | ") == [
            *(
                f"**{round_down(x.lower, 3)}** ({round_down(x.paper, 3)})"
                for x in (arrivals, events)
            ),
            f"**{round_down(sets.lower, 3)}**",
            f"**{round_up(sets.upper, 3)}** ({round_up(sets.paper_upper, 3)})",
        ]
    for k, cells in lines[4:]:
        assert cells.split(" | ") == [f"**{round_down(x[int(k) - 4].lower, 3)}**" for x in sided]
    assert f"at least {shown['arrival'][0].lower}." in " ".join(readme.split())
    above = [str(x.k) for x in single if x.upper > x.paper_upper]
    assert f"except at k = {' and '.join(above)}." in readme


@pytest.mark.parametrize(
    ("pattern", "megabytes"),
    [
        ("records/arrival*", 5),
        ("single-departures/*", 3),
        ("known-sides*/*", 2),
        ("ceilings/*", 5),
        ("*/*", 35),
    ],
)
def test_the_proofs_stay_small(root, pattern, megabytes):
    assert sum(x.stat().st_size for x in (root / "proofs").glob(pattern)) < megabytes * 10**6


@pytest.mark.parametrize("k", [1, 2, 3, 23, 24, 57, 1000])
@pytest.mark.parametrize("model", STRING_FLOORS)
def test_no_lower_bound_passes_an_upper_bound(k, model):
    bounds = known_bounds(k, model)
    assert bounds.paper <= bounds.lower <= bounds.upper <= bounds.repaired_upper


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty folder that stands in for the shipped proofs."""
    for kind in records.KINDS:
        (tmp_path / kind).mkdir()
    monkeypatch.setattr(records, "stored_folder", lambda kind: tmp_path / kind)
    return tmp_path


def test_a_wrong_record_is_never_called_verified(cli, record, folder):
    path = folder / "records/limited-departure-k04.json"
    path.write_text(record.text().replace('"13/9"', '"29/20"'))
    result = cli("verify", "--k", 4)
    assert (result.status, result.out) == (1, "")
    record.save(folder / "records/limited-departure-k06.json")
    with pytest.raises(ProofError, match="not a certificate for k = 6"):
        known_bounds(6)


def test_a_ceiling_is_never_taken_for_a_record(cli, root, folder):
    name = "limited-departure-k04.json"
    shutil.copy(root / "proofs/ceilings" / name, folder / "records" / name)
    assert cli("table", "--k", 4).status == 2


def test_a_lower_bound_above_an_upper_bound_is_an_error():
    with pytest.raises(ProofError, match="exceeds the upper bound 148437/100000"):
        known.require_below_upper(4, Fraction(149, 100))


@pytest.mark.slow
def test_regenerate_reproduces_the_folder_and_notices_any_difference(cli, root, tmp_path):
    assert cli("regenerate", "--dir", tmp_path).status == 0
    for path in tmp_path.rglob("*.*"):
        assert path.read_bytes() == (root / "proofs" / path.relative_to(tmp_path)).read_bytes()
    (tmp_path / "paper/arrival-k07.json").unlink()
    (tmp_path / "paper/stray.json").touch()
    with open(tmp_path / "all-k/ladder.smt2", "a") as file:
        file.write("\n")
    result = cli("regenerate", "--dir", tmp_path, "--check", "--json")
    assert (result.status, len(result.json()["problems"])) == (1, 3)


def test_bad_records_are_reported(root, folder, monkeypatch):
    for name in ("limited-departure-k04.json", "limited-departure-k05.json"):
        shutil.copy(root / "proofs/records/limited-departure-k04.json", folder / "records" / name)
    paper_certificate(6).save(folder / "records/limited-departure-k06.json")
    monkeypatch.setattr(published, "repaired_upper_bound", lambda k: Fraction(10, 7))
    problems = "\n".join(shipped.record_problems(folder, print)[1])
    for message in ("exceeds the upper bound", "misnamed", "must beat the paper", "for k = 22"):
        assert message in problems


@pytest.mark.parametrize(
    ("kind", "k", "ratio", "message"),
    [
        ("records", 9, "1.35", "weaker than"),
        ("boards", 8, "1.34", "do not beat"),
        ("ceilings", 8, "1.33", "exceeds its ceiling"),
        ("algorithms", 6, "1.33", "exceeds the upper bound"),
    ],
)
def test_proofs_that_contradict_each_other_are_reported(kind, k, ratio, message):
    ratios = {("records", LIMITED_DEPARTURE, 8): Fraction("1.34")}
    assert not list(shipped._contradictions(ratios))
    ratios[kind, LIMITED_DEPARTURE, k] = Fraction(ratio)
    assert message in "".join(shipped._contradictions(ratios))


def test_a_narrower_proof_that_is_as_good_must_replace_the_general_one():
    sided = "known-sides", LIMITED_DEPARTURE.with_known_sides, 8
    ratios = {("records", LIMITED_DEPARTURE, 8): Fraction("1.34"), sided: Fraction("1.339")}
    assert not list(shipped._contradictions(ratios))
    assert "should replace" in "".join(shipped._contradictions(ratios | {sided: Fraction("1.34")}))
