"""Families of graphs, and Hypothesis strategies for them."""

from itertools import combinations

import networkx as nx
from hypothesis import strategies as st

from reference import TreeDecomposition


def tube(rings, girth=3):
    """A triangulated cylinder."""
    graph = nx.Graph()
    for ring in range(rings):
        for place in range(girth):
            following = (place + 1) % girth
            graph.add_edge((ring, place), (ring, following))
            if ring:
                graph.add_edge((ring, place), (ring - 1, place))
                graph.add_edge((ring, place), (ring - 1, following))
    return graph


def shuffled(graph, random):
    """The same graph in another order, which changes every choice that the proofs leave free."""
    vertices, edges = list(graph), list(graph.edges)
    random.shuffle(vertices)
    random.shuffle(edges)
    result = nx.empty_graph(vertices)
    result.add_edges_from(edges)
    return result


def random_triangulation(size, random):
    """Stack vertices into faces, then flip edges. Flips reach every triangulation."""
    if size < 4:
        return nx.complete_graph(size)
    third = {}

    def add_face(a, b, c):
        third.update({(a, b): c, (b, c): a, (c, a): b})

    add_face(0, 1, 2)
    add_face(2, 1, 0)
    for vertex in range(3, size):
        a, b = random.choice(list(third))
        c = third[a, b]
        for one, other in ((a, b), (b, c), (c, a)):
            add_face(one, other, vertex)
    for _ in range(random.randrange(4 * size)):
        a, b = random.choice(list(third))
        c, d = third[a, b], third[b, a]
        if (c, d) not in third:
            del third[a, b], third[b, a]
            add_face(a, d, c)
            add_face(d, b, c)
    return nx.Graph(list(third))


_RANDOMS = st.randoms(use_true_random=True)


@st.composite
def planar_graphs(draw, most=40):
    """Subgraphs of triangulations, tubes and grids, from nearly empty to maximal."""
    random = draw(_RANDOMS)
    size = draw(st.integers(0, most))
    across = draw(st.integers(3, 7))
    family = draw(st.sampled_from(["triangulation", "tube", "grid"]))
    if family == "triangulation":
        graph = random_triangulation(size, random)
    elif family == "tube":
        graph = tube(size // across, across)
    else:
        graph = nx.grid_2d_graph(size // (across - 2), across - 2)
    kept = draw(st.sampled_from([1, 0.9, 0.7, 0.4]))
    graph.remove_edges_from([edge for edge in graph.edges if random.random() > kept])
    return shuffled(graph, random)


@st.composite
def decomposed_graphs(draw, most=40, widest_margin=3):
    """A partial k-tree, k <= 4, with a decomposition whose margins may be empty or large."""
    random = draw(_RANDOMS)
    size, width = draw(st.integers(0, most)), draw(st.integers(0, 4))
    deep, kept = draw(st.booleans()), draw(st.sampled_from([1, 0.7, 0.4]))
    bags, parents, count = [[]], [None], 0
    while count < size:
        parent = len(bags) - 1 if deep else random.randrange(len(bags))
        new = min(random.randint(0, widest_margin), width + 1, size - count)
        shared = min(len(bags[parent]), width + 1 - new)
        bags.append(random.sample(bags[parent], shared) + list(range(count, count + new)))
        parents.append(parent)
        count += new
    graph = nx.empty_graph(size)
    pairs = sorted({pair for bag in bags for pair in combinations(sorted(bag), 2)})
    graph.add_edges_from(pair for pair in pairs if random.random() <= kept)

    # Renumber the nodes, so that parents need not come first.
    order = random.sample(range(len(bags)), len(bags))
    place = {old: new for new, old in enumerate(order)}
    decomposition = TreeDecomposition(
        [bags[old] for old in order], [place.get(parents[old]) for old in order]
    )
    return shuffled(graph, random), decomposition


def all_graphs(most):
    """Every graph with at most this many vertices, up to isomorphism; `most` is at most 7."""
    return [graph for graph in nx.graph_atlas_g() if len(graph) <= most]


@st.composite
def random_graphs(draw, most):
    size, density = draw(st.integers(0, most)), draw(st.sampled_from([0.15, 0.3, 0.5, 0.8]))
    return nx.gnp_random_graph(size, density, seed=draw(_RANDOMS))


def nonplanar_families(size):
    """Graphs of about that size whose obstructions are local, global, thin or behind hubs."""
    side = round(size**0.5)
    crossing = nx.grid_2d_graph(side, side)
    crossing.add_edges_from([((2, 2), (3, 3)), ((2, 3), (3, 2))])
    subdivided = nx.Graph()
    for ends in nx.complete_graph(5).edges:
        nx.add_path(subdivided, [ends[0], *((ends, at) for at in range(size // 10)), ends[1]])
    hubs = nx.wheel_graph(size - 1)
    hubs.add_edges_from([*((-1, vertex) for vertex in range(1, size - 1)), (1, size // 2)])
    hubs.remove_edge(-1, 3)
    families = {
        "grid with a crossing": crossing,
        "torus": nx.grid_2d_graph(side, side, periodic=True),
        "Moebius ladder": nx.circulant_graph(size, [1, size // 2]),
        "subdivided K5": subdivided,
        "two hubs": hubs,
    }
    return {name: nx.convert_node_labels_to_integers(graph) for name, graph in families.items()}
