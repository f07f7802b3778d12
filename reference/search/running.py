"""One search from its start, or from its checkpoint, to its summary."""

import hashlib
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import accumulate, chain, islice
from pathlib import Path

from certify.formats.errors import InputError, require_count
from certify.formats.policy import current_policy
from certify.formats.text import FilePath
from certify.formats.wording import counted
from reference import progress
from reference.search.checkpoint import Checkpoint, Question
from reference.search.dispatch import in_order
from reference.search.feed import Feed
from reference.search.folder import opened
from reference.search.graph_class import GraphClass
from reference.search.job import Job, Judged
from reference.search.judges import Judge
from reference.search.ledger import Ledger
from reference.search.records import Record
from reference.search.stream import Graphs, read_records, source_name
from reference.search.summary import SearchSummary
from reference.search.workers import Workers, start_workers

_NAMING_RECORDS = 16


class WorkersLostError(RuntimeError):
    """The workers died, or the cluster is gone. What was counted is saved."""


@dataclass(frozen=True, kw_only=True)
class Options:
    out: FilePath | None = None
    planar: bool = False
    outerplanar: bool = False
    min_degree: int | None = None
    max_degree: int | None = None
    stop_after: int | None = None
    jobs: int | None = None
    scheduler: str | None = None
    format: str | None = None

    def graph_class(self) -> GraphClass:
        least, most = (
            None if degree is None else require_count(degree, name)
            for degree, name in (
                (self.min_degree, "--min-degree"),
                (self.max_degree, "--max-degree"),
            )
        )
        return GraphClass(bool(self.planar), bool(self.outerplanar), least, most)


def run_search(
    graphs: Graphs, judge: Judge, asked: Question, options: Options, *, may_resume: bool = True
) -> SearchSummary:
    if options.stop_after is not None:
        require_count(options.stop_after, "--stop-after", least=1)
    graph_class, source = options.graph_class(), source_name(graphs)
    question = asked.model_copy(update=graph_class._asdict())
    job = Job(judge, graph_class, current_policy())
    arrivals = read_records(graphs, options.format)
    with start_workers(job, options.jobs, options.scheduler) as workers:
        opening = _opening(arrivals, 1 if options.out else _NAMING_RECORDS, source)
        path = Path(options.out or _default_name(question, opening))
        with opened(path) as folder, closing(Feed(chain([opening], arrivals))) as feed:
            ledger = Ledger(folder, question, may_resume=may_resume)
            before = ledger.state
            ledger.skip_counted(feed, source)
            try:
                _count_the_rest(feed, workers, ledger, options.stop_after, source)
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
