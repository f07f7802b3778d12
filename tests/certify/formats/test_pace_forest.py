import gzip
import subprocess
import sys

import networkx as nx
import pytest

from certify import InputError, check

PATH = nx.path_graph([1, 2, 3])
GOOD = "2\n2\n0\n2\n"


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.tree", GOOD),
        ("a.TREE.gz", gzip.compress(GOOD.encode(), mtime=0)),
        ("a.tree", "c hello\r\n2 \r\n\r\n 2\r\nc\r\n0\r\n2"),
        ("answer", f"c hello\n{GOOD}"),
    ],
)
def test_good_files(write, name, content):
    report = check(PATH, write(name, content))
    assert (report.verdict, report.kind) == ("valid", "treedepth-forest")
    assert report.facts == {"depth": 2, "omitted": 0}


def test_several_roots_and_none(write):
    assert check(nx.empty_graph([1, 2]), write("a.tree", "1\n0\n0\n"))
    assert check(nx.Graph(), write("a.tree", "0\n"))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "line 1: is empty"),
        ("1\n", "line 1: ends after the depth and 0 parents"),
        ("2\n0\n", "line 2: ends after the depth and 1 parent"),
        (GOOD + "0\n", "line 5: expected the end after 3 parents"),
        ("2 2 0 2\n", "line 1: the depth must be a whole number"),
        ("2\n2x\n0\n2\n", "line 2: the parent of vertex 1 must be a whole number"),
        ("2\n2\n0 7\n2\n", "line 3: the parent of vertex 2 must be a whole number"),
        ("2\n2\n-1\n2\n", "line 3: the parent of vertex 2 must be a whole number"),
        ("2\n2\n0\n4\n", "line 4: the parent of vertex 3 is 4, outside 1..3"),
        ("2\n2\n0\n4294967298\n", "line 4: the parent of vertex 3 is 4294967298"),
        ("9" * 5000, "line 1: the depth is too large"),
    ],
    ids=lambda value: value[:20],
)
def test_malformed_files(write, content, message):
    for name, kind in (("a.tree", None), ("a", "treedepth-forest")):
        with pytest.raises(InputError) as caught:
            check(PATH, write(name, content), kind=kind)
        assert f"{name}: {message}" in str(caught.value)


@pytest.mark.parametrize(
    ("content", "rule", "line"),
    [
        ("c\n1\n2\n0\n2\n", "depth", 2),
        ("2\n0\n1\n1\n", "edges", 4),
        ("2\n0\n1\nc\n3\n", "acyclic", 5),
    ],
)
def test_a_rejection_has_file_and_line(write, content, rule, line):
    answer = write("a.tree", content)
    report = check(PATH, answer)
    assert (report.verdict, report.rule) == ("invalid", f"treedepth-forest.{rule}")
    assert report.message.startswith(f"{answer}: line {line}: ")


def test_only_the_exact_shape_is_recognized_without_a_name(write):
    assert check(PATH, write("a", "1\n2\n3\n")).kind == "geodesic-partition"
    with pytest.raises(InputError, match="expected the header 's td"):
        check(PATH, write("a.td", GOOD))
    assert check(PATH, write("a.td", GOOD), kind="treedepth-forest")


def test_the_kind_asked_for_is_demanded(write):
    with pytest.raises(InputError, match="expected the header 's td"):
        check(PATH, write("a.tree", GOOD), kind="tree-decomposition")
    with pytest.raises(InputError, match="is a tree-decomposition, but"):
        check(PATH, write("a.tree", "s td 1 3 3\nb 1 1 2 3\n"), kind="treedepth-forest")


def test_vertices_go_by_number_not_by_order(write):
    answer = write("a.tree", GOOD)
    assert check(write("g.txt", "2 3\n1 2\n"), answer)
    assert sorted(check(write("g.txt", "2 3\n3 1\n"), answer).witness["vertices"]) == ["1", "3"]
    assert check(write("g.g6", "Bg\n"), answer)
    with pytest.raises(InputError, match="numbers them from 0"):
        check(write("g.txt", "0 1\n1 2\n"), answer)
    with pytest.raises(InputError, match="has a vertex 'x'"):
        check(write("g.txt", "1 2\n2 x\n"), answer)


def test_no_heavy_library_is_loaded(write):
    program = (
        "import atexit, sys; from certify.cli.main import main;"
        "atexit.register(lambda: print({'pydantic', 'networkx', 'z3'} & set(sys.modules))); main()"
    )
    files = [write("g.gr", "p tdp 3 2\n1 2\n2 3\n"), write("a.tree", GOOD)]
    output = subprocess.check_output([sys.executable, "-c", program, "check", *files], text=True)
    assert output.splitlines()[::2] == ["valid: a treedepth forest of depth 2", "set()"]


def test_published_forests(data):
    answers = sorted((data / "treedepth").glob("*.tree"))
    assert answers
    for answer in answers:
        depth = int(answer.read_text().split()[0])
        assert check(answer.with_suffix(".gr"), answer).facts == {"depth": depth, "omitted": 0}
