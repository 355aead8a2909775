import pytest

from stringgame import InputError
from stringgame.graphs import Request
from stringgame.graphs.requestfile import read_requests

TRACE = '{"format": "stringgame-trace", "version": 1, "k": 4, "model": "limited-departure"}\n'


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **options):
        (tmp_path / "f").write_bytes(text.encode(encoding))
        return read_requests(tmp_path / "f", **options)

    return read


@pytest.mark.parametrize(
    "text",
    [
        "a b\nb c\n",
        "# comment\r\n\r\n  a\tb \r\n% another\r\nb\tc",
        "a,b\nb, c  # comment\n,\n",
        "Source;Target\na;b\nb;c\n",
        "sep=|\na|b\nb|c\n",
        '"from","to","weight"\n"a","b","1,5"\n"b","c","2"\n',
        "id,target,source\n1,b,a\n2,c,b\n",
        ",worker,task,hours\n0,a,b,1\n1,b,c,2\n",
        "node1 node2\na b\nb c\n",
        "a b 0.5\nb c 1e-3\n",
        "a b {'weight': 1, 'x': 2}\nb c {}\n",
        "a b\nb a\nc c\nb c\n",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_edge_lists(read, text, encoding):
    assert read(text, encoding).requests == [Request(("a", "b")), Request(("b", "c"))]


def test_names_and_headers(read):
    assert read("New York,São Paulo\n", "utf-8").requests == [Request(("New York", "São Paulo"))]
    assert len(read("é x\nè x\n", "cp1252").requests) == 2
    assert read("left right\n1 2\n2 3\n").header == ["left", "right"]
    assert read("u v\nv w\n").header is None
    assert read("Ada x\nADA y\n").lookalikes == ("Ada", "ADA")
    assert read("x y\na b\n", header=True).requests == [Request(("a", "b"))]
    assert len(read("from to\na b\n", header=False).requests) == 2


def test_loops_and_repeats_are_reported(cli, tmp_path):
    (tmp_path / "f").write_text("1 2\n2 1\n3 3\n2 3\n3 4\n")
    result = cli("run", tmp_path / "f", "--k", 2, "--algorithm", "greedy", "--json").json()
    assert result["skipped"] == {"header": None, "loops": 1, "repeats": 1}
    assert (result["opt"], result["alg"], result["worst_ratio"]) == (2, 2, "1")


def test_a_version_1_trace(read):
    found = read(TRACE + '[1, 2]\n[2, "x", [[1, 2]]]\n')
    assert (found.k, found.requests) == (4, [Request((1, 2)), Request((2, "x"), [(1, 2)])])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# nothing\n", "no edges"),
        ("a b\nc\n", "line 2"),
        ("a,b\n,c\n", "line 2"),
        ("a b\nNew York Boston\n", "line 2: .*more than two names"),
        ("p edge 3 2\ne 1 2\ne 2 3\n", "line 1: .*DIMACS"),
        (TRACE.replace(": 1", ": 2"), "version 1"),
        (TRACE + "[1, 2, 3]\n", "line 2"),
        (TRACE + "[1, 2\n", "line 2"),
    ],
)
def test_mistakes(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)
