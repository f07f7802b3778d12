"""The work on one batch of records, wherever it runs."""

import time
import traceback
from collections import Counter
from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

import networkx as nx

from certify.formats.errors import InputError
from certify.formats.graphs.many import Record, decode
from certify.formats.named_graph import NamedGraph
from certify.formats.policy import Policy, reading_under
from reference.search.folder import Question
from reference.search.judges import Judge, Outcome

_MOST_SECONDS = 1.0  # then the rest is handed back, to be shared out in smaller batches


class Batch:
    """Two plain lists pickle many times faster than records. It is no tuple, for Dask looks into
    those, and rebuilds them."""

    def __init__(self, records: Sequence[Record]) -> None:
        self.formats = [record.format for record in records]
        self.codes = [record.code for record in records]


class Judged(NamedTuple):
    outcome: Outcome
    was_simplified: bool  # it had loops or repeated edges


class Fault(NamedTuple):
    """Why a batch ended early. It is text, since not every exception survives pickling."""

    is_bad_record: bool
    cause: str

    def error(self, record: Record, source: str) -> Exception:
        placed = record.error(self.cause, source)
        return placed if self.is_bad_record else RuntimeError(str(placed))


class BatchResult(NamedTuple):
    judged: list[Judged]  # of the first records: up to a fault, or until time ran out
    fault: Fault | None
    seconds: float


class Job(NamedTuple):
    judge: Judge
    question: Question
    policy: Policy

    def run(self, batch: Batch) -> BatchResult:
        start = time.perf_counter()
        judged: list[Judged] = []
        known: dict[Judged, Judged] = {}  # equal results become one object, and are pickled once
        fault = None
        try:
            with reading_under(self.policy):
                for format, code in zip(batch.formats, batch.codes, strict=True):
                    result = self._judge(_decoded(format, code))
                    judged.append(known.setdefault(result, result))
                    if time.perf_counter() > start + _MOST_SECONDS:
                        break
        except InputError as error:
            fault = Fault(True, str(error))
        except Exception:
            fault = Fault(False, f"this graph raised an exception\n{traceback.format_exc()}")
        return BatchResult(judged, fault, time.perf_counter() - start)

    def _judge(self, graph: NamedGraph) -> Judged:
        was_simplified = bool(graph.notes)
        if not _is_in_class(graph, self.question):
            return Judged(Outcome("skipped"), was_simplified)
        try:
            return Judged(self.judge(graph), was_simplified)
        except MemoryError:
            return Judged(Outcome("undecided"), was_simplified)


def _decoded(format: str, code: bytes) -> NamedGraph:
    try:
        return decode(format, code)
    except InputError as error:
        if format == "graph6" and len(code.split()) > 1:  # a line of some other format
            raise InputError(f"{error}; a search reads graph6, sparse6 or planar_code") from None
        raise


def _is_in_class(graph: NamedGraph, question: Question) -> bool:
    size, edges = len(graph.lazy_names), list(graph.edges)
    if question.min_degree is not None or question.max_degree is not None:
        counts = Counter(chain.from_iterable(edges))
        most = size if question.max_degree is None else question.max_degree
        if not all((question.min_degree or 0) <= counts[v] <= most for v in range(size)):
            return False
    if question.outerplanar:  # just if it stays planar with a vertex joined to all
        return _is_planar(size + 1, edges + [(v, size) for v in range(size)])
    return not question.planar or _is_planar(size, edges)


def _is_planar(size: int, edges: list[tuple[int, int]]) -> bool:
    if len(edges) < 9:  # K3,3 has nine
        return True
    return len(edges) <= 3 * size - 6 and bool(nx.is_planar(nx.Graph(edges)))
