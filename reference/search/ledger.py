"""Counting each graph exactly once, across interruptions.

Results are entered in the order of the input, so the state is always that of a prefix. A graph's
files are written before any checkpoint counts it.
"""

import hashlib
import time
from collections import Counter
from collections.abc import Sequence

from certify.formats.graphs.many import Record
from reference.search.dispatch import Feed
from reference.search.folder import FORMAT, KIND, Checkpoint, Folder, Question
from reference.search.job import Judged

_SECONDS_BETWEEN_CHECKPOINTS = 0.5
_COUNTS = {
    "skipped": "skipped",
    "holds": "holds",
    "counterexample": "counterexamples",
    "undecided": "undecided",
}
_TALLIES = (*_COUNTS.values(), "simplified", "suspected")


class Ledger:
    def __init__(self, folder: Folder, question: Question) -> None:
        self._folder = folder
        self._digest = hashlib.sha256()
        self._due = 0.0
        self.has_cut_line = False
        self._stored = stored = folder.read_checkpoint()
        if stored is None or not stored.graphs:
            counts = dict.fromkeys(["graphs", *_TALLIES], 0)
            fields = {"format": FORMAT, "kind": KIND, "question": question, "complete": False}
            stored = Checkpoint.model_validate(
                {**fields, **counts, "digest": self._digest.hexdigest(), "histogram": []}
            )
        elif question.predicate == "":
            raise folder.refusal("holds a search, which a predicate without a name cannot resume")
        elif stored.question != question:
            old, new = stored.question.model_dump(), question.model_dump()
            name = next(name for name in old if old[name] != new[name])
            raise folder.refusal(f"holds a search with {name} = {old[name]}, not {new[name]}")
        self.state = stored  # replaced whole, so that Ctrl-C never finds it half changed

    def skip_counted(self, feed: Feed, source: str) -> None:
        """Read past the graphs that the checkpoint counts, and see that they are the same."""
        left = counted = self.state.graphs
        while left and not feed.is_spent:
            records = feed.take(min(left, 4096))
            self._digest.update(b"".join(record.code for record in records))
            left -= len(records)
        if left and feed.failure is not None:
            raise feed.failure
        if left or self._digest.hexdigest() != self.state.digest:
            fault = f"{source} has only {counted - left}" if left else f"those of {source} differ"
            cause = f"holds a search of a different input: it counts {counted} graphs, and {fault}"
            raise self._folder.refusal(cause)
        self._folder.drop_uncounted(counted)
        self._write()

    def enter(self, records: Sequence[Record], results: Sequence[Judged]) -> None:
        if results and records[last := len(results) - 1].may_be_cut:
            # No checkpoint counts it, or the whole input would later be refused as a different one.
            self._enter(records, results[:last])
            self.save()
            self.has_cut_line = True
            records, results = records[last:], results[last:]
        self._enter(records, results)

    def _enter(self, records: Sequence[Record], results: Sequence[Judged]) -> None:
        old = self.state
        counts = Counter({name: getattr(old, name) for name in _TALLIES})
        histogram = list(old.histogram)
        self._digest.update(b"".join(record.code for record in records[: len(results)]))
        for (outcome, was_simplified), times in Counter(results).items():
            counts[_COUNTS[outcome.status]] += times
            counts["simplified"] += times * was_simplified
            counts["suspected"] += times * outcome.is_suspected
            if old.question.histogram and outcome.minimum is not None:
                histogram += [0] * (outcome.minimum + 1 - len(histogram))
                histogram[outcome.minimum] += times
        for at, (outcome, _) in enumerate(results):
            if outcome.status in ("counterexample", "undecided"):
                self._folder.save(old.graphs + at + 1, records[at], outcome)
        prefix = {"graphs": old.graphs + len(results), "digest": self._digest.hexdigest()}
        changes = {**counts, **prefix, "histogram": histogram, "complete": False}
        self.state = old.model_copy(update=changes)

    def mark_complete(self) -> None:
        self.state = self.state.model_copy(update={"complete": True})

    def save(self, *, if_due: bool = False) -> None:
        is_early = if_due and time.monotonic() < self._due
        if self.state != self._stored and not is_early and not self.has_cut_line:
            self._write()
            self._due = time.monotonic() + _SECONDS_BETWEEN_CHECKPOINTS

    def _write(self) -> None:
        self._folder.write_checkpoint(state := self.state)
        self._stored = state
