"""The examples in the docstrings of certify/core, whose `__init__` explains the helpers."""

import ast
import doctest
import inspect
import re
from dataclasses import fields, is_dataclass, replace
from importlib import import_module

import networkx as nx
import pytest

from certify.core.goal import Goal
from certify.core.outcome import Budget, Rejection
from tests.certify.core.test_messages import CASES, OUTSIDE_THE_CORE
from tests.locations import ROOT

FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): path
    for path in sorted((ROOT / "certify" / "core").rglob("[!_]*.py"))
}


def graph(paths):
    built = nx.Graph()
    for path in paths.split():
        nx.add_path(built, map(int, path.split("-")))
    return {vertex: set(built[vertex]) for vertex in sorted(built)}


def check_step(rule, graph, colors, p, budget):
    def premise(_, built):
        return {vertex: vertex for vertex in built}

    rule.check(Goal(graph, dict(enumerate(colors)), p, premise, budget))


def with_field(value, name, new):
    if isinstance(value, list):
        return [with_field(item, name, new) for item in value]
    if not is_dataclass(value):
        return value
    inner = {each.name: with_field(getattr(value, each.name), name, new) for each in fields(value)}
    return replace(value, **({name: new} if name in inner else inner))


def valid(check, *positional, **named):
    if is_dataclass(check):
        return valid(check_step, check, *positional, **named)
    signature = inspect.signature(check)
    limits = {"budget": Budget()} if "budget" in signature.parameters else {}
    original = signature.bind(*positional, **named, **limits).arguments
    check(**original)

    def change(**changes):
        arguments = dict(original)
        for name, new in changes.items():
            if name in signature.parameters:
                arguments[name] = new
            else:
                arguments = {key: with_field(old, name, new) for key, old in arguments.items()}
        try:
            check(**arguments)
        except Rejection as rejection:
            print(rejection.rule)

    return change


def docstrings(module):
    helpers = {"graph": graph, "valid": valid}
    return doctest.DocTestFinder().find(import_module(module), extraglobs=helpers)


def named_conditions(module):
    """Those spelled in the code, and those that `check_layers` makes from a rule's name."""
    names = set()
    for node in ast.walk(ast.parse(FILES[module].read_text("utf-8"))):
        match node:
            case ast.Constant(str(text)) if re.fullmatch(r"[a-z-]+\.[a-z-]+", text):
                names.add(text)
            case ast.Call(ast.Name("check_layers"), [ast.Constant(rule), *_]):
                source = FILES["certify.core.layers"].read_text("utf-8")
                names.update(rule + end for end in re.findall(r'f"{rule}(\.[a-z-]+)"', source))
    return names


@pytest.mark.parametrize("module", FILES)
def test_each_condition_has_an_example_that_breaks_it(module):
    shown, failures = set(), []
    for docstring in docstrings(module):
        shown.update(example.want.strip() for example in docstring.examples if example.want)
        doctest.DocTestRunner(verbose=False).run(docstring, out=failures.append)
    assert not failures, "".join(failures)
    assert shown == named_conditions(module)


def test_the_search_for_names_misses_no_condition():
    known = {case.rule for case in CASES.values()} - OUTSIDE_THE_CORE
    # The core gives the formula, but a solver refutes it.
    assert known - set().union(*map(named_conditions, FILES)) == {"minimum-coloring.refutation"}
