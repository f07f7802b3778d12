"""Reading takes memory for the text and the graph, and none for each repeated edge."""

import gc
import sys
import tracemalloc

import pytest

from certify.formats.graphs.files import parse_named_graph
from certify.formats.text import Binary, Text

MTX = "%%MatrixMarket matrix coordinate pattern "
XML = '<node id="10"/><node id="20"/>'
EDGE = '<edge source="10" target="20"/>'
# What opens the file, is repeated, and closes it. N stands for the number of repeats.
FILES = [
    ("edges", "", "10 20\n", ""),
    ("edges", "", "10\t20\t1\n", ""),
    ("edges", "source,target,kind\n", '"10",20,x\n', ""),
    ("dimacs", "p edge 20 N\n", "e 10 20\n", ""),
    ("mtx", MTX + "general\n20 20 N\n", "10 20\n", ""),
    ("mtx", MTX + "symmetric\n20 20 N\n", "20 10\n", ""),
    ("metis", "10 N\n" + "\n" * 9, "10 ", "\n"),
    ("lad", "11\nN ", "10 ", "\n" + "0\n" * 10),
    ("graphml", f"<graphml><graph>{XML}", EDGE, "</graph></graphml>"),
    ("gexf", f"<gexf><graph><nodes>{XML}</nodes><edges>", EDGE, "</edges></graph></gexf>"),
    ("gml", "graph [ node [ id 10 ] node [ id 20 ]\n", "edge [ source 10 target 20 ]\n", "]"),
    ("pajek", "*Vertices 20\n*Arcs\n", "10 20\n", ""),
    ("leda", "LEDA.GRAPH\nvoid\nvoid\n-1\n2\n|{}|\n|{}|\nN\n", "1 2 0 |{}|\n", ""),
    ("dot", "graph {\n", "10--20\n", "}"),
    (
        "node-link",
        '{"nodes": [1, 2], "links": [',
        '{"source":1,"target":2},',
        '{"source":1,"target":2}]}',
    ),
    ("lgl", "# 10\n", "20\n", ""),
    ("konect", "% bip unweighted\n", "10 20\n", ""),
    ("glasgow", "", "10>20\n", ""),
    ("counted-edges", "Graph 1, order 20.\n20 N\n", "10 20\n", ""),
    ("adjacency-list", "20:\n10:", " 20", "\n"),
    ("adjlist", "#\n# GMT now\n#\n20\n10", " 20", "\n"),
    ("multiline-adjlist", "#\n# GMT now\n#\n10 N\n", "20 {}\n", "20 0\n"),
]


def peak(format, opening, repeated, closing, count):
    content = opening.replace("N\n", f"{count}\n").replace("N ", f"{count} ")
    binary = Binary("g", (content + repeated * count + closing).encode())
    gc.collect()
    tracemalloc.start()
    try:
        graph = parse_named_graph(binary)
        most = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert graph.format == format
    assert len(graph.edges) <= 1
    return most


@pytest.mark.parametrize("file", FILES, ids=lambda file: file[0])
def test_a_repeated_edge_takes_no_object(monkeypatch, file):
    monkeypatch.setattr(sys.modules[Text.__module__], "_BLOCK_SIZE", 100)
    monkeypatch.setattr("certify.formats.table._LONG_LINE", 100)
    peak(*file, 100)  # loads the readers
    growth = (peak(*file, 4000) - peak(*file, 2000)) / 2000
    # A few copies of the text, and on one long line a few pointers. A tuple alone takes 64 bytes.
    assert growth < 4 * len(file[2]) + (0 if file[2].endswith("\n") else 40)
