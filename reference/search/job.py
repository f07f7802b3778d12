"""The work on one batch of records, wherever it runs."""

import time
import traceback
from collections.abc import Sequence
from typing import NamedTuple

from certify.formats.errors import InputError
from certify.formats.named_graph import NamedGraph
from certify.formats.policy import Policy, reading_under
from reference.search.graph_class import GraphClass
from reference.search.judges import Judge, Outcome
from reference.search.records import Record, decode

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
    graph_class: GraphClass
    policy: Policy

    def run(self, batch: Batch) -> BatchResult:
        start = time.perf_counter()
        judged: list[Judged] = []
        known: dict[Judged, Judged] = {}  # equal results become one object, and are pickled once
        fault = None
        try:
            with reading_under(self.policy):
                for format, code in zip(batch.formats, batch.codes, strict=True):
                    result = self._judge(decode(format, code))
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
        if not self.graph_class.holds(graph):
            return Judged(Outcome("skipped"), was_simplified)
        try:
            return Judged(self.judge(graph), was_simplified)
        except MemoryError:
            return Judged(Outcome("undecided"), was_simplified)
