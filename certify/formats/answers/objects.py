"""Answers that are Python objects: their form, and the vertices and colors in them."""

import os
from collections.abc import Collection, Hashable, Iterable, Mapping, Set
from functools import cached_property
from typing import Any, SupportsIndex

from certify.formats.answers.plain_values import Untrusted, plain, plain_colors
from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.wording import excerpt


class VertexIndex:
    """From the user's vertices to indices. Those of a graph file are known by their `str`."""

    def __init__(self, named: NamedGraph, vertices: Any) -> None:  # noqa: ANN401
        self.named = named
        self._by_name = isinstance(vertices, str | os.PathLike | NamedGraph)
        self._listed = named.lazy_names if self._by_name else vertices

    @cached_property
    def _index(self) -> dict[Hashable, int]:
        return {each: at for at, each in enumerate(dict.fromkeys(map(plain, self._listed)))}

    def find(self, vertex: object) -> int | None:
        try:
            value = plain(vertex)
        except Untrusted:
            return None
        if not self._by_name:
            return self._index.get(value)
        return self._index.get(str(vertex), self._index.get(str(value)))

    def __getitem__(self, vertex: object) -> int:
        if (index := self.find(vertex)) is None:
            raise InputError(f"{self.named.source} has no vertex {vertex!r}{self._hint(vertex)}")
        return index

    def row(self, vertices: object, noun: str) -> list[int]:
        """Vertices whose order matters."""
        if isinstance(vertices, str | bytes | Set) or not isinstance(vertices, Iterable):
            raise InputError(f"{noun} must list vertices in order, but is {vertices!r:.60}")
        return [self[vertex] for vertex in vertices]

    def keyed(self, mapping: Mapping[Any, Any]) -> dict[int, Any]:
        values = {self[vertex]: value for vertex, value in mapping.items()}
        if len(values) < len(mapping):
            raise InputError(f"two keys name the same vertex of {self.named.source}")
        return values

    def in_order(self, values: Mapping[int, Any], noun: str) -> list[Any]:
        for index, name in enumerate(self.named.names):
            if index not in values:
                raise InputError(f"the vertex {excerpt(name)} has no {noun}")
        return [values[index] for index in range(len(values))]

    def colors(self, mapping: Mapping[Any, Any]) -> list[Hashable]:
        return plain_colors(self.named.names, self.in_order(self.keyed(mapping), "color"))

    def _hint(self, vertex: object) -> str:
        names, count = set(self.named.names), len(self.named.names)
        for stray, first in ((0, 1), (count, 0)):
            if str(vertex) == str(stray) and names == set(map(str, range(first, first + count))):
                return f": it counts from {first}, and the answer may count from {1 - first}"
        return f", only one named {str(vertex)!r} of another type" if str(vertex) in names else ""


def is_networkx(answer: object, class_name: str = "Graph") -> bool:
    """Without importing networkx for an answer that is not of it."""
    bases = type(answer).__mro__
    return any(b.__name__ == class_name and b.__module__.startswith("networkx") for b in bases)


def is_decomposition(answer: object) -> bool:
    """A graph of bags, or the pair of a width and such a graph."""
    is_pair = isinstance(answer, tuple) and len(answer) == 2
    return is_networkx(answer[1] if is_pair else answer)  # type: ignore[index]


def detect_object(
    answer: object,
    vertices: VertexIndex,
    pattern: NamedGraph | None,
    kind: str,
    forms: Collection[str],
) -> str:
    """`forms` are those of the `kind` that the options imply, and empty if they imply none."""
    of_dict = next((form for form in forms if form.endswith("-dict")), None)
    if isinstance(answer, Mapping):
        if _is_certificate(answer, vertices, pattern):
            return "certificate"
        if forms and of_dict is None:
            raise InputError(f"a {kind} is given as a dict only in the form of a certificate")
        if of_dict == "mapping-dict" and _holds_sets(answer, vertices, pattern):
            return "branch-dict"
        return of_dict or _form_of_dict(answer, vertices)
    if _is_subdivision(answer, vertices, forms):
        return "subdivision-graph"
    if isinstance(answer, tuple) and len(answer) == 2 and isinstance(answer[0], bool):
        raise InputError("the answer is check_planarity's whole pair; give only its embedding")
    if is_networkx(answer, "PlanarEmbedding"):
        return "planar-embedding"
    if is_decomposition(answer) and not ("walk-list" in forms and is_networkx(answer)):
        return "bag-graph"
    sort = type(answer).__name__
    if not isinstance(answer, Iterable) or isinstance(answer, bytes):
        cause = f"the answer must be a path, a dict, a list or a graph, not a {sort}"
        raise InputError(f"{cause}; reference.certificate(graph, result) makes a dict")
    if "bag-graph" in forms:
        raise InputError(f"a {kind} is given as a graph of bags, not as a {sort}")
    if of_dict in ("color-dict", "parent-dict"):
        raise InputError(f"a {kind} is given as a dict keyed by vertex, not as a {sort}")
    return "walk-list" if "walk-list" in forms else "path-list"


def _holds_sets(
    answer: Mapping[Any, Any], vertices: VertexIndex, pattern: NamedGraph | None
) -> bool:
    """A tuple or a frozenset may also be one vertex, of either graph."""
    names = pattern.names if pattern else ()
    return bool(answer) and all(
        isinstance(value, list | set | tuple | frozenset)
        and vertices.find(value) is None
        and str(value) not in names
        for value in answer.values()
    )


def _is_subdivision(answer: Any, vertices: VertexIndex, forms: Collection[str]) -> bool:  # noqa: ANN401
    """A graph on vertices and not on bags, or `check_planarity`'s pair of False and one."""
    if isinstance(answer, tuple) and len(answer) == 2 and answer[0] is False:
        return is_networkx(answer[1])
    if not is_networkx(answer) or is_networkx(answer, "PlanarEmbedding"):
        return False
    if forms and "mapping-dict" not in forms:
        return "subdivision-graph" in forms
    nodes = answer.nodes(data="bag")
    return len(answer) >= 5 and all(b is None and vertices.find(v) is not None for v, b in nodes)


def _is_certificate(
    answer: Mapping[Any, Any], vertices: VertexIndex, pattern: NamedGraph | None
) -> bool:
    """A field's name may also be that of a vertex."""
    keys = pattern.names if pattern else ()
    fields = [name for name in ("format", "kind", "vertices") if name in answer]
    if (
        len(fields) == 3
        and isinstance(answer["kind"], str)
        and isinstance(answer["vertices"], list)
    ):
        return True
    return any(vertices.find(name) is None and name not in keys for name in fields)


def _form_of_dict(answer: Mapping[Any, Any], vertices: VertexIndex) -> str:
    """By the types of the values alone, or wrong parents or rotations would pass as colors."""
    values = list(answer.values())
    if values and all(isinstance(value, list) for value in values):
        return "rotation-dict"
    if any(value is None for value in values):
        return "parent-dict"

    def is_vertex(value: object) -> bool:
        return vertices.find(value) is not None

    def is_parent(value: object) -> bool:
        return is_vertex(value) or (
            isinstance(value, SupportsIndex) and value.__index__() in (0, -1)
        )

    if all(map(is_parent, values)):
        noun, kind = "parents", "treedepth-forest"
    elif all(isinstance(value, tuple) and all(map(is_vertex, value)) for value in values):
        noun, kind = "rotations", "surface-embedding"
    else:
        return "color-dict"
    raise InputError(
        f"the dict could be colors or {noun}; give p, or kind='centered-coloring' or kind={kind!r}"
    )
