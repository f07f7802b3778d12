"""Lemma 25: the recursion for an embedding that complies with a labeling."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from reference.graphs.basics import Graph, Vertex, components_within
from reference.graphs.trampoline import Call, evaluate
from reference.results.treedepth_forest import TreedepthForest

# Val, with its witness: a solution restricted to X, or None for false.
_Value: TypeAlias = dict[Vertex, Vertex] | None


@dataclass(frozen=True)
class CompliantSearch:
    """`pattern` is H, `host` is G, `forest` is F, and `label` is alpha.

    In a subproblem, `chunk` is X, which is never empty, and `placed` is gamma, with D as its keys.
    Nothing is stored but the stack of calls.
    """

    pattern: Graph
    host: Graph
    forest: TreedepthForest
    label: Mapping[Vertex, Vertex]

    def embedding(self) -> _Value:
        """Each component of H must fit below some root."""
        return evaluate(self._each_component(self.forest.children[None], self.pattern, {}))

    def _value(self, u: Vertex, chunk: list[Vertex], placed: dict[Vertex, Vertex]) -> Call[_Value]:
        """ComputeVal."""
        children, w = self.forest.children[u], self.label[u]
        # The printed (iii) lacks the second condition, and then finds edges that are not there.
        can_place = w in chunk and all(
            self.host.has_edge(u, placed[d]) for d in self.pattern.adj[w] if d in placed
        )
        if not children:  # (i)
            return {w: u} if can_place and chunk == [w] else None
        below = yield self._some_child(children, chunk, placed)
        if below is not None or not can_place:  # (ii), and the first part of (iii)
            return below
        rest = [x for x in chunk if x != w]
        below = yield self._each_component(children, rest, {**placed, w: u})
        return None if below is None else {w: u, **below}

    def _some_child(
        self, children: list[Vertex], chunk: list[Vertex], placed: dict[Vertex, Vertex]
    ) -> Call[_Value]:
        for v in children:
            if (solution := (yield self._value(v, chunk, placed))) is not None:
                return solution
        return None

    def _each_component(
        self, children: list[Vertex], rest: Iterable[Vertex], placed: dict[Vertex, Vertex]
    ) -> Call[_Value]:
        """The union is injective, since each vertex of the host has only one label."""
        union: dict[Vertex, Vertex] = {}
        for component in components_within(self.pattern.adj, rest):  # Z
            if (solution := (yield self._some_child(children, component, placed))) is None:
                return None
            union |= solution
        return union
