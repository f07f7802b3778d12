"""Cases for minimum treedepth. Most are forgeries: a chain, with a proof that it is shallowest."""

from functools import partial

from tests.certify.core.notation import Case, chain, claim, indices, sets


def degree(vertices, bound):
    return {"rule": "degree", "vertices": indices(vertices), "bound": bound}


def roots(vertices, bound, premises, *excuses):
    triples = [[*indices(pair), premise] for pair, premise in excuses]
    return degree(vertices, bound) | {"rule": "roots", "premises": premises, "excuses": triples}


def separators(vertices, bound, pivot, blocks, premises):
    fields = {"pivot": indices(pivot)[0], "blocks": sets(blocks), "premises": premises}
    return degree(vertices, bound) | {"rule": "separators", **fields}


def least(edges, parents, proof):
    return claim("minimum-treedepth", edges, parents=parents, proof=proof)


def forged(*proof, size=3):
    return {"parents": chain(size), "proof": list(proof)}


def around(blocks="bcd c", premises=(0, 1), pivot="a", bound=3):
    return {"proof": [degree("bc", 2), degree("c", 1),
                      separators("abcd", bound, pivot, blocks, list(premises))]}  # fmt: skip


AB, BC, CD = degree("ab", 2), degree("bc", 2), degree("cd", 2)
short = partial(least, edges="abc", parents=[1, None, 1], proof=[AB])
path = partial(
    least, edges="abcd", parents=[1, None, 1, 2], proof=[AB, CD, roots("abcd", 3, [0, 1])]
)
triangle = partial(
    least, edges="abca", parents=chain(3), proof=[AB, roots("abc", 3, [0], ("ac", 0), ("bc", 0))]
)
square = partial(least, edges="abcda", parents=[None, 2, 0, 2], **around())

# fmt: off
CASES = [
    Case("treedepth-forest.edges", "below the minimum", path,
         {"parents": [1, None, 1, 1]}, "cd", false=True),
    Case("minimum-treedepth.nonempty", "no vertex has too few neighbors", short,
         forged(degree("", 3)), step=0, false=True),
    Case("minimum-treedepth.vertices", "negative", short,
         {"proof": [degree([1, -1], 2)]}, step=0),
    Case("minimum-treedepth.vertices", "twice", short, {"proof": [degree("aba", 2)]}, "a", step=0),
    Case("minimum-treedepth.connected", "two edges need no common root", path,
         {"edges": "ab cd"}, "ac", step=2, false=True),
    Case("minimum-treedepth.earlier", "a cycle of references", short,
         forged(roots("ab", 3, [1]), roots("abc", 3, [0])), step=0, false=True),
    Case("minimum-treedepth.earlier", "itself", short,
         forged(separators("abc", 3, "b", "a c", [0, 0])), step=0, false=True),
    Case("minimum-treedepth.earlier", "negative", path,
         {"proof": [AB, CD, roots("abcd", 3, [0, -2])]}, step=2),
    Case("minimum-treedepth.earlier", "in an excuse", triangle,
         {"proof": [AB, roots("abc", 3, [0], ("ac", 0), ("bc", 1))]}, step=1),
    Case("minimum-treedepth.inside", "a premise out of scope", short,
         forged(AB, BC, roots("a", 3, [1])), "b", step=2, false=True),
    Case("minimum-treedepth.degree", "a proof for another graph", short,
         forged(degree("abc", 3)), "a", step=0, false=True),
    Case("minimum-treedepth.degree", "neighbors outside the set", short,
         forged(degree("b", 3)), "b", step=0, false=True),
    Case("minimum-treedepth.premise-bound", "two steps at once", path,
         forged(AB, CD, roots("abcd", 4, [0, 1]), size=4), step=2, false=True),
    Case("minimum-treedepth.premise-bound", "in an excuse", short,
         forged(AB, BC, degree("b", 1), roots("abc", 3, [0, 1], ("ba", 2))), step=3, false=True),
    Case("minimum-treedepth.excuse", "two vertices excuse each other", short,
         forged(degree("a", 1), AB, roots("abc", 3, [], ("ab", 1), ("ba", 1), ("cb", 1))),
         "ab", step=2, false=True),
    Case("minimum-treedepth.excuse", "twins excuse each other", square,
         forged(*around()["proof"], roots("abcd", 4, [2], ("ac", 2), ("ca", 2), ("bd", 2),
                                          ("db", 2)), size=4), "ac", step=3, false=True),
    Case("minimum-treedepth.excuse", "the stand-in lacks a neighbor", triangle,
         {"edges": "abc"}, "bc", step=1, false=True),
    Case("minimum-treedepth.excuse", "the stand-in is outside the line", triangle,
         {"proof": [AB, roots("ab", 3, [0], ("ac", 0), ("bc", 0))]}, "ac", step=1),
    Case("minimum-treedepth.excuse", "the vertex is outside the premise", path,
         {"proof": [AB, CD, roots("abcd", 3, [0, 1], ("dc", 0))]}, "cd", step=2),
    Case("minimum-treedepth.roots", "a missing case", short,
         forged(AB, BC, roots("abc", 3, [0, 1])), "b", step=2, false=True),
    Case("minimum-treedepth.roots", "no premises", short,
         forged(roots("abc", 3, [])), "a", step=0, false=True),
    Case("minimum-treedepth.pivot", "alone, so that no block is due", short,
         forged(separators("a", 3, "a", "", [])), "a", step=0, false=True),
    Case("minimum-treedepth.pivot", "outside the line", short,
         forged(separators("ab", 3, "c", "", [])), "c", step=0, false=True),
    Case("minimum-treedepth.premise-count", "too few", square, around(premises=[0]), step=2),
    Case("minimum-treedepth.premise-count", "too many", square, around(premises=[0, 1, 1]), step=2),
    Case("minimum-treedepth.blocks", "outside the line", short,
         {"proof": [separators("ab", 2, "a", "b c", [None, None])]}, "c", step=0),
    Case("minimum-treedepth.blocks", "twice", square, around("bcd cc"), step=2),
    Case("minimum-treedepth.closed", "no blocks", short,
         forged(separators("abc", 3, "a", "", [])), "bc", step=0, false=True),
    Case("minimum-treedepth.closed", "a missing case", short,
         forged(BC, separators("abc", 3, "a", "bc", [0])), "c", step=1, false=True),
    Case("minimum-treedepth.closed", "two components as one block", short,
         {"proof": [degree("a", 1), separators("abc", 2, "b", "ac", [0])]}, "a c", step=1),
    Case("minimum-treedepth.boundary", "no premise", square,
         around(premises=[0, None]), "c", step=2),
    Case("minimum-treedepth.boundary", "a vertex counted twice", short,
         forged(BC, separators("abc", 3, "a", "bc c", [0, 0])), "c", step=1, false=True),
    Case("minimum-treedepth.conclusion", "a true proof of less", short, forged(AB), false=True),
    Case("minimum-treedepth.conclusion", "no lines", short, {"proof": []}),
    Case("minimum-treedepth.conclusion", "only the last line counts", short,
         {"proof": [AB, degree("a", 1)]}),
]
