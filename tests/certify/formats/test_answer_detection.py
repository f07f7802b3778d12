import subprocess
import sys

import pytest

from certify.formats.text import Binary
from tests.certify.formats.answering import cycle, refused
from tests.certify.formats.test_lhp_files import FACES, TRIPODS
from tests.certify.internals import detect_answer
from tests.locations import ROOT

SQUARE = cycle(1, 2, 3, 4)
CERTIFICATE = '{"format": 1, "kind": "cut-graph", "vertices": ["1"]}'
OFF = "OFF\n3 1 0\n0 0 0\n0 1 0\n1 0 0\n3 0 1 2\n"
PLAIN = [
    (CERTIFICATE, "certificate"),
    ("c note\ns td 1 4 4\nb 1 1 2 3 4", "td"),
    ("nodes = 1\nstatus = false", "mappings"),
    (OFF, "embedding"),
    ("# caf\xe9\n".encode("latin-1") + OFF.encode(), "embedding"),
    ("v 0 0 0\nv 0 1 0\nv 1 0 0\nf 1 2 3", "embedding"),
    (b">>planar_code<<\x02\x02\x00\x01\x00", "embedding"),
    ("4 bd,ac,bd,ac", "embedding"),
]


def detect(content, kind=None, graph=SQUARE, name="answer", as_coloring=False, has_pattern=False):
    binary = Binary(name, content if isinstance(content, bytes) else content.encode())
    return detect_answer(binary, graph, kind, as_coloring=as_coloring, has_pattern=has_pattern)


@pytest.mark.parametrize(("content", "reader"), PLAIN)
@pytest.mark.parametrize("kind", [None, "cut-graph", "treedepth-forest", "centered-coloring"])
def test_a_plain_sign_overrules_the_kind(content, reader, kind):
    assert detect(content, kind) == reader


@pytest.mark.parametrize(
    ("content", "reader"),
    [
        ("3\n0\n3\n1\n3\n", "tree"),
        ("1 1\n2 2\n3 1\n4 3\n", "coloring"),
        ("2\n1: 0\n2: -1\n3: 0\n4: -1", "coloring"),
        ("s col 2\nl 1 1\nl 2 2\nl 3 1\nl 4 2", "coloring"),
        ('{"1": 1, "2": 2, "3": 1, "4": 2}', "coloring"),
        ("1 2\n4 3", "paths"),
        ("1\n2\n3\n4", "paths"),
        ("1\n2 3 4", "paths"),
        ("[[1, 2], [3, 4]]", "paths"),
        ("1: 2 4\n2: 1 3\n3: 2 4\n4: 1 3", "rotations"),
        ("1 2 4\n2 1 3\n3 2 4\n4 1 3", "rotations"),
        ('{"1": [2, 4], "2": [1, 3], "3": [2, 4], "4": [1, 3]}', "rotations"),
        (TRIPODS, "tripods"),
        (FACES, "embedding"),
        (OFF.removeprefix("OFF\n"), "embedding"),
        ("pattern,host\na,1", "mappings"),
        # Malformed or false.
        ("3\n0\n3\n1\n", "tree"),
        ("3\n0\n3\n1x\n3\n", "tree"),
        ("b 1 1 2 3 4", "td"),
        ("1 1\n2 2\n3 1", "coloring"),
        ("vertex,color\n1,1", "coloring"),
        ('{"1": 1, "2": ', "coloring"),
        ("1 2\n2 3 4", "paths"),
        ("0 1\n2 3", "paths"),
        ("1: 2 4\n2: 1 3\n3: 2 4", "rotations"),
        ("1: 2 3\n2: 1 3\n3: 2 4\n4: 1 3", "rotations"),
        ("1 2 3\n2 1 3\n3 2 4\n4 1 3", "rotations"),
        ('{"1": [2, 4]}', "rotations"),
        (TRIPODS + "3", "tripods"),
        (FACES + "0 1 2", "embedding"),
        (CERTIFICATE[:20], "certificate"),
        ("{}", "certificate"),
    ],
)
def test_the_guess(content, reader):
    assert detect(content) == reader


@pytest.mark.parametrize(
    ("content", "options", "reader"),
    [
        ("1 2\n3 4", {"as_coloring": True}, "coloring"),
        ("1 2\n3 4", {"has_pattern": True}, "mappings"),
        ('{"kind": 1, "b": 2}', {"has_pattern": True}, "mappings"),
        ("1 2\n3 4", {"kind": "treedepth-coloring"}, "coloring"),
        ("1 2\n3 4", {"kind": "cut-graph"}, "cut"),
        ("1 2\n3 4", {"kind": "surface-embedding"}, "rotations"),
        ("1 2\n3 4", {"kind": "tripod-partition"}, "tripods"),
        ("1 2\n3 4", {"kind": "tree-decomposition"}, "td"),
        ("1 2\n3 4", {"kind": "treedepth-forest", "name": "a.td"}, "tree"),
        ("1 2\n3 4", {"kind": "minor-structure"}, "certificate"),
        ("1 2\n3 4", {"name": "a.td.gz"}, "td"),
        ("1 2\n3 4", {"name": "a.tree"}, "tree"),
        ("1\n2\n3\n4\n4", {"kind": "geodesic-partition"}, "paths"),
        (TRIPODS, {"kind": "geodesic-partition"}, "tripods"),
        (FACES, {"kind": "surface-embedding"}, "embedding"),
        (CERTIFICATE, {"name": "a.tree", "as_coloring": True}, "certificate"),
    ],
)
def test_the_options(content, options, reader):
    assert detect(content, **options) == reader


@pytest.mark.parametrize(
    ("names", "content", "reader"),
    [
        (["s", "td"], "s td", "paths"),
        (["OFF", "ON"], "OFF\nON", "paths"),
        (["v", 1, 2, 3], "v 1 2 3", "paths"),
        (["{", "status = true"], "{ 0\nstatus = true 1\n", "coloring"),
        (["kind", "vertices"], '{"kind": "a", "vertices": "b"}', "coloring"),
        (["kind", "vertices"], '{"kind": ["vertices"], "vertices": ["kind"]}', "rotations"),
        (["format", "kind", "vertices"], CERTIFICATE, "certificate"),
        (range(1, 14), "3 1 2\n4\n5 6\n7 8 9\n10 11 12 13", "paths"),
    ],
)
def test_names_that_look_like_signs(names, content, reader):
    assert detect(content, graph=cycle(*names)) == reader


@pytest.mark.parametrize(
    ("content", "fragment"),
    [
        ("", "is empty"),
        (" \n\n", "is empty"),
        ("# none\n", "is empty"),
        ("hello world", "neither a JSON certificate"),
        ("p tw 2 1\n1 2", "is a graph"),
        ("1 2\n2 1\n", "--kind centered-coloring or --kind surface-embedding"),
    ],
)
def test_refused(content, fragment):
    with refused(1, fragment):
        detect(content, graph=cycle(1, 2))


def test_a_pace_file_needs_no_form_by_signs():
    script = """
import sys
from certify.formats.answers.detection import detect_answer
from certify.formats.named_graph import NamedGraph
from certify.formats.text import Binary
graph = NamedGraph("g", ["1"])
for content in (b"s td 1 1 1", b"1\\n0"):
    detect_answer(Binary("a", content), graph, None, None)
sys.exit("certify.formats.answers.signs" in sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], check=True, cwd=ROOT)
