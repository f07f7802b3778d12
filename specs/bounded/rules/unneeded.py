"""The checker's conditions on a step that have no counterexample when they are dropped.

Besides these two tables, the `witnesses` and the `surface` of a `partition` step are not encoded:
their conditions only reject more steps. Nor are the conditions named `derivation`, apart from
`derivation.conclusion`: they are what lets an induction over the steps use the rules.
"""

_TREE_SURPLUS = (
    "tree-decomposition.one-tree",  # a forest does as well
    "tree-decomposition.bag-vertices",  # a stray entry acts as one more isolated vertex
    "tree-decomposition.vertex-covered",  # only isolated vertices escape `edge-covered`
)
_PARTS_SURPLUS = (
    "parts.vertices",  # a stray entry acts as one more isolated vertex
    "parts.disjoint",  # a vertex in two parts is bound by the conditions on both
)

# Encoded and tied, but soundness is proved without them. This is about the formulas: the code
# does need them, to look up a vertex's color, part or bag. For p = 1 alone,
# `tree-decomposition.vertex-connected` is not needed either.
SURPLUS: dict[str, tuple[str, ...]] = {
    "components": _PARTS_SURPLUS,
    "skeleton": _TREE_SURPLUS,
    "partition": _PARTS_SURPLUS,
    "partition with layers": _PARTS_SURPLUS,
    "torsos": _TREE_SURPLUS,
    "private": ("private.vertices",),  # deleting what is no vertex changes nothing
    "subgraph": ("subgraph.edges",),  # nor does adding what is no edge
}

_TREE_TYPES = (
    "tree-decomposition.parent-count",
    "tree-decomposition.parents",
    "tree-decomposition.bag-repeats",
)
# Of `parts.disjoint`: no part lists a vertex twice, and no two begin with the same one.
_PARTS_TYPES = ("parts.nonempty", "parts.disjoint")

# Well-formedness that the encoding's types imply: lists have the right length and no repeats.
# The tie checks that the code rejects evidence outside the types, under each of these names.
BY_TYPES: dict[str, tuple[str, ...]] = {
    "components": (*_PARTS_TYPES, "components.premises"),
    "skeleton": _TREE_TYPES,
    "partition": _PARTS_TYPES,
    "partition with layers": (*_PARTS_TYPES, "partition.layers"),
    "layering": ("layering.layers",),
    "torsos": (*_TREE_TYPES, "torsos.labels", "torsos.premises"),
    "private": ("private.vertices",),  # its clause "none twice"
}
