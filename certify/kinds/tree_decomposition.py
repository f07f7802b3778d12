"""Tree decompositions."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from certify.core.outcome import Rejection
from certify.core.tree_decomposition import check_tree_decomposition, parents_of_tree
from certify.finding import Fault, Proved, at_line
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.pace.decomposition import PaceDecomposition, parse_pace_decomposition
from certify.formats.pace.writing import PaceFiles
from certify.formats.text import Binary
from certify.kinds import Kind
from certify.question import Question, edges_by_name


class Tree(NamedTuple):
    bags: Sequence[Sequence[int]]
    parents: Sequence[int | None]
    claimed_width: object = None
    file: PaceDecomposition | None = None


def of_td(question: Question, binary: Binary) -> Tree:
    file = parse_pace_decomposition(binary.text(), question.graph)
    try:
        return Tree(file.bags, parents_of_tree(len(file.bags), file.edges), file=file)
    except Rejection as rejection:
        raise _located(rejection, file) from None


def of_order(question: Question, binary: Binary) -> Tree:
    from certify.exact.elimination import elimination_bags
    from certify.formats.answers.sequences import parse_order

    order = parse_order(binary.text(), question.graph)
    return Tree(*elimination_bags(question.adjacency(), order, question.limits.evidence))


def of_bag_graph(question: Question, given: Any) -> Tree:  # noqa: ANN401
    """The nodes are the bags, or all have one as their attribute "bag"."""
    from certify.formats.answers.objects import is_decomposition

    if not is_decomposition(given):
        raise InputError(f"a decomposition must be a graph of bags, not a {type(given).__name__}")
    claimed, tree = given if isinstance(given, tuple) else (None, given)
    index, attributes = question.vertices(), dict(tree.nodes(data="bag"))
    has_attributes = all(bag is not None for bag in attributes.values())
    bags = []
    for bag in attributes.values() if has_attributes else tree:
        if isinstance(bag, str | bytes) or not isinstance(bag, Iterable):
            raise InputError(f"the nodes of a decomposition are bags, but one is {bag!r:.60}")
        bags.append(sorted(index[vertex] for vertex in bag))
    node = {each: number for number, each in enumerate(tree)}
    parents = parents_of_tree(len(bags), [(node[a], node[b]) for a, b in tree.edges()])
    return Tree(bags, parents, claimed)


def check(question: Question, tree: Tree) -> Proved:
    try:
        width = check_tree_decomposition(question.edge_list(), tree.bags, tree.parents).width
    except Rejection as rejection:
        raise Fault(rejection) if tree.file is None else _located(rejection, tree.file) from None
    if tree.claimed_width not in (None, width):
        reason = f"the width is given as {tree.claimed_width!r}, but is {width}"
        raise Rejection("tree-decomposition.width", reason)
    return Proved({"width": width}, f"a tree decomposition of width {width}")


def optimum(question: Question, tree: Tree, valid: Proved) -> Proved:
    from certify.kinds._optimum import TREEWIDTH, prove_optimal

    return prove_optimal(TREEWIDTH, question, _fields(tree), valid)


def _fields(tree: Tree) -> dict[str, Any]:
    return {"bags": list(map(list, tree.bags)), "parents": list(tree.parents)}


def _located(rejection: Rejection, file: PaceDecomposition) -> Fault:
    if rejection.rule == "tree-decomposition.acyclic":
        edges = zip(file.edges, file.edge_lines, strict=True)
        one, other = rejection.bags
        line = max(line for edge, line in edges if edge in ((one, other), (other, one)))
    elif rejection.bags:
        line = file.bag_lines[rejection.bags[-1]]
    else:  # For an edge in no bag: a bag that holds one end. For a vertex in none: the header.
        bags = zip(file.bags, file.bag_lines, strict=True)
        line = next((at for bag, at in bags if rejection.vertices[0] in bag), file.header_line)
    rejection.bags = [node + 1 for node in rejection.bags]  # as the file numbers them
    return Fault(rejection, place=at_line(file.source, line))


def pace(graph: NamedGraph, names: Sequence[str], tree: Tree) -> PaceFiles:
    bags = [[names[vertex] for vertex in bag] for bag in tree.bags]
    return PaceFiles(graph.names, edges_by_name(graph), graph.named_by_order, (bags, tree.parents))


KIND = Kind(
    name="tree-decomposition",
    readers={
        "td": of_td,
        "order": of_order,
        "bag-graph": of_bag_graph,
        "certificate": lambda _, given: Tree(given.bags, given.parents),
    },
    check=check,
    facts=["width", "minimum"],
    options=["--max-width", "--optimal", "--proof"],
    picture=lambda draw, tree: draw.decomposition(
        tree.bags, tree.parents, first_number=int(tree.file is not None)
    ),
    pace=pace,
    optimum=optimum,
    restate=lambda _, tree, __: [_fields(tree)],
)
