import csv
import gzip
import subprocess
from dataclasses import replace
from fractions import Fraction
from xml.etree import ElementTree

import pytest

from stringgame.bounds.ladder.expand import expanded_certificate
from stringgame.formats import written
from stringgame.report.document import Table
from stringgame.settings import ARRIVAL

HOSTILE = "</script><img src=x onerror=alert(1)> \\input{x} $title %&_#~^ \"'] \\N Dürr 漢\n\ud800"


@pytest.fixture
def hostile(record, tmp_path):
    replace(record, meta={"title": HOSTILE, HOSTILE: [HOSTILE]}).save(tmp_path / "c.json")
    return tmp_path / "c.json"


def test_the_numbers_shown_are_the_proof(record):
    document = written(record)
    phases = [[row[2:5] for row in x.rows] for x in document.body if isinstance(x, Table)]
    assert (document.excerpt, len(phases)) == ("", 3)
    for worth, *secured in (row for rows in phases for row in rows):
        assert all(Fraction(worth) <= Fraction(x) for x in (1, *secured) if x)
    assert [before for _, _, before in phases[1] if before] == ["5/6"]


def test_large_certificates_are_summarised(cli, tmp_path):
    expanded_certificate(22).save(tmp_path / "c")
    text = cli("explain", tmp_path / "c").out
    assert text.splitlines()[2].startswith("This is an excerpt. It leaves out 3 phases and ")
    assert "Phase 11" not in text
    whole = cli("explain", tmp_path / "c", "--all").out
    assert "Phase 13" in whole and "excerpt" not in whole and " rules)" not in whole
    one = cli("explain", tmp_path / "c", "--phase", 11, "--max-rules", 5).out
    assert one.count("\nPhase ") == 1
    assert "Phase 11 (5 of " in one
    assert cli("explain", tmp_path / "c", "--phase", 99).status == 2


def test_a_wrong_certificate_is_not_explained(cli, record, tmp_path):
    (tmp_path / "c").write_text(record.text().replace('"13/9"', '"3/2"'))
    assert cli("explain", tmp_path / "c").status == 1


def test_svg_keeps_text_as_text(cli, hostile, program):
    program("dot")
    picture = ElementTree.fromstring(cli("explain", hostile, "--format", "svg").out)
    texts = {
        x.text.replace("\xa0", " "): x.attrib
        for x in picture.iter("{http://www.w3.org/2000/svg}text")
    }
    assert any(text.startswith(HOSTILE[:-2]) for text in texts)
    assert texts["01430"]["font-weight"] == "bold"
    assert "font-weight" not in texts["01230"]


def test_without_graphviz(cli, hostile, monkeypatch):
    monkeypatch.setenv("PATH", "")
    result = cli("explain", hostile, "--format", "svg")
    assert (result.status, "needs Graphviz" in result.err) == (2, True)
    result = cli("explain", hostile, "--format", "html")
    assert (result.status, "no diagrams" in result.err) == (0, True)


def test_a_pdf_keeps_text_as_text(cli, hostile, program, tmp_path):
    program("pdflatex")
    assert cli("explain", hostile, "--out", tmp_path / "proof.pdf").status == 0
    text = subprocess.check_output([program("pdftotext"), tmp_path / "proof.pdf", "-"], text=True)
    assert "\\input{x} $title %&_#" in text and text.count("\f") == 2


def test_without_pdflatex(cli, hostile, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", "")
    result = cli("explain", hostile, "--out", tmp_path / "proof.pdf")
    assert (result.status, "install TeX Live" in result.err) == (2, True)
    assert not (tmp_path / "proof.pdf").exists()
    assert "give --out" in cli("explain", hostile, "--format", "pdf").err


def test_the_name_chooses_the_format(cli, hostile, tmp_path):
    result = cli("explain", hostile, "--out", tmp_path / "proof.docx")
    assert (result.status, "no format has the suffix .docx" in result.err) == (2, True)
    assert not (tmp_path / "proof.docx").exists()
    cli("explain", hostile, "--out", tmp_path / "proof.docx", "--format", "text")
    cli("explain", hostile, "--out", tmp_path / "proof")
    assert (tmp_path / "proof.docx").read_bytes() == (tmp_path / "proof").read_bytes()
    cli("explain", hostile, "--out", tmp_path / "proof.TEX.gz")
    assert gzip.decompress((tmp_path / "proof.TEX.gz").read_bytes()).startswith(b"\\documentclass")


def test_tables_round_outwards(cli):
    exact = (
        cli("table", "--k", "3..6", "--json").json()
        + cli("table", "--k", 50, "--format", "json").json()
    )
    shown = [
        row
        for k in ("3..6", 50)
        for row in csv.DictReader(cli("table", "--k", k, "--format", "csv").out.splitlines())
    ]
    assert [row["source"] for row in shown] == ["paper", "boards", "boards", "boards", "ladder"]
    for x, row in zip(exact, shown, strict=True):
        for key, sign in {
            "paper": 1,
            "ratio": 1,
            "paper_upper": -1,
            "repaired_upper": -1,
            "upper": -1,
        }.items():
            assert 0 <= sign * (Fraction(x[key]) - Fraction(row[key])) < Fraction(1, 10**6)
    assert "4 & 1.428571 & 1.469387" in cli("table", "--k", 4, "--format", "latex").out


@pytest.mark.parametrize(
    ("name", "start"), [("p.png", b"\x89PNG"), ("p.pdf", b"%PDF"), ("p.svg", b"<?xml")]
)
def test_plots(cli, tmp_path, name, start):
    assert cli("table", "--k", "4..6", "--plot", tmp_path / name).status == 0
    assert (tmp_path / name).read_bytes().startswith(start)


def test_pins_are_shown_in_every_format(cli, root, compiled, tmp_path):
    path = root / "examples/pins-k6.rules"
    text = cli("explain", path).out
    assert "[12]3•2[321]" in text
    assert "pins each vertex" in " ".join(text.split())
    assert cli("explain", path, "--format", "dot").out.count("arrowtail=dot") == 6
    expanded_certificate(12, ARRIVAL).save(tmp_path / "large")
    for source in (path, tmp_path / "large"):
        assert compiled(cli("explain", source, "--format", "latex").out).count("•") > 3
