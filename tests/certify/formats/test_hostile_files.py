"""Files that would take far more time or memory than their size, if read naively."""

import gzip
import subprocess
import sys

import networkx as nx
import pytest

from certify.formats.answers.certificates import parse_certificate
from certify.formats.errors import InputError
from certify.formats.graphs.files import parse_named_graph
from certify.formats.policy import Policy, reading_under
from certify.formats.text import Binary, Text

MANY = 10**5
HEAD = '{"format": 1, "kind": "tree-decomposition", "vertices": [], "parents": [], "bags": '
JSON = {
    "nested too deeply": HEAD + "[" * MANY,
    "too many digits": HEAD + f"[[{'9' * MANY}]]}}",
    r"at bags\[0\]\[0\]: ": HEAD + "[[" + '"", ' * 10 * MANY + "1]]}",
    r"at bags\[0\]: ": HEAD + "[" + "1, " * 10 * MANY + "1]}",
    "which is none of": '{"kind": "' + r"a\n" * MANY + '"}',
    "unknown field": HEAD + '[], "' + r"\n" * MANY + '": 1}',
    "keys, more than": HEAD + "[]" + "".join(f', "{key}": 0' for key in range(MANY)) + "}",
}


@pytest.mark.parametrize("cause", JSON)
def test_json_is_refused_in_one_short_line(cause):
    with pytest.raises(InputError, match=cause) as refusal:
        parse_certificate(Text("c.json", JSON[cause]))
    assert len(str(refusal.value)) < 400
    assert str(refusal.value).isprintable()


@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on the address space")
def test_json_that_outgrows_the_memory_does_not_abort(tmp_path):
    path = tmp_path / "c.json.gz"
    path.write_bytes(gzip.compress((HEAD + "[" + "[]," * 2_000_000 + "[]]}").encode(), 1))
    script = (
        "import resource, sys\n"
        "from certify.formats.answers.certificates import parse_certificate\n"
        "from certify.formats.text import read_text\n"
        "resource.setrlimit(resource.RLIMIT_AS, (280 * 2**20,) * 2)\n"
        "try: parse_certificate(read_text(sys.argv[1]))\n"
        "except MemoryError: sys.exit(3)\n"
    )
    done = subprocess.run([sys.executable, "-c", script, path], timeout=60, check=False)
    assert done.returncode == 3


def _read(content, format):
    return parse_named_graph(Binary("g", content.encode()), format)


TRIANGLE = nx.complete_graph(3)
THREE_VERTICES = {
    "dimacs": "p edge 3 0\n",
    "edges": "a b\nb c\n",
    "graph6": "Bw\n",
    "sparse6": ":B\n",
    "metis": "3 0\n\n\n\n",
    "mtx": "%%MatrixMarket matrix coordinate pattern general\n3 3 0\n",
    "lad": "3\n0\n0\n0\n",
    "graphml": "\n".join(nx.generate_graphml(TRIANGLE)),
    "gml": "\n".join(nx.generate_gml(TRIANGLE)),
    "gexf": "\n".join(nx.generate_gexf(TRIANGLE)),
    "pajek": "*Vertices 3\n",
    "leda": "LEDA.GRAPH\nvoid\nvoid\n-2\n3\n" + "|{}|\n" * 3 + "0\n",
    "dot": "graph { a b c }",
    "node-link": '{"nodes": [1, 2, 3], "links": []}',
    "lgl": "# a\nb\nc\n",
    "konect": "% bip\n1 1\n1 2\n",
    "glasgow": "a>b\nc,\n",
    "counted-edges": "3 0\n",
    "matrix": "000\n" * 3,
    "adjacency-list": "a:\nb:\nc:\n",
    "adjlist": "a b c\n",
    "multiline-adjlist": "a 0\nb 0\nc 0\n",
    "off": "OFF\n3 1 3\n" + "0 0 0\n" * 3 + "3 0 1 2\n",
    "obj": "v 0 0 0\n" * 3 + "f 1 2 3\n",
    "plantri": "3 bc,ca,ab\n",
}


@pytest.mark.parametrize("format", THREE_VERTICES)
def test_the_limit_on_vertices(format):
    with reading_under(Policy(limit_vertices=3)):
        assert len(_read(THREE_VERTICES[format], format).names) == 3
    refusal = pytest.raises(InputError, match=r"g: line \d+: .*--limit-vertices")
    with reading_under(Policy(limit_vertices=2)), refusal:
        _read(THREE_VERTICES[format], format)


ON_6144 = "~@_?"  # graph6's way to say 6144 vertices, which have 3,145,216 * 6 pairs
REFUSED = [
    ("graph6", ON_6144 + "~" * 3_145_216, "--limit-bytes"),
    ("sparse6", ":@" + "?" * 20 * MANY, "--limit-bytes"),
    ("sparse6", ":~~~~~~~~", "--limit-vertices"),
    ("gml", "graph [ " + "a [ " * MANY, "nested deeper"),
    ("graphml", "<graphml><data>" + "<a>" * MANY, "nested deeper"),
    ("graphml", f'<graphml xmlns="{"u" * 10 * MANY}"><data>' + "<a/>" * MANY, "bad XML"),
    ("graphml", '<?xml version="1.0" encoding="punycode"?>-' + "a" * MANY, "cannot be decoded"),
    ("edges", "a b" + " {'" * MANY, "expected two vertices"),
    ("edges", "a,b" + ",w" * 30_000 + "\n" + "1,2\n" * 30_000, "expected two vertices"),
    ("edges", "a #b\na #bc\na #c\n#bd x\n", "line 4: starts like a comment"),
]


@pytest.mark.parametrize(("format", "content", "cause"), REFUSED, ids=lambda value: value[:20])
def test_refused(format, content, cause):
    with pytest.raises(InputError, match=cause):
        _read(content, format)


READ = [
    ("graph6", ON_6144 + "?" * 3_145_215 + "@", 1),
    ("edges", "a b" + "\u0301" * MANY + "\u0316" * MANY, 1),
    ("edges", "".join(f"a #{name}\n# x\n" for name in range(30_000)), 30_000),
]


@pytest.mark.parametrize(("format", "content", "edges"), READ, ids=lambda value: str(value)[:8])
def test_read(format, content, edges):
    assert len(_read(content, format).edges) == edges
