"""Cases for colorings, derivations, and the rules distinct, components, skeleton and partition."""

from functools import partial

from tests.certify.core.notation import Case, coloring, distinct, sets, skeleton, step, witness


def bare(edges="abcd", p=2, colors="1213"):
    return coloring(edges, p, colors)


def derived(colors="1234", steps=None):
    return coloring("abcd", 2, colors, [distinct("abcd")] if steps is None else steps)


def singletons(premise, colors="1234"):
    return step("partition", "abcd", colors, parts=sets("a b c d"), premise=premise)


def two_windows(premises=(0, 1)):
    windows = [{"first": 0, "last": 0, "premise": premise} for premise in premises]
    last = step("layering", "ab", "12", layers=[0, 0], windows=windows)
    return coloring("ab", 1, "12", [*(distinct("ab") for _ in set(premises)), last])


def by_distinct(edges="ab", colors="12"):
    return coloring(edges, 1, colors, [step("distinct", "ab", colors)])


def by_components(edges="ab cd", colors="1212", parts="ab cd", inner=None, premises=(0, 1)):
    last = step("components", "abcd", colors, parts=sets(parts), premises=list(premises))
    return coloring(edges, 2, colors, [*(inner or [distinct("ab"), distinct("cd")]), last])


def by_skeleton(edges="abcdef", p=2, colors="123123", bags="a ab bc cd de ef", parents=None):
    return coloring(edges, p, colors, [skeleton(range(len(colors)), colors, bags, parents)])


def by_partition(edges="abcd", colors="1234", parts="ab cd", inner=None, **fields):
    last = step("partition", "abcd", colors, parts=sets(parts), premise=0, **fields)
    return coloring(edges, 2, colors, [inner or distinct("ac"), last])


two_steps = partial(derived, steps=[distinct("abcd"), singletons(0)])
by_geodesics = partial(by_partition, parts="abc d", inner=distinct("ad"))

# fmt: off
CASES = [
    Case("centered-coloring.colors", "too few", bare, {"colors": "121"}, false=True),
    Case("centered-coloring.colors", "too many", derived, {"colors": "12345"}, false=True),
    Case("centered-coloring.p", "one more", by_skeleton, {}, options={"p": 3}, false=True),
    Case("centered-coloring.definition", "no unique color", bare,
         {"colors": "1212"}, "abcd", false=True),
    Case("centered-coloring.definition", "exactly p colors",
         partial(bare, edges="abcdef", colors="123123"), {"p": 3}, "abcdef", false=True),
    Case("centered-coloring.definition", "connected by one edge",
         partial(bare, edges="ab cd", colors="1212"), {"edges": "abcd"}, "abcd", false=True),
    Case("centered-coloring.definition", "proper subset", partial(bare, p=1),
         {"colors": "1223"}, "bc", false=True),
    Case("centered-coloring.definition", "the p that is asked for", by_skeleton,
         {}, "abcdef", options={"p": 3, "decider": "z3"}, false=True),

    Case("derivation.empty", "no step", derived, {"colors": "1212", "steps": []}, false=True),
    Case("derivation.order", "cites itself", two_steps,
         {"colors": "1212", "steps": [singletons(0, "1212")]}, step=0, false=True),
    Case("derivation.order", "two steps cite each other", two_steps,
         {"colors": "1212", "steps": [singletons(1, "1212"), singletons(0, "1212")]},
         step=0, false=True),
    Case("derivation.order", "negative, would wrap to the right step", two_steps,
         {"steps": [distinct("abcd"), singletons(-2)]}, step=1),
    Case("derivation.order", "oversized", two_steps,
         {"steps": [distinct("abcd"), singletons(2)]}, step=1),
    Case("derivation.reuse", "two windows", two_windows, {"premises": [0, 0]}, step=1),
    Case("derivation.colors", "too few", derived,
         {"steps": [step("distinct", "abcd", "123")]}, step=0),
    Case("derivation.colors", "too many", derived,
         {"steps": [step("distinct", "abcd", "12345")]}, step=0),
    Case("derivation.colors", "vertex twice", derived, {"steps": [distinct("abcda")]}, step=0),
    Case("derivation.vertices", "left out", derived,
         {"colors": "1233", "steps": [distinct("abc")]}, "d", step=0, false=True),
    Case("derivation.vertices", "negative", derived, {"steps": [distinct([0, 1, 2, -1])]}, step=0),
    Case("derivation.vertices", "oversized", derived, {"steps": [distinct("abcde")]}, step=0),
    # A premise that does not fit its graph is reported at the step that cites it.
    Case("derivation.colors", "in a premise", by_partition,
         {"inner": step("distinct", "ac", "1")}, step=1),
    Case("derivation.vertices", "not a part's first vertex", by_partition,
         {"parts": "ab dc"}, "c d", step=1),
    Case("derivation.conclusion", "coarser than the last step", derived,
         {"colors": "1233"}, "cd", step=0, false=True),
    Case("derivation.conclusion", "coarser, where finer is allowed",
         partial(derived, steps=[skeleton("abcd", "1231", "a ab bc cd")]),
         {"colors": "1134"}, "ab", step=0, false=True),
    Case("derivation.unused", "spare step", derived,
         {"steps": [distinct("abcd"), distinct("abcd")]}, step=0),

    Case("distinct.colors", "ends of an edge", by_distinct,
         {"colors": "11"}, "ab", step=0, false=True),
    Case("distinct.colors", "in a premise", by_components,
         {"colors": "1233", "inner": [distinct("ab"), step("distinct", "cd", "33")]},
         "cd", step=1, false=True),

    Case("parts.cover", "of components", by_components,
         {"colors": "1233", "parts": "ab", "inner": [distinct("ab")], "premises": [0]},
         "c d", step=1, false=True),
    Case("components.edges", "bridge", by_components, {"edges": "abcd"}, "bc", step=2, false=True),
    Case("components.premises", "too few", by_components,
         {"colors": "1233", "inner": [distinct("ab")], "premises": [0]}, step=1, false=True),
    Case("components.premises", "too many", by_components, {"premises": [0, 1, 1]}, step=2),
    Case("components.colors", "last part", by_components,
         {"colors": "1233"}, "cd", step=2, false=True),
    Case("tree-decomposition.edge-covered", "a part keeps its edges", by_components,
         {"colors": "1233", "inner": [distinct("ab"), skeleton("cd", "11", "c d")]},
         "cd", step=1, false=True),

    Case("tree-decomposition.edge-covered", "of a skeleton", by_skeleton,
         {"edges": "abcdef ad"}, "ad", step=0, false=True),
    Case("skeleton.margins", "at the root",
         partial(by_skeleton, edges="ab", colors="12", bags="a ab"),
         {"colors": "11", "bags": "ab"}, "ab", step=0, bags=[0], false=True),
    Case("skeleton.margins", "below the root", by_skeleton,
         {"colors": "123122", "bags": "a ab bc cd def"}, "ef", step=0, bags=[4], false=True),
    Case("skeleton.reach", "one arc", by_skeleton,
         {"colors": "123144"}, "ef", step=0, false=True),
    Case("skeleton.reach", "p arcs, not p + 1", by_skeleton,
         {"p": 3}, "ad be cf", step=0, false=True),
    Case("skeleton.reach", "p arcs, not p + 1, for p = 1",
         partial(by_skeleton, edges="abcd", p=1, colors="1212", bags="a ab bc cd"),
         {"p": 2}, "ac bd", step=0, false=True),
    Case("skeleton.reach", "arc that is no edge",
         partial(by_skeleton, edges="abc", p=1, colors="121", bags="a ab bc"),
         {"bags": "a ab abc"}, "ac", step=0),
    Case("skeleton.reach", "across an empty margin, with the root last",
         partial(by_skeleton, edges="bac", colors="122", bags="ab a ac a", parents=[1, 3, 3, None]),
         {"colors": "112"}, "ab", step=0, false=True),

    Case("parts.cover", "of a partition", by_partition,
         {"colors": "1233", "parts": "ab c"}, "d", step=1, false=True),
    Case("partition.apart", "last part", by_partition,
         {"colors": "1233"}, "cd", step=1, false=True),
    Case("partition.colors", "not the first vertices",
         partial(by_partition, edges="abdc"), {"colors": "1232"}, "bd", step=1, false=True),
    Case("tree-decomposition.edge-covered", "the quotient has the edges of whole parts",
         partial(by_partition, edges="ab cd", colors="1212", inner=skeleton("ac", "11", "a c")),
         {"edges": "abdc"}, "ac", step=0, false=True),
    Case("geodesic.path", "only with witnesses", partial(by_partition, edges="a bcd"),
         {"witnesses": []}, "ab", step=1),
    Case("distance-witness.missing", "empty list of witnesses", by_geodesics,
         {"witnesses": []}, "ac", step=1),
    Case("distance-witness.edges", "in a step",
         partial(by_geodesics, witnesses=[witness("ab", [2, 1])]),
         {"edges": "abcd ac"}, "ac", step=1),
]
# fmt: on
