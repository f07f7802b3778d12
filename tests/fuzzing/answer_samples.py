"""Valid answers for each reader, in each of its dialects. Most are about K4."""

from typing import NamedTuple

import networkx as nx

from tests.fuzzing.graph_samples import SAMPLES as GRAPHS
from tests.locations import ROOT

_K4 = nx.complete_graph("1234")
_K33 = nx.complete_bipartite_graph(3, 3)
_MINOR = {"kind": "minor-model"}
_FROM_ZERO = nx.complete_graph("0123")
_AWKWARD = nx.complete_graph(["New York", "a,b", "(0, 1)", "#\u00e9"])
_FROZEN = ROOT / "tests" / "frozen" / "format-1"
_FROZEN_GRAPH = nx.read_edgelist(_FROZEN / "graph.edges")


class Sample(NamedTuple):
    data: bytes
    graph: nx.Graph
    options: dict


def _samples(graph, *contents, **options):
    encoded = (each if isinstance(each, bytes) else each.encode() for each in contents)
    return [Sample(data, graph, options) for data in encoded]


SAMPLES = {
    "certificate": _samples(
        _FROZEN_GRAPH, *(path.read_bytes() for path in sorted(_FROZEN.glob("*.json")))
    ),
    "td": _samples(_K4, "c x\ns td 3 4 4\nb 1 1 2 3 4\nb 2 2 3\nb 3\n1 2\n2 3\n"),
    "tree": _samples(_K4, "4\n0\n1\n2\n3\n", "c x\n4\n2\n3\n4\n0\n"),
    "coloring": [
        *_samples(
            _K4,
            "1 5\n2 6\n3 7\n4 8\n",
            "# x\nvertex,color\n1,red\n2,blue\n3,tan\n4,gray\n",
            ",color,node\n0,1.0,1\n1,2.0,2\n2,3.0,3\n3,-1,4\n",
            "4\n1: 0\n2: 1\n3: 2\n4: 3\n",
            '{"1": 1, "2": 2.0, "3": "3", "4": 5}',
            "c x\ns col 4\nb 3\nl 1 1\nl 2 2\nl 3 3\nl 4 4\n",
        ),
        *_samples(
            _AWKWARD,
            "New York 1\na,b 2\n(0, 1) 3\n#\u00e9 4\n",
            'New York;1\n"a,b";2\n(0, 1);3\n"#\u00e9";4\n',
        ),
    ],
    "color-array": _samples(
        _K4, "5\n6\n7\n8\n", "color\nred\nblue\ntan\ngray\n", "[0, 5, 6, 7]", p=2
    ),
    "parents": _samples(
        _K4,
        "1 0\n2 1\n3 2\n4 3\n",
        "parent,child\n1,2\n2,3\n3,4\n",
        '{"1": null, "2": 1, "3": 2, "4": 3}',
        kind="treedepth-forest",
    ),
    "parent-array": _samples(_K4, "[null, 1, 2, 3]", "[1 1 2 3]", kind="treedepth-forest"),
    "order": _samples(_K4, "3\n1\n4\n2\n", "[4, 3, 2, 1]", kind="tree-decomposition"),
    "branch-sets": [
        *_samples(_K4, '{"x": [1, 2], "y": ["3"], "z": [4]}', pattern=nx.complete_graph("xyz")),
        *_samples(_K4, "x: 1 2\ny: 3, 4\n", "[[1], [2]]", pattern=nx.path_graph("xy"), **_MINOR),
    ],
    "subdivision": _samples(_K33, "\n".join(nx.generate_edgelist(_K33)), **_MINOR),
    "paths": [
        *_samples(
            _K4,
            "1 2\n3\n4 # x\n",
            "c x\n1 -> 2\n3 -> 4\n",
            ",0,1\n0,1,2.0\n1,3,\n2,4,\n",
            "[[1, 2], [], [3, 4]]",
            "[np.int64(1), np.int64(2)]\n[3 4]\n",
        ),
        *_samples(
            _AWKWARD,
            'source\ttarget\nNew York\t"a,b"\n(0, 1)\t#\u00e9\n',
            "[['New York', \"a,b\"], [[0, 1], '#\\u00e9']]",
        ),
    ],
    "tripods": [
        *_samples(_FROM_ZERO, "2\n0 -1\n1 -1\n2 -1\n3 0\n1\n2\n"),
        *_samples(_FROM_ZERO, "2\n3,0\n1\n2\n0,-1\n1,-1\n2,-1\n", kind="geodesic-partition"),
    ],
    "cut": _samples(
        _K4,
        "1 2 3\n3 4\n",
        "[(1, 2), (2, 4)]",
        kind="cut-graph",
        embedding={1: [2, 3, 4], 2: [1, 4, 3], 3: [1, 2, 4], 4: [1, 3, 2]},
    ),
    "rotations": _samples(
        _K4,
        "1: 2 3 4\n2: 1 4 3\n3: 1 2 4\n4: 1 3 2\n",
        'vertex,neighbors\n1,"2 3 4"\n2,"1 3 4"\n3,"1 2 4"\n4,"1 2 3"\n',
        "1: [2, 3, 4]\n2: [1, 4, 3]\n3: [1, 2, 4]\n4: [1, 3, 2]\n",
        '{"1": [2, 3, 4], "2": ["1", "4", "3"], "3": [1, 2, 4], "4": [1, 3, 2]}',
    ),
    "embedding": _samples(
        _K4,
        *GRAPHS["off"][:2],
        *(GRAPHS[format][0] for format in ("obj", "triangles", "plantri", "planar_code")),
    ),
    "mappings": [
        *_samples(
            _K4,
            "x 1\ny 2\nz 4\n",
            "host,pattern,score\n1,x,0.5\n2,y,1\n3,z,2\n",
            '{"x": 1, "y": 2, "z": 3}\n{"x": 4, "y": 2, "z": 1}\n',
            "[{'x': '1', 'y': '2', 'z': '3'}]",
            "commandline = solver a b\npattern_vertices = 3\ntarget_vertices = 4\nstatus = true\n"
            "solution_count = 1\nmapping = (x -> 1) (y -> 2) (z -> 3) \n",
            "mapping = (x->1) (y->2) (z->3)\n",
            pattern=nx.path_graph("xyz"),
        ),
        *_samples(_K4, "status = false\n", pattern=nx.path_graph(5)),
    ],
}

OUTLINE_NAMES = ["a", "b", "c", "d", "@", 'x "y"']
OUTLINES = [
    b'apices a "@" # x\nvortex\nbag b "x ""y"""\nbag c d\n',
    b"torso a b c\nvortex\nbag a\nrotation a b @\nrotation b a\ntwisted @ a\ntorso c d\n",
]

SEVERAL = [
    (b"A_\nBw\n", b"[[1, 2], [1, 2, 3]]"),
    (b":An\n:Bd\n", b"2\n0\n1\n3\n0\n1\n2\n"),
    (b">>planar_code<<" + b"\2\2\0\1\0" * 2, b"s td 1 2 2\nb 1 1 2\n" * 2),
]
