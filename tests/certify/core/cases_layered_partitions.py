"""Cases for the kind layered-partition, and for the rule partition with layers."""

from functools import partial

from tests.certify.core import notation
from tests.certify.core.notation import Case, chain, claim, coloring, digits, distinct, sets, step


def layered(edges="abcdefa", parts="dc bf a e", layers="012321", bags=((2, 1), (1, 0, 3))):
    layers = digits(layers) if isinstance(layers, str) else list(layers)
    tree = {"bags": list(map(list, bags)), "parents": chain(len(bags)) if bags else []}
    return claim("layered-partition", edges, parts=sets(parts), layers=layers, decomposition=tree)


def by_layered_parts(
    edges="abcde", p=2, colors="12314", parts="abcd e", layers=range(5), order="abcde"
):
    """`colors` is in the order of the alphabet, and `layers` in that of the step."""
    own = [colors[v] for v in notation.indices(order)]
    last = step("partition", order, own, parts=sets(parts), layers=list(layers), premise=0)
    return coloring(edges, p, colors, [distinct([part[0] for part in last["parts"]]), last])


folded = partial(by_layered_parts, p=1, colors="12324", layers=[0, 1, 0, -1, 0])

# fmt: off
CASES = [
    Case("parts.nonempty", "of a layered partition", layered,
         {"parts": "dc bf a e ."}, false=True),
    Case("parts.vertices", "negative, in a layered partition", layered,
         {"parts": ["dc", "bf", "a", [4, -1]]}, false=True),
    Case("parts.disjoint", "of a layered partition", layered,
         {"parts": "dc bf a ed"}, "d", false=True),
    Case("parts.cover", "of a layered partition", layered, {"parts": "dc b a e"}, "f", false=True),
    Case("layered-partition.layers", "too few", layered, {"layers": "01232"}, false=True),
    Case("layered-partition.layers", "too many", layered, {"layers": "0123210"}, false=True),
    Case("layered-partition.edges", "up", layered, {"layers": "012332"}, "af", false=True),
    Case("layered-partition.edges", "down", layered, {"layers": "321001"}, "af", false=True),
    Case("layered-partition.edges", "within a part", layered,
         {"layers": "001321"}, "cd", false=True),
    Case("layered-partition.bags", "negative, would wrap to the right part", layered,
         {"bags": [[2, 1], [1, 0, -1]]}, bags=[1], false=True),
    Case("layered-partition.bags", "a vertex, but no part", layered,
         {"bags": [[2, 1, 4], [1, 0, 3]]}, bags=[0], false=True),
    Case("tree-decomposition.edge-covered", "between the last vertices of layered parts", layered,
         {"parts": "dc fb a e", "bags": [[2, 1, 3], [3, 0]]}, "df", false=True),
    Case("tree-decomposition.vertex-covered", "an isolated layered part",
         partial(layered, edges="ab c", parts="c ab", layers="010", bags=[[0], [1]]),
         {"bags": [[1]]}, "c", false=True),
    Case("tree-decomposition.bag-repeats", "a layered part", layered,
         {"bags": [[2, 1, 2], [1, 0, 3]]}, "a", bags=[0]),

    Case("partition.layers", "too few", by_layered_parts, {"layers": range(4)}, step=1),
    Case("partition.layers", "an empty list is not none", partial(by_layered_parts, colors="12345"),
         {"layers": []}, step=1),
    Case("partition.layers", "too many", by_layered_parts, {"layers": range(6)}, step=1),
    Case("partition.edges", "two colors would do for a path", by_layered_parts,
         {"colors": "12123", "layers": [0, 1, 3, 4, 5]}, "bc", step=1, false=True),
    Case("partition.residue", "modulo p", by_layered_parts,
         {"colors": "12123"}, "ac bd", step=1, false=True),
    Case("partition.residue", "layers are in the step's order", by_layered_parts,
         {"order": "bcdea", "layers": [1, 2, 2, 1, 0]}, "ad", step=1),
    Case("partition.apart", "one layer for all", by_layered_parts,
         {"colors": "11234", "layers": [0] * 5}, "ab", step=1, false=True),
    Case("partition.apart", "in one layer, but not listed together", folded,
         {"colors": "12124"}, "ac", step=1),
    Case("partition.colors", "with layers", by_layered_parts,
         {"colors": "12312"}, "be", step=1),
]
