"""Sorts of any size, and quantifiers over them. A set is a Python function to formulas."""

from collections.abc import Callable
from inspect import signature

import z3
from z3 import BoolRef, ExprRef, Implies, SortRef

Vertex = z3.DeclareSort("Vertex")

Set = Callable[[ExprRef], BoolRef]


def every(sort: SortRef, body: Callable[..., BoolRef]) -> BoolRef:
    """`every(Vertex, lambda u, v: ...)` says "for all vertices u and v, ..."."""
    variables = [z3.FreshConst(sort, name) for name in signature(body).parameters]
    return z3.ForAll(variables, body(*variables))


def some(sort: SortRef, body: Callable[..., BoolRef]) -> BoolRef:
    variables = [z3.FreshConst(sort, name) for name in signature(body).parameters]
    return z3.Exists(variables, body(*variables))


def predicate(name: str, *sorts: SortRef) -> Callable[..., BoolRef]:
    """An arbitrary set or relation."""
    return function(name, *sorts, z3.BoolSort())


def function(name: str, *sorts: SortRef) -> Callable[..., ExprRef]:
    """An arbitrary function, with its values in the last sort."""
    declared = z3.Function(name, *sorts)
    # As the body of a quantifier, this has one parameter. z3's own object has no signature.
    return lambda *x: declared(*x)


def subset(inner: Set, outer: Set) -> BoolRef:
    return every(Vertex, lambda v: Implies(inner(v), outer(v)))
