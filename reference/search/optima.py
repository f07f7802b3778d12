"""Treedepth and treewidth, by the checker's solvers. The core checks both ends of the interval."""

from contextlib import suppress

from certify.formats.errors import require_seconds
from certify.formats.named_graph import from_networkx
from certify.kinds._optimum import TREEDEPTH, TREEWIDTH, Problem
from certify.options import UNLIMITED
from certify.question import pose
from reference import progress
from reference.graphs.basics import Graph
from reference.graphs.tree_decomposition import TreeDecomposition
from reference.improved.minimum.clock import Clock, OutOfTime
from reference.improved.minimum.treedepth import ClockBudget
from reference.results.optimum import Optimum
from reference.results.reading import decomposition_of
from reference.results.treedepth_forest import TreedepthForest

PROBLEMS = {problem.name: problem for problem in (TREEDEPTH, TREEWIDTH)}


def minimum_treedepth(graph: Graph, *, timeout: float | None = None) -> Optimum:
    """A shallowest treedepth forest with its proof or, after `timeout` seconds, an interval."""
    return optimum_within(graph, TREEDEPTH, Clock(require_seconds(timeout)))


def minimum_treewidth(graph: Graph, *, timeout: float | None = None) -> Optimum:
    """A narrowest tree decomposition with its proof or, after `timeout` seconds, an interval."""
    return optimum_within(graph, TREEWIDTH, Clock(require_seconds(timeout)))


def optimum_within(graph: Graph, problem: Problem, clock: Clock) -> Optimum:
    question, budget = pose(from_networkx(graph), UNLIMITED), ClockBudget()
    search = problem.narrow(question.adjacency(), budget)
    bounds = next(search)  # this one comes quickly, and so there is an answer at any timeout
    budget.clock = clock
    with suppress(OutOfTime), progress.interval(problem.name) as show:
        show(bounds.lower, bounds.upper)
        for bounds in search:
            show(bounds.lower, bounds.upper)
    answer, proof, vertices = bounds.answer, bounds.proof(), list(graph)
    lower = problem.checked_lower(question, problem.certificate(question, answer, proof))
    best: TreedepthForest | TreeDecomposition
    if problem is TREEWIDTH:
        best = decomposition_of(answer["bags"], answer["parents"], vertices)
    else:
        parents = (None if at is None else vertices[at] for at in answer["parents"])
        best = TreedepthForest(dict(zip(vertices, parents, strict=True)))
    return Optimum(best, lower, problem.checked_upper(question, answer), proof, vertices)
