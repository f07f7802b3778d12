"""Cases for vertex lists, tree decompositions, parts and geodesics."""

from functools import partial

from tests.certify.core.notation import Case, claim, sets, witness


def decomposition(edges="abcd", bags="ab bc cd", parents=(None, 0, 1), **fields):
    return claim("tree-decomposition", edges, bags=sets(bags), parents=list(parents), **fields)


def geodesics(
    edges="abcdefg",
    parts="abcd ef g",
    vertices="abc",
    values=(3, 2, 1),
    served=(0,),
    exceptional=(),
    bags=((0, 1, 2),),
    parents=(None,),
):
    return claim(
        "geodesic-partition",
        edges,
        parts=sets(parts),
        exceptional=list(exceptional),
        witnesses=[witness(vertices, values, served)],
        decomposition={"bags": sets(bags), "parents": list(parents)},
    )


def three(**fields):
    return geodesics(
        **{"edges": "abc", "parts": "abc", "bags": [[0]], "values": (2, 1, 0)} | fields
    )


without_g = partial(geodesics, exceptional=[2], bags=[[0, 1]])
shared = partial(
    geodesics,
    edges="abcdef",
    parts="abc fed",
    vertices="abcdef",
    values=range(6),
    served=[0, 1],
    bags=[[0, 1]],
)

# fmt: off
CASES = [
    Case("vertices.unknown", "extra name", decomposition,
         {"vertices": list("abcdz")}, "z", false=True),
    Case("vertices.repeated", "twice", decomposition, {"vertices": list("abcdb")}, "b", false=True),
    Case("vertices.missing", "left out", decomposition,
         {"edges": "abcde", "vertices": list("abcd")}, "e", false=True),

    Case("tree-decomposition.parent-count", "too few", decomposition,
         {"parents": [None, 0]}, false=True),
    Case("tree-decomposition.parent-count", "too many", decomposition,
         {"parents": [None, 0, 1, 2]}, false=True),
    Case("tree-decomposition.parents", "negative, would wrap to the right bag", decomposition,
         {"parents": [None, 0, -2]}, bags=[2], false=True),
    Case("tree-decomposition.parents", "-1 for the root", decomposition,
         {"parents": [-1, 0, 1]}, bags=[0], false=True),
    Case("tree-decomposition.parents", "oversized", decomposition,
         {"parents": [None, 0, 3]}, bags=[2], false=True),
    Case("tree-decomposition.one-tree", "forest",
         partial(decomposition, edges="ab cd", bags="ab cd", parents=[None, 0]),
         {"parents": [None, None]}, bags=[0, 1], false=True),
    Case("tree-decomposition.acyclic", "no root", decomposition,
         {"edges": "abca", "bags": "ab bc ca", "parents": [1, 2, 0]}, bags=[0], false=True),
    Case("tree-decomposition.acyclic", "cycle beside the root", decomposition,
         {"parents": [None, 2, 1]}, bags=[1], false=True),
    Case("tree-decomposition.acyclic", "own parent", decomposition,
         {"parents": [None, 0, 2]}, bags=[2], false=True),
    Case("tree-decomposition.bag-vertices", "negative", decomposition,
         {"bags": ["ab", [1, 2, -1], "cd"]}, bags=[1], false=True),
    Case("tree-decomposition.bag-vertices", "oversized", decomposition,
         {"bags": "ab bc cde"}, bags=[2], false=True),
    Case("tree-decomposition.bag-repeats", "twice", decomposition,
         {"bags": "ab bcb cd"}, "b", bags=[1]),
    Case("tree-decomposition.vertex-connected", "gap on a branch", decomposition,
         {"bags": "ab bc cda"}, "a", bags=[0, 2], false=True),
    Case("tree-decomposition.vertex-connected", "siblings", decomposition,
         {"parents": [None, 0, 0]}, "c", bags=[1, 2], false=True),
    Case("tree-decomposition.vertex-covered", "isolated vertex", decomposition,
         {"edges": "abcd e"}, "e", false=True),
    Case("tree-decomposition.vertex-covered", "no bags",
         partial(decomposition, edges="", bags=[], parents=[]), {"edges": "a"}, "a", false=True),
    Case("tree-decomposition.edge-covered", "along a branch", decomposition,
         {"edges": "abcda"}, "ad", false=True),
    Case("tree-decomposition.edge-covered", "between siblings",
         partial(decomposition, parents=[1, None, 1]), {"edges": "abcda"}, "ad", false=True),

    Case("parts.nonempty", "empty part", geodesics,
         {"parts": ["abcd", "ef", "g", ""], "exceptional": [3]}, false=True),
    Case("parts.vertices", "negative", geodesics,
         {"parts": ["abcd", "ef", "g", [-1]], "exceptional": [3]}, false=True),
    Case("parts.vertices", "oversized", geodesics,
         {"parts": "abcd ef g h", "exceptional": [3]}, false=True),
    Case("parts.disjoint", "in two parts", geodesics, {"parts": "abcd ef gf"}, "f", false=True),
    Case("parts.disjoint", "in one part", geodesics, {"parts": "abcd efe g"}, "e", false=True),
    Case("parts.cover", "left out", geodesics, {"edges": "abcdefgh"}, "h", false=True),

    Case("geodesic.path", "gap", geodesics, {"edges": "ab cdefg"}, "bc", false=True),
    Case("geodesic.path", "two vertices", geodesics, {"edges": "abcde fg"}, "ef", false=True),
    Case("geodesic.path", "exceptional part", partial(geodesics, exceptional=[1], bags=[[0, 2]]),
         {"edges": "abcde fg"}, "ef", false=True),

    Case("distance-witness.function", "too few values", geodesics, {"vertices": "abcd"}),
    Case("distance-witness.function", "too many values", geodesics, {"values": [3, 2, 1, 0]}),
    Case("distance-witness.function", "vertex twice", geodesics,
         {"vertices": "abca", "values": [3, 2, 1, 3]}),
    Case("distance-witness.vertices", "negative", geodesics,
         {"vertices": [0, 1, 2, -1], "values": [3, 2, 1, 0]}),
    Case("distance-witness.vertices", "oversized", geodesics,
         {"vertices": "abch", "values": [3, 2, 1, 1]}),
    *(
        Case("distance-witness.edges", f"chord from {values[0]} to {values[2]}",
             partial(three, values=values), {"edges": "abca"}, "ac", false=True)
        for low in range(-3, 3)
        for values in ([low, low + 1, low + 2], [low + 2, low + 1, low])
    ),
    Case("distance-witness.edges", "to a vertex that is not listed",
         partial(three, vertices="ab", values=[2, 1]), {"edges": "abca"}, "ac", false=True),
    Case("distance-witness.edges", "from below 0 to a vertex that is not listed",
         partial(three, vertices="ab", values=[-2, -1]), {"edges": "abca"}, "ac", false=True),
    Case("distance-witness.edges", "shortcut outside the part", geodesics,
         {"edges": "abcdefg agd"}, "ag", false=True),
    Case("distance-witness.edges", "shortcut through an exceptional part", without_g,
         {"edges": "abcdefg agd"}, "ag", false=True),
    Case("distance-witness.parts", "negative", geodesics, {"served": [0, -3]}),
    Case("distance-witness.parts", "oversized", geodesics, {"served": [0, 3]}),
    Case("distance-witness.ends", "one too little", geodesics,
         {"edges": "abcdefg ac", "values": [2, 1, 1]}, "ad", false=True),
    Case("distance-witness.ends", "second part of a shared witness", shared,
         {"edges": "abcdefd", "values": [0, 1, 2, 3, 4, 4]}, "df", false=True),
    Case("distance-witness.ends", "part that needs no witness", geodesics,
         {"served": [0, 1]}, "ef"),
    Case("distance-witness.missing", "three vertices", three,
         {"edges": "abca", "values": [0, 0, 0], "served": []}, "ac", false=True),
    Case("distance-witness.missing", "only the other part is served", shared,
         {"edges": "abcdefd", "values": [0, 1, 2, 3, 4, 4], "served": [0]}, "df", false=True),

    Case("geodesic-partition.exceptional", "twice", without_g, {"exceptional": [2, 2]}),
    Case("geodesic-partition.exceptional", "negative", without_g, {"exceptional": [2, -1]}),
    Case("geodesic-partition.exceptional", "oversized", without_g, {"exceptional": [2, 3]}),
    Case("geodesic-partition.bags", "exceptional", without_g,
         {"bags": [[0, 1, 2]]}, bags=[0], false=True),
    Case("geodesic-partition.bags", "negative, would wrap to the right part", geodesics,
         {"bags": [[0, 1, -1]]}, bags=[0], false=True),
    Case("geodesic-partition.bags", "oversized", geodesics,
         {"bags": [[0, 1, 2], [3]], "parents": [None, 0]}, bags=[1], false=True),
    Case("tree-decomposition.edge-covered", "quotient edge from inside a part",
         partial(geodesics, bags=[[0, 1], [1, 2]], parents=[None, 0]),
         {"edges": "abcdefgc"}, "ag", false=True),
    Case("tree-decomposition.vertex-covered", "part that is not exceptional",
         partial(without_g, edges="abcdef g"), {"exceptional": []}, "g", false=True),
    Case("tree-decomposition.bag-repeats", "part twice", geodesics,
         {"bags": [[0, 1, 2, 1]]}, "e", bags=[0]),
]
# fmt: on
