"""Lemma 25's recursion, with candidates in place of Lemma 24's labels.

A host vertex may be a candidate of several pattern vertices, so components that go into the same
subtree are placed there together.
"""

from collections.abc import Sequence
from typing import TypeAlias

from reference.graphs.basics import Vertex, components_within
from reference.graphs.trampoline import Call, evaluate
from reference.improved.subgraph.color_sets import Adjacency, Candidates
from reference.results.treedepth_forest import TreedepthForest

Placement: TypeAlias = dict[int, int]  # from the pattern to the host
_Component: TypeAlias = tuple[list[int], dict[Vertex, Placement]]  # and the subtrees that take it


class ForestSearch:
    def __init__(
        self, pattern: Adjacency, host: Adjacency, forest: TreedepthForest, candidates: Candidates
    ) -> None:
        self._pattern, self._host, self._candidates = pattern, host, candidates
        self._children, self._sizes = forest.children, forest.subtree_sizes()
        # For each pattern vertex, the roots of the subtrees that hold a candidate.
        self._reach: dict[int, set[Vertex]] = {w: {None} for w in pattern}
        for w, reach in self._reach.items():
            u: Vertex
            for u in candidates[w]:
                while u not in reach:
                    reach.add(u)
                    u = forest.parents[u]

    def embedding(self) -> Placement | None:
        return evaluate(self._below(None, list(self._pattern), {}))

    def _within(self, u: Vertex, chunk: list[int], placed: Placement) -> Call[Placement | None]:
        """Put `chunk` into the subtree of u: one of its vertices on u, or all of them below."""
        if len(chunk) > self._sizes[u] or any(u not in self._reach[w] for w in chunk):
            return None
        for w in chunk:
            if u in self._candidates[w] and all(
                placed[d] in self._host[u] for d in self._pattern[w] if d in placed
            ):
                rest = [x for x in chunk if x != w]
                if (below := (yield self._below(u, rest, {**placed, w: u}))) is not None:
                    return {w: u, **below}
        return (yield self._below(u, chunk, placed))

    def _below(self, u: Vertex, chunk: list[int], placed: Placement) -> Call[Placement | None]:
        """Share out the components of `chunk` among the subtrees of u's children."""
        children = self._children[u]
        if chunk and len(children) == 1:
            return (yield self._within(children[0], chunk, placed))
        parts = components_within(self._pattern, chunk)
        components: list[_Component] = []
        for part in parts:
            homes: dict[Vertex, Placement] = {}
            for child in children:
                if (found := (yield self._within(child, part, placed))) is not None:
                    homes[child] = found
                    if len(homes) == len(parts):  # the others cannot take all of these
                        break
            if not homes:
                return None
            components.append((part, homes))
        components.sort(key=lambda component: len(component[1]))
        homes_in_all = {child for _, homes in components for child in homes}
        if sum(self._sizes[child] for child in homes_in_all) < len(chunk):
            return None
        return (yield self._share_out(components, {}, placed))

    def _share_out(
        self, components: Sequence[_Component], taken: dict[Vertex, Placement], placed: Placement
    ) -> Call[Placement | None]:
        if not components:
            return {w: v for placement in taken.values() for w, v in placement.items()}
        part, homes = components[0]
        for child in sorted(homes, key=taken.__contains__):
            here: Placement | None = homes[child]
            if child in taken:
                here = yield self._within(child, [*taken[child], *part], placed)
            if here is not None:
                found = yield self._share_out(components[1:], {**taken, child: here}, placed)
                if found is not None:
                    return found
        return None
