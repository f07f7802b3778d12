"""The public searches. docs/search.md describes their options."""

from typing import TypedDict, Unpack

from certify.formats.errors import InputError, require_count, require_p, require_seconds
from certify.formats.text import FilePath
from reference.search.folder import Question
from reference.search.judges import AnyPredicate, ColorBound, Predicate
from reference.search.running import Graphs, SearchSummary, run_search

DEFAULT_SECONDS = 60.0


class _Keywords(TypedDict, total=False):
    planar: bool
    outerplanar: bool
    min_degree: int | None
    max_degree: int | None
    stop_after: int | None
    jobs: int | None
    scheduler: str | None
    format: str | None


def search_colorings(
    graphs: Graphs,
    p: int,
    max_colors: int | None = None,
    *,
    out: FilePath | None = None,
    histogram: bool = False,
    timeout: float | None = DEFAULT_SECONDS,
    **options: Unpack[_Keywords],
) -> SearchSummary:
    """Search for graphs that have no p-centered coloring with at most `max_colors` colors.

    `graphs` is a path, "-" or an iterable of networkx graphs. The keywords are the options of
    `centered search`.
    """
    if max_colors is None and not histogram:
        raise InputError("give --max-colors, --histogram or both")
    most = None if max_colors is None else require_count(max_colors, "--max-colors")
    judge = ColorBound(require_p(p), most, bool(histogram), require_seconds(timeout))
    question = Question(p=judge.p, max_colors=most, histogram=judge.histogram)
    return run_search(graphs, judge, question, out, **options)


def search_graphs(
    graphs: Graphs,
    predicate: Predicate,
    *,
    out: FilePath,
    name: str | None = None,
    **options: Unpack[_Keywords],
) -> SearchSummary:
    """Search for graphs on which the predicate is false. It gets the vertices as 0, 1, ...

    It may return None for undecided. A function cannot be told from its edited self, so a search
    resumes only under the same `name`.
    """
    if not callable(predicate):
        raise InputError(f"the predicate must be callable, not a {type(predicate).__name__}")
    question = Question(predicate=str(name or ""))
    return run_search(graphs, AnyPredicate(predicate), question, out, **options)
