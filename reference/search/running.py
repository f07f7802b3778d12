"""One search from its start, or from its checkpoint, to its summary."""

import hashlib
import os
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from itertools import accumulate, chain, islice
from pathlib import Path
from typing import Any, TypeAlias

import networkx as nx

from certify.formats.errors import InputError, require_count
from certify.formats.graphs.many import SUFFIXES, Record
from certify.formats.graphs.stream import read_records, source_name
from certify.formats.named_graph import from_networkx
from certify.formats.policy import current_policy
from certify.formats.text import FilePath
from certify.formats.wording import counted
from reference import progress
from reference.graphs.basics import Graph
from reference.search.dispatch import Feed, in_order
from reference.search.folder import Checkpoint, Question, opened
from reference.search.job import Job, Judged
from reference.search.judges import Judge
from reference.search.ledger import Ledger
from reference.search.workers import Workers, start_workers

Graphs: TypeAlias = "FilePath | Iterable[Graph]"

_NAMING_RECORDS = 16
_MOST_GRAPH6_VERTICES = 62  # beyond that, a bit for each pair is wasteful


@dataclass(frozen=True, kw_only=True)
class SearchSummary:
    """`graphs` = `skipped` + `settled` + `undecided`, and `settled` includes the counterexamples.

    It is true only if the whole input was read, and every graph of the class satisfies the claim.
    """

    graphs: int
    skipped: int
    settled: int
    counterexamples: int
    undecided: int
    histogram: dict[int, int]
    complete: bool
    folder: Path
    notes: list[str]
    has_claim: bool = field(repr=False)  # a histogram alone has none

    def __bool__(self) -> bool:
        return self.complete and not self.counterexamples and not self.undecided

    def __str__(self) -> str:
        found = counted(self.counterexamples, "counterexample")
        if not self.counterexamples:
            found = "no counterexample" + " among those settled" * bool(self.undecided)
        verdict = f"; {found}" * self.has_claim
        skipped = f"{self.skipped} outside the class, " if self.skipped else ""
        return (
            f"{counted(self.graphs, 'graph')} read{'' if self.complete else ' before stopping'}: "
            f"{skipped}{self.settled} settled, {self.undecided} undecided{verdict}"
            + f"; saved in {self.folder}"
            * bool(self.counterexamples or self.undecided)
        )


class WorkersLostError(RuntimeError):
    """The workers died, or the cluster is gone. What was counted is saved."""


def run_search(
    graphs: Graphs,
    judge: Judge,
    question: Question,
    out: FilePath | None,
    *,
    stop_after: int | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    format: str | None = None,
    **graph_class: Any,  # noqa: ANN401 (`restricted_to` checks them)
) -> SearchSummary:
    if stop_after is not None:
        require_count(stop_after, "--stop-after", least=1)
    question = question.restricted_to(**graph_class)
    source, arrivals = _arrivals(graphs, format)
    with start_workers(Job(judge, question, current_policy()), jobs, scheduler) as workers:
        opening = _opening(arrivals, 1 if out else _NAMING_RECORDS, source)
        path = Path(out or _default_name(question, opening))
        with opened(path) as folder, closing(Feed(chain([opening], arrivals))) as feed:
            ledger = Ledger(folder, question)
            before = ledger.state
            ledger.skip_counted(feed, source)
            try:
                _count_the_rest(feed, workers, ledger, stop_after, source)
            except workers.losses as loss:
                cause = f"the workers were lost after {counted(ledger.state.graphs, 'graph')}"
                raise WorkersLostError(f"{cause}; the same search resumes there") from loss
            finally:
                ledger.save()
    return _summary(before, ledger, path)


def _opening(arrivals: Iterator[list[Record]], count: int, source: str) -> list[Record]:
    """At least so many records, if there are. Without any, no folder is made."""
    records: list[Record] = []
    for arrival in arrivals:
        if len(records := records + arrival) >= count:
            break
    if not records:
        raise InputError("holds no graph", source)
    return records


def _default_name(question: Question, opening: list[Record]) -> str:
    """The same for the same command, and mostly another for any other."""
    codes = b"".join(record.code for record in islice(opening, _NAMING_RECORDS))
    return f"search-{hashlib.sha256(question.model_dump_json().encode() + codes).hexdigest()[:8]}"


def _count_the_rest(
    feed: Feed, workers: Workers, ledger: Ledger, stop_after: int | None, source: str
) -> None:
    def is_enough() -> bool:
        return stop_after is not None and ledger.state.counterexamples >= stop_after

    if is_enough():
        return
    with progress.task("Searching", None, "graphs") as advance:
        advance(ledger.state.graphs)
        for batch in in_order(feed, workers):
            if batch is not None:
                records, (judged, fault, _) = batch
                if stop_after is not None:
                    judged = _up_to(judged, stop_after - ledger.state.counterexamples)
                ledger.enter(records, judged)
                advance(len(judged))
                if is_enough():
                    return
                if fault is not None:
                    raise fault.error(records[len(judged)], source)
            ledger.save(if_due=True)
    if feed.failure is not None:
        raise feed.failure
    ledger.mark_complete()


def _up_to(judged: list[Judged], counterexamples: int) -> list[Judged]:
    totals = list(accumulate(int(each.outcome.status == "counterexample") for each in judged))
    return judged[: totals.index(counterexamples) + 1] if counterexamples in totals else judged


def _summary(before: Checkpoint, ledger: Ledger, folder: Path) -> SearchSummary:
    state, notes = ledger.state, []
    if before.graphs:
        notes.append(f"{folder}: resumed after {counted(before.graphs, 'graph')}")
    if before.undecided:
        notes.append(f"{folder}: undecided graphs are not tried again; search their saved files")
    if before.complete and state.graphs > before.graphs:
        notes.append(f"{folder}: the input has grown since that search ended")
    if ledger.has_cut_line:
        notes.append("the last sparse6 line has no line end, so the input may have been cut short")
    if state.suspected:
        count = counted(state.suspected, "undecided graph")
        notes.append(f"the bound is ruled out for {count}, but no minimum was certified in time")
    if state.simplified:
        notes.append(f"ignored loops or repeated edges in {counted(state.simplified, 'graph')}")
    if state.skipped == state.graphs:
        notes.append("no graph of the input is in the class")
    return SearchSummary(
        graphs=state.graphs,
        skipped=state.skipped,
        settled=state.holds + state.counterexamples,
        counterexamples=state.counterexamples,
        undecided=state.undecided,
        histogram={minimum: count for minimum, count in enumerate(state.histogram) if count},
        complete=state.complete,
        folder=folder,
        notes=notes,
        has_claim=state.question.p is None or state.question.max_colors is not None,
    )


def _arrivals(graphs: Graphs, format: str | None) -> tuple[str, Iterator[list[Record]]]:
    """What messages call the input, and its records."""
    if format is not None and format not in SUFFIXES:
        raise InputError(f"unknown format {format!r}; a search reads {', '.join(SUFFIXES)}")
    if isinstance(graphs, str | os.PathLike):
        return source_name(graphs), read_records(graphs, format)
    if isinstance(graphs, nx.Graph) or not isinstance(graphs, Iterable):
        cause = f"must be a path or an iterable of graphs, not a {type(graphs).__name__}"
        raise InputError(f"the graphs {cause}")
    return "the graphs", ([_encoded(number, graph)] for number, graph in enumerate(graphs, 1))


def _encoded(number: int, graph: Graph) -> Record:
    try:
        named = from_networkx(graph)
    except InputError as error:
        raise InputError(f"graph {number}: {error}") from None
    plain = nx.empty_graph(len(named.names))
    plain.add_edges_from(named.edges)
    if len(plain) <= _MOST_GRAPH6_VERTICES:
        return Record(number, "graph6", nx.to_graph6_bytes(plain, header=False), has_line=False)
    return Record(number, "sparse6", nx.to_sparse6_bytes(plain, header=False), has_line=False)
