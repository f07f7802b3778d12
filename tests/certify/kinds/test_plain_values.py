"""Colors and vertices that are equal count as one, whatever their hashes."""

import dataclasses
import enum
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from certify import InputError, check

K4 = nx.complete_graph(4)
NAN = float("nan")


class Element:
    """Like an element of a torch tensor: equal by its value, and hashed by its address."""

    def __init__(self, value):
        self.value = value

    def __eq__(self, other):
        return self.value == getattr(other, "value", other)

    def __hash__(self):
        return id(self)


class Tensor(Element):
    __hash__ = Element.__hash__

    def tolist(self):
        return self.value


class AnyCase(str):
    __hash__ = str.__hash__

    def __eq__(self, other):
        return self.lower() == other.lower()


@dataclasses.dataclass(frozen=True)
class Shade:
    hue: object


def torch_scalar(value):
    return pytest.importorskip("torch").tensor(value)


SCALARS = [Tensor, torch_scalar, np.int8, np.float32, np.array, lambda v: (Tensor(v), "x")]


@pytest.mark.parametrize(
    "scalar", [*SCALARS, lambda v: frozenset([Tensor(v)]), lambda v: Tensor([v])]
)
def test_an_arrays_elements_are_colors_by_their_value(scalar):
    assert check(K4, {v: scalar(0) for v in K4}, p=1).verdict == "invalid"
    assert check(K4, {v: scalar(v) for v in K4}, p=1).facts["colors"] == 4


@pytest.mark.parametrize(
    "make",
    [
        lambda: (1, float("nan")),
        lambda: (1, NAN),
        lambda: frozenset([(float("nan"),)]),
        lambda: Shade(float("nan")),
        lambda: Shade(Tensor(0)),
        lambda: Tensor(float("nan")),
        lambda: Element(0),
        lambda: (Element(0),),
        lambda: Decimal("NaN"),
        lambda: np.datetime64("NaT"),
        lambda: np.ma.masked,
        lambda: np.array([1, 2]),
    ],
)
def test_what_cannot_be_compared_is_no_color_and_no_vertex(make):
    with pytest.raises(InputError, match="which is no color"):
        check(K4, {v: make() for v in K4}, p=1)
    if getattr(make(), "__hash__", None) and make() is not np.ma.masked:
        with pytest.raises(InputError, match="cannot be compared reliably"):
            check(nx.empty_graph([make()]), [])


def test_equal_values_with_different_hashes_are_refused():
    names = list(map(AnyCase, ["red", "Red", "rEd", "RED"]))
    with pytest.raises(InputError, match="the colors 'red' and 'Red' are equal"):
        check(K4, dict(enumerate(names)), p=1)
    with pytest.raises(InputError, match="the vertices 'red' and 'Red' are equal"):
        check(nx.empty_graph(names), [])


@pytest.mark.parametrize(
    "values",
    [
        list(enum.Enum("Color", "A B C D")),
        [Shade((v, "x")) for v in range(4)],
        [object() for _ in range(4)],
        [int, str, np.int8, np.ndarray],
        [Fraction(1, 3), Decimal("0.1"), 0.5, 1j],
        [(0, None), (), frozenset(), b"x"],
    ],
)
def test_ordinary_values_are_colors_and_vertices(values):
    assert check(K4, dict(enumerate(values)), p=3).facts["colors"] == 4
    assert check(nx.path_graph(values), [values])


@pytest.mark.parametrize("scalar", [Tensor, torch_scalar])
def test_an_arrays_elements_are_vertices_by_their_value(scalar, write):
    graph = nx.Graph([(scalar(one), scalar(other)) for one, other in K4.edges])
    report = check(graph, {0: 0, 1: 1, 2: 0, 3: 1}, p=1)
    assert (report.verdict, report.read["vertices"], report.read["edges"]) == ("invalid", 4, 6)
    for same in (K4, graph, write("k4.edges", "0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n")):
        assert check(same, {scalar(v): v for v in K4}, p=3)
        assert check(same, [[scalar(0), scalar(1)], [scalar(2), scalar(3)]])
    with pytest.raises(InputError, match="two keys name the same vertex"):
        check(K4, {scalar(v % 4): v for v in range(5)}, p=1)
