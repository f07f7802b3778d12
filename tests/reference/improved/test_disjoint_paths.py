import networkx as nx
from hypothesis import given, settings
from hypothesis import strategies as st

from reference.improved.structure.disjoint_paths import separate


@settings(max_examples=500)
@given(st.integers(6, 30), st.integers(1, 4), st.randoms(use_true_random=True))
def test_agrees_with_networkx(size, allowed, random):
    graph = nx.gnm_random_graph(size, random.randint(size, 3 * size), seed=random)
    sources, targets = (0, 1), set(random.sample(range(2, size), random.randint(1, 4)))
    found = separate(graph.adj, sources, targets, allowed)

    network = nx.contracted_nodes(graph, 0, 1, self_loops=False)
    nx.add_star(network, ["sink", *targets])
    paths = nx.node_connectivity(network, 0, "sink")
    if paths > allowed:
        assert found is None
    else:
        assert sorted(found.separator) == sorted(nx.node_boundary(graph, found.side))
        assert len(found.separator) == paths
        assert targets.isdisjoint(found.side)
