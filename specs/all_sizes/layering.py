"""Rule `layering` (Lemma 6).

z3 proves the whole argument, for every p, in three claims. The conclusions of `residues` and of
`no_layer_missed` stand in `rule` for the conditions `layering.residue` and `layering.edges`. Left
to the reader: a finite set H that is not empty has a lowest layer.
"""

from z3 import And, BoolRef, Const, DeclareSort, ExprRef, If, Implies, Int, Ints, Or

from specs.all_sizes.colorings import (
    H,
    any_cut,
    centered_at,
    color,
    connected_at,
    edge,
    no_violation,
    p,
    premise_rainbow,
)
from specs.all_sizes.logic import (
    Color,
    Integer,
    Set,
    Vertex,
    between,
    every,
    function,
    predicate,
    some,
    subset,
)
from specs.proving import Claim

Window = DeclareSort("Window")
layer = function("layer", Vertex, Integer)
first, last = function("first", Window, Integer), function("last", Window, Integer)
has_root, root = predicate("has_root", Window), function("root", Window, Vertex)
inner = function("inner_of_window", Window, Vertex, Color)
ladder = function("ladder", Integer, Vertex)  # a vertex of H that is i layers up, if any


def equal_or_far_apart(a: ExprRef, b: ExprRef) -> BoolRef:
    return Or(a == b, a - b > p, b - a > p)


def residues() -> Claim:
    """Integers with the same residue modulo p + 1 are equal, or differ by more than p."""
    a, b, quotient_a, quotient_b = Ints("a b quotient_a quotient_b")
    return Claim(
        {"the same residue": a - quotient_a * (p + 1) == b - quotient_b * (p + 1)},
        equal_or_far_apart(a, b),
        background=[p >= 1],
        too_strong={"by more than p + 1": Or(a == b, a - b > p + 1, b - a > p + 1)},
    )


def reaches(height: ExprRef) -> BoolRef:
    return some(Vertex, lambda v: H(v) & (layer(v) >= height))


def no_layer_missed() -> Claim:
    """A connected set has a vertex in each layer between two of its own."""
    t = Int("t")
    return Claim(
        {
            "layering.edges": every(
                Vertex, lambda u, v: Implies(edge(u, v), layer(v) <= layer(u) + 1)
            ),
            "H starts at t or below": some(Vertex, lambda v: H(v) & (layer(v) <= t)),
            "H reaches t": reaches(t),
            "H is connected": connected_at(lambda v: layer(v) < t),
        },
        some(Vertex, lambda v: H(v) & (layer(v) == t)),
    )


def layers(low: ExprRef, high: ExprRef) -> Set:
    return lambda v: between(low, layer(v), high)


def held_by(w: ExprRef) -> Set:
    return layers(first(w), last(w))


def ladder_and_residues(low: ExprRef) -> dict[str, BoolRef]:
    """The conclusions of the two claims above, for a set H that starts in the layer `low`."""

    def is_rung(i: ExprRef) -> BoolRef:
        return H(ladder(i)) & (layer(ladder(i)) == low + i)

    return {
        "`no_layer_missed`": every(
            Integer, lambda i: Implies(between(0, i, p) & reaches(low + i), is_rung(i))
        ),
        "`residues`": every(
            Vertex,
            lambda u, v: Implies(color(u) == color(v), equal_or_far_apart(layer(u), layer(v))),
        ),
    }


def rule() -> Claim:
    """If H reaches p layers above its lowest, it misses none between, and these give a rainbow.

    Otherwise it lies in the window for its lowest layer, whose premise applies to it.
    """
    lowest = Const("lowest", Vertex)
    low = layer(lowest)
    window_from = function("window_from", Vertex, Window)
    window = window_from(lowest)

    def is_root(v: ExprRef) -> BoolRef:
        return has_root(window) & (v == root(window))

    def has_lower_neighbor(v: ExprRef) -> BoolRef:
        return some(Vertex, lambda u: edge(u, v) & (layer(u) < first(window)))

    def window_edge(u: ExprRef, v: ExprRef) -> BoolRef:
        # The root loses its own edges, which is why it must come from outside the window.
        return If(
            is_root(u), has_lower_neighbor(v), If(is_root(v), has_lower_neighbor(u), edge(u, v))
        )

    def colors_fixed(w: ExprRef, u: ExprRef, v: ExprRef) -> BoolRef:
        alike = And(held_by(w)(u), layer(u) == layer(v), color(u) == color(v))
        return Implies(alike, inner(w, u) == inner(w, v))

    return Claim(
        {
            **ladder_and_residues(low),
            "layering.windows": every(
                Vertex,
                lambda v: subset(layers(layer(v), layer(v) + p - 1), held_by(window_from(v))),
            ),
            "layering.root": every(
                Window, lambda w: Implies(has_root(w), layer(root(w)) < first(w))
            ),
            "layering.colors": every(
                Window, lambda w: every(Vertex, lambda u, v: colors_fixed(w, u, v))
            ),
            "the premise": centered_at(
                H,
                lambda v: inner(window, v),
                lambda v: held_by(window)(v) | is_root(v),
                window_edge,
            ),
            "H has a lowest vertex": H(lowest) & subset(H, lambda v: layer(v) >= low),
            "H is connected": connected_at(any_cut()),
        },
        no_violation(ladder, premise_rainbow()),
        background=[p >= 1],
        small=[p <= 2],
    )
