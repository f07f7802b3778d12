"""Tree decompositions and their skeletons: Lemmas 10 and 11.

The tree is its ancestor order. A vertex's home is the highest node whose bag holds it. Left to the
reader: a rooted tree's order has the properties in `TREE`, and a set of nodes is connected and not
empty exactly if it has a highest node and holds all nodes between that and any other.
"""

from z3 import And, BoolRef, Const, Consts, DeclareSort, ExprRef, Implies

from specs.all_sizes.logic import Set, Vertex, every, function, predicate, some, subset
from specs.proving import Claim

Node = DeclareSort("Node")
above = predicate("above", Node, Node)  # the first is an ancestor of the second, or equal to it
edge = predicate("edge", Vertex, Vertex)
bag = predicate("bag", Node, Vertex)
home = function("home", Vertex, Node)


def strictly_above(x: ExprRef, y: ExprRef) -> BoolRef:
    return above(x, y) & (x != y)


def comparable(x: ExprRef, y: ExprRef) -> BoolRef:
    return above(x, y) | above(y, x)


def is_parent(x: ExprRef, y: ExprRef) -> BoolRef:
    return And(
        strictly_above(x, y), every(Node, lambda z: Implies(strictly_above(z, y), above(z, x)))
    )


def adhesion(x: ExprRef, v: ExprRef) -> BoolRef:
    return bag(x, v) & some(Node, lambda parent: is_parent(parent, x) & bag(parent, v))


def arc(u: ExprRef, v: ExprRef) -> BoolRef:
    """By `lemma_11`, this says that some node has u in its margin and v in its adhesion set."""
    return bag(home(u), v) & (home(v) != home(u))


def is_highest_in(members: Set, top: ExprRef) -> BoolRef:
    """No member's home is strictly above that of the member `top`. A finite set has such a one."""
    return members(top) & subset(members, lambda v: ~strictly_above(home(v), home(top)))


def _nodes_connected(v: ExprRef) -> BoolRef:
    return And(
        bag(home(v), v),
        every(Node, lambda x: Implies(bag(x, v), above(home(v), x))),
        every(
            Node, lambda x, y: Implies(And(above(home(v), x), above(x, y), bag(y, v)), bag(x, v))
        ),
    )


TREE = {
    "the nodes form a tree": And(
        every(Node, lambda x, y: (above(x, y) & above(y, x)) == (x == y)),
        every(Node, lambda x, y, z: Implies(above(x, y) & above(y, z), above(x, z))),
        every(Node, lambda x, y, z: Implies(above(x, z) & above(y, z), comparable(x, y))),
    )
}
VERTEX_CONNECTED = {"each vertex's nodes are connected": every(Vertex, _nodes_connected)}
BAGS = TREE | VERTEX_CONNECTED
DECOMPOSITION = BAGS | {
    "each edge is in a bag": every(
        Vertex, lambda u, v: Implies(edge(u, v), some(Node, lambda x: bag(x, u) & bag(x, v)))
    )
}


def lemma_10() -> Claim:
    """The homes of an edge's ends are comparable, and one of them holds both ends.

    So the checker loses nothing by testing edges at the homes only.
    """
    u, v = Consts("u v", Vertex)
    return Claim(
        DECOMPOSITION | {"uv is an edge": edge(u, v)},
        comparable(home(u), home(v)) & (bag(home(u), v) | bag(home(v), u)),
    )


def lemma_11() -> Claim:
    """A node's margin holds a vertex exactly if the node is its home.

    Left to the reader: in a finite tree, a node with a strict ancestor has a parent.
    """
    v, x = Const("v", Vertex), Const("x", Node)
    has_parent = Implies(
        some(Node, lambda y: strictly_above(y, x)), some(Node, lambda y: is_parent(y, x))
    )
    return Claim(BAGS, (bag(x, v) & ~adhesion(x, v)) == (x == home(v)), background=[has_parent])
