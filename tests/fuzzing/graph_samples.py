"""Valid files of each graph format, in each of its dialects."""

import struct

_MTX = "%%MatrixMarket matrix "
_STORED_ZERO = _MTX + "coordinate real general\n3 3 3\n1 2 0\n2 3 1.5\n3 2 -1e3\n"
_POINTS = "0 0 0\n1 0 0\n0 1.5 0\n0 0 -1e0\n"
_FACES = "3 0 1 3\n3 1 2 3\n3 2 0 3\n"
_K4 = [4, 2, 3, 4, 0, 1, 4, 3, 0, 1, 2, 4, 0, 1, 3, 2, 0]
_PROJECTIVE_PLANE = ["012", "023", "034", "045", "051", "124", "235", "341", "452", "513"]
_GML = [
    'Creator "x"\ngraph [\n directed 1\n node [ id 1 label "a&amp;b" ]\n node [ id 2 label "c" ]\n'
    ' node [ id 3 label "d" graphics [ x 1.5 ] ]\n edge [ source 1 target 2 ]\n'
    " edge [ source 3 target 2 weight -1 ]\n]\n",
    "# x\ngraph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]",
]
_PAJEK = [
    '*Network x\n%\n*Vertices 3\n1 "a b" 0.5 0.5\n2 c\n3 "d"\n*Arcs\n1 2 1.5\n*Edgeslist\n3 1 2\n',
    "*vertices 3 1\n*matrix\n1 0\n",
]
_LEDA = ["# x\nLEDA.GRAPH\nstring\nint\n-2\n3\n|{a}|\n|{b}|\n|{c}|\n2\n1 2 0 |{4}|\n2 3 0 |{}|\n"]
_TEXTS = {
    "gr": ["c x\np tw 4 3\n1 2\n2 3\n4 2\n", "p tdp 3 3\n1 2\nc y\n2 3\n1 3\n"],
    "dimacs": ["c x\np edge 4 2\nn 1 5\ne 1 2\ne 3 2\n", "p col 2 1\ne 1 2\ne 2 1\n"],
    "edges": [
        "1 2\n2 3\n3 1\n",
        "3 2\n2 3\n1\t3\n",
        "4 4\n2 4\n1 3\n2 4\n1 4\n",  # one digit from METIS
        "# Nodes: 3 Edges: 2\n0\t1\t0.5\n1\t2\t2\n",
        ',source,target,weight\n0,"a, b",c,1\n1,c,\u00e9,2\n',
        "sep=;\na;b\nb;New York\n",
        "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {'weight': 2}\n",
        '% x\na b # y\nb "#c"\n',
        "from,to,kind\na,b,x\n#c,a,x\n",
        "0 (0, 1) {}\n0 ((1, 1), 2) {}\n",
    ],
    "graph6": ["DQc\n", ">>graph6<<Bw\n", "~??Bw\n"],
    "sparse6": [":Fa@x^\n", ">>sparse6<<:Ab\n", ":~??Bf\n"],
    "metis": [
        "% x\n4 2\n2 3\n1\n1\n\n",
        "3 3\n2 3\n1 3\n1 2\n",
        "3 1 111 2\n1 0 1 2 4\n1 1 1 1 4\n1 2 2\n",
    ],
    "mtx": [
        _MTX + "coordinate pattern symmetric\n% x\n4 4 3\n2 1\n3 2\n4 4\n",
        _MTX + "coordinate complex hermitian\n2 2 1\n2 1 0 1.5\n",
        _MTX + "array integer general\n2 2\n0\n1\n1\n0\n",
        _MTX + "array real skew-symmetric\n3 3\n1\n0\n2.5\n",
    ],
    "mtx-stored": [_STORED_ZERO],
    "mtx-nonzero": [_STORED_ZERO],
    "lad": ["4\n2 1 2\n1 0\n1 0\n0\n", "2 1 1\n1 0\n"],
    "graphml": [
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n<key id="w" for="edge"/>\n'
        '<graph edgedefault="undirected">\n<node id="a"/>\n<node id="b&amp;"/>\n'
        '<edge source="a" target="b&amp;"><data key="w">1</data></edge>\n</graph>\n</graphml>\n',
        '<!-- x -->\n<graphml>\n<graph edgedefault="directed">\n<edge source="1" target="2"/>\n'
        '<node id="1"/>\n<node id="2"/>\n<node id="3"/>\n</graph>\n</graphml>\n',
    ],
    "lad-vertex-labelled": ["3\n7 1 1\n7 2 0 2\n8 1 1\n"],
    "lad-labelled": ["3\n7 1 1 5\n7 2 0 5 2 6\n8 0\n"],
    "gexf": [
        '<?xml version="1.0"?>\n<gexf xmlns="http://gexf.net/1.3" xmlns:viz="v">\n<meta>x</meta>\n'
        '<graph defaultedgetype="directed">\n<nodes>\n<node id="a"><viz:size value="1"/></node>\n'
        '<node id="b"/>\n</nodes>\n<edges>\n<edge source="a" target="b"/>\n</edges>\n'
        "</graph>\n</gexf>\n"
    ],
    "pajek": _PAJEK,
    "pajek-ids": _PAJEK,
    "leda": _LEDA,
    "leda-ids": _LEDA,
    "dot": [
        '/* x */\nstrict graph "G" {\nnode [x=1];\nk = 1\na:n -- "b" + "c" -- 1.5 [w=<<b/>>]\n}\n',
        "digraph {\n// x\nsubgraph s { a, b } -> { c; d -> e }\n}\n",
    ],
    "node-link": [
        '{"directed": true, "nodes": [{"id": "a"}, {"id": [0, 1]}, {"id": 2}],\n'
        '"edges": [{"source": "a", "target": [0, 1], "weight": 1}]}\n',
        '{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1}]}',
    ],
    "lgl": ["# a\nb 5\nc 9\n# b\nc 7\n", "# 0\n1\n# 2\n"],
    "konect": [
        "% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 2\n",
        "% asym positive\n1 2 1 99\n2 1 1 99\n",
    ],
    "glasgow": ["a>b,red\nb>c,blue\n", "a,b,red\nb,c,red\na,,big\nd,\n"],
    "counted-edges": ["\nGraph 1, order 4.\n4 3\n0 1  0 2  2 3\n", "3 2\n1 2\n2 3\n"],
    "matrix": [
        "0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0\n",
        "Graph 1, order 3.\n01\n1\n",
        ",a,b,c\na,0,2.5,0\nb,2.5,0,1\nc,0,0,0\n",
    ],
    "adjacency-list": [
        "Graph 1, order 3.\n  0 : 1\n  2;\n  1 : 0;\n  2 : 0;\n",
        "1: 2 3\n2: 1\n3: 1\n",
        "N=3\n0: 1 -1\n1: 0 -1\n2: -1\n",
    ],
    "adjlist": ["#x\n# GMT Thu\n# \na b c\nb\nc\n", "0 1 2\n1 2\n2\n"],
    "multiline-adjlist": ["#x\n# GMT Thu\n# \na 2\nb {}\nc d {'weight': 2}\nb 0\nc d 0\n"],
    "gml": _GML,
    "gml-ids": _GML,
    "off": [
        f"OFF\n4 4 6\n{_POINTS}{_FACES}3 0 2 1\n",
        f"# x\n4 3 0\n{_POINTS}{_FACES}",
        "nOFF\n1\n4 3 0\n0\n1\n2\n3\n3 0 1 2 255 0 0\n2 0 1\n1 3\n",
    ],
    "obj": [
        "v 0 0 0\n" * 4 + "f 1 2 4\nf 2 3 4\nf 3 1 4\nf 1 3 2\n",
        "# x\no y\n" + "v 0 1 0\n" * 4 + "vt 0 0\nvn 0 0 1\nf 1/1/1 2/1/1 \\\n-2/1/1\nl 1 2\np 4\n",
    ],
    "triangles": [
        "4\n0 1 3\n1 2 3\n2 0 3\n0 2 1\n",
        "10\n" + "".join(" ".join(face) + "\n" for face in _PROJECTIVE_PLANE),
    ],
    "plantri": ["4 bcd,adc,abd,acb\n", "3 bb,aac,b\n", "2 aab,a\n"],
}
SAMPLES = {format: [text.encode() for text in texts] for format, texts in _TEXTS.items()}
SAMPLES["planar_code"] = [
    bytes(_K4),
    b">>planar_code<<" + bytes(_K4),
    b">>planar_code be<<\0" + struct.pack(">17H", *_K4),
    b"\0\0\0" + struct.pack("<17I", *_K4),
]
SUFFIXES = [
    *(".gr", ".col", ".edges", ".csv", ".tsv", ".g6", ".s6", ".graph", ".metis", ".mtx", ".lad"),
    *(".graphml", ".gml", ".off", ".obj", ".pc", ".gr.gz", ".lgl", ".adjlist", ".dot"),
]
