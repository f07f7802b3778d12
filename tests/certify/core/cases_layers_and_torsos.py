"""Cases for the rules layering and torsos."""

from functools import partial

from tests.certify.core.notation import (
    Case,
    chain,
    coloring,
    digits,
    distinct,
    sets,
    skeleton,
    step,
    witness,
)


def window(first, last, premise, **root):
    """The premise is a step, or a word of vertices that all differ in color."""
    inner = distinct(premise) if isinstance(premise, str) else premise
    return {"first": first, "last": last, **root}, inner


def by_layering(edges, p, colors, layers, windows, order=None):
    listed = [{**fields, "premise": index} for index, (fields, _) in enumerate(windows)]
    vertices = order or range(len(colors))
    own = [colors[v] for v in vertices]
    last = step("layering", vertices, own, layers=list(layers), windows=listed)
    return coloring(edges, p, colors, [*(inner for _, inner in windows), last])


def by_torsos(edges, p, colors, bags, labels, parents=None, inner=None, premises=None):
    bags = sets(bags)
    inner = inner or [distinct(bag) for bag in bags]
    last = step(
        "torsos",
        range(len(colors)),
        colors,
        bags=bags,
        parents=parents or chain(len(bags)),
        labels=digits(labels),
        premises=premises or list(range(len(inner))),
    )
    return coloring(edges, p, colors, [*inner, last])


def rooted(premise=None, root=0):
    """The root a gets an edge to c, whose neighbor b is below the window, and none to d or e."""
    upper = window(
        2, 3, premise or skeleton("acde", "1213", "a ac cd ce", [None, 0, 1, 1]), root=root
    )
    return by_layering("abcd ce", 1, "12123", [0, 1, 2, 3, 2], [window(0, 1, "ab"), upper])


def geodesic_in_window(listed="bcd", values=(3, 2, 1), **root):
    """bcde is a geodesic of the graph, but the root joins its ends."""
    parts = sets("bcde a" if root else "bcde")
    vertices = [v for part in parts for v in part]
    proof = [witness(listed, values)]
    inner = step("partition", vertices, vertices, parts=parts, witnesses=proof, premise=0)
    windows = [{"first": 1, "last": 1, "premise": 1, **root}, {"first": 0, "last": 0, "premise": 2}]
    last = step("layering", "abcdef", "123456", layers=[0, 1, 1, 1, 1, 0], windows=windows)
    steps = [distinct("ab" if root else "b"), inner, distinct("af"), last]
    return coloring("abcdef", 1, "123456", steps)


PAIRS = [window(0, 1, "ab"), window(1, 2, "bc"), window(2, 3, "cd")]
path = partial(by_layering, edges="abcd", p=2, colors="1231", layers=range(4), windows=PAIRS)
zigzag = partial(path, colors="1234", layers=[0, 1, 0, 1], windows=[window(0, 1, "abcd")])
edge = partial(by_layering, "ab", 1, colors="12", layers=[0, 1], windows=[window(0, 2, "ab")])

torso_path = partial(
    by_torsos, edges="abcdef", p=2, colors="123123", bags="a ab bc cd de ef", labels="123123"
)
wide = partial(by_torsos, edges="abcd", p=2, colors="1234", bags="ab bcd", labels="12")
# a, b and c are joined only through the children's margins.
fork = partial(
    by_torsos,
    edges="adbec",
    p=2,
    colors="13422",
    bags="abc abd bce",
    labels="122",
    parents=[None, 0, 0],
    inner=[skeleton("abc", "123", "a ab bc"), skeleton("abd", "123", "d da dab"), distinct("bce")],
)

# fmt: off
CASES = [
    Case("layering.layers", "too few", path, {"layers": range(3)}, step=3),
    Case("layering.layers", "too many", path, {"layers": range(5)}, step=3),
    Case("layering.edges", "up by two", edge,
         {"colors": "11", "layers": [0, 2]}, "ab", step=1, false=True),
    Case("layering.edges", "down by two", edge,
         {"colors": "11", "layers": [2, 0]}, "ab", step=1, false=True),
    Case("layering.edges", "layers follow the step's order",
         partial(path, order=[1, 0, 2, 3], layers=[1, 0, 2, 3], colors="1234",
                 windows=[window(0, 3, "abcd")]),
         {"layers": range(4)}, "bc", step=1),
    Case("layering.residue", "p layers apart, not p + 1", path,
         {"colors": "1212"}, "ac bd", step=3, false=True),
    Case("layering.residue", "negative layers",
         partial(path, layers=range(-2, 2), windows=[window(-2, 1, "abcd")]),
         {"colors": "1232"}, "bd", step=1),
    Case("layering.windows", "one layer too short", zigzag,
         {"colors": "1212", "windows": [window(0, 0, skeleton("ac", "11", "a c")),
                                        window(1, 1, skeleton("bd", "11", "b d"))]},
         "ab ad bc cd", step=2, false=True),
    Case("layering.windows", "starts one layer late", path,
         {"windows": [window(1, 3, "bcd")]}, "ab", step=1),
    Case("layering.windows", "none in the middle", path,
         {"windows": [PAIRS[0], PAIRS[2]]}, "bc", step=2),
    Case("layering.windows", "none for the last layer",
         partial(by_layering, "abc", 1, colors="123", layers=[0, 1, 1],
                 windows=[window(1, 1, "bc"), window(0, 0, "a")]),
         {"colors": "122", "windows": [window(0, 0, "a")]}, "b c", step=1, false=True),
    Case("layering.windows", "none at all", edge,
         {"colors": "11", "layers": [0, 0], "windows": []}, "a b", step=0, false=True),
    Case("layering.windows", "empty layers need none, but count",
         partial(by_layering, "a b", p=2, colors="12", layers=[0, 2],
                 windows=[window(0, 0, "a"), window(2, 2, "b")]),
         {"p": 3}, "ab", step=2),
    Case("layering.windows", "a short window does not hide a long one",
         partial(path, windows=[window(0, 3, "abcd"), window(1, 1, "b"), window(3, 0, "")]),
         {"windows": [window(0, 2, "abc"), window(1, 1, "b"), window(3, 0, "")]}, "cd", step=3),
    Case("layering.root", "in the first layer", rooted,
         {"root": 2, "premise": "cde"}, "c", step=2),
    Case("layering.root", "above the window",
         partial(path, windows=[PAIRS[0], window(1, 2, "abc", root=0), PAIRS[2]]),
         {"windows": [PAIRS[0], window(1, 2, "bcd", root=3), PAIRS[2]]}, "d", step=3),
    Case("layering.root", "negative, would wrap to the right vertex", rooted, {"root": -5}, step=2),
    Case("layering.root", "oversized", rooted, {"root": 5}, step=2),
    Case("derivation.vertices", "a window has its root", rooted, {"premise": "cde"}, "a", step=2),
    Case("tree-decomposition.edge-covered", "a root has the edges of all lower layers", rooted,
         {"premise": skeleton("acde", "1213", "a c cd ce")}, "ac", step=1),
    Case("distance-witness.edges", "a root's edges are shortcuts", geodesic_in_window,
         {"root": 0}, "ab", step=1),
    Case("distance-witness.edges", "a root's edges go both ways", geodesic_in_window,
         {"root": 0, "listed": "abcd", "values": [3, 3, 2, 1]}, "ae", step=1),
    Case("tree-decomposition.edge-covered", "a window has the edges between its layers", zigzag,
         {"colors": "1212", "windows": [window(0, 1, skeleton("abcd", "1212", "a b c d"))]},
         "ab bc cd", step=0, false=True),
    Case("layering.colors", "first layer", partial(zigzag, layers=[0, 0, 1, 1]),
         {"colors": "1134"}, "ab", step=1, false=True),
    Case("layering.colors", "last layer", partial(zigzag, layers=[0, 0, 1, 1]),
         {"colors": "1233"}, "cd", step=1, false=True),

    Case("tree-decomposition.edge-covered", "of torsos", torso_path,
         {"edges": "abcdef ad"}, "ad", step=6, false=True),
    Case("torsos.labels", "too few", wide, {"labels": "1"}, step=2),
    Case("torsos.labels", "too many", wide, {"labels": "123"}, step=2),
    Case("torsos.premises", "too few", wide,
         {"colors": "1233", "inner": [distinct("ab")]}, step=1, false=True),
    Case("torsos.premises", "too many", wide, {"premises": [0, 1, 1]}, step=2),
    Case("torsos.reach", "p arcs, not p + 1", torso_path, {"p": 3}, "ad be cf", step=6, false=True),
    Case("torsos.reach", "margins of two vertices", wide,
         {"colors": "1223", "labels": "11"}, "bc bd", step=2, false=True),
    Case("torsos.label-colors", "across an edge", wide,
         {"colors": "1223"}, "bc", step=2, false=True),
    Case("torsos.colors", "root's margin", wide, {"colors": "1134"}, "ab", step=2, false=True),
    Case("torsos.colors", "leaf's margin", wide, {"colors": "1233"}, "cd", step=2, false=True),
    Case("tree-decomposition.edge-covered", "a child's adhesion set is a clique", fork,
         {"colors": "11122",
          "inner": [skeleton("abc", "111", "a b c"), distinct("abd"), distinct("bce")]},
         "ab bc", step=0, false=True),
    Case("tree-decomposition.edge-covered", "so is the last child's", fork,
         {"inner": [skeleton("abc", "121", "a ab c"), distinct("abd"), distinct("bce")]},
         "bc", step=0),
    Case("tree-decomposition.edge-covered", "a node's own adhesion set is a clique", fork,
         {"inner": [distinct("abc"), skeleton("abd", "123", "d da db"), distinct("bce")]},
         "ab", step=1),
]
# fmt: on
