"""Python values as vertices and colors. One value that counts as two lets a bad answer pass."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from itertools import combinations
from typing import TYPE_CHECKING, Any

from certify.formats.errors import InputError

if TYPE_CHECKING:
    import networkx as nx

_EXACT = (int, str, bool, bytes)  # equal values of these have equal hashes


class Untrusted(Exception):
    """A value that may equal another, or differ from itself, unseen by a dict."""


def plain(value: Any) -> Hashable:  # noqa: ANN401
    """The value with Python's own numbers for an array's. A tensor is hashed by its address."""
    if type(value) in _EXACT:
        return value  # type: ignore[no-any-return]
    try:
        hash(value)
    except TypeError:
        if getattr(value, "ndim", None) != 0:
            raise Untrusted from None
    if callable(getattr(value, "tolist", None)) and not isinstance(value, type):
        value = _tuples(value.tolist())
        if value is None:  # masked, or not a time
            raise Untrusted
    if isinstance(value, tuple | frozenset) and type(value).__eq__ in (
        tuple.__eq__,
        frozenset.__eq__,
    ):
        return (tuple if isinstance(value, tuple) else frozenset)(map(plain, value))
    if not all(map(_has_steady_equality, _with_its_fields(value))):
        raise Untrusted
    return value  # type: ignore[no-any-return]


def _tuples(value: object) -> object:
    return tuple(map(_tuples, value)) if isinstance(value, list) else value


def _with_its_fields(value: object) -> Iterator[object]:
    """A dataclass compares as the tuple of its fields, and a tuple takes a NaN to equal itself."""
    yield value
    if isinstance(value, tuple | frozenset):
        inner: Iterable[object] = value
    elif not _compares_by_identity(value):
        fields = getattr(type(value), "__dataclass_fields__", {}).values()
        inner = (getattr(value, field.name, None) for field in fields if field.compare)
    else:
        inner = ()
    for each in inner:
        yield from _with_its_fields(each)


def _compares_by_identity(value: Any) -> bool:  # noqa: ANN401
    equality: object = type(value).__eq__
    return equality is object.__eq__


def _has_steady_equality(value: Any) -> bool:  # noqa: ANN401
    if _compares_by_identity(value):
        return True
    try:
        return bool(value == value) and hash(value) not in (id(value), object.__hash__(value))
    except (TypeError, ValueError, RuntimeError, ArithmeticError):
        return False


def plain_colors(names: Iterable[str], labels: Iterable[object]) -> list[Hashable]:
    colors = []
    for name, label in zip(names, labels, strict=True):
        try:
            if label is None:
                raise Untrusted
            colors.append(plain(label))
        except Untrusted:
            raise InputError(f"the vertex {name!r} has {label!r:.60}, which is no color") from None
    _refuse_equal_twins(dict.fromkeys(colors), "colors")
    return colors


def with_plain_vertices(graph: nx.Graph[Any]) -> nx.Graph[Any]:
    """The graph itself, unless a vertex is hashed unlike its plain value. Twins become one."""
    changed = {}
    for vertex in graph:
        try:
            if (value := plain(vertex)) is not vertex and hash(value) != hash(vertex):
                changed[vertex] = value
        except Untrusted:
            cause = "cannot be compared reliably, so it is no vertex"
            raise InputError(f"the graph has {vertex!r:.60}, which {cause}") from None
    if changed:
        import networkx as nx

        graph = nx.relabel_nodes(graph, changed)
    _refuse_equal_twins(graph, "vertices", most=2000)
    return graph


def _refuse_equal_twins(values: Iterable[object], noun: str, most: int | None = None) -> None:
    """Only a class with its own equality can have equal values with different hashes."""
    doubtful = [value for value in values if _has_own_equality(value)][:most]
    for one, other in combinations(doubtful, 2):
        if (one == other) is True:
            pair = f"{one!r:.60} and {other!r:.60}"
            raise InputError(f"the {noun} {pair} are equal but have different hashes")


def _has_own_equality(value: object) -> bool:
    if isinstance(value, tuple | frozenset) and any(map(_has_own_equality, value)):
        return True
    return hasattr(type(value).__eq__, "__code__")  # written in Python
