"""The treewidth of a graph, closed in from both sides. docs/deciders.md gives the method."""

from collections.abc import Iterator

from certify.core.graph import Graph
from certify.core.outcome import Budget
from certify.exact.bounds import Bounds
from certify.exact.optimal_treewidth.interval import Interval
from certify.exact.optimal_treewidth.lower import raise_lower_bound
from certify.exact.optimal_treewidth.upper import lower_upper_bound

_TURN = 2000  # the work between two looks at the clock
_HEAD_START = 40  # for each vertex; a decent decomposition is of more use than a first proof


def narrow(graph: Graph, budget: Budget) -> Iterator[Bounds]:
    """Yield at once, then whenever a bound improves, until the two meet.

    The two sides take turns by the work that they report, so each run goes the same way.
    """
    interval = Interval(graph)
    yield (shown := interval.bounds)
    work = {
        lower_upper_bound(graph, interval): 0,
        raise_lower_bound(graph, interval): _HEAD_START * len(graph),
    }
    while shown.lower < shown.upper:
        budget.poll()
        side, spent = min(work, key=work.__getitem__), 0
        for step in side:
            spent += step
            if spent > _TURN or interval.bounds is not shown:
                work[side] += spent
                break
        else:
            del work[side]
        if interval.bounds is not shown:
            yield (shown := interval.bounds)
