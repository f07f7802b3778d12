"""Refinement, and the rules `distinct`, `components`, `private`, `subgraph` and `partition`.

For each rule z3 proves the whole argument, for every p: if the checker's conditions hold and the
premises are p-centered, a connected set H has a unique color or more than p colors. Nothing is left
to the reader but the reading of connectivity and counting in colorings.py. A partition is given as
a function from vertices to parts, which is what the conditions named `parts` amount to.
"""

from z3 import And, BoolRef, Const, DeclareSort, ExprRef, Implies

from specs.all_sizes.colorings import (
    H,
    any_cut,
    centered_at,
    color,
    connected_at,
    edge,
    fixes,
    is_rainbow,
    no_violation,
    p,
    premise_rainbow,
    simple_graph,
    unique_in,
)
from specs.all_sizes.logic import (
    Color,
    Set,
    Vertex,
    chosen_from,
    every,
    everything,
    function,
    predicate,
    some,
)
from specs.proving import Claim

Part = DeclareSort("Part")
part = function("part", Vertex, Part)
inner = function("inner", Vertex, Color)  # the premise's coloring


def vertices_of(x: ExprRef) -> Set:
    return lambda v: part(v) == x


def refinement() -> Claim:
    """If on H the color fixes another coloring, which H does not violate, it violates neither."""
    rainbow = premise_rainbow()
    return Claim(
        {
            "the color fixes the other": fixes(inner, H),
            "H does not violate the other": (
                some(Vertex, unique_in(H, inner)) | is_rainbow(rainbow, H, inner)
            ),
        },
        no_violation(rainbow),
        background=[p >= 1],
    )


def distinct() -> Claim:
    return Claim(
        {"distinct.colors": fixes(lambda v: v, everything), "H is not empty": some(Vertex, H)},
        no_violation(),
    )


def components() -> Claim:
    """H lies in the part of any one of its vertices, and that part's premise applies to H."""
    member = Const("member", Vertex)
    inner_of = function("inner_of", Part, Vertex, Color)
    own_part = vertices_of(part(member))
    return Claim(
        {
            "components.edges": every(Vertex, lambda u, v: Implies(edge(u, v), part(u) == part(v))),
            "components.colors": every(
                Part, lambda x: fixes(lambda v: inner_of(x, v), vertices_of(x))
            ),
            "the premise": centered_at(H, lambda v: inner_of(part(member), v), own_part, edge),
            "H is not empty": H(member),
            "H is connected across its part's border": connected_at(own_part),
            "H is connected across any cut": connected_at(any_cut()),
        },
        no_violation(premise_rainbow()),
        background=[p >= 1],
    )


def private() -> Claim:
    is_private = predicate("private", Vertex)

    def rest(v: ExprRef) -> BoolRef:
        return ~is_private(v)

    return Claim(
        {
            "private.alone": every(
                Vertex, lambda u, v: Implies(is_private(u) & (color(u) == color(v)), u == v)
            ),
            "private.colors": fixes(inner, rest),
            "the premise": centered_at(H, inner, rest, edge),
            "H is not empty": some(Vertex, H),
            "H is connected": connected_at(any_cut()),
        },
        no_violation(premise_rainbow()),
        background=[p >= 1],
    )


def subgraph() -> Claim:
    added = simple_graph("added")
    return Claim(
        {
            "subgraph.colors": fixes(inner, everything),
            "the premise": centered_at(H, inner, everything, lambda u, v: edge(u, v) | added(u, v)),
            "H is not empty": some(Vertex, H),
            "H is connected": connected_at(any_cut()),
        },
        no_violation(premise_rainbow()),
        background=[p >= 1],
    )


def partition() -> Claim:
    return through_quotient(
        {"partition.apart": every(Part, lambda x: fixes(lambda v: v, vertices_of(x)))}
    )


def through_quotient(apart: dict[str, BoolRef]) -> Claim:
    """The premise applies to the parts that H meets. A rainbow of parts gives one of vertices."""
    part_color = function("part_color", Part, Color)
    pick = function("pick", Part, Vertex)  # a vertex of H in the part, if there is one

    def is_met(x: ExprRef) -> BoolRef:
        return some(Vertex, lambda v: H(v) & (part(v) == x))

    def quotient(x: ExprRef, y: ExprRef) -> BoolRef:
        return some(Vertex, lambda u, v: And(x != y, part(u) == x, part(v) == y, edge(u, v)))

    return Claim(
        {
            **apart,
            "partition.colors": fixes(lambda v: part_color(part(v)), everything),
            "the premise": centered_at(is_met, part_color, everything, quotient, Part),
            "H is not empty": some(Vertex, H),
            "H is connected": connected_at(lambda v: any_cut(Part)(part(v))),
        },
        no_violation(lambda i: pick(premise_rainbow(Part)(i))),
        background=[
            p >= 1,
            every(Part, lambda x: chosen_from(lambda v: H(v) & (part(v) == x), pick(x))),
        ],
    )
