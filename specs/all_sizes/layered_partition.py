"""Rule `partition`, with `layers`.

z3 proves the whole argument, for every p. If H has more than p colors there is nothing to show.
Otherwise, by `one_layer_per_color`, the color fixes the layer on H, and `rule` starts from there.
The claims `residues` and `no_layer_missed` of layering.py stand for the conditions
`partition.residue` and `partition.edges`. Left to the reader: a finite set H that is not empty has
a lowest layer.
"""

from z3 import And, Const, Implies

from specs.all_sizes.colorings import H, color, fixes, is_rainbow, p
from specs.all_sizes.layering import ladder, ladder_and_residues, layer
from specs.all_sizes.logic import Vertex, every, subset
from specs.all_sizes.simple_rules import part, through_quotient
from specs.proving import Claim


def one_layer_per_color() -> Claim:
    """Two layers of H with one residue are more than p apart, and those between give a rainbow."""
    lowest = Const("lowest", Vertex)
    low = layer(lowest)
    return Claim(
        {
            **ladder_and_residues(low),
            "no vertex of H is lower": subset(H, lambda v: layer(v) >= low),
        },
        fixes(layer, H) | is_rainbow(ladder),
        background=[p >= 1],
        too_strong={"whatever H's colors": fixes(layer, H)},
        small=[p <= 2],
    )


def rule() -> Claim:
    apart = every(
        Vertex,
        lambda u, v: Implies(
            And(part(u) == part(v), layer(u) == layer(v), color(u) == color(v)), u == v
        ),
    )
    return through_quotient({"`one_layer_per_color`": fixes(layer, H), "partition.apart": apart})
