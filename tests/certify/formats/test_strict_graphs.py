import pytest

from certify.formats.errors import InputError
from certify.formats.graphs.files import parse_named_graph
from certify.formats.policy import Policy, reading_under
from certify.formats.text import Binary

MTX = "%%MatrixMarket matrix coordinate "
POINTS = "0 0 0\n" * 3
OFF = f"OFF\n3 1 0\n{POINTS}3 0 1 2\n"
OBJ = "v 0 0 0\n" * 3

PROPER = [
    ("dimacs", "c x\np edge 3 2\nn 1 5\ne 1 2\nc y\ne  3 2\n"),
    ("dimacs", "p edge 2 1\r\ne 1 2\r\n"),
    ("graph6", ">>graph6<<Bw\n"),
    ("sparse6", ":Fa@x^\n"),
    ("sparse6", ":AF\n"),  # a loop at the last vertex but one, so the padding opens with 0
    ("sparse6", ":Ab\n"),  # a repeated edge
    ("plantri", "3 bc,ca,ab\n"),
    ("metis", "% x\n3 1 11\n 0 2 4\n1 1 4\n1\n"),
    ("metis", "3 1\n2\n1\n\n"),
    ("mtx", MTX + "real symmetric\n% x\n\n2 2 2\n1 1 1.5E-3\n2 1 -2\n"),
    ("mtx", MTX + "pattern general\n2 2 2\n1 2\n2 1\n"),
    ("mtx", "%%MatrixMarket matrix array integer skew-symmetric\n2 2\n1\n"),
    ("lad", "3\n2 1 2\n1 0\n1 2\n"),
    ("off", OFF),
    ("off", f"# x\n3 1 3\n\n{POINTS}3 0 1 2 255 0 0\n"),
    ("off", "STCNOFF\n3 1 0\n" + ("0 " * 12 + "\n") * 3 + "3 0 1 2\n"),
    ("obj", OBJ + "vt 0 0\nvn 0 0 1\ng x\nf 1/1/1 2/-1/1 -1/1/1\n"),
    ("edges", "# Nodes: 3 Edges: 2\nsource,target,weight\n1,2,5\n2,3,5\n"),
]
TOLERATED = [
    ("dimacs", "p col 2 1\ne 1 2\n", 1),
    ("dimacs", "\ufeffp edge 2 1\ne 1 2\n", 1),
    ("dimacs", "p edge 2 1\n\ne 1 2\n", 2),
    ("dimacs", "p edge 2 1\n e 1 2\n", 2),
    ("dimacs", "p edge 2 1\ne 1\f2\n", 2),
    ("dimacs", "p edge 2 1\nc \u00e9\ne 1 2\n", 2),
    ("dimacs", "p edge 2 1\ne 1 1\n", 2),
    ("dimacs", "p edge 2 1\ne 1 2\ne 2 1\n", 3),
    ("graph6", "Bw \n", 1),
    ("graph6", "Bw\n\n", 2),
    ("graph6", ">>graph6<<\nBw\n", 1),
    ("graph6", "~??Bw\n", 1),
    ("sparse6", ":Bf\n\n", 2),
    ("sparse6", ":Bb\n", 1),
    ("plantri", "3 bc, ca,ab\n", 1),
    ("plantri", "\n3 bc,ca,ab\n", 1),
    ("metis", "\n2 1\n2\n1\n", 1),
    ("metis", "2 1\n2\n1\n\n", 4),
    ("metis", "2 1\n %\n2\n1\n", 2),
    ("metis", "2 2\n2 2\n1 1\n", 2),
    ("metis", "1 1\n1\n", 2),
    ("metis", "2 1 1\n2 0.5\n1 0.5\n", 2),
    ("metis", "2 1 1\n2 0\n1 0\n", 2),
    ("mtx", MTX[1:] + "pattern general\n2 2 0\n", 1),
    ("mtx", MTX + "double general\n2 2 0\n", 1),
    ("mtx", MTX + "real hermitian\n2 2 0\n", 1),
    ("mtx", MTX + "pattern general\n" + "%" * 1025 + "\n2 2 0\n", 2),
    ("mtx", MTX + "pattern general\n2 2 0\n% x\n", 3),
    ("mtx", MTX + "pattern symmetric\n2 2 1\n1 2\n", 3),
    ("mtx", MTX + "real skew-symmetric\n2 2 1\n1 1 1\n", 3),
    ("mtx", MTX + "integer general\n2 2 1\n1 2 0.5\n", 3),
    ("mtx", MTX + "real general\n2 2 1\n1 2 nan\n", 3),
    ("mtx", MTX + "pattern general\n2 2 2\n1 2\n1 2\n", 4),
    ("lad", "2 1 1\n1 0\n", 1),
    ("lad", "2\n1\n1\n1 0\n", 3),
    ("lad", "2\n2 1 1\n1 0\n", 2),
    ("off", OFF.lower(), 1),
    ("off", OFF.replace("OFF\n", "OFF"), 1),
    ("off", OFF.replace("3 1 0", "3 1"), 2),
    ("off", OFF.replace("0 0 0", "0 0 0 1"), 3),
    ("off", OFF.replace("0 0 0", "0 0,5 0"), 3),
    ("obj", "v 0 0 0 1 1 1\n" * 3 + "f 1 2 3\n", 1),
    ("obj", OBJ + "vc 1 1 1\nf 1 2 3\n", 4),
    ("obj", OBJ + "f 1/1 2/1 3/1\n", 4),
    ("obj", OBJ + "f 1/ 2/ 3/\n", 4),
    ("obj", OBJ + "vt 0 0\nf 1/1 2 3\n", 5),
    ("edges", "1 2\n2 2\n", 2),
    ("edges", "1 2\n2 1\n", 2),
    ("edges", "1 2\n2 01\n", 2),
    ("edges", "x y\na b\n", 1),
    ("edges", "a b\n#c a\n", 2),
    ("edges", "# Nodes: 3 Edges: 2\n1 2\n", 1),
    ("edges", "", 1),
]


def _read(content, format, *, strict):
    with reading_under(Policy(strict=strict)):
        return parse_named_graph(Binary("g", content.encode()), format)


@pytest.mark.parametrize(("format", "content"), PROPER)
def test_a_proper_file_reads_alike(format, content):
    assert _read(content, format, strict=True) == _read(content, format, strict=False)


@pytest.mark.parametrize(("format", "content", "line"), TOLERATED, ids=lambda each: str(each)[:40])
def test_tolerated_unless_strict(format, content, line):
    _read(content, format, strict=False)
    with pytest.raises(InputError, match=f"^g: line {line}: .*--strict"):
        _read(content, format, strict=True)
