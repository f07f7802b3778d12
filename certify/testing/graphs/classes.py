"""The graph classes: how a member is made, and how membership is confirmed."""

from dataclasses import dataclass
from itertools import combinations
from typing import ClassVar

import networkx as nx

from certify.core.tree_decomposition import check_tree_decomposition
from certify.formats.errors import InputError, require_count
from certify.testing.graphs import hosts
from certify.testing.graphs.choices import Choose, pick, sample
from certify.testing.graphs.specimen import Specimen
from certify.testing.graphs.surfaces import least_order, triangulation
from certify.testing.graphs.thinning import thinned, thinned_on_its_surface


@dataclass(frozen=True, kw_only=True)
class GraphClass:
    """All graphs within the bounds. Each subclass narrows it."""

    min_vertices: int
    max_vertices: int
    connected: bool = False
    is_embedded: ClassVar[bool] = False

    def __post_init__(self) -> None:
        require_count(self.min_vertices, "the least number of vertices")
        require_count(self.max_vertices, "the largest number of vertices")
        if self.max_vertices < self.least_order:
            raise InputError(
                f"these graphs need {self.least_order} or more vertices, "
                f"but at most {self.max_vertices} are allowed"
            )

    @property
    def least_order(self) -> int:
        """The least that `member` takes."""
        return max(self.min_vertices, int(self.connected))

    def most_set_aside(self) -> dict[str, int]:
        """What the paper's theorems set aside for these graphs. They may have none for some."""
        if not self.is_embedded:
            return {}
        return {"apices": 0, "vortices": 0, "exceptional": 2 * getattr(self, "euler_genus", 0)}

    def member(self, choose: Choose, order: int) -> Specimen:
        """Shuffled, since the order of construction is kind to greedy methods."""
        return self._generate(choose, order).on_vertices(sample(choose, order, order))

    def _generate(self, choose: Choose, order: int) -> Specimen:
        return thinned(choose, self._host(choose, order), self.connected)

    def __contains__(self, graph: Specimen) -> bool:
        if not self.min_vertices <= graph.order <= self.max_vertices:
            return False
        if self.connected and nx.number_connected_components(graph.to_networkx()) != 1:
            return False
        return self._admits(graph)

    def _host(self, choose: Choose, order: int) -> Specimen:
        return hosts.any_graph(choose, order)

    def _admits(self, graph: Specimen) -> bool:
        return True


class Planar(GraphClass):
    is_embedded = True

    def _host(self, choose: Choose, order: int) -> Specimen:
        return triangulation(choose, order) if order >= 3 else hosts.complete(order)

    def _admits(self, graph: Specimen) -> bool:
        return graph.drawing().euler_genus == 0


class Triangulations(Planar):
    @property
    def least_order(self) -> int:
        return max(self.min_vertices, 3)

    def _generate(self, choose: Choose, order: int) -> Specimen:
        return triangulation(choose, order)

    def _admits(self, graph: Specimen) -> bool:
        is_maximal = graph.order >= 3 and len(graph.edges) == 3 * graph.order - 6
        return is_maximal and super()._admits(graph)


class Outerplanar(Planar):
    def _host(self, choose: Choose, order: int) -> Specimen:
        return hosts.maximal_outerplanar(choose, order)

    def _admits(self, graph: Specimen) -> bool:
        with_apex = graph.to_networkx()
        with_apex.add_edges_from((-1, vertex) for vertex in range(graph.order))
        return super()._admits(graph) and nx.check_planarity(with_apex)[0]


class Forests(Planar):
    def _host(self, choose: Choose, order: int) -> Specimen:
        return Specimen.from_edges(order, [(choose(0, v - 1), v) for v in range(1, order)])

    def _admits(self, graph: Specimen) -> bool:
        return _cycle_rank(graph.to_networkx()) == 0


@dataclass(frozen=True, kw_only=True)
class PartialKTrees(GraphClass):
    treewidth: int = 3

    def __post_init__(self) -> None:
        require_count(self.treewidth, "the treewidth", least=1)
        super().__post_init__()

    def _host(self, choose: Choose, order: int) -> Specimen:
        return hosts.k_tree(choose, order, self.treewidth)

    def most_set_aside(self) -> dict[str, int]:
        """A torso has at most k + 1 vertices, and any 4 are planar. A vertex is a geodesic."""
        return {"apices": max(0, self.treewidth - 3), "vortices": 0, "exceptional": 0}

    def _admits(self, graph: Specimen) -> bool:
        return _checked_width(graph) <= self.treewidth


class CliqueSums(GraphClass):
    """The graphs without a K5 minor. A sum along at most 3 vertices makes none."""

    def _host(self, choose: Choose, order: int) -> Specimen:
        return hosts.clique_sum(choose, order)

    def most_set_aside(self) -> dict[str, int]:
        """A torso is planar, or Wagner's graph, which is planar but for one vertex."""
        return {"apices": 1, "vortices": 0}

    def _admits(self, graph: Specimen) -> bool:
        _checked_width(graph)
        whole = graph.to_networkx()
        for bag, parent in zip(graph.bags, graph.parents, strict=True):
            shared = frozenset() if parent is None else bag & graph.bags[parent]
            if len(shared) > 3:
                return False
            whole.add_edges_from(combinations(shared, 2))
        # K5 has the cycle rank 6, and no minor has a higher one than its graph.
        torsos = (whole.subgraph(bag).copy() for bag in graph.bags)
        return all(_cycle_rank(torso) < 6 or nx.check_planarity(torso)[0] for torso in torsos)


@dataclass(frozen=True, kw_only=True)
class BoundedGenus(GraphClass):
    """Embedded with at most this Euler genus; in any surface, or only in orientable ones."""

    euler_genus: int = 2
    orientable: bool = False
    is_embedded = True

    def __post_init__(self) -> None:
        require_count(self.euler_genus, "the Euler genus")
        super().__post_init__()

    @property
    def least_order(self) -> int:
        return max(self.min_vertices, min(least_order(*each) for each in self._surfaces()))

    def _surfaces(self) -> list[tuple[int, bool]]:
        """The largest of each sort. Deleting edges gives the lower genera."""
        one_sided = [] if self.orientable or not self.euler_genus else [(self.euler_genus, False)]
        two_sided = [] if one_sided and self.euler_genus % 2 else [(self.euler_genus, True)]
        return two_sided + one_sided

    def _host(self, choose: Choose, order: int) -> Specimen:
        fitting = [each for each in self._surfaces() if least_order(*each) <= order]
        return triangulation(choose, order, *pick(choose, fitting))

    def _admits(self, graph: Specimen) -> bool:
        drawing = graph.drawing()
        is_sided_right = drawing.orientable or not self.orientable
        return drawing.euler_genus <= self.euler_genus and is_sided_right


class OneSurface(BoundedGenus):
    """Embedded in just this surface, with disks for faces."""

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.euler_genus % 2 if self.orientable else self.euler_genus == 0:
            sort = "orientable" if self.orientable else "non-orientable"
            raise InputError(f"no {sort} surface has the Euler genus {self.euler_genus}")

    def _surfaces(self) -> list[tuple[int, bool]]:
        return [(self.euler_genus, self.orientable)]

    def _generate(self, choose: Choose, order: int) -> Specimen:
        return thinned_on_its_surface(choose, self._host(choose, order))

    def _admits(self, graph: Specimen) -> bool:
        drawing = graph.drawing()
        return (drawing.euler_genus, drawing.orientable) == (self.euler_genus, self.orientable)


CLASSES: dict[str, type[GraphClass]] = {
    "planar": Planar,
    "triangulation": Triangulations,
    "outerplanar": Outerplanar,
    "forest": Forests,
    "partial-k-tree": PartialKTrees,
    "surface": BoundedGenus,
    "clique-sum": CliqueSums,
    "any": GraphClass,
}


def _cycle_rank(graph: "nx.Graph[int]") -> int:
    return int(graph.number_of_edges() - len(graph) + nx.number_connected_components(graph))


def _checked_width(graph: Specimen) -> int:
    bags = [sorted(bag) for bag in graph.bags]
    return check_tree_decomposition(graph.adjacency(), bags, graph.parents).width
